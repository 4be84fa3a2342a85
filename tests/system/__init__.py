"""Tests with a real kernel, browser or installation, for `scripts/test --all`."""
