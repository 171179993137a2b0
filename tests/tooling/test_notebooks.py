"""What `make notebooks` notices, and what `make outputs` stores."""

import re

FIGURE = """\
import random
display(
    {
        "text/html": f"<epi-figure id='a'>\\n{random.random()}</epi-figure><p>{threshold:.3f}</p>",
        "text/plain": "A live figure",
    },
    raw=True,
)"""


def failures(printed):
    return set(
        re.findall(r"^FAILED (\S+::(?:Cell \d+|stored outputs|has a chapter))", printed, re.M)
    )


def test_a_threshold_one_percent_wrong_fails_in_every_kind_of_cell(project):
    project.write("book/package.py", "threshold = 2.0")
    project.write("book/plain.md", "# No notebook\n")
    project.chapter(
        "model",
        "from package import threshold",
        ":tags: [remove-cell]\nprint(threshold)",
        ":tags: [skip-execution]\nthreshold",
        f":tags: [hide-input]\n{FIGURE}",
    )
    project.make("outputs")
    stored = (project.root / "tests/outputs/model.yml").read_text()
    assert "text/html: <epi-figure/><p>2.000</p>" in stored
    assert "text/plain: A live figure" in stored
    assert "5 passed" in project.make("notebooks")

    project.write("book/package.py", "threshold = 2.02")
    printed = project.make("notebooks", fails=True)
    assert failures(printed) == {f"book/model.md::Cell {number}" for number in (1, 2, 3)}
    assert "make outputs ONLY=book/model.md" in printed


def test_missing_stale_and_surplus_outputs_fail_until_refreshed(project):
    for name in ("missing", "stale"):
        project.chapter(name, "x = 1")
    project.write("tests/outputs/stale.yml", "- cell: x = 1\n- cell: y = 2\n")
    project.write("tests/outputs/surplus.yml", "[]")
    assert failures(project.make("notebooks", fails=True)) == {
        "book/missing.md::stored outputs",
        "book/stale.md::stored outputs",
        "tests/outputs/surplus.yml::has a chapter",
    }

    store = project.root / "tests/outputs"
    project.make("outputs", "ONLY=book/stale.md")
    assert {path.stem for path in store.iterdir()} == {"stale", "surplus"}
    assert (store / "stale.yml").read_text() == "- cell: x = 1\n"
    project.make("outputs")
    assert {path.stem for path in store.iterdir()} == {"missing", "stale"}


def test_warnings_and_errors_are_never_stored(project):
    project.chapter("faulty", "import warnings\nwarnings.warn('careful')", "1 / 0")
    printed = project.make("outputs", fails=True)
    assert {"book/faulty.md::Cell 0", "book/faulty.md::Cell 1"} <= failures(printed)
    assert "UserWarning: careful" in printed
    assert not (project.root / "tests/outputs/faulty.yml").exists()
