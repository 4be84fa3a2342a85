homeassistant:
  name: Lumissil LED demo
  country: GB
  auth_providers:
    - type: trusted_networks
      trusted_networks: [127.0.0.1]
      allow_bypass_login: true

automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
