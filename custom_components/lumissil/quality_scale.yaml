# The Integration Quality Scale as a checklist. A custom integration has no tier.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: Entities are not polled. The driver checks a lit chip every `refresh_interval`.
  brands: done
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency: done
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: >-
      Set-up does try the chip, but one that is absent loads with unavailable lights.
      The driver then finds it within seconds, where core's retries take up to ten minutes.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The project has no public account yet.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: I2C has no authentication.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info:
    status: exempt
    comment: There is no discovery.
  discovery:
    status: exempt
    comment: Scanning an I2C bus can harm other devices, and most of these chips have no ID.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: A chip cannot tell which LEDs are wired to it.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: A light's device goes with its subentry.

  # Platinum
  async-dependency:
    status: exempt
    comment: Linux's I2C interface only blocks, so each bus has a thread of its own.
  inject-websession:
    status: exempt
    comment: The integration makes no HTTP requests.
  strict-typing: done
