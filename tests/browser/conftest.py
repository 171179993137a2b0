"""Chromium, a loopback server, and pages that may reach nothing else.

CHROMIUM names the browser (default: the one on PATH, then Playwright's own). Without one the tests
skip, unless REQUIRE_BROWSER=1.
"""

import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from page_checks import Visitor, unavailable


@pytest.fixture(scope="module")
def browser():
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        unavailable("Playwright is not installed")
    with sync_playwright() as playwright:
        names = ["chromium", "chromium-browser", "google-chrome"]
        names.append(playwright.chromium.executable_path)
        if os.environ.get("CHROMIUM"):
            names = [os.environ["CHROMIUM"]]
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            unavailable(f"no Chromium found (tried {', '.join(names)}); set CHROMIUM to its path")
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture(scope="module")
def visitor_to(browser):
    """Makes a Visitor to a folder of pages."""
    with ExitStack() as stack:
        yield lambda folder: stack.enter_context(Visitor.serving(browser, Path(folder)))
