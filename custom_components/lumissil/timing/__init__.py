"""The clock by which effects start, and the one kind of timer."""
