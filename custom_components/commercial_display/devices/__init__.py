"""How a display appears in Home Assistant.

`catalog` says which entities a series has, `registry` finds them again, `pages` keeps
the device pages true, and `source_labels` holds the names that a user sees for sources.
"""
