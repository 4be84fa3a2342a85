// Takes the MAC address's last byte from $BOARD_NUMBER, so that one build of the
// firmware can be two boards. The linker's --wrap leads ESPHome's calls here.
#pragma once
#include <cstdint>
#include <cstdlib>
#include <cstring>

extern "C" void __wrap__ZN7esphome19get_mac_address_rawEPh(uint8_t *mac) {
  const uint8_t address[] = {0x02, 0, 0, 0, 0, uint8_t(atoi(getenv("BOARD_NUMBER")))};
  memcpy(mac, address, sizeof address);
}
