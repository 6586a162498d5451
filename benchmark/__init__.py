"""Measures the integration inside Home Assistant, against the simulator."""
