blueprint:
  name: Show a sensor or a timer as a bar
  description: >-
    Lights a share of a ring, a strip or a row of lights. A timer counts down
    over whatever they show, and then gives them back.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    source:
      name: Sensor or timer
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number, timer]
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: light
    low:
      name: Sensor value of an empty bar
      default: 0
      selector: &value
        number:
          mode: box
          step: any
    high:
      name: Sensor value of a full bar
      default: 100
      selector: *value
    color:
      name: Color
      default: [255, 136, 0]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 100
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"

mode: queued
max: 100
variables:
  source: !input source
  low: !input low
  high: !input high
triggers:
  # Also on attributes, because a timer can be restarted or changed while active.
  - trigger: state
    entity_id: !input source
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - id: itself
    trigger: event
    event_type: state_changed
    event_data:
      entity_id: "{{ this.entity_id if this else 'automation.new' }}"
conditions:
  # Of the automation's own changes, only being turned on counts.
  - >-
    {% set data = trigger.event.data if trigger.id | default('') == 'itself' else none %}
    {{ data is none or (data.new_state is not none and data.new_state.state == 'on'
       and (data.old_state is none or data.old_state.state != 'on')) }}
actions:
  - choose:
      - conditions: "{{ not source.startswith('timer.') }}"
        sequence:
          - action: lumissil.play_pattern
            target: !input lights
            data:
              color: !input color
              brightness_pct: !input brightness
              level: >-
                {% set above = states(source) | float(low) - low | float %}
                {% set span = high | float - low | float %}
                {{ (100 * clamp(above / span, 0, 1)) | round(3) if span else 100 * (above > 0) | int }}
      - conditions: "{{ states(source) in ('active', 'paused') }}"
        sequence:
          - variables:
              running: "{{ is_state(source, 'active') }}"
              whole: "{{ as_timedelta(state_attr(source, 'duration')).total_seconds() }}"
              left: >-
                {{ (as_datetime(state_attr(source, 'finishes_at')) - now() if running
                    else as_timedelta(state_attr(source, 'remaining'))).total_seconds() }}
              level: "{{ clamp(100 * left / max(whole, 1), 0, 100) | round(3) }}"
          - action: lumissil.notify
            target: !input lights
            data:
              id: "{{ source }}"
              while_entity: "{{ source }}"
              while_state: "{{ states(source) }}"
              color: !input color
              brightness_pct: !input brightness
              level: "{{ level }}"
              level_to: "{{ 0 if running else level }}"
              # A week is the longest.
              duration: "{{ clamp(left, 0.05, 604800) if running else 604800 }}"
