blueprint:
  name: Screen off with no signal or no one present
  description: >-
    Darkens a display's screen while it has no signal or the room is empty, and lights it
    again afterwards. The display stays on, because in standby it can't report a signal.
    A sensor that is unknown or unavailable never keeps the screen dark.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    screen:
      name: Screen switch
      description: The display's switch called Screen.
      selector:
        entity:
          filter:
            integration: commercial_display
            domain: switch
    signal:
      name: Signal sensor (optional)
      description: The same display's sensor called Signal. Leave it empty to ignore the signal.
      default: []
      selector:
        entity:
          filter:
            integration: commercial_display
            domain: binary_sensor
    presence:
      name: Presence sensors (optional)
      description: The room is empty when all of these are off. Leave it empty to ignore presence.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    minutes:
      name: Wait before darkening
      description: How long the signal must be gone, or the room empty.
      default: 5
      selector:
        number:
          min: 1
          max: 240
          unit_of_measurement: min
          mode: box
    look_hourly:
      name: Look for a signal every hour
      description: >-
        Lights the screen on the hour, for the wait above, in case the display can't detect
        a signal while it is dark. Turn this off once you have seen that yours can.
      default: true
      selector:
        boolean:

mode: queued
max_exceeded: silent

trigger_variables:
  screen: !input screen

triggers:
  - trigger: time_pattern
    minutes: "*"
    id: minute
  - trigger: time_pattern
    minutes: 0
    id: hour
  - trigger: homeassistant
    event: start
  - trigger: state
    entity_id: !input signal
    from: "off"
  - trigger: state
    entity_id: !input signal
    from: [unknown, unavailable]
    to: "on"
  - trigger: state
    entity_id: !input presence
    from: "off"
  - trigger: state
    entity_id: !input screen
    from: [unknown, unavailable]
    to: "off"
  - alias: The display responds again
    trigger: template
    value_template: >-
      {{ device_entities(device_id(screen) or '')
         | select('is_state_attr', 'device_class', 'connectivity')
         | select('is_state', 'on') | list | count > 0 }}

variables:
  signal: !input signal
  presence: !input presence
  minutes: !input minutes
  look_hourly: !input look_hourly
  cause: "{{ trigger.id | default('') }}"
  display_on: >-
    {{ device_entities(device_id(screen) or '') | select('match', 'media_player')
       | select('is_state', 'on') | list | count > 0 }}
  no_signal: "{{ signal | length > 0 and is_state(signal, 'off') }}"
  no_one: "{{ presence | length > 0 and presence | reject('is_state', 'off') | list == [] }}"
  darken: >-
    {% set since = now() - timedelta(minutes=minutes) %}
    {% macro recent(entities) -%}
      {{ expand(screen, entities) | selectattr('last_changed', 'gt', since) | list | count }}
    {%- endmacro %}
    {{ display_on and not is_state(screen, 'off')
       and (no_signal and recent(signal) == '0' or no_one and recent(presence) == '0') }}
  # A display whose "off" darkens the screen reads off while it is dark, as one in standby
  # does. Standby refuses the command, so these get it after a change, not every minute.
  light: >-
    {{ is_state(screen, 'off') and not no_one and (
         (no_signal and look_hourly) if cause == 'hour'
         else not no_signal and (display_on or cause != 'minute')) }}

conditions:
  - condition: template
    value_template: "{{ darken or light }}"

actions:
  - action: switch.turn_{{ 'on' if light else 'off' }}
    target:
      entity_id: !input screen
