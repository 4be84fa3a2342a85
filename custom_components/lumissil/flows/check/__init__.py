"""The dialog **Check the chip**."""
