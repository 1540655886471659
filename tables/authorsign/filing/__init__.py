"""A book gets its filing word: names, titles, book types."""

from authorsign.filing.capitals import with_capitals
from authorsign.filing.credits import CONTRIBUTOR, EDITOR, NO_AUTHOR, names_nobody
from authorsign.filing.evidence import TOKEN, Clue, cases_of, likelihoods, score, title_clues, word_of, writing_of
from authorsign.filing.headings import Heading, is_body, is_rank, read_heading
from authorsign.filing.lists import (
    Writer,
    authors,
    is_listed_author,
    is_listed_surname,
    is_listed_title,
    is_title_of,
    listed_titles,
    listed_writers,
)
from authorsign.filing.misspelling import bears_out, is_unknown_surname, writer_meant
from authorsign.filing.names import PARTICLES, Person
from authorsign.filing.numbering import GRADE_WORD, VOLUME_WORD, Statement, ordinal_value, statements
from authorsign.filing.order import has_its_own_order, opens_with_surname, sole_person, surname_first_share
from authorsign.filing.parts import Level, Part, Rank, first_volume
from authorsign.filing.people import heading_score, is_people, rough_heading_score
from authorsign.filing.subjects import in_nominative, person_as_title
from authorsign.filing.titles import (
    Title,
    is_only_numbering,
    numbering_in,
    read_part,
    read_title,
    renumbered,
    with_numbering,
)
from authorsign.filing.word import (
    Filing,
    Step,
    book_language,
    by_first_word,
    filings,
    person_filings,
    recognise_type,
    subject_first,
)

__all__ = [
    "CONTRIBUTOR",
    "EDITOR",
    "GRADE_WORD",
    "NO_AUTHOR",
    "PARTICLES",
    "TOKEN",
    "VOLUME_WORD",
    "Clue",
    "Filing",
    "Heading",
    "Level",
    "Part",
    "Person",
    "Rank",
    "Statement",
    "Step",
    "Title",
    "Writer",
    "authors",
    "bears_out",
    "book_language",
    "by_first_word",
    "cases_of",
    "filings",
    "first_volume",
    "has_its_own_order",
    "heading_score",
    "in_nominative",
    "is_body",
    "is_listed_author",
    "is_listed_surname",
    "is_listed_title",
    "is_only_numbering",
    "is_people",
    "is_rank",
    "is_title_of",
    "is_unknown_surname",
    "likelihoods",
    "listed_titles",
    "listed_writers",
    "names_nobody",
    "numbering_in",
    "opens_with_surname",
    "ordinal_value",
    "person_as_title",
    "person_filings",
    "read_heading",
    "read_part",
    "read_title",
    "recognise_type",
    "renumbered",
    "rough_heading_score",
    "score",
    "sole_person",
    "statements",
    "subject_first",
    "surname_first_share",
    "title_clues",
    "with_capitals",
    "with_numbering",
    "word_of",
    "writer_meant",
    "writing_of",
]
