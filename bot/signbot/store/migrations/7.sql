-- A book's note as she typed it, and its words as a search looks for them: SQLite ignores the case of ASCII only.
ALTER TABLE books ADD COLUMN note TEXT NOT NULL DEFAULT '';
ALTER TABLE books ADD COLUMN note_words TEXT NOT NULL DEFAULT '';
