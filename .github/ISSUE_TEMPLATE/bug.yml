name: Bug or hardware report
description: Something went wrong, or you have tried a real chip. Reports that it works are welcome too.
body:
  - type: input
    id: board
    attributes:
      label: Board and chip
      description: The product or your own wiring, the chip's marking, and the computer or USB bridge.
      placeholder: Pimoroni PiGlow (SN3218) on a Raspberry Pi 4
    validations:
      required: true
  - type: textarea
    id: what
    attributes:
      label: What happened
      description: What you did, what Home Assistant showed, and what the LED did.
    validations:
      required: true
  - type: textarea
    id: check
    attributes:
      label: Report from Check the chip
      description: Settings → Devices & services → Lumissil LED → Check the chip.
      render: text
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Attach the file from Settings → Devices & services → Lumissil LED → the chip's menu →
        Download diagnostics, taken while the problem shows. If the chip could not be added,
        give your Home Assistant version instead.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Log lines that mention lumissil
      render: text
