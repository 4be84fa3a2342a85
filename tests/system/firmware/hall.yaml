# The package in firmware for ESPHome's `host` platform, which is a Linux program.
esphome:
  name: hall
  friendly_name: Hall
  # These two would be downloaded. noise/protocol.h and Debian's libsodium replace them.
  platformio_options:
    lib_ignore: [noise-c, libsodium]
  build_flags:
    - -lsodium
    - -Wl,--wrap=_ZN7esphome19get_mac_address_rawEPh
  includes: [mac_address.h]

host:

mdns:
  disabled: true

logger:
  level: WARN

api:
  encryption:
    key: bHVtaXNzaWwgc3lzdGVtIHRlc3QsIG5vIHNlY3JldCE=

# i2c_dev.c takes over the ioctl, so nothing is sent to this device. The bus is in a
# list and has no id, as in many makers' packages.
i2c:
  - device: /dev/null

substitutions:
  lumissil_addresses: [0x3C, 0x3D, 0x50, 0x68, 0x69]

packages:
  lumissil: !include ../../../esphome/lumissil_action.yaml
