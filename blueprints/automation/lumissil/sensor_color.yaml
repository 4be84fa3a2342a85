blueprint:
  name: Show a sensor's value as a color
  description: >-
    Changes the color of lights with a sensor's value, such as from blue through
    green to red as a room gets warmer. The lights are off while the sensor has no
    value, and notifications still show on top. If you turn a light off, it stays
    off until the value changes.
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
      description: At this value and below, the lights show the first color.
      default: 0
      selector: &value
        number:
          mode: box
          step: any
    high:
      name: High value
      description: At this value and above, the lights show the last color.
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

# A run may be waiting for the sensor or for a light. A newer value replaces it.
mode: restart
variables:
  sensor: !input sensor
  lights: !input lights
  low: !input low
  high: !input high
  low_color: !input low_color
  middle_color: !input middle_color
  high_color: !input high_color
  cause: "{{ trigger.id | default('run by hand') }}"
  last_run: "{{ this.attributes.last_triggered }}"
# Besides a change of its entity, the automation catches up when Home Assistant starts,
# and when it is saved or turned on.
triggers:
  - id: source
    trigger: state
    entity_id: !input sensor
    to: null
  - id: restart
    trigger: homeassistant
    event: start
  - id: saved
    trigger: event
    event_type: automation_reloaded
  - id: turned_on
    trigger: event
    event_type: state_changed
    event_data:
      entity_id: "{{ this.entity_id if this else 'automation.new' }}"
conditions:
  - alias: Has anything changed for this automation?
    condition: template
    value_template: >-
      {% if cause == 'source' %}
        {# If the entity was unavailable, an earlier run is already waiting for it. #}
        {% set before = trigger.from_state.state if trigger.from_state else 'unknown' %}
        {{ is_number(before) or not this.attributes.current }}
      {% elif cause == 'saved' %}
        {# Saving any automation fires this event. Only a new one has yet to run. #}
        {{ last_run is none or last_run | as_datetime < this.last_changed | as_datetime }}
      {% elif cause == 'turned_on' %}
        {% set change = trigger.event.data %}
        {{ change.new_state is not none and change.new_state.state == 'on'
           and (change.old_state is none or change.old_state.state != 'on') }}
      {% else %}
        true
      {% endif %}
actions:
  - variables:
      # The entity ids of all lights in the target, which may name areas, devices or labels.
      all_lights: >-
        {% set found = namespace(ids=[]) %}
        {% for kind, named in lights.items() if kind is search('_id$') %}
          {% for id in (named.split(',') | map('trim') if named is string else named) %}
            {% set areas = {'area_id': [id], 'floor_id': floor_areas(id),
                            'label_id': label_areas(id)}.get(kind, []) %}
            {% set devices = {'device_id': [id], 'label_id': label_devices(id)}.get(kind, []) %}
            {% set found.ids = found.ids + ([id | lower] if kind == 'entity_id' else [])
               + (states.light | map(attribute='entity_id') | list if id == 'all' else [])
               + (label_entities(id) if kind == 'label_id' else [])
               + areas | map('area_entities') | sum(start=[])
               + devices | map('device_entities') | sum(start=[]) %}
          {% endfor %}
        {% endfor %}
        {{ expand(found.ids | select('match', 'light[.]') | list) | map(attribute='entity_id') | list }}
      # A light that is off now was turned off by hand. It stays off until the value changes.
      lit: >-
        {{ all_lights | select('is_state', 'on') | list if cause == 'restart'
           else all_lights | reject('is_state', 'off') | list }}
  - alias: Without a value, turn the lights off and wait for one
    if: "{{ not is_number(states(sensor)) }}"
    then:
      - variables:
          ours: "{{ lit | select('in', integration_entities('lumissil')) | list }}"
      - action: light.turn_off
        continue_on_error: true
        target:
          entity_id: "{{ lit | reject('in', ours) | list }}"
      - if: "{{ ours != [] }}"
        then:
          # Unlike light.turn_off, this dismisses no notification.
          - action: lumissil.play_pattern
            continue_on_error: true
            target:
              entity_id: "{{ ours }}"
            data: {effect: solid, color: black, duration: 0.05, finish: dark}
      - wait_template: "{{ is_number(states(sensor)) }}"
  - variables:
      value_is_new: >-
        {% if cause == 'source' %}
          {{ trigger.from_state is none
             or trigger.from_state.state | float(none) != states(sensor) | float(none) }}
        {% else %}
          {{ cause != 'restart' or last_run is none }}
        {% endif %}
      rgb_color: >-
        {% set above = states(sensor) | float(low) | float - low | float %}
        {% set span = high | float - low | float %}
        {% set share = clamp(above / span, 0, 1) if span else (above >= 0) | int %}
        {% set end = low_color if share < 0.5 else high_color %}
        {% set distance = (2 * share - 1) | abs %}
        {% set mix = namespace(rgb=[]) %}
        {% for middle in middle_color | map('float') %}
          {% set mix.rgb = mix.rgb + [middle + (end[loop.index0] | float - middle) * distance] %}
        {% endfor %}
        {# A blend of two full colors is dimmer than either. #}
        {% set scale = 255 / max(mix.rgb + [1]) %}
        {{ mix.rgb | map('multiply', scale) | map('round') | map('int') | list }}
      pending: "{{ all_lights | reject('has_value') | list if value_is_new else lit }}"
  - if: "{{ value_is_new }}"
    then:
      - action: light.turn_on
        continue_on_error: true
        target: !input lights
        data: &color
          brightness_pct: !input brightness
          transition: 1
          rgb_color: "{{ rgb_color }}"
  - alias: Set each of the remaining lights as soon as it is available
    repeat:
      while: "{{ pending != [] }}"
      sequence:
        - wait_template: "{{ pending | select('has_value') | list != [] }}"
        - variables:
            available: "{{ pending | select('has_value') | list }}"
            pending: "{{ pending | reject('in', available) | list }}"
        - action: light.turn_on
          continue_on_error: true
          target:
            entity_id: "{{ available }}"
          data: *color
