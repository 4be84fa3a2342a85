"""Alerts, gauges and statuses, and their one manager."""
