blueprint:
  name: Notify while an entity is in a state
  description: >-
    Shows a notification on Lumissil LED lights for as long as an entity is in a
    state, such as while a door is open. Afterwards the lights go back to what
    they showed.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    watched:
      name: Entity
      selector:
        entity:
    state:
      name: State
      description: >-
        The raw state, not its translation. An open door or a detected motion is `on`.
      default: "on"
      selector:
        text:
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: light
    effect:
      name: Effect
      description: A built-in or saved effect.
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
      description: Of several notifications, the highest shows.
      default: 50
      selector:
        number:
          min: 0
          max: 100

mode: queued
max: 100
variables:
  watched: !input watched
  wanted: !input state
triggers:
  - trigger: state
    entity_id: !input watched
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
actions:
  - if:
      # YAML reads an unquoted on or off as a boolean.
      - >-
        {% set word = iif(wanted, 'on', 'off') if wanted is boolean else wanted %}
        {{ states(watched) | lower == word | string | trim | lower }}
    then:
      - action: lumissil.notify
        target: !input lights
        data:
          id: "{{ this.entity_id }}"
          # So it ends even if this automation is renamed, turned off or deleted.
          while_entity: !input watched
          while_state: !input state
          effect: !input effect
          color: !input color
          priority: !input priority
    else:
      - action: lumissil.dismiss
        target: !input lights
        data:
          id: "{{ this.entity_id }}"
