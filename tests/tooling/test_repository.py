"""Where the book finds its public address, and what Binder makes of the repository."""

import shutil
import subprocess
import sys

import pytest
from book_repository import find_repository
from sphinx.errors import ConfigError

ADDRESS = "https://github.com/owner/my.book"


@pytest.mark.parametrize(
    "setting",
    [
        ADDRESS,
        f"{ADDRESS}/",
        f"{ADDRESS}.git",
        "https://user:token@github.com/owner/my.book.git",
        "git@github.com:owner/my.book.git",
        "ssh://git@github.com:22/owner/my.book",
    ],
)
def test_every_form_gives_the_public_address(setting, tmp_path, monkeypatch):
    monkeypatch.setenv("BOOK_REPOSITORY", setting)
    assert find_repository(tmp_path) == ADDRESS


@pytest.mark.parametrize("setting", ["name", "https://example.org/a/b", f"{ADDRESS}/tree/main"])
def test_a_bad_setting_is_named(setting, tmp_path, monkeypatch):
    monkeypatch.setenv("BOOK_REPOSITORY", setting)
    with pytest.raises(ConfigError, match="BOOK_REPOSITORY"):
        find_repository(tmp_path)


@pytest.mark.skipif(not shutil.which("git"), reason="Git is not installed")
def test_the_default_is_a_github_remote_with_origin_first(tmp_path, monkeypatch):
    def git(*arguments):
        subprocess.run(["git", *arguments], cwd=tmp_path, check=True, capture_output=True)

    monkeypatch.delenv("BOOK_REPOSITORY", raising=False)
    git("init")
    git("remote", "add", "local", "../elsewhere")
    assert find_repository(tmp_path) is None
    git("remote", "add", "fork", "git@github.com:another/fork.git")
    assert find_repository(tmp_path) == "https://github.com/another/fork"
    git("remote", "add", "origin", f"{ADDRESS}.git")
    assert find_repository(tmp_path) == ADDRESS
    monkeypatch.setenv("BOOK_REPOSITORY", "")
    assert find_repository(tmp_path) is None


def test_repo2docker_dry_run_installs_everything(pytestconfig):
    options = ["--no-build", "--user-id", "1000", "--user-name", "jovyan"]
    command = [sys.executable, "-m", "repo2docker", *options, str(pytestconfig.rootpath)]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    dockerfile = run.stdout
    assert "python=3.11" in run.stderr
    assert '-r "requirements.txt"' in dockerfile
    assert "pip install --no-cache-dir ." in dockerfile
    assert "./postBuild" in dockerfile
