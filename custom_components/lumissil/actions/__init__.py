"""The handlers of the actions: they find the target lights, and start patterns."""
