lumissil_demo:
  simulate: true

input_boolean:
  door:
    name: Door open
    icon: mdi:door-open
  smoke:
    name: Smoke
    icon: mdi:smoke-detector

input_number:
  temperature:
    name: Temperature
    icon: mdi:thermometer
    min: 10
    max: 30
    initial: 14
    unit_of_measurement: °C

timer:
  tea:
    name: Tea timer
    icon: mdi:tea
    duration: 20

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
  - alias: Count the tea timer down
    use_blueprint:
      path: lumissil/bar.yaml
      input:
        source: timer.tea
        lights:
          entity_id: light.is31fl3236a_strip
