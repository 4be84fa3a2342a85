"""What outlives a restart: the configuration and the saved state."""
