"""Reads what people type or paste, and refuses what can't be meant.

`typed` reads the fields of forms and actions, and `pasted_bytes` the commands and codes
that are copied from a manual.
"""
