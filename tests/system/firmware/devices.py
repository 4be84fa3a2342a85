"""The kinds of device YAML to which people add our package."""

from typing import NamedTuple

# The pin of the bus that has the chip. It is no platform's default.
SDA = 12
BUS = f"sda: {SDA}, scl: 13"
OTHER_BUS = "sda: 25, scl: 26"
SENSOR = "sensor: [{platform: bh1750, name: Light}]"
BEEP = "beep, then: [{delay: 1s}]"
MAKERS_PACKAGES = {
    "list.yaml": f"i2c: [{{id: bus_a, {BUS}, frequency: 400kHz}}]\n{SENSOR}",
    "bare_list.yaml": f"i2c: [{{id: bus_a, {BUS}}}]",
    "mapping.yaml": f"i2c: {{{BUS}}}\n{SENSOR}",
    "services.yaml": f"i2c: [{{{BUS}}}]\napi: {{services: [{{service: {BEEP}}}]}}",
}


class Device(NamedTuple):
    """A device's own YAML, and what its owner adds for our package."""

    own: str = ""
    # A maker's package. In `packages`, it comes before ours or after it.
    before: str = ""
    after: str = ""
    substitutions: str = ""
    platform: str = "esp32: {variant: esp32}"
    api: str = ""

    def yaml(self, *, with_package):
        ours = "packages/lumissil_action.yaml" if with_package else ""
        files = filter(None, (self.before, ours, self.after))
        packages = (f"p{index}: !include {file} " for index, file in enumerate(files))
        return "\n".join(
            (
                "esphome: {name: hall}",
                self.platform,
                "wifi: {ssid: home, password: not a secret}",
                f"api: {self.api}",
                self.own,
                f"substitutions: {{lumissil_addresses: [0x68], {self.substitutions}}}",
                f"packages: {{{', '.join(packages)}}}",
            )
        )


ONE_BUS = f"i2c: {{{BUS}}}"
TWO_BUSES = f"i2c: [{{id: bus_a, {OTHER_BUS}}}, {{id: bus_b, {BUS}}}]"
SERVICES = f"{{services: [{{service: {BEEP}}}]}}"
UNDER_SERVICES = "lumissil_declared_under: services"

ACCEPTED = {
    "a mapping": Device(f"{ONE_BUS}\n{SENSOR}"),
    "a mapping with an id": Device(f"i2c: {{id: sensors, {BUS}, frequency: 10kHz}}"),
    "a list": Device(f"i2c: [{{{BUS}}}]\n{SENSOR}"),
    "a list in an earlier package": Device(before="list.yaml"),
    "a list in a later package": Device(after="list.yaml"),
    "a mapping in a package": Device(before="mapping.yaml"),
    "two buses": Device(TWO_BUSES, substitutions="lumissil_i2c_id: bus_b"),
    "a bus in a package, and a second": Device(
        f"i2c: [{{id: bus_b, {OTHER_BUS}}}]",
        before="bare_list.yaml",
        substitutions="lumissil_i2c_id: bus_a",
    ),
    "its own actions": Device(ONE_BUS, api=f"{{actions: [{{action: {BEEP}}}]}}"),
    "services": Device(ONE_BUS, api=SERVICES, substitutions=UNDER_SERVICES),
    "services in a package": Device(
        before="services.yaml", substitutions=UNDER_SERVICES
    ),
    "an ESP8266": Device(ONE_BUS, platform="esp8266: {board: d1_mini}"),
    "an RP2040": Device(ONE_BUS, platform="rp2: {board: rpipicow}"),
}
# By ESPHome's message.
REFUSED = {
    "two or more values in the same group of exclusion 'actions'": Device(
        ONE_BUS, api=SERVICES
    ),
    "Too many candidates found for 'i2c_id'": Device(TWO_BUSES),
    "Component i2c_device requires component i2c": Device(),
    "Couldn't find ID 'lumissil_chip'": Device(
        f"{ONE_BUS}\ni2c_device: {{id: own, address: 0x20}}"
    ),
}

_WITH_THE_BUS_PACKAGE = """
esphome: {name: hall}
esp32: {variant: esp32}
api:
wifi: {ssid: home, password: not a secret}
i2c: {sda: GPIO21, scl: GPIO22, %s}
substitutions: {lumissil_addresses: [0x68], %s}
packages:
  lumissil: !include packages/lumissil.yaml
"""
WITH_THE_BUS_PACKAGE = {
    "lumissil.yaml": _WITH_THE_BUS_PACKAGE % ("", ""),
    "lumissil.yaml, with an id": _WITH_THE_BUS_PACKAGE
    % ("id: sensors", "lumissil_i2c_id: sensors"),
}
