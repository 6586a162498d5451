"""Tests against a real Home Assistant. Run them with `scripts/test --e2e`."""
