"""A book gets its filing word: names, titles, book types."""

from authorsign.filing.headings import is_rank, names_nobody, read_heading
from authorsign.filing.names import Person
from authorsign.filing.numbering import GRADE_WORD, VOLUME_WORD
from authorsign.filing.parts import Part, first_volume
from authorsign.filing.recognition import is_people, may_be_people, person_as_title
from authorsign.filing.titles import Title, is_only_numbering, numbering_in, read_part, read_title, with_numbering
from authorsign.filing.word import Filing, Step, book_language, filings, person_filings, recognise_type

__all__ = [
    "GRADE_WORD",
    "VOLUME_WORD",
    "Filing",
    "Part",
    "Person",
    "Step",
    "Title",
    "book_language",
    "filings",
    "first_volume",
    "is_only_numbering",
    "is_people",
    "is_rank",
    "may_be_people",
    "names_nobody",
    "numbering_in",
    "person_as_title",
    "person_filings",
    "read_heading",
    "read_part",
    "read_title",
    "recognise_type",
    "with_numbering",
]
