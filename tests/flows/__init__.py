"""Tests of `flows/`, through flows and actions."""
