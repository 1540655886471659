-- A stock check. With no label it is of the whole library; `ended` is 0 while it runs.
CREATE TABLE stocktakes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    library_id INTEGER NOT NULL,
    label TEXT,
    member_id INTEGER NOT NULL,
    began INTEGER NOT NULL,
    ended INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX stocktakes_by_library ON stocktakes (library_id, ended);

-- What has been said of each book in it, in the order of `id`. `books` are the ids of those that it may be.
CREATE TABLE sightings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    stocktake_id INTEGER NOT NULL,
    walk INTEGER NOT NULL,
    said TEXT NOT NULL,
    books TEXT NOT NULL,
    mark TEXT NOT NULL,
    copies INTEGER,
    number TEXT NOT NULL,
    sign TEXT NOT NULL,
    words TEXT NOT NULL,
    is_doubtful INTEGER NOT NULL,
    class_index TEXT
);
CREATE INDEX sightings_by_stocktake ON sightings (stocktake_id);
CREATE TRIGGER stocktake_gone AFTER DELETE ON stocktakes BEGIN DELETE FROM sightings WHERE stocktake_id = OLD.id; END;

ALTER TABLE members ADD COLUMN at_shelf TEXT NOT NULL DEFAULT '{}';
