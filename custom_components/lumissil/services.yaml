play_pattern:
  target: &lights
    entity:
      domain: light
  fields:
    effect: &effect
      example: blink
      selector:
        select:
          translation_key: effect
          custom_value: true
          options:
            - breathe
            - breathe_slow
            - breathe_fast
            - blink
            - blink_fast
            - beacon
            - heartbeat
            - candle
            - colorloop
            - colorloop_slow
            - police
            - spin
            - comet
            - scanner
            - rainbow
            - solid
    color: &color
      example: orange
      selector:
        color_rgb:
    brightness_pct: &brightness_pct
      example: 50
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    repeat: &repeat
      example: 3
      selector:
        number:
          min: 0
          max: 1000000
          mode: box
    duration: &duration
      example: "00:00:30"
      selector:
        duration:
    finish:
      example: dark
      selector:
        select:
          translation_key: finish
          options:
            - restore
            - dark
            - lit
    motion_and_bars: &motion_and_bars
      collapsed: true
      fields:
        motion:
          example: forward
          selector:
            select:
              translation_key: motion
              options:
                - none
                - forward
                - backward
                - bounce
        level: &level
          example: 54
          selector:
            number:
              min: 0
              max: 100
              step: any
              mode: box
              unit_of_measurement: "%"
        level_to: *level
    timing: &timing
      collapsed: true
      fields:
        rise: &time
          example: 0.5
          selector:
            number:
              min: 0
              max: 3600
              step: any
              mode: box
              unit_of_measurement: s
        hold: *time
        fall: *time
        gap: *time
        crossfade: *time
        pulses:
          example: 2
          selector:
            number:
              min: 1
              max: 1000
              mode: box
        pause: *time
        delay: *time
    more:
      collapsed: true
      fields:
        colors: &colors
          example: '[red, "#ff8800", [0, 0, 255]]'
          selector:
            text:
              multiple: true
        stagger: *time
        brightness: &brightness
          example: 128
          selector:
            number:
              min: 1
              max: 255
        engine: &engine
          example: host
          selector:
            select:
              translation_key: engine
              options:
                - auto
                - chip
                - host
    other_colors: &other_colors
      collapsed: true
      fields:
        color_name:
          example: orange
          selector:
            text:
        rgb_color:
          example: "[255, 136, 0]"
          selector:
            color_rgb:
        rgbw_color:
          example: "[255, 136, 0, 40]"
          selector: &numbers
            object:
        rgbww_color:
          example: "[255, 136, 0, 20, 20]"
          selector: *numbers
        hs_color:
          example: "[30, 100]"
          selector: *numbers
        xy_color:
          example: "[0.52, 0.43]"
          selector: *numbers
        color_temp_kelvin:
          example: 2700
          selector:
            color_temp:
              unit: kelvin
              min: 2000
              max: 6500

notify:
  target: *lights
  fields:
    effect: *effect
    color: *color
    brightness_pct: *brightness_pct
    repeat: *repeat
    duration: *duration
    id: &id
      example: front_door
      selector:
        text:
    priority:
      example: 80
      selector:
        number:
          min: 0
          max: 100
    sticky:
      example: true
      selector:
        boolean:
    urgent:
      example: true
      selector:
        boolean:
    while_entity:
      example: binary_sensor.front_door
      selector:
        entity:
    while_state:
      example: "on"
      selector:
        text:
    pixels:
      example: "1"
      selector:
        text:
    motion_and_bars: *motion_and_bars
    timing: *timing
    more:
      collapsed: true
      fields:
        colors: *colors
        stagger: *time
        brightness: *brightness
        engine: *engine
    other_colors: *other_colors

dismiss:
  target: *lights
  fields:
    id: *id
