"""Talks to displays. Imports nothing from Home Assistant."""
