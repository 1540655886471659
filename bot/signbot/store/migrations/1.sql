CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    edition TEXT NOT NULL,
    language TEXT NOT NULL,
    work_marks TEXT NOT NULL,
    personal_zero INTEGER NOT NULL,
    label_sheet TEXT NOT NULL,
    aliases TEXT NOT NULL,
    prompt TEXT NOT NULL,
    prompt_until INTEGER NOT NULL
);
-- Buttons carry ids, so AUTOINCREMENT: an old button must never reach a newer row.
CREATE TABLE classes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    label TEXT NOT NULL,
    used REAL NOT NULL,
    UNIQUE (user_id, key)
);
CREATE TABLE books (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL,
    class_id INTEGER,
    state INTEGER NOT NULL,
    clash INTEGER NOT NULL,
    copies INTEGER NOT NULL,
    printed INTEGER NOT NULL,
    text TEXT NOT NULL,
    origin TEXT,
    batch INTEGER,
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
    work TEXT NOT NULL,
    volume INTEGER,
    edition_number INTEGER,
    biographer TEXT NOT NULL,
    namesake INTEGER NOT NULL,
    identity TEXT NOT NULL,
    shelf_key TEXT NOT NULL,
    touched INTEGER NOT NULL,
    print_run INTEGER
);
CREATE INDEX books_on_shelf ON books (class_id, shelf_key) WHERE state = 1;
CREATE INDEX books_by_identity ON books (class_id, identity) WHERE state = 1;
CREATE INDEX books_by_user ON books (user_id, origin);
CREATE INDEX books_unstored ON books (touched) WHERE state != 1;
-- What a button needs and cannot carry: a search, a batch, an uploaded file.
CREATE TABLE handles (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    created INTEGER NOT NULL,
    data TEXT NOT NULL,
    content BLOB
);
CREATE INDEX handles_by_user ON handles (user_id, kind);
-- Owner 0 is the operator. An empty edition marks a table that is still being sent.
CREATE TABLE own_tables (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    owner INTEGER NOT NULL,
    edition TEXT NOT NULL,
    rows TEXT NOT NULL,
    UNIQUE (owner, edition)
);
CREATE TABLE inbox (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    update_id INTEGER NOT NULL UNIQUE,
    received INTEGER NOT NULL,
    user_id INTEGER,
    tries INTEGER NOT NULL DEFAULT 0,
    state TEXT NOT NULL DEFAULT 'open',
    sent INTEGER NOT NULL DEFAULT 0,
    origin TEXT,
    reply_id INTEGER,
    payload TEXT,
    replies TEXT
);
CREATE INDEX inbox_by_origin ON inbox (origin) WHERE origin IS NOT NULL;
-- The files among an update's replies, until they are sent.
CREATE TABLE attachments (seq INTEGER NOT NULL, place INTEGER NOT NULL, content BLOB NOT NULL, UNIQUE (seq, place));
CREATE TRIGGER attachments_sent AFTER UPDATE OF state ON inbox BEGIN
    DELETE FROM attachments WHERE seq = NEW.seq;
END;
