"""Reads what people type or paste, and refuses what can't be meant.

`typed` reads the fields of forms and actions, `pasted_bytes` the commands and codes
that are copied from a manual, and `host_list` the hosts copied from a spreadsheet.
"""
