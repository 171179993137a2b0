"""Add the Binder and repository buttons, if the book has a public address.

The address is BOOK_REPOSITORY (empty for none), or else that of a GitHub remote.
"""

import os
import re
import subprocess
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import ConfigError

GITHUB_ADDRESS = re.compile(
    r"(?:(?:https?|ssh|git)://)?(?:[^@/]+@)?github\.com(?::\d+/|[:/])"
    r"(?P<name>[\w-]+/[\w.-]+?)(?:\.git)?/?"
)


def public_address(address: str) -> str | None:
    """Return a GitHub address in https form, without any user name or token."""
    match = GITHUB_ADDRESS.fullmatch(address)
    return f"https://github.com/{match['name']}" if match else None


def remote_addresses(folder: Path) -> list[str]:
    """Return the addresses of the folder's Git remotes, origin's first."""
    command = ["git", "config", "--local", "--get-regexp", r"^remote\..*\.url$"]
    try:
        listing = subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout
    except FileNotFoundError:  # no Git
        return []
    lines = sorted(listing.splitlines(), key=lambda line: not line.startswith("remote.origin."))
    return [line.partition(" ")[2] for line in lines]


def find_repository(folder: Path) -> str | None:
    setting = os.environ.get("BOOK_REPOSITORY")
    if setting is None:
        return next(filter(None, map(public_address, remote_addresses(folder))), None)
    address = public_address(setting)
    if setting and address is None:
        raise ConfigError(
            f"BOOK_REPOSITORY must be empty or like https://github.com/OWNER/NAME, not {setting!r}"
        )
    return address


def add_buttons(app: Sphinx, config: Config) -> None:
    address = find_repository(Path(app.srcdir))
    if address:
        config.html_theme_options.update(
            repository_url=address,
            repository_branch="HEAD",  # the default branch, whatever its name
            use_repository_button=True,
            launch_buttons={
                "binderhub_url": "https://mybinder.org",
                "notebook_interface": "jupyterlab",
            },
        )


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", add_buttons)
    return {"parallel_read_safe": True}
