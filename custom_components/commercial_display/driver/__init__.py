"""Talks to displays. Imports nothing from Home Assistant.

From the top down, each layer imports only those below it:

- `controls`, `on_off`, `operations`, `blink`, `wall` and `detect` are what can be done.
- `display` is one display.
- `line` is one cable.
- `series`, `table`, `values` and `schedule` say what the bytes mean.
- `framing` turns bytes into frames and back.
"""
