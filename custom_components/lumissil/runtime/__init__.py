"""The coordinator's parts: bus connections, timers, events and repair issues."""
