"""A library's way of signing one word, as ranges of words that a device with none of the rules can search.

Every range's answer is the resolver's own, for the first word of that range.
"""

from collections.abc import Iterator, Mapping
from string import ascii_lowercase
from typing import NamedTuple

from authorsign.filing import Filing, Person, Step
from authorsign.lookup.row import holder_of, look_up, table_for
from authorsign.lookup.sign import Choices, SigningRules
from authorsign.lookup.spelling import respelt_words, table_spelling
from authorsign.lookup.table import rows_of, syllable_key, whole_word
from authorsign.lookup.weighing import resolve_book
from authorsign.model import Book, BookType, NoteCode, Row, SignError
from authorsign.text import RUSSIAN, capitalised, collate, fold

_UNSURE = (NoteCode.GAP, NoteCode.OTHER_READING)
_ROUTINE = (NoteCode.ROW, NoteCode.PREVIOUS_ROW, NoteCode.SHORT_I, NoteCode.UKRAINIAN_LETTERS, NoteCode.HYPHEN)
_MIXED = "[a-z][^a-z]|[^a-z][a-z]"
_AFTER_ALL = "\uffff"


class Answer(NamedTuple):
    sign: str
    row: Row | None
    steps: tuple[Step, ...]
    filed_as: str = ""
    """For a word that has an alias."""


class CompiledTable(NamedTuple):
    """Where an answer is None, it depends on more than the word."""

    letters: dict[str, tuple[str, str]]
    """Each that a word may have, in lower case: what it is in the key of a range, and in one of `words`."""
    words: dict[str, Answer | None]
    unsure: str
    """A pattern for the other words that no range is right for."""
    ranges: dict[str, list[tuple[str, Answer | None]]]
    """By a word's first letter: the key of the rest with which each range begins."""


def compiled(rules: SigningRules) -> CompiledTable:
    edition = rules.edition
    alphabets = [sorted(RUSSIAN | set("ёіїєґ" if edition.language == "uk" else "ё"))]
    alphabets += [list(ascii_lowercase)] if table_for(edition, rules.table, latin=True) else []
    letters = {one: (collate(table_spelling(one, edition)[0]), fold(one)) for some in alphabets for one in some}
    ranges = {}
    for alphabet in alphabets:
        # Of the letters that are read alike, the one that is read as itself spells the words to be looked up.
        by_key = {letters[one][0]: one for one in alphabet if letters[one][0] == collate(one)}
        ranges.update({first: list(_ranges(first, dict(sorted(by_key.items())), rules)) for first in alphabet})
    if not edition.apostrophe:
        letters.update(dict.fromkeys("'’ʼ", ("", "")))
    words: dict[str, Answer | None] = {word: None for name in rules.aliases for word in name.split()}
    in_longer_names = {word for name in rules.aliases if " " in name for word in name.split()}
    words.update({word: _by_alias(word, rules) for word in words if word not in in_longer_names})
    return CompiledTable(letters, words, f"{respelt_words(edition)}|{_MIXED}", ranges)


def _ranges(first: str, spelling: Mapping[str, str], rules: SigningRules) -> Iterator[tuple[str, Answer | None]]:
    """A sign can change only at a row's word or its holder's, just after it, or after all that begin with it."""
    edition = rules.edition
    table = table_for(edition, rules.table, first.isascii())
    rows = rows_of(table, table_spelling(first, edition)[0].upper()) if table else []
    names = [name for row in rows for name in (whole_word(row), holder_of(row, edition).partition(",")[0]) if name]
    rests = {syllable_key(name, edition.full_alphabet)[1:] for name in names}
    parted = {
        syllable_key(whole_word(row), edition.full_alphabet)[1:] for row in rows if whole_word(row) != row.syllable
    }
    starts = {_first_from(rest + end, spelling) for rest in rests for end in ("", " ", _AFTER_ALL)}
    answers: list[Answer | None] = []
    for start in sorted({"", *filter(None, starts)}):
        answer = None if start in parted else _answer(first + "".join(spelling[key] for key in start), rules)
        if answers[-1:] != [answer]:
            answers.append(answer)
            yield start, answer


def _first_from(key: str, spelling: Mapping[str, str]) -> str:
    """The least key that can be spelt and is not less than this one. Empty if there is none."""
    length = next((place for place, one in enumerate(key) if one not in spelling), len(key))
    if length == len(key):
        return key
    for place in reversed(range(length + 1)):
        if following := next((one for one in spelling if one > key[place]), ""):
            return key[:place] + following
    return ""


def _answer(word: str, rules: SigningRules) -> Answer | None:
    filing = Filing(word, BookType.AUTHOR, (), Person(word))
    try:
        sign, row, steps = look_up(word, filing, rules.edition, rules.table, rules.personal_zero)
    except SignError:
        return None
    is_unsure = any(step.code in _UNSURE for step in steps) or sign.letter == rules.edition.latin_sign
    return None if is_unsure else Answer(str(sign), row, tuple(step for step in steps if step.code not in _ROUTINE))


def _by_alias(word: str, rules: SigningRules) -> Answer | None:
    try:
        result = resolve_book(Book(capitalised(word)), rules, Choices()).result
    except SignError:
        return None
    if result.guessed or any(note.code in (*_UNSURE, NoteCode.LATIN_SIGN) for note in result.notes):
        return None
    steps = tuple(Step(NoteCode(note.code), note.detail) for note in result.notes if note.code not in _ROUTINE)
    return Answer(result.sign, result.row, steps, result.filing_word)
