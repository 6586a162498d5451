# The wall's controls and the remote pad are also in docs/dashboards.md.
views:
  - title: Displays
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - type: heading
            heading: Video wall
            icon: mdi:view-module
          - type: grid
            columns: 3
            square: false
            cards:
              - <<: &screen
                  type: tile
                  vertical: true
                  state_content: [state, source]
                  icon_tap_action: { action: toggle }
                entity: media_player.wall_1
              - { <<: *screen, entity: media_player.wall_2 }
              - { <<: *screen, entity: media_player.wall_3 }
              - { <<: *screen, entity: media_player.wall_4 }
              - { <<: *screen, entity: media_player.wall_5 }
              - { <<: *screen, entity: media_player.wall_6 }
              - { <<: *screen, entity: media_player.wall_7 }
              - { <<: *screen, entity: media_player.wall_8 }
              - { <<: *screen, entity: media_player.wall_9 }
          - type: vertical-stack
            cards:
              - type: tile
                entity: media_player.video_wall
                state_content: [state, source]
                icon_tap_action: { action: toggle }
                features:
                  - type: media-player-source
                  - type: media-player-volume-slider
              - type: entities
                show_header_toggle: false
                entities:
                  - { entity: switch.video_wall_screen, name: Screen }
                  - { entity: number.video_wall_backlight, name: Backlight }
                  - { entity: number.video_wall_brightness, name: Brightness }
                  - { entity: select.video_wall_picture_mode, name: Picture mode }

      - type: grid
        cards:
          - type: heading
            heading: Panels
            icon: mdi:television
          - <<: &panel
              type: tile
              grid_options: { columns: 6 }
              state_content: [state, source]
              icon_tap_action: { action: toggle }
              features:
                - type: media-player-source
                - type: media-player-volume-slider
            entity: media_player.lobby
          - { <<: *panel, entity: media_player.menu_board }
          - { <<: *panel, entity: media_player.classroom }
          - { <<: *panel, entity: media_player.meeting_room }
          - { <<: *panel, entity: media_player.shop_window }
          - { <<: *panel, entity: media_player.foyer }
          - { <<: *panel, entity: media_player.departures }

      - type: grid
        cards:
          - type: heading
            heading: Lobby remote
            icon: mdi:remote
          - type: grid
            columns: 3
            square: false
            cards:
              - type: button
                name: Menu
                icon: mdi:menu
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: &remote { entity_id: remote.lobby_remote }
                  data: { command: menu }
              - type: button
                name: Up
                icon: mdi:chevron-up
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: up }
              - type: button
                name: Source
                icon: mdi:import
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: source }
              - type: button
                name: Left
                icon: mdi:chevron-left
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: left }
              - type: button
                name: OK
                icon: mdi:circle-medium
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: ok }
              - type: button
                name: Right
                icon: mdi:chevron-right
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: right }
              - type: button
                name: Back
                icon: mdi:arrow-u-left-top
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: back }
              - type: button
                name: Down
                icon: mdi:chevron-down
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: down }
              - type: button
                name: Home
                icon: mdi:home
                icon_height: 32px
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: *remote
                  data: { command: home }
