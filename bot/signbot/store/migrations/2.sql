-- Each user becomes a library, its one member and that member's Telegram account, all under the user's id.
CREATE TABLE libraries (
    id INTEGER PRIMARY KEY,
    edition TEXT NOT NULL,
    work_marks TEXT NOT NULL,
    personal_zero INTEGER NOT NULL,
    label_sheet TEXT NOT NULL,
    aliases TEXT NOT NULL
);
CREATE TABLE members (
    id INTEGER PRIMARY KEY,
    library_id INTEGER NOT NULL,
    since INTEGER NOT NULL,
    language TEXT NOT NULL,
    prompt TEXT NOT NULL,
    prompt_group TEXT NOT NULL,
    prompt_until INTEGER NOT NULL
);
CREATE TABLE accounts (
    channel TEXT NOT NULL,
    user TEXT NOT NULL,
    member_id INTEGER NOT NULL,
    PRIMARY KEY (channel, user)
) WITHOUT ROWID;
CREATE INDEX accounts_by_member ON accounts (member_id);
INSERT INTO libraries SELECT id, edition, work_marks, personal_zero, label_sheet, aliases FROM users;
INSERT INTO members SELECT id, id, strftime('%s'), language, prompt, '', prompt_until FROM users;
INSERT INTO accounts SELECT 'telegram', id, id FROM users;

-- What a message said and which book each of its lines made, for when it is edited.
-- An empty source is a bot that went unnamed in format 1.
CREATE TABLE messages (
    member_id INTEGER NOT NULL,
    origin TEXT NOT NULL,
    source TEXT NOT NULL,
    created INTEGER NOT NULL,
    digest TEXT NOT NULL,
    answered TEXT NOT NULL,
    lines TEXT NOT NULL,
    PRIMARY KEY (member_id, origin, source)
) WITHOUT ROWID;
CREATE INDEX messages_by_age ON messages (created);
INSERT INTO messages
SELECT user_id, origin, '', strftime('%s'), '', '', json_group_array(json_array(text, id))
FROM (SELECT * FROM books WHERE origin IS NOT NULL ORDER BY id) GROUP BY user_id, origin;

-- What each change did to the books, so that it can be undone. A long one has its journal in packs.
CREATE TABLE changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    library_id INTEGER NOT NULL,
    created INTEGER NOT NULL,
    stage TEXT NOT NULL,
    size INTEGER NOT NULL,
    undone_by INTEGER,
    journal TEXT NOT NULL
);
CREATE INDEX changes_by_library ON changes (library_id);
CREATE INDEX changes_unfinished ON changes (library_id) WHERE stage != 'done';
CREATE TABLE change_packs (id INTEGER PRIMARY KEY, change_id INTEGER NOT NULL, journal TEXT NOT NULL);
CREATE INDEX change_packs_by_change ON change_packs (change_id);

-- A batch and a print run become changes under the ids that their buttons carry.
-- A batch that stands undone becomes two: itself, and the change that undid it.
INSERT INTO changes
SELECT batch, user_id, strftime('%s'), 'done', count(*), iif(min(state) = 2, batch + 1000000000, NULL),
    json_object('books', json_group_array(json_array(id, NULL, NULL, 0)))
FROM books WHERE batch IS NOT NULL GROUP BY batch;
INSERT INTO changes
SELECT batch + 1000000000, user_id, strftime('%s'), 'done', count(*), NULL,
    json_object('books', json_group_array(json_array(id, json_object('state', 1), json_object('state', 2), 0)))
FROM books WHERE batch IS NOT NULL GROUP BY batch HAVING min(state) = 2;
INSERT INTO changes
SELECT print_run, user_id, strftime('%s'), 'done', count(*), NULL,
    json_object('books', json_group_array(
        json_array(id, json_object('printed', 0), json_object('printed', printed), 0)))
FROM books WHERE print_run IS NOT NULL GROUP BY print_run;
INSERT OR IGNORE INTO changes
SELECT id, user_id, created, 'done', 0, NULL, '{"books": []}' FROM handles WHERE kind IN ('batch', 'print');
DELETE FROM handles WHERE kind IN ('batch', 'print');

