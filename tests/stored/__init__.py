"""Tests of `stored/`, through flows and actions."""
