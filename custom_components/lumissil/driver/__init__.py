"""Drives the chips over Linux's I2C and GPIO devices. Imports no Home Assistant."""
