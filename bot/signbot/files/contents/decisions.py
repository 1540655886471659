"""What is decided once for a whole list. Each decision has an opposite, which one button sets for the file."""

from enum import StrEnum


class Decision(StrEnum):
    SURNAME_FIRST = "surname-first"
    SURNAME_LAST = "surname-last"
    TITLE_FIRST = "title-first"
    TITLE_LAST = "title-last"
    HEADING_CLASSES = "heading-classes"
    NO_HEADING_CLASSES = "no-heading-classes"
    BOOKS_ONLY = "books-only"
    EVERY_ROW = "every-row"

    @property
    def opposite(self) -> "Decision":
        return next(pair[1] if pair[0] is self else pair[0] for pair in _PAIRS if self in pair)


_PAIRS = (
    (Decision.SURNAME_FIRST, Decision.SURNAME_LAST),
    (Decision.TITLE_FIRST, Decision.TITLE_LAST),
    (Decision.HEADING_CLASSES, Decision.NO_HEADING_CLASSES),
    (Decision.BOOKS_ONLY, Decision.EVERY_ROW),
)
