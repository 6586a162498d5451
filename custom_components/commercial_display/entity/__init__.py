"""The classes that the platforms build their entities from.

`display` has those for one display, `wall` those for all the displays on a line, and
`wall_player` the wall's media player. Which entities exist is decided in `devices/`.
"""
