"""Makes up lists of books and other documents, and fits the judges of their headers, columns and rows."""
