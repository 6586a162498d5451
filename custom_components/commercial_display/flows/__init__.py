"""The dialogs that `config_flow` offers."""
