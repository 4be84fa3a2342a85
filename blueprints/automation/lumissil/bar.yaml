blueprint:
  name: Show a sensor or a timer as a bar
  description: >-
    Fills a ring, a strip or a row of Lumissil LED lights like a progress bar. A
    sensor's bar is empty while the sensor has no value. If you turn the lights off,
    they stay off until the value changes. A timer's bar counts down on top of what
    the lights show, and disappears when the timer ends. Alerts show on top of both.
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
      description: Several lights make one bar, in the order in which you pick them.
      selector:
        target:
          entity:
            domain: light
    low:
      name: Sensor value of an empty bar
      description: Not used for a timer.
      default: 0
      selector: &value
        number:
          mode: box
          step: any
    high:
      name: Sensor value of a full bar
      description: Not used for a timer.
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

# A run may be waiting for the sensor, or following a long timer. A newer run replaces it.
mode: restart
variables:
  source: !input source
  is_timer: "{{ (source | lower).startswith('timer.') }}"
  lights: !input lights
  low: !input low
  high: !input high
  cause: "{{ trigger.id | default('run by hand') }}"
  last_run: "{{ this.attributes.last_triggered }}"
# Besides a change of its entity, the automation catches up when Home Assistant starts,
# and when it is saved or turned on.
triggers:
  - id: source
    trigger: state
    entity_id: !input source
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
        {% set old, new = trigger.from_state, trigger.to_state %}
        {% if old is none or new is none %}
          {{ new is none or not this.attributes.current }}
        {% elif is_timer %}
          {# A timer that is restarted or changed stays active, but ends at another time. #}
          {{ old.state != new.state
             or old.attributes.get('finishes_at') != new.attributes.get('finishes_at') }}
        {% else %}
          {# If the entity was unavailable, an earlier run is already waiting for it. #}
          {{ old.state != new.state and (is_number(old.state) or not this.attributes.current) }}
        {% endif %}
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
  - if: "{{ is_timer }}"
    then:
      - alias: Show the timer, and renew the bar of a long one every day
        repeat:
          while: >-
            {# If no light holds the bar after a restart or a day, it was dismissed. #}
            {% set has_changed = repeat.first and (cause != 'restart' or last_run is none) %}
            {{ states(source) in ('active', 'paused') and (has_changed
               or integration_entities('lumissil') | map('state_attr', 'notifications')
                  | select | select('contains', source) | list != []) }}
          sequence:
            - variables:
                running: "{{ is_state(source, 'active') }}"
                whole: "{{ max(as_timedelta(state_attr(source, 'duration')).total_seconds(), 1) }}"
                left: >-
                  {{ (as_datetime(state_attr(source, 'finishes_at')) - now() if running
                      else as_timedelta(state_attr(source, 'remaining'))).total_seconds() }}
                # A notification can count down for a week at most.
                seconds: "{{ clamp(left, 0.05, 7 * 24 * 3600) }}"
                level: "{{ clamp(100 * left / whole, 0, 100) | round(3) }}"
                level_to: "{{ clamp(100 * (left - seconds) / whole, 0, 100) | round(3) }}"
                color: !input color
                brightness: !input brightness
            - action: lumissil.notify
              continue_on_error: true
              target: !input lights
              # Priority 10 is below the 50 that alerts and notifications have by default.
              data: >-
                {% set countdown = {'level_to': level_to, 'duration': seconds} if running else {} %}
                {{ dict(countdown, id=source, priority=10, level=level,
                        while_entity=source, while_state=states(source),
                        color=color, brightness_pct=brightness) }}
            - if: "{{ not running or left <= seconds }}"
              then:
                - stop: The bar runs to the timer's end by itself
            - delay: {days: 1}
    else:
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
            {# A chip's device stands for its lights, which have devices of their own. #}
            {% for id in integration_entities('lumissil')
               if device_attr(id, 'via_device_id') in found.ids | map('device_id') | select | list %}
              {% set found.ids = found.ids + [id] %}
            {% endfor %}
            {{ expand(found.ids | select('match', 'light[.]') | list) | map(attribute='entity_id') | list }}
          # If one of the lights was turned off or changed by hand, only a new value
          # brings the bar back.
          bar_is_showing: &bar_is_showing >-
            {{ all_lights | select('in', integration_entities('lumissil')) | select('has_value')
               | reject('is_state_attr', 'effect', 'custom') | list == [] }}
      - alias: Without a value, empty the bar and wait for one
        if: "{{ not is_number(states(source)) }}"
        then:
          - if: "{{ bar_is_showing }}"
            then:
              - action: lumissil.play_pattern
                continue_on_error: true
                target: !input lights
                data:
                  color: !input color
                  brightness_pct: !input brightness
                  level: 0
          - wait_template: "{{ is_number(states(source)) }}"
          - variables:
              bar_is_showing: *bar_is_showing
      - variables:
          value_is_new: >-
            {% if cause == 'source' %}
              {{ trigger.from_state is none
                 or trigger.from_state.state | float(none) != states(source) | float(none) }}
            {% else %}
              {{ cause != 'restart' or last_run is none }}
            {% endif %}
      - condition: "{{ is_number(states(source)) and (value_is_new or bar_is_showing) }}"
      - action: lumissil.play_pattern
        target: !input lights
        data:
          color: !input color
          brightness_pct: !input brightness
          level: >-
            {% set above = states(source) | float - low | float %}
            {% set span = high | float - low | float %}
            {{ (100 * clamp(above / span, 0, 1)) | round(3) if span else 100 * (above > 0) | int }}
