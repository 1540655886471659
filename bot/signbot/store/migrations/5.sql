-- A library may have several members. Whoever has `joined` least is its founder.
ALTER TABLE members ADD COLUMN name TEXT NOT NULL DEFAULT '';
ALTER TABLE members ADD COLUMN joined INTEGER NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN invited INTEGER NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN dismissed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN visit_until INTEGER NOT NULL DEFAULT 0;
CREATE INDEX members_by_library ON members (library_id, joined);
CREATE INDEX members_visiting ON members (visit_until) WHERE visit_until > 0;
ALTER TABLE accounts ADD COLUMN device TEXT NOT NULL DEFAULT '';
ALTER TABLE accounts ADD COLUMN since INTEGER NOT NULL DEFAULT 0;
UPDATE accounts SET since = coalesce((SELECT since FROM members WHERE id = member_id), 0);

-- Invitations and sign-in links, by the hashes of their secrets. A sign-in link has no `until`.
CREATE TABLE passes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    digest TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL,
    member_id INTEGER NOT NULL,
    until INTEGER
);
CREATE INDEX passes_by_member ON passes (member_id);
CREATE INDEX passes_by_end ON passes (until) WHERE until IS NOT NULL;

-- The recent conversation of a channel that keeps none itself. `changed` grows with every write.
CREATE TABLE transcripts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    channel TEXT NOT NULL,
    user TEXT NOT NULL,
    own INTEGER NOT NULL,
    created INTEGER NOT NULL,
    changed INTEGER NOT NULL,
    content TEXT NOT NULL,
    blob INTEGER
);
CREATE INDEX transcripts_by_account ON transcripts (channel, user);
CREATE INDEX transcripts_by_blob ON transcripts (blob) WHERE blob IS NOT NULL;
