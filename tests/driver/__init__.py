"""Tests of `driver/`, through flows and actions."""
