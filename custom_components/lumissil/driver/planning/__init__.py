"""Decides who plays what, and when that changes. No I/O and no clock."""
