"""The replies about a library's members and their devices."""