-- Large files, in pieces, so that writing or dropping one holds nobody up.
CREATE TABLE blobs (
    id INTEGER NOT NULL,
    place INTEGER NOT NULL,
    member_id INTEGER NOT NULL,
    created INTEGER NOT NULL,
    content BLOB NOT NULL,
    UNIQUE (id, place)
);
INSERT INTO blobs SELECT id, 0, user_id, created, content FROM handles WHERE content IS NOT NULL;
ALTER TABLE handles RENAME COLUMN user_id TO member_id;
ALTER TABLE handles ADD COLUMN blob INTEGER;
UPDATE handles SET blob = id, data = json_set(data, '$.edition', (SELECT edition FROM users WHERE id = member_id))
WHERE content IS NOT NULL;
ALTER TABLE handles DROP COLUMN content;
CREATE INDEX handles_by_age ON handles (created);
CREATE INDEX handles_by_blob ON handles (blob) WHERE blob IS NOT NULL;
ALTER TABLE attachments ADD COLUMN blob INTEGER;
DROP TABLE users;

ALTER TABLE classes RENAME COLUMN user_id TO library_id;

-- The keys and the flag of a collision are left blank: they are derived anew after every migration.
ALTER TABLE books RENAME TO format_1_books;
CREATE TABLE books (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    library_id INTEGER NOT NULL,
    class_id INTEGER,
    state INTEGER NOT NULL,
    placed INTEGER NOT NULL,
    collides INTEGER NOT NULL DEFAULT 0,
    left_so INTEGER NOT NULL,
    copies INTEGER NOT NULL,
    printed INTEGER NOT NULL,
    text TEXT NOT NULL,
    author TEXT NOT NULL,
    title TEXT NOT NULL,
    edition TEXT NOT NULL,
    book_type TEXT,
    subject TEXT NOT NULL,
    reading TEXT NOT NULL,
    edition_mark INTEGER,
    sign TEXT NOT NULL,
    filed_by TEXT NOT NULL,
    word TEXT NOT NULL,
    name TEXT NOT NULL,
    initials TEXT NOT NULL,
    given TEXT NOT NULL,
    biographer TEXT NOT NULL,
    namesake INTEGER NOT NULL,
    apart INTEGER NOT NULL DEFAULT 0,
    heading TEXT NOT NULL DEFAULT '',
    work TEXT NOT NULL DEFAULT '',
    part TEXT NOT NULL DEFAULT '',
    rest TEXT NOT NULL DEFAULT '',
    printing INTEGER,
    set_size INTEGER NOT NULL DEFAULT 0,
    identity TEXT NOT NULL DEFAULT '',
    shelf_key TEXT NOT NULL DEFAULT '',
    touched INTEGER NOT NULL
);
INSERT INTO books (
    id, library_id, class_id, state, placed, left_so, copies, printed, text, author, title, edition, book_type, subject,
    reading, edition_mark, sign, filed_by, word, name, initials, given, biographer, namesake, touched)
SELECT
    id, user_id, class_id, state, id, clash = 2, copies, printed, text, author, title, edition, book_type, subject,
    reading, edition_mark, sign, filed_by, word, name, initials, given, biographer, namesake, touched
FROM format_1_books;
DROP TABLE format_1_books;
CREATE INDEX books_on_shelf ON books (class_id, shelf_key) WHERE state = 1;
CREATE INDEX books_by_identity ON books (class_id, identity) WHERE state = 1;
CREATE INDEX books_colliding ON books (class_id, shelf_key) WHERE state = 1 AND collides;
CREATE INDEX books_removed ON books (class_id) WHERE state = 2;
CREATE INDEX books_by_library ON books (library_id);
CREATE INDEX books_unstored ON books (touched) WHERE state != 1;

-- Updates are numbered by each bot for itself. The first Telegram bot to start takes over those of format 1.
DROP TRIGGER attachments_sent;
ALTER TABLE inbox RENAME TO format_1_inbox;
CREATE TABLE inbox (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL,
    update_id TEXT NOT NULL,
    received INTEGER NOT NULL,
    user_id TEXT,
    tries INTEGER NOT NULL DEFAULT 0,
    state TEXT NOT NULL DEFAULT 'open',
    sent INTEGER NOT NULL DEFAULT 0,
    origin TEXT,
    reply_id TEXT,
    payload TEXT,
    replies TEXT,
    UNIQUE (update_id, source)
);
INSERT INTO inbox
SELECT seq, 'telegram', update_id, received, user_id, tries, state, sent, origin, reply_id, payload, replies
FROM format_1_inbox;
DROP TABLE format_1_inbox;
CREATE INDEX inbox_by_origin ON inbox (origin) WHERE origin IS NOT NULL;
CREATE TRIGGER attachments_sent AFTER UPDATE OF state ON inbox BEGIN
    DELETE FROM attachments WHERE seq = NEW.seq;
END;
