"""Saved state: its file, format and migrations, and what survives a restart."""
