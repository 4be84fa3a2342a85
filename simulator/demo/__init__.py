"""A real Home Assistant with simulated chips, for people and for the browser test."""
