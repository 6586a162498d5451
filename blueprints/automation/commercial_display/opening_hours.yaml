blueprint:
  name: Display opening hours
  description: >-
    Turns displays on at opening time and off at closing time. It catches up after
    Home Assistant restarts, and when a display that missed its turn can be reached again.
    For hours that differ by day, use the weekly schedule blueprint.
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
    opens:
      name: Opening time
      description: When the displays turn on.
      default: "08:00:00"
      selector:
        time:
    closes:
      name: Closing time
      description: >-
        When the displays turn off. A time at or before the opening time means the next day.
      default: "18:00:00"
      selector:
        time:
    days:
      name: Open days
      description: Hours that cross midnight belong to the day on which they begin.
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    source:
      name: Source (optional)
      description: The source to select on opening, such as HDMI 2. Leave it empty to keep the last one.
      default: ""
      selector:
        text:

mode: parallel
max: 300

triggers:
  - trigger: time
    at: !input opens
    id: opening
  - trigger: time
    at: !input closes
  - trigger: homeassistant
    event: start
  - trigger: state
    entity_id: !input displays
    from: unavailable
    id: back

variables:
  displays: !input displays
  opens: !input opens
  closes: !input closes
  days: !input days
  source: !input source
  targets: "{{ trigger.entity_id if trigger.id | default('') == 'back' else displays }}"
  is_open: >-
    {% set start, end = today_at(opens), today_at(closes) %}
    {% set week = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] %}
    {% if now() >= start %}
      {{ week[now().weekday()] in days and (end <= start or now() < end) }}
    {% else %}
      {{ week[now().weekday() - 1] in days and end <= start and now() < end }}
    {% endif %}

conditions:
  - alias: Opening time means nothing on a closed day
    condition: template
    value_template: "{{ trigger.id != 'opening' or is_open }}"
  - alias: A display that comes back is left alone unless it missed the last run
    condition: template
    value_template: >-
      {{ trigger.id != 'back' or as_timestamp(trigger.from_state.last_changed)
         < as_timestamp(this.attributes.last_triggered, 0) + 120 }}

actions:
  - alias: Switch the displays
    action: media_player.turn_{{ 'on' if is_open else 'off' }}
    target:
      entity_id: "{{ targets }}"
    continue_on_error: true
  - condition: template
    value_template: "{{ is_open and source | trim != '' }}"
  - action: media_player.select_source
    target:
      entity_id: "{{ targets }}"
    data:
      source: !input source
