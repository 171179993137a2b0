"""The chapters' code meets the same lint rules as the package, and fits the page's width."""

import subprocess
import sys
from pathlib import Path

import jupytext
import pytest
from notebook_collector import is_notebook

ROOT = Path(__file__).parents[1]
CHAPTERS = sorted(str(p.relative_to(ROOT)) for p in ROOT.glob("book/**/*.md") if is_notebook(p))


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_cells_pass_ruff(chapter):
    notebook = jupytext.writes(jupytext.read(ROOT / chapter), fmt="ipynb")
    # A cell shows its last expression (B018), and short code is easier to read (B905).
    options = ["--line-length=88", "--extend-ignore=B018,B905", "--stdin-filename=chapter.ipynb"]
    command = [sys.executable, "-m", "ruff", "check", "--output-format=concise", *options]
    run = subprocess.run(command, input=notebook, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
