"""Offer each chapter as an .ipynb file. The theme does so only beside a launch button."""

import shutil
from pathlib import Path
from typing import Any

from book_execution import executed_notebook
from sphinx.application import Sphinx


def offer_notebook(app: Sphinx, page: str, template: str, context: dict, doctree: object) -> None:
    notebook = executed_notebook(app, page)
    if notebook is None:
        return
    context["ipynb_source"] = f"{page}.ipynb"
    download = Path(app.outdir, "_sources", context["ipynb_source"])
    download.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(notebook, download)


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("html-page-context", offer_notebook)
    return {"parallel_read_safe": True}
