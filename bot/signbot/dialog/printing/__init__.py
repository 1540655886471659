"""The replies about printing labels."""
