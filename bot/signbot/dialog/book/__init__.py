"""One book: its card, and everything that the buttons under it do."""
