"""The page with no signal: the copy that a device keeps, and what it sends once the signal is back."""
