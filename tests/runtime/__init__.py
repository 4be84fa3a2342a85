"""Tests of `runtime/`, through flows and actions."""
