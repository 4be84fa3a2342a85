"""Fixtures for the conditions' tests."""

import pytest


@pytest.fixture
def model():
    return "is31fl3206"
