-- A book's copies, as `signbot.stock` writes them. `copies` stays as the count of those on hand, and fills it now.
ALTER TABLE books ADD COLUMN stock TEXT NOT NULL DEFAULT '[]';
DROP INDEX books_removed;
CREATE INDEX books_gone ON books (class_id) WHERE state > 1;
DROP INDEX books_unstored;
CREATE INDEX books_unstored ON books (touched) WHERE state != 1 AND state != 3;

-- Which book has each inventory number, on hand or written off.
CREATE TABLE numbers (
    library_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    book_id INTEGER NOT NULL,
    PRIMARY KEY (library_id, key)
) WITHOUT ROWID;
ALTER TABLE libraries ADD COLUMN numbers_after TEXT NOT NULL DEFAULT '';
ALTER TABLE libraries ADD COLUMN last_number TEXT NOT NULL DEFAULT '';
ALTER TABLE libraries ADD COLUMN label_numbers INTEGER NOT NULL DEFAULT 0;

-- A change is written in one transaction, with one journal. One that a crash had cut short is taken back next.
UPDATE changes SET journal = json_object(
    'books', json((SELECT json_group_array(json(value)) FROM change_packs p, json_each(p.journal, '$.books')
                   WHERE change_id = changes.id)),
    'classes', json((SELECT json_group_array(json(value)) FROM change_packs p, json_each(p.journal, '$.classes')
                     WHERE change_id = changes.id)))
WHERE id IN (SELECT change_id FROM change_packs);
CREATE TEMP TABLE unfinished AS SELECT journal FROM changes WHERE stage != 'done';
DELETE FROM changes WHERE stage != 'done';
DROP TABLE change_packs;
DROP INDEX changes_unfinished;
ALTER TABLE changes DROP COLUMN stage;

-- A file goes with the row that names it. The page's upload is an attachment of its update, at place -1.
INSERT INTO attachments SELECT seq, -1, x'', json_extract(payload, '$.blob') FROM inbox
WHERE state = 'open' AND source = 'web:page' AND json_extract(payload, '$.blob') IS NOT NULL;
DELETE FROM blobs WHERE id NOT IN (
    SELECT blob FROM (SELECT blob FROM handles UNION SELECT blob FROM attachments UNION SELECT blob FROM transcripts)
    WHERE blob IS NOT NULL);
ALTER TABLE blobs DROP COLUMN member_id;
CREATE TRIGGER handle_gone AFTER DELETE ON handles WHEN OLD.blob BEGIN DELETE FROM blobs WHERE id = OLD.blob; END;
CREATE TRIGGER attachment_gone AFTER DELETE ON attachments WHEN OLD.blob BEGIN DELETE FROM blobs WHERE id = OLD.blob; END;
CREATE TRIGGER message_gone AFTER DELETE ON transcripts WHEN OLD.blob BEGIN DELETE FROM blobs WHERE id = OLD.blob; END;
CREATE TRIGGER download_gone AFTER UPDATE OF blob ON transcripts BEGIN DELETE FROM blobs WHERE id = OLD.blob; END;

-- The message that shows an update's progress, so that its answer replaces it even after a crash.
ALTER TABLE inbox ADD COLUMN progress TEXT;
