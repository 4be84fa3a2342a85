"""Reaching a chip: shared buses, the link to the bus thread, ESPHome and GPIO."""
