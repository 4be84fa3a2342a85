"""Tests of `lighting/`, through flows and actions."""
