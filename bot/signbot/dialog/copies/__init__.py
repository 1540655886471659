"""The replies about copies: their numbers, write-offs and counts."""
