"""The dialog "Check the chip", which asks what the LEDs show and corrects faults.

`questions` lists what can be asked, `progress` decides what comes next, `display` shows
it on the LEDs, and `steps` asks it. After the last answer, `verdict` finds the faults,
`steps` offers the corrections, and `report` writes the facts down for the maintainers.
"""
