"""Tests of conditions: what they answer, and what a missing value means."""
