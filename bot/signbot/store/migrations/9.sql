ALTER TABLE members ADD COLUMN zone TEXT NOT NULL DEFAULT '';

-- When each account was last used. Accounts older than this column count from the upgrade.
ALTER TABLE accounts ADD COLUMN seen INTEGER NOT NULL DEFAULT 0;
UPDATE accounts SET seen = strftime('%s');

-- The accounts that were disconnected from elsewhere, and have not begun anew since.
CREATE TABLE disconnected (
    channel TEXT NOT NULL,
    user TEXT NOT NULL,
    created INTEGER NOT NULL,
    PRIMARY KEY (channel, user)
) WITHOUT ROWID;

-- The table of books has an index for each order and one for words, so that it reads only the books that it shows.
ALTER TABLE books RENAME COLUMN note_words TO words;
ALTER TABLE books ADD COLUMN doubtful INTEGER NOT NULL DEFAULT 0;
ALTER TABLE books ADD COLUMN gone INTEGER NOT NULL DEFAULT 0;
ALTER TABLE books ADD COLUMN by_author TEXT NOT NULL DEFAULT '';
ALTER TABLE books ADD COLUMN by_title TEXT NOT NULL DEFAULT '';
CREATE INDEX books_listed
ON books (class_id, shelf_key, id, state, collides, doubtful, copies, printed, gone) WHERE state IN (1, 3);
CREATE INDEX books_by_author
ON books (library_id, by_author, id, class_id, state, collides, doubtful, copies, printed, gone) WHERE state IN (1, 3);
CREATE INDEX books_by_title
ON books (library_id, by_title, id, class_id, state, collides, doubtful, copies, printed, gone) WHERE state IN (1, 3);
CREATE INDEX books_by_arrival
ON books (library_id, id, words, class_id, state, collides, doubtful, copies, printed, gone) WHERE state IN (1, 3);

-- A class keeps the counts of its books, so that a screen need not make them.
ALTER TABLE classes ADD COLUMN books INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN colliding INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN doubts INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN unprinted INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN written_off INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN labels INTEGER NOT NULL DEFAULT 0;
ALTER TABLE classes ADD COLUMN unprinted_labels INTEGER NOT NULL DEFAULT 0;
