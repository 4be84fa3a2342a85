blueprint:
  name: Dim at night
  description: >-
    Sets the master brightness of Lumissil LED chips by the sun or a schedule.
    Urgent notifications stay bright.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    masters:
      name: Master brightness
      selector:
        entity:
          multiple: true
          filter:
            integration: lumissil
            domain: number
    night:
      name: What tells the night
      description: >-
        The sun, or a schedule or a switch that is on during the night.
      default: sun.sun
      selector:
        entity:
          filter:
            domain: [sun, schedule, input_boolean, binary_sensor, switch]
    night_brightness:
      name: At night
      default: 10
      selector: &percent
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    day_brightness:
      name: By day
      default: 100
      selector: *percent

mode: queued
max: 100
variables:
  night: !input night
  night_brightness: !input night_brightness
  day_brightness: !input day_brightness
triggers:
  - trigger: state
    entity_id: !input night
    to: null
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
  - "{{ has_value(night) }}"
actions:
  - action: number.set_value
    target:
      entity_id: !input masters
    data:
      value: >-
        {{ night_brightness if states(night) in ('on', 'below_horizon') else day_brightness }}
