"""Tests of alerts, gauges and tied notifications."""
