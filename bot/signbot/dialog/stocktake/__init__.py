"""A stock check: its course, the answer to what she has seen, and its report."""
