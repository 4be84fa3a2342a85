"""What `scripts/bench` runs. Each part yields the rows of a table."""
