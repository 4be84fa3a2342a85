"""Fixtures for the tests that start a real Home Assistant."""

from contextlib import contextmanager
import re
import socket

from playwright.sync_api import expect, sync_playwright
import pytest

from .user import PATIENCE_SECONDS, User, launch_the_browser
from simulator.demo.instance import HOST, ROOT, running


@pytest.fixture
def home_assistant(socket_enabled, tmp_path):
    """Return a way to run one on `tmp_path`, whose log must not complain about us."""

    @contextmanager
    def run(python):
        with socket.create_server((HOST, 0)) as free:
            port = free.getsockname()[1]
        with running(tmp_path, port, python=str(python)) as instance:
            yield instance
        assert instance.process.returncode == 0
        records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", instance.log.read_text())
        ours = [record for record in records if re.search(r"\blumissil\b", record)]
        assert len(ours) == 1, ours
        assert "We found a custom integration lumissil" in ours[0]

    return run


@pytest.fixture
def user(home_assistant, tmp_path):
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with (
        home_assistant(ROOT / ".venv" / "newest" / "bin" / "python") as instance,
        sync_playwright() as playwright,
    ):
        browser = launch_the_browser(playwright)
        user = User(browser, instance, tmp_path)
        yield user
        user.photograph(user.page)
        user.photograph(user.dashboard)
        browser.close()
    assert not [error for error in user.errors if "/lumissil/" in (error or "")]
