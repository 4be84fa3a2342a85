"""The dialogs that `config_flow` offers, and what they share."""
