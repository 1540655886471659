"""A stock check: what has been seen on the shelves, set against what is recorded. Pure."""
