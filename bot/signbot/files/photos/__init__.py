"""A photo of a page becomes lines of text, in a job; and those become a book."""
