"""Tests of a running chip: edits, reloads, repairs and the crash alarm."""
