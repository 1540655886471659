"""The same conversation as a web page."""
