"""Reads lists of books in the forms that libraries keep them, signs them, and writes tables and labels."""
