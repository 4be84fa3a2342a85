"""Alerts and gauges, and the one manager that turns both into notifications."""
