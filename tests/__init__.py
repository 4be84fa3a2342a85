"""Tests that go through flows and actions, and look at the simulated LED."""
