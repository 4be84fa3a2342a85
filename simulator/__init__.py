"""Register-level chips behind a fake i2c-dev and gpiod. Not shipped to users."""
