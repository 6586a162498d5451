"""What Assist can do with a display beyond its built-in sentences."""
