"""Letters and words: cleaning, alphabetical order, what the dictionaries know, numerals."""

from authorsign.text.alphabet import COLLATED, RUSSIAN, collate, fold, loose, nearest
from authorsign.text.cleaning import (
    CYRILLIC,
    LANGUAGES,
    LATIN,
    LETTER,
    TO_CYRILLIC,
    TO_LATIN,
    WORD,
    capitalised,
    clean,
    language_of,
    one_line,
)
from authorsign.text.comparing import is_a_slip, likeness, slips_between
from authorsign.text.morphology import (
    FUNCTION_WORDS,
    Traits,
    in_dictionary,
    is_feminine_name,
    is_listed_forename,
    is_proper_noun,
    lemma,
    name_forms,
    surname_by_ending,
    traits,
)
from authorsign.text.numerals import numeral_readings, roman_value
from authorsign.text.runs import longest_run
from authorsign.text.weights import Weights
from authorsign.text.words import any_of, data_table, phrases, phrases_in, word_list, word_table

__all__ = [
    "COLLATED",
    "CYRILLIC",
    "FUNCTION_WORDS",
    "LANGUAGES",
    "LATIN",
    "LETTER",
    "RUSSIAN",
    "TO_CYRILLIC",
    "TO_LATIN",
    "WORD",
    "Traits",
    "Weights",
    "any_of",
    "capitalised",
    "clean",
    "collate",
    "data_table",
    "fold",
    "in_dictionary",
    "is_a_slip",
    "is_feminine_name",
    "is_listed_forename",
    "is_proper_noun",
    "language_of",
    "lemma",
    "likeness",
    "longest_run",
    "loose",
    "name_forms",
    "nearest",
    "numeral_readings",
    "one_line",
    "phrases",
    "phrases_in",
    "roman_value",
    "slips_between",
    "surname_by_ending",
    "traits",
    "word_list",
    "word_table",
]
