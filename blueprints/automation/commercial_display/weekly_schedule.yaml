blueprint:
  name: Display weekly schedule
  description: >-
    Turns displays on and off by a Schedule helper, and keeps them off on a calendar's
    closed days. Shows a notification when a display that should be on does not start or
    stops responding.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    displays:
      name: Displays
      description: The displays to switch. For a video wall, choose the wall's own player.
      selector:
        entity:
          multiple: true
          filter:
            integration: commercial_display
            domain: media_player
    schedule:
      name: Opening hours
      description: A Schedule helper. The displays are on during its time blocks.
      selector:
        entity:
          filter:
            domain: schedule
    closed_days:
      name: Closed days (optional)
      description: The displays are off during every event in these calendars.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: calendar
    source:
      name: Source (optional)
      description: The source to select on opening, such as HDMI 2. Leave it empty to keep the last one.
      default: ""
      selector:
        text:
    minutes:
      name: Wait before alerting
      description: >-
        How long a display that should be on must stay silent. This doesn't apply to a
        failed start, which is reported after two minutes.
      default: 2
      selector:
        number:
          min: 0
          max: 120
          unit_of_measurement: min
          mode: box
    extra_actions:
      name: Extra actions for an alert (optional)
      description: >-
        Run for each failed display, for example to notify a phone. They can use the
        variables `message`, `display` (its media player's entity ID) and `problem`
        (`start_failed` or `stopped_responding`).
      default: []
      selector:
        action:

mode: parallel
max: 600

triggers:
  # Opening waits a moment, in case a time block and an event meet at the same minute.
  - trigger: state
    entity_id: !input schedule
    to: "on"
    for: &moment { seconds: 1 }
    id: opening
  - trigger: state
    entity_id: !input closed_days
    from: "on"
    to: "off"
    for: *moment
    id: opening
  - trigger: state
    entity_id: !input schedule
    to: "off"
    id: closing
  - trigger: state
    entity_id: !input closed_days
    to: "on"
    id: closed_day
  - trigger: homeassistant
    event: start
  - trigger: state
    entity_id: !input displays
    from: unavailable
    id: back
  - trigger: commercial_display.start_failed
    id: start_failed
    target:
      entity_id: !input displays
  # During opening hours, any silence is a fault: also one that could be a standby.
  - trigger: commercial_display.stopped_responding
    id: stopped_responding
    target:
      entity_id: !input displays
    options:
      for:
        minutes: !input minutes
      any_silence: true

variables:
  displays: !input displays
  schedule: !input schedule
  closed_days: !input closed_days
  source: !input source
  calendars: "{{ [closed_days] | flatten }}"
  cause: "{{ trigger.id | default('') }}"
  is_fault: "{{ cause in ['start_failed', 'stopped_responding'] }}"
  targets: "{{ [trigger.entity_id if is_fault or cause == 'back' else displays] | flatten }}"
  is_open: &is_open >-
    {{ is_state(schedule, 'on') and calendars | select('is_state', 'on') | list == [] }}

conditions:
  - alias: Nothing is switched while the schedule is missing
    condition: template
    value_template: "{{ has_value(schedule) }}"
  - alias: Opening and faults mean nothing while it is closed
    condition: template
    value_template: "{{ is_open or not (is_fault or cause == 'opening') }}"
  - alias: A closed day changes nothing outside the opening hours
    condition: template
    value_template: "{{ cause != 'closed_day' or is_state(schedule, 'on') }}"
  - alias: A display that comes back is left alone unless it missed its turn
    condition: template
    value_template: >-
      {{ cause != 'back' or trigger.from_state.last_changed < timedelta(minutes=2)
         + expand(schedule, calendars, this.entity_id) | map(attribute='last_changed') | max }}

actions:
  - variables:
      failed: "{{ targets }}"
  - if: "{{ not is_fault }}"
    then:
      - alias: Switch the displays
        action: media_player.turn_{{ 'on' if is_open else 'off' }}
        target:
          entity_id: "{{ targets }}"
        continue_on_error: true
      # One that is starting reads on, and the start-failed trigger watches it.
      - alias: Note the displays that could not be told to start
        variables:
          failed: "{{ targets | reject('is_state', 'on') | list if is_open else [] }}"
      - if: "{{ is_open and source | trim != '' }}"
        then:
          - action: media_player.select_source
            target:
              entity_id: "{{ targets }}"
            data:
              source: !input source
            continue_on_error: true
      - if: "{{ failed != [] }}"
        then:
          - delay:
              minutes: !input minutes
          - variables:
              is_open: *is_open
              failed: "{{ failed | reject('is_state', 'on') | list if is_open else [] }}"
  - alias: Alert for each failed display
    repeat:
      for_each: "{{ failed }}"
      sequence:
        - variables:
            display: "{{ repeat.item }}"
            problem: "{{ cause if is_fault else 'start_failed' }}"
            message: >-
              {{ device_name(display) or display }}
              {{ 'did not start' if problem == 'start_failed' else 'stopped responding' }}.
              Check its power and its connection.
        - action: persistent_notification.create
          data:
            notification_id: display_failed_{{ device_id(display) or display }}
            title: Display failed
            # A notification is Markdown, and a display's name must stay text.
            message: >-
              {{ message | regex_replace('([\\\\`*_~<>&\\[\\]])', '\\\\\\1') }}
        - sequence: !input extra_actions
          continue_on_error: true
