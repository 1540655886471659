"""The values that the resolver takes and returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum


class BookType(StrEnum):
    """What a book is filed by."""

    AUTHOR = "author"
    TITLE = "title"
    CORPORATE = "corporate"
    BIOGRAPHY = "biography"
    CLASSIC = "classic"


class _Code(StrEnum):
    def __repr__(self) -> str:
        """To the library's users a code is a plain string."""
        return repr(self.value)


class NoteCode(_Code):
    """The steps on the way to a sign."""

    AUTHOR = "author"
    FIRST_AUTHOR = "first-author"
    MANY_AUTHORS = "many-authors"
    ET_AL = "et-al"
    EDITOR = "editor"
    SURNAME_GUESS = "surname-guess"
    AUTHOR_GUESS = "author-guess"
    SPELLING_GUESS = "spelling-guess"
    CLASS_GUESS = "class-guess"
    PRINTED_DIFFERS = "printed-differs"
    PSEUDONYM = "pseudonym"
    DOUBLE_SURNAME = "double-surname"
    PARTICLE = "particle"
    TITLE = "title"
    TITLE_NAME = "title-name"
    NUMERAL = "numeral"
    CORPORATE = "corporate"
    CLASSIC = "classic"
    VOLUME_SIGN = "volume-sign"
    BIOGRAPHY = "biography"
    SUBJECT_GUESS = "subject-guess"
    BIOGRAPHER = "biographer"
    ALIAS = "alias"
    APOSTROPHE_HARD = "apostrophe-hard"
    APOSTROPHE_IGNORED = "apostrophe-ignored"
    OLD_SPELLING = "old-spelling"
    RUSSIAN_SPELLING = "russian-spelling"
    SHORT_I = "short-i"
    UKRAINIAN_LETTERS = "ukrainian-letters"
    NEAREST_LETTER = "nearest-letter"
    BY_ANALOGY = "by-analogy"
    BARE_LETTER = "bare-letter"
    LETTER_ELEVEN = "letter-eleven"
    ROW = "row"
    PREVIOUS_ROW = "previous-row"
    OWN_TABLE = "own-table"
    GAP = "gap"
    OTHER_READING = "other-reading"
    HOLDER = "holder"
    HOLDER_ASSUMED = "holder-assumed"
    ZERO = "zero"
    ZERO_OFF = "zero-off"
    PERSONAL_ROW = "personal-row"
    HYPHEN = "hyphen"
    LATIN_SIGN = "latin-sign"
    CUTTER_SANBORN = "cutter-sanborn"
    VOLUME = "volume"
    EDITION_MARK = "edition-mark"


class ErrorCode(_Code):
    """Why no sign can be given."""

    EMPTY = "empty"
    NO_WORD = "no-word"
    TOO_LONG = "too-long"
    CLASS_TOO_LONG = "class-too-long"
    NO_TABLE = "no-table"
    MIXED_SCRIPT = "mixed-script"
    CYRILLIC_NEEDED = "cyrillic-needed"
    TABLE_NEEDED = "table-needed"
    LETTER_MISSING = "letter-missing"
    ROW_MISSING = "row-missing"
    SUBJECT_NEEDED = "subject-needed"
    UNKNOWN_EDITION = "unknown-edition"
    UNKNOWN_READING = "unknown-reading"
    NO_ROWS = "no-rows"


@dataclass(frozen=True, slots=True)
class Book:
    """A book as a librarian describes it. A volume's or an edition's number is part of the title."""

    author: str = ""
    title: str = ""
    class_index: str = ""


@dataclass(frozen=True, slots=True)
class Reading:
    """One book that a message may describe. `printed` is the sign that came with it."""

    book: Book
    likelihood: float = 1.0
    printed: str = ""
    classless: bool = False
    """The message says that the book has no class, so a heading above it gives it none."""


@dataclass(frozen=True, slots=True)
class Row:
    """One row of a table. `reserved_for` names the holder of a personal sign."""

    letter: str
    number: str
    syllable: str
    reserved_for: str = ""
    other_reading: str = ""


@dataclass(frozen=True, slots=True)
class Rule:
    """A numbered rule in a printed edition."""

    edition: str
    number: int


@dataclass(frozen=True, slots=True)
class Note:
    """One step on the way to a sign. `rule` is None where the print is silent."""

    code: str
    detail: str = ""
    rule: Rule | None = None


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another way to read the same book. Pass its `reading` to `resolve` to take it."""

    reading: str
    sign: str


@dataclass(frozen=True, slots=True)
class Result:
    """A sign and what made it. `row` is None for a sign that no row gives, such as +Л."""

    book: Book
    edition: str
    book_type: BookType
    sign: str
    filing_word: str
    row: Row | None
    volume: int | None
    notes: tuple[Note, ...]
    guessed: bool
    alternatives: tuple[Alternative, ...]
    part: str = field(default="", compare=False)
    """The label's third line: the grade, volume, book, part and issue that the title names."""
    suggested_classes: tuple[str, ...] = field(default=(), compare=False)
    """For a book with no class: at most three guesses at one, the likeliest first."""

    @property
    def call_number(self) -> str:
        """Class over sign over part, as on the spine."""
        return "\n".join(call_number_lines(self.book.class_index, self.sign, self.part or self.volume))


