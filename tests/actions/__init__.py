"""The integration's own actions."""
