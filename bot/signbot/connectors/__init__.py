"""The channels. Each turns its wire format into events, and replies back into its wire format."""
