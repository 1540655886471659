"""The conversation: an event goes in and replies come out. It knows nothing of any messenger."""
