"""Reads what people type or paste, and refuses what can't be meant.

`typed` reads the fields of forms and actions, and `printed` bytes copied from a manual.
"""