def call_number_lines(class_index: str, sign: str, third: str | int | None) -> list[str]:
    """A volume's number that stands in for the sign (ru 13) is not repeated under it."""
    part = str(third or "")
    return [line for line in (class_index, sign, "" if part == sign else part) if line]


_CAUSES: dict[str, str] = {
    ErrorCode.EMPTY: "there is no author or title",
    ErrorCode.NO_WORD: "there is no word to file by",
    ErrorCode.TOO_LONG: "one book takes at most {} characters",
    ErrorCode.CLASS_TOO_LONG: "a class takes at most {} characters",
    ErrorCode.NO_TABLE: "no table covers the word {}",
    ErrorCode.MIXED_SCRIPT: "the word {} mixes alphabets",
    ErrorCode.CYRILLIC_NEEDED: "the book is not in a foreign language: write {} in Cyrillic",
    ErrorCode.TABLE_NEEDED: "the table of {} is not included: load the library's own copy",
    ErrorCode.LETTER_MISSING: "the library's table has no rows for the letter {}",
    ErrorCode.ROW_MISSING: "the library's table has no row at or before the word {}",
    ErrorCode.SUBJECT_NEEDED: "a biography needs the name of its subject",
    ErrorCode.UNKNOWN_EDITION: "there is no edition {}",
    ErrorCode.UNKNOWN_READING: "the book cannot be read as {}",
    ErrorCode.NO_ROWS: "no table rows were found",
}


class SignError(ValueError):
    """No sign can be given. `code` names the cause and `detail` the word, letter or limit concerned."""

    def __init__(self, code: str, detail: str = "") -> None:
        super().__init__(code, detail)
        self.code = code
        self.detail = detail

    def __str__(self) -> str:
        return _CAUSES[self.code].format(self.detail)


SERIAL = "+Л"
_TO_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Sign:
    """`letter` is +Л for a serial sign, and empty where a volume's number stands in for the sign."""

    letter: str
    digits: str = ""
    capital: str = ""
    small: str = ""
    edition: int | None = None
    hyphen: bool = False

    @property
    def base(self) -> str:
        return self.letter + self.digits

    def marked(self, capital: str, small: str) -> "Sign":
        if capital == self.capital and small == self.small:
            return self
        return Sign(self.letter, self.digits, capital, small, self.edition, self.hyphen)

    def __str__(self) -> str:
        # A small о or з would be read as a digit (ru-1948 24).
        small = "-" + self.small if self.small.startswith(("о", "з")) else self.small
        marks = self.capital + small
        if marks and not self.digits and marks[0] != "-":
            marks = "-" + marks
        number = f"-{self.digits}" if self.hyphen and self.digits else self.digits
        edition = str(self.edition).translate(_TO_SUPERSCRIPT) if self.edition else ""
        return f"{self.letter}{number}{marks}{edition}"


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    name: str
    short_name: str
    """Both names are used where the bot has no translation, and default to the id."""
    language: str
    table: str | None
    """A file in data/tables/, or none if each library loads its own."""
    rules: Mapping[str, Rule]
    fallback: str | None = None
    """The edition to offer while this one has no table."""
    hyphen_after: str = ""
    """The letters that take a hyphen before the number."""
    apostrophe: str = ""
    """What an apostrophe inside a word stands for."""
    own_letters: str = ""
    """Letters that are looked up as others, yet stay the letter of the sign."""
    full_alphabet: bool = False
    """Й, І, Є and the letters of other Cyrillic alphabets have places of their own."""
    tableless: Mapping[str, str] = field(default_factory=dict)
    """Letters without a table that still make a sign, and the number that they take."""
    respells_russian: bool = False
    """Russian words are looked up in Bulgarian spelling."""
    latin_sign: str | None = None
    """The one sign of all Latin-script books. With none, Latin words are looked up."""
    personal_signs: bool = False
    holders: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """The given names of the holders of personal signs by surname, folded. The tables give only initials."""
    most_authors: int | None = None
    """With more authors a book goes by its title."""
    last_surname: bool = False
    """Of two surnames without a hyphen, the last is the filing word."""
    biography_first: bool = False
    """A book about a person must be filed under that person."""
    biographer_initial: bool = True
    classics: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """The classes that are set aside for classics, in lower case, and their surnames, folded."""
    volume_as_sign: bool = False
    """The classics' collected works take the volume's number for a sign."""
    edition_marks: bool = False
    """A revised edition takes a superscript."""
    prescribes_remedies: bool = False
    """A collision's remedy is applied, and not only offered."""
    remedies_from: str | None = None
    """The edition whose rules are cited for the remedies that this one lacks."""
    work_marks_from: int = 2
    """The number of an author's titles from which work marks are given."""
    shares_signs: bool = False
    """Different words on one row simply keep the same sign."""
