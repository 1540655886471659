-- The books whose filing word a librarian has chosen are read with every message, to teach the reader her authors.
CREATE INDEX books_chosen ON books (library_id) WHERE reading != '';
