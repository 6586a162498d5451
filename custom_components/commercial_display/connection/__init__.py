"""Where a line's port is, and how it is found again.

`ports` names and compares ports, `esphome` knows the several names of a serial proxy,
and `sharing` tells whether a port has a user already. `adapters` gives a USB adapter a
lasting path, and `addresses` follows a display to the address that DHCP has given it.
"""
