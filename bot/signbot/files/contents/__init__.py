"""Understands a list: its columns, which of its rows are books, and what holds for them all."""
