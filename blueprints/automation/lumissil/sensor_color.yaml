blueprint:
  name: Show a sensor's value as a color
  description: >-
    Blends lights from one color through a second to a third as a value rises.
    They are off while the sensor has no value. Notifications still show on top.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    sensor:
      name: Sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number]
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: light
    low:
      name: Low value
      default: 0
      selector: &value
        number:
          mode: box
          step: any
    high:
      name: High value
      default: 100
      selector: *value
    low_color:
      name: Color at the low value
      default: [0, 0, 255]
      selector:
        color_rgb:
    middle_color:
      name: Color halfway
      default: [0, 255, 0]
      selector:
        color_rgb:
    high_color:
      name: Color at the high value
      default: [255, 0, 0]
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
  sensor: !input sensor
  lights: !input lights
  low: !input low
  high: !input high
  low_color: !input low_color
  middle_color: !input middle_color
  high_color: !input high_color
triggers:
  - trigger: state
    entity_id: !input sensor
    to: null
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: [automation_reloaded, lumissil_connected]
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
  - if: "{{ is_number(states(sensor)) }}"
    then:
      - action: light.turn_on
        target: !input lights
        data:
          brightness_pct: !input brightness
          transition: 1
          rgb_color: >-
            {% set above = states(sensor) | float - low | float %}
            {% set span = high | float - low | float %}
            {% set share = clamp(above / span, 0, 1) if span else (above >= 0) | int %}
            {% set end = low_color if share < 0.5 else high_color %}
            {% set way = (2 * share - 1) | abs %}
            {% set mix = namespace(rgb=[]) %}
            {% for middle in middle_color %}
              {% set mix.rgb = mix.rgb + [middle + (end[loop.index0] - middle) * way] %}
            {% endfor %}
            {# A blend of two full colors is dimmer than either. #}
            {% set lift = 255 / max(mix.rgb + [1]) %}
            {{ mix.rgb | map('multiply', lift) | map('round') | map('int') | list }}
    else:
      - variables:
          all_lights: >-
            {% set ns = namespace(ids=[]) %}
            {% for kind, named in lights.items() if kind is search('_id$') %}
              {% for id in ([named] if named is string else named) %}
                {% set areas = {'area_id': [id], 'floor_id': floor_areas(id),
                                'label_id': label_areas(id)}.get(kind, []) %}
                {% set devices = {'device_id': [id], 'label_id': label_devices(id)}.get(kind, []) %}
                {% set ns.ids = ns.ids + ([id] if kind == 'entity_id' else [])
                   + (label_entities(id) if kind == 'label_id' else [])
                   + areas | map('area_entities') | sum(start=[])
                   + devices | map('device_entities') | sum(start=[]) %}
              {% endfor %}
            {% endfor %}
            {{ expand(ns.ids | select('match', 'light[.]') | list) | map(attribute='entity_id') | list }}
          notifying: >-
            {{ expand(all_lights) | selectattr('attributes.notifications', 'defined')
               | selectattr('attributes.notifications') | map(attribute='entity_id') | list }}
      - if: "{{ notifying == [] }}"
        then:
          - action: light.turn_off
            target: !input lights
        else:
          - action: light.turn_off
            target:
              entity_id: "{{ all_lights | reject('in', notifying) | list }}"
          # Unlike light.turn_off, this dismisses no notification.
          - action: lumissil.play_pattern
            target:
              entity_id: "{{ notifying }}"
            data: {effect: solid, color: black, duration: 0.05, finish: dark}
