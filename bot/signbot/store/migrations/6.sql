-- How far each source has been read, where its channel takes no confirmation. `place` is the connector's own JSON.
CREATE TABLE bookmarks (source TEXT PRIMARY KEY, place TEXT NOT NULL);
