"""Carries updates from any connector to the dialog, and replies back: in order, and with each effect exactly once."""
