"""Tests of `actions/`, through flows and actions."""
