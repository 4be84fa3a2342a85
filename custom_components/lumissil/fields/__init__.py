"""Reads what users type, in actions and in forms: values, patterns and effect names."""
