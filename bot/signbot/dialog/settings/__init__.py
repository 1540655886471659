"""The replies about how a library signs: its options, its aliases and its own table."""
