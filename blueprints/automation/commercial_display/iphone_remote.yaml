blueprint:
  name: Display keys from the iPhone's remote
  description: >-
    Makes the Apple TV Remote in an iPhone's Control Center press a display's keys.
    First share the display's media player with the HomeKit Bridge integration.
    Power, source and volume work without this.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    displays:
      name: Displays
      description: >-
        The media players that are in HomeKit. Each gets the keys that are pressed for it,
        and a video wall passes them to all its displays.
      selector:
        entity:
          multiple: true
          filter:
            integration: commercial_display
            domain: media_player
    information_key:
      name: Key for the information button
      description: >-
        The manual's page for your make lists the display's keys.
        A display that lacks this key gets nothing.
      default: menu
      selector: &key
        select:
          options: [menu, source, home, info, freeze, blank]
          custom_value: true
    play_pause_key:
      name: Key for the play and pause button (optional)
      description: Used only on a display that has no play and pause key of its own.
      default: ""
      selector: *key

# Each display keeps its keys in order, and one that is slow holds up no other.
mode: parallel
max: 64

triggers:
  - trigger: event
    event_type: homekit_tv_remote_key_pressed

variables:
  displays: !input displays
  player: "{{ trigger.event.data.entity_id }}"
  button: "{{ trigger.event.data.key_name }}"
  keys:
    arrow_up: up
    arrow_down: down
    arrow_left: left
    arrow_right: right
    select: ok
    back: back
    exit: back
    information: !input information_key
    play_pause: !input play_pause_key
    rewind: rewind
    fast_forward: fast_forward

conditions:
  - "{{ player in ([displays] | flatten) and keys.get(button, '') != '' }}"

actions:
  - variables:
      remotes: >-
        {% set key = (keys[button] | lower).split() | join('_') %}
        {% set line = config_entry_id(player) %}
        {% set is_wall = ('commercial_display', line) in device_attr(player, 'identifiers') %}
        {% set remotes = integration_entities('commercial_display') if is_wall
                         else device_entities(device_id(player)) %}
        {% set found = namespace(remotes=[]) %}
        {% for remote in remotes | select('match', 'remote[.]') | select('is_state', 'on')
           if config_entry_id(remote) == line and key in state_attr(remote, 'key_list') %}
          {% set found.remotes = found.remotes + [remote] %}
        {% endfor %}
        {{ found.remotes }}
  - condition: template
    value_template: "{{ remotes | count > 0 }}"
  - action: remote.send_command
    target:
      entity_id: "{{ remotes }}"
    data:
      command: "{{ [keys[button] | string] }}"
