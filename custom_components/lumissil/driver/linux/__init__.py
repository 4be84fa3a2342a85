"""Linux's I2C and GPIO devices: the only I/O."""
