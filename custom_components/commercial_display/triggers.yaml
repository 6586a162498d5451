turn_on:
  target:
    entity:
      integration: commercial_display
      domain: media_player
