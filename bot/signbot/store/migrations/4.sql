-- What a library has answered about the indexes that lie under its shelves' classes.
ALTER TABLE libraries ADD COLUMN shelving TEXT NOT NULL DEFAULT '{}';

-- The class that a member's next books go to, and what her next words may refer to.
ALTER TABLE members ADD COLUMN section TEXT NOT NULL DEFAULT '';
ALTER TABLE members ADD COLUMN section_until INTEGER NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN in_hand TEXT NOT NULL DEFAULT '{}';

-- A prefix had been joined to its class. It stands apart again where a book's message shows that it was typed so.
UPDATE classes SET label = substr(label, 1, 1) || ' ' || substr(label, 2)
WHERE label GLOB '[А-я][0-9][0-9]*' AND EXISTS (
    SELECT 1 FROM books WHERE library_id = classes.library_id AND class_id = classes.id
    AND instr(text, substr(label, 1, 1) || ' ' || substr(label, 2, 2)));
-- Two letters before an index can only be a prefix.
UPDATE classes SET label = substr(label, 1, 2) || ' ' || substr(label, 3) WHERE label GLOB '[А-Я][А-Я][0-9][0-9]*';
