"""What a light should look like at any time: pure maths, with no I/O and no clock."""
