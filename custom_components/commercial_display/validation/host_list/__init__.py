"""Reads a list of hosts, as it is typed or pasted from a spreadsheet.

`cells` cuts the text into rows and cells, and `targets` reads an address, a range or a
subnet in a cell. `rows` finds those in a row, with the `header` if there is one, and
`hosts` names them and lists each host once. All of it is linear in the text's size.
"""

from .hosts import MOST_HOSTS, Host, HostList, read

__all__ = ["MOST_HOSTS", "Host", "HostList", "read"]
