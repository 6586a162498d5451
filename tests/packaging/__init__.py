"""What hassfest and HACS check."""
