blueprint:
  name: Dim at night
  description: >-
    Dims all lights of a Lumissil LED chip at night, by setting the chip's master
    brightness. Urgent notifications stay bright. If you set the master brightness
    by hand, it stays until the next night or day begins.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    masters:
      name: Master brightness
      description: Each chip has one. Pick those of the chips that should dim.
      selector:
        entity:
          multiple: true
          filter:
            integration: lumissil
            domain: number
    night:
      name: When it is night
      description: >-
        With the sun, night lasts from sunset to sunrise. With a schedule, a switch or
        a binary sensor, it is night while that is on.
      default: sun.sun
      selector:
        entity:
          filter:
            domain: [sun, schedule, input_boolean, binary_sensor, switch]
    night_brightness:
      name: Brightness at night
      description: At 0 %, only urgent notifications light up.
      default: 10
      selector: &percent
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    day_brightness:
      name: Brightness by day
      default: 100
      selector: *percent

mode: queued
max: 100
variables:
  masters: !input masters
  night: !input night
  night_brightness: !input night_brightness
  day_brightness: !input day_brightness
  cause: "{{ trigger.id | default('run by hand') }}"
  last_run: "{{ this.attributes.last_triggered }}"
# Besides a change of its entity, the automation catches up when Home Assistant starts,
# and when it is saved or turned on.
triggers:
  - id: source
    trigger: state
    entity_id: !input night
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
        {{ before not in ('unavailable', 'unknown') or not this.attributes.current }}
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
  - alias: Wait while the entity is unavailable
    wait_template: "{{ has_value(night) }}"
  - alias: Stop if the entity came back as it was
    condition: template
    value_template: >-
      {{ cause != 'source' or trigger.from_state is none
         or trigger.from_state.state != states(night) }}
  - variables:
      is_night: "{{ states(night) in ('on', 'below_horizon') }}"
      # After a restart, a brightness with the other period's value has missed a dusk
      # or a dawn. Any other value is either right, or was set by hand.
      out_of_date: >-
        {% set other = (day_brightness if is_night else night_brightness) | float %}
        {% set found = namespace(ids=[]) %}
        {% set ids = masters.split(',') | map('trim') | list if masters is string else masters %}
        {% for master in expand(ids) if master.state | float(none) == other %}
          {% set found.ids = found.ids + [master.entity_id] %}
        {% endfor %}
        {{ found.ids }}
  - action: number.set_value
    target:
      entity_id: "{{ out_of_date if cause == 'restart' and last_run else masters }}"
    data:
      value: "{{ night_brightness if is_night else day_brightness }}"
