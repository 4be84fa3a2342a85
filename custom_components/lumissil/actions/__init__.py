"""From a call to a started pattern."""
