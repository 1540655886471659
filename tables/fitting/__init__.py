"""Fits the reader's weights to made-up messages, and measures the reader on others. It is not in the package."""
