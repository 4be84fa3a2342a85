blueprint:
  name: Notify while an entity is in a state
  description: >-
    Shows a notification on Lumissil LED lights for as long as an entity is in a
    state, such as while a door is open. Afterwards the lights go back to what
    they showed before. If you dismiss the notification, it comes again the next
    time that the entity enters the state, or when Home Assistant restarts.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    watched:
      name: Entity
      description: The entity to watch, such as a door sensor.
      selector:
        entity:
    state:
      name: State
      description: >-
        The state in which to notify, as **Developer tools** > **States** shows it.
        For an open door or a detected motion, that is `on`.
      default: "on"
      selector:
        text:
    lights:
      name: Lights
      description: The Lumissil LED lights that show the notification.
      selector:
        target:
          entity:
            domain: light
    effect:
      name: Effect
      description: Pick a built-in effect, or type the name of one that you have saved.
      default: blink
      selector:
        select:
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
            - solid
    color:
      name: Color
      default: [255, 0, 0]
      selector:
        color_rgb:
    priority:
      name: Priority
      description: If a light has several notifications, it shows the one with the highest priority.
      default: 50
      selector:
        number:
          min: 0
          max: 100

mode: queued
max: 100
variables:
  watched: !input watched
  typed_state: !input state
  # These states are ignored, unless one of them is the state to notify about.
  missing: "{{ ['unavailable', 'unknown'] | reject('eq', typed_state | string | trim | lower) | list }}"
  cause: "{{ trigger.id | default('run by hand') }}"
  last_run: "{{ this.attributes.last_triggered }}"
# Besides a change of its entity, the automation catches up when Home Assistant starts,
# and when it is saved or turned on.
triggers:
  - id: source
    trigger: state
    entity_id: !input watched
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
        {{ before not in missing or not this.attributes.current }}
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
    wait_template: "{{ states(watched) not in missing }}"
  - alias: Stop if the entity came back as it was
    condition: template
    value_template: >-
      {{ cause != 'source' or trigger.from_state is none
         or trigger.from_state.state != states(watched) }}
  - choose:
      - alias: The entity is in the state
        conditions: >-
          {# YAML reads an unquoted on or off as a boolean. #}
          {% set wanted = iif(typed_state, 'on', 'off') if typed_state is boolean
                          else typed_state | string | trim | lower %}
          {{ wanted in (states(watched) | lower, state_translated(watched) | lower)
             or (is_number(wanted) and wanted | float == states(watched) | float(none)) }}
        sequence:
          - action: lumissil.notify
            target: !input lights
            data:
              id: "{{ this.entity_id }}"
              # The notification ends by itself when the entity leaves this state, even
              # if this automation has been renamed, turned off or deleted by then.
              while_entity: !input watched
              while_state: "{{ states(watched) | lower }}"
              effect: !input effect
              color: !input color
              priority: !input priority
      - alias: This automation may have been edited to another entity or state
        conditions: "{{ cause != 'source' }}"
        sequence:
          - action: lumissil.dismiss
            target: !input lights
            data:
              id: "{{ this.entity_id }}"
