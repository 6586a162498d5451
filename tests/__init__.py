"""In-process tests: an action in, literal bytes or states out."""
