"""Tells whether a user's conditions are true, false or unknown, and why.

`ConditionMonitor` is the way in. This package knows nothing of lights or alerts.
"""
