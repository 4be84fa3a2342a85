"""What a coordinator stands on."""
