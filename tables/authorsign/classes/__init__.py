"""The classes of BBK and UDC: their names, and which of them a book or a subject belongs in."""

from authorsign.classes.indexes import Index, read_index
from authorsign.classes.listed import contradicted
from authorsign.classes.own_books import OwnBook, OwnBooks, stems_in
from authorsign.classes.questions import classes_about, shelves_named
from authorsign.classes.schedule import FICTION, Scheme, Topic
from authorsign.classes.shelves import Place, Shelves
from authorsign.classes.suggesting import MOST_SUGGESTED, suggest

__all__ = [
    "FICTION",
    "MOST_SUGGESTED",
    "Index",
    "OwnBook",
    "OwnBooks",
    "Place",
    "Scheme",
    "Shelves",
    "Topic",
    "classes_about",
    "contradicted",
    "read_index",
    "shelves_named",
    "stems_in",
    "suggest",
]
