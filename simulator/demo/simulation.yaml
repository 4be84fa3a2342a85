# Activity, which says what raised and ended each alert.
logbook:

lumissil_demo:
  simulate: true

input_boolean:
  door:
    name: Door open
    icon: mdi:door-open
  smoke:
    name: Smoke
    icon: mdi:smoke-detector
  kitchen_window:
    name: Kitchen window
    icon: mdi:window-open-variant
  bathroom_window:
    name: Bathroom window
    icon: mdi:window-open-variant
  bedroom_window:
    name: Bedroom window
    icon: mdi:window-open-variant
  co2_sensor_offline:
    name: Drop out
    icon: mdi:lan-disconnect
  washer_door:
    name: Washer door
    icon: mdi:washing-machine

input_button:
  doorbell:
    name: Doorbell
    icon: mdi:doorbell

alarm_control_panel:
  - platform: manual
    name: Alarm panel
    code_arm_required: false
    arming_time: 0
    delay_time: 0
    arming_states: [armed_home, armed_away, armed_night]

input_number:
  power_price:
    name: Power price
    icon: mdi:cash
    min: 0
    max: 50
    unit_of_measurement: p/kWh
  temperature:
    name: Temperature
    icon: mdi:thermometer
    min: 10
    max: 30
    initial: 14
    unit_of_measurement: °C
  air:
    name: Air in the room
    icon: mdi:weather-windy
    min: 400
    max: 2000
    step: 50
    unit_of_measurement: ppm

template:
  - sensor:
      - name: CO2
        unique_id: co2
        device_class: carbon_dioxide
        unit_of_measurement: ppm
        state: "{{ states('input_number.air') | int(400) }}"
        availability: "{{ is_state('input_boolean.co2_sensor_offline', 'off') }}"
      - name: Washer finish time
        unique_id: washer_finish_time
        device_class: timestamp
        state: "{{ state_attr('timer.washer', 'finishes_at') }}"

timer:
  washer:
    name: Washer
    icon: mdi:washing-machine
    duration: 120
    restore: true
  tea:
    name: Tea timer
    icon: mdi:tea
    duration: 20
  laundry:
    name: Laundry timer
    icon: mdi:washing-machine
    duration: 300
    restore: true

script demo:
  chase:
    alias: Chase
    icon: mdi:run-fast
    sequence:
      - action: lumissil.play_pattern
        target:
          entity_id:
            - light.is31fl3206_rgb_1
            - light.is31fl3206_rgb_2
            - light.is31fl3206_rgb_3
        data:
          colors: [orange, cyan]
          rise: 0.15
          hold: 0.1
          fall: 0.35
          gap: 0.15
          stagger: 0.25
          repeat: 4

automation blueprints:
  - alias: Blink while the door is open
    use_blueprint:
      path: lumissil/notify_while_state.yaml
      input:
        watched: input_boolean.door
        lights:
          entity_id: light.is31fl3197_rgb
  - alias: Show the temperature
    use_blueprint:
      path: lumissil/sensor_color.yaml
      input:
        sensor: input_number.temperature
        lights:
          entity_id: light.is31fl3206_rgb_4
        low: 10
        high: 30
