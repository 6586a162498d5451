"""A real Home Assistant with simulated displays, for the demo and end-to-end tests."""
