views:
  - title: LED demo
    type: sections
    max_columns: 3
    header:
      card:
        type: markdown
        text_only: true
        content: >-
          Pick an effect, or **Design** your own. The panels with a bus address show what each
          simulated chip emits, computed from its registers. Two are left for you to
          [add](/config/integrations/dashboard/add?domain=lumissil): the SN3218, and a Pimoroni
          5x5 RGB Matrix.
    sections:
      - type: grid
        cards:
          - type: custom:lumissil-card
            entities: [light.sn3193_rgb, light.is31fl3197_rgb, light.is31fl3191_led]
          - {type: "custom:simulated-chip", address: 0x50}
          - {type: tile, entity: light.is31fl3197_out4, grid_options: {columns: full}, features: [{type: light-brightness}, {type: light-effect}]}
          - {type: "custom:simulated-chip", address: 0x68}
      - type: grid
        cards:
          - type: custom:lumissil-card
            entities: [light.is31fl3236a_strip, light.led_shim_strip]
            rings: [light.is31fl3236a_strip]
          - {type: heading, heading: For your own alerts and gauges}
          - {type: tile, entity: sensor.co2}
          - {type: tile, entity: input_boolean.co2_sensor_offline, tap_action: {action: toggle}}
          - type: tile
            entity: input_number.air
            grid_options: {columns: full}
            features_position: inline
            features: [{type: numeric-input, style: slider}]
          - type: tile
            entity: timer.laundry
            grid_options: {columns: full}
            state_content: [remaining_time]
            tap_action: &laundry {action: perform-action, perform_action: timer.start, target: {entity_id: timer.laundry}}
            icon_tap_action: *laundry
          - {type: tile, entity: input_boolean.kitchen_window, grid_options: {columns: full}, tap_action: {action: toggle}}
          - {type: tile, entity: input_boolean.bathroom_window, grid_options: {columns: full}, tap_action: {action: toggle}}
          - {type: tile, entity: input_boolean.bedroom_window, grid_options: {columns: full}, tap_action: {action: toggle}}
      - type: grid
        cards:
          - {type: "custom:simulated-chip", address: 0x69}
          - {type: "custom:simulated-chip", address: 0x3c}
          - {type: "custom:simulated-chip", address: 0x75}
          - type: tile
            entity: timer.tea
            name: Count down on the ring
            grid_options: &wide {columns: full}
            state_content: [remaining_time]
            tap_action: &start {action: perform-action, perform_action: timer.start, target: {entity_id: timer.tea}}
            icon_tap_action: *start
          - {type: heading, heading: Alerts on the SN3193}
          - {type: tile, entity: input_boolean.door, tap_action: {action: toggle}}
          - {type: tile, entity: input_boolean.smoke, tap_action: {action: toggle}}
          - {type: tile, entity: sensor.sn3193_notification, name: Showing}
          - {type: tile, entity: button.sn3193_dismiss_notifications, name: Dismiss, hide_state: true, tap_action: {action: toggle}}
          - type: tile
            entity: number.sn3193_master_brightness
            name: Master brightness
            grid_options: *wide
            features_position: inline
            features: [{type: numeric-input, style: slider}]
          - type: markdown
            text_only: true
            content: >-
              Smoke raises an urgent alert.
              [Add one](/config/integrations/integration/lumissil)
              for the door, which now blinks the IS31FL3197 through a blueprint.
      - type: grid
        cards:
          - {type: "custom:simulated-chip", address: 0x54}
          - type: markdown
            content: >-
              The SN3218 is left for you to
              [add](/config/integrations/dashboard/add?domain=lumissil): as a bare chip, as in the
              manual's Getting started, or as a Pimoroni GFX HAT or PiGlow.
      - type: grid
        cards:
          - {type: "custom:simulated-chip", address: 0x6c}
          - {type: tile, entity: light.is31fl3206_rgb_1, name: RGB 1}
          - {type: tile, entity: light.is31fl3206_rgb_2, name: RGB 2}
          - {type: tile, entity: light.is31fl3206_rgb_3, name: RGB 3}
          - {type: tile, entity: light.is31fl3206_rgb_4, name: RGB 4}
          - {type: tile, entity: script.chase, tap_action: {action: toggle}}
          - type: tile
            entity: input_number.temperature
            grid_options: *wide
            features_position: inline
            features: [{type: numeric-input, style: slider}]
      - type: grid
        cards:
          - {type: "custom:simulated-chip", address: 0x6b}
          - {type: tile, entity: light.is31fl3193d_out1, name: OUT1}
          - {type: tile, entity: light.is31fl3193d_out2, name: OUT2}
          - {type: tile, entity: light.is31fl3193d_out3, name: OUT3}
          - type: markdown
            text_only: true
            content: >-
              After a **Power blip**, a chip recovers within 10 s,
              or 5 minutes if it was breathing and cannot be read.
  - title: Getting started
    path: getting-started
    type: sections
    max_columns: 1
    sections:
      - type: grid
        cards:
          - type: markdown
            text_only: true
            content: >-
              This is the board and the door for the manual's Getting started.
              Your LED is the first of the six, on OUT1 to OUT3.
          - {type: "custom:simulated-chip", address: 0x54}
          - type: tile
            entity: input_boolean.door
            grid_options: *wide
            tap_action: {action: toggle}
  - title: Household
    path: household
    type: sections
    max_columns: 2
    sections:
      - type: grid
        cards:
          - type: markdown
            text_only: true
            content: >-
              These are for the manual's recipes.
              [Add](/config/integrations/integration/lumissil) a status for the alarm panel or the
              price, an alert for the doorbell, or a gauge for the washer's finish time.
          - {type: tile, entity: alarm_control_panel.alarm_panel, grid_options: *wide, features: [{type: alarm-modes}]}
          - type: tile
            entity: input_number.power_price
            grid_options: *wide
            features_position: inline
            features: [{type: numeric-input, style: slider}]
          - {type: tile, entity: input_button.doorbell, hide_state: true, tap_action: {action: toggle}}
          - {type: tile, entity: input_boolean.washer_door, tap_action: {action: toggle}}
          - type: tile
            entity: timer.washer
            state_content: [remaining_time]
            tap_action: &wash {action: perform-action, perform_action: timer.start, target: {entity_id: timer.washer}}
            icon_tap_action: *wash
          - {type: tile, entity: sensor.washer_finish_time}
      - type: grid
        cards:
          - {type: "custom:simulated-chip", address: 0x3c}
          - {type: "custom:simulated-chip", address: 0x69}
