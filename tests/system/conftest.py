"""Fixtures for the tests that start a real Home Assistant."""

from contextlib import contextmanager
import re
import socket

import pytest

from simulator.demo.instance import HOST, running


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
