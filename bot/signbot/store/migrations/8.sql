-- A book's copies, as `signbot.stock` writes them. `copies` stays beside them, as the count of those on hand.
ALTER TABLE books ADD COLUMN stock TEXT NOT NULL DEFAULT '';
UPDATE books SET stock = json_array(json_object('copies', copies, 'by', 0));
