notification_started:
  target: &lights
    entity:
      integration: lumissil
      domain: [light, switch]
  fields:
    id: &id
      required: false
      selector:
        text:

notification_ended:
  target: *lights
  fields:
    id: *id
    reason:
      required: false
      selector:
        select:
          translation_key: ending
          options:
            - dismissed
            - expired
