"""Cuts a line into its terms: words, signs, numbers, numberings, counts, and what is said of a book."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from authorsign.filing import VOLUME_WORD, Level, Part, Rank, ordinal_value, statements
from authorsign.lookup import Edition
from authorsign.reading import SPOKEN_NUMBER, in_digits
from authorsign.shelf import as_printed, is_class, normal_class, read_sign
from authorsign.text import FUNCTION_WORDS, LETTER, lemma, loose, traits
from signbot.accession import number_key, read_numbers
from signbot.errors import RefusalError
from signbot.remarks import WORDS
from signbot.stocktake.catalogue import Catalogue, row_of, stem_of
from signbot.stocktake.sightings import Mark
from signbot.understanding.values import number_in


class Kind(Enum):
    WORD = auto()
    SIGN = auto()
    NUMBER = auto()
    """An inventory number, unless the book that it follows has a use for it."""
    PART = auto()
    # The rest cannot name a book by themselves.
    FORENAME = auto()
    SMALL_WORD = auto()
    TALK = auto()
    """A word that the tagger takes for no book's."""
    CLASS = auto()
    HEADING = auto()
    COUNT = auto()
    EVERY_COPY = auto()
    MARK = auto()


@dataclass(frozen=True, slots=True)
class Term:
    kind: Kind
    value: str
    start: int
    end: int
    words: tuple[str, ...] = ()
    """As they would stand in a title."""
    level: Level | None = None
    """Of a numbering."""
    is_apart: bool = False
    """A comma or the like comes before it, or nothing does."""

    @property
    def names_a_book(self) -> bool:
        return self.kind in (Kind.WORD, Kind.SIGN, Kind.NUMBER, Kind.PART)

    @property
    def parts(self) -> set[str]:
        """The keys of a numbering, and of each volume or grade in its range."""
        if not (level := self.level):
            return set()
        each = [replace(level, first=one, last=one) for one in range(level.first, level.last + 1)[:_MOST_VOLUMES]]
        return {Part((one,)).key for one in (level, *each)}


_SPOKEN = rf"(?:{SPOKEN_NUMBER} )?{WORDS['thousands']}(?: {SPOKEN_NUMBER})?|{SPOKEN_NUMBER}"
_END = r"(?![\w-]|[.,/][0-9]|\()"
_INDEX = r"[^\W\d_]{0,2}[0-9](?:[\w+=]|-(?=\w)|[./:](?=[0-9(])|\([^()\s]{1,20}\))*"
_FORMS = {
    "count": rf"(?P<many>[0-9]{{4,6}}|{_SPOKEN}|{LETTER}+(?= )) ?{WORDS['counted']}\.?|[x×](?P<times>[0-9]{{1,3}})\b"
    rf"|(?P<some>[0-9]{{1,3}}) (?:из|з|із|от|of) [0-9]{{1,3}}\b",
    "volume": rf"(?P<number>[0-9]{{1,2}}[-–—][0-9]{{1,2}}|{LETTER}{{4,}}) (?P<word>{VOLUME_WORD}(?:а|и|ове)?)\b",
    "heading": rf"{WORDS['class']}[ :]+(?:(?P<index>{_INDEX})|"
    rf"(?P<spoken>{SPOKEN_NUMBER}(?: {WORDS['point']} {SPOKEN_NUMBER})*)(?!\w))",
    "sign": rf"(?P<letter>{WORDS['letter names']}|\+Л|{LETTER}|3(?=-))(?P<gap> ?[-–—] ?| )?"
    rf"(?P<digits>[0-9]{{2,4}}(?:-?{LETTER}{{1,4}})?[⁰¹²³⁴-⁹]*|(?<= ){SPOKEN_NUMBER}){_END}",
    "range": r"[0-9]{3,}(?: ?[-–—] ?| по | до )[0-9]{3,}\b",
    "spoken": rf"(?![0-9]+\b(?! {WORDS['thousands']}))(?:{_SPOKEN})(?!\w)",
    "index_or_number": rf"(?:{LETTER}{{1,5}}[-/](?=[0-9]))?{_INDEX}",
    "absent": WORDS["is absent"],
    "on_loan": WORDS["is on loan"],
    "here": WORDS["is here"],
    "every_copy": WORDS["every copy"],
    "small_word": WORDS["at the shelf"],
    "word": rf"{LETTER}+(?:'{LETTER}+)*",
}
_PATTERNS = {name: re.compile(form, re.I) for name, form in _FORMS.items()}
_OPENING = re.compile(r"[\w+×]")
_THOUSANDS = re.compile(WORDS["thousands"], re.I)
_WORD_LETTERS = "абвзикостучяі"
"""Each is also a word or a common abbreviation, so with a space after it there must be such a sign in the library."""
_MOST_VOLUMES = 60
_ORDINAL_ENDING = re.compile("(?:[ыоиі]й|[ое]го|[аьи]я|и)$", re.I)
_BARE_VOLUME = re.compile(r"(?<=, )[0-9]{1,2}(?=,|$)")


def terms_in(line: str, catalogue: Catalogue, edition: Edition, most: int) -> list[Term]:
    numberings = {one.start: one for one in statements(line)}
    terms: list[Term] = []
    end = 0
    while opening := _OPENING.search(line, end):
        start = opening.start()
        found = _sign_at(line, start, catalogue, edition)
        if not found and start in numberings and not _PATTERNS["count"].match(line, start):
            stated = numberings[start]
            found = [_numbering(stated.level, line[start : stated.end], start, stated.end)]
        found = found or _next_volume(line, start, terms) or _plain_terms_at(line, start, catalogue)
        is_apart = not terms or bool(re.search("[,;:]", line[terms[-1].end : start]))
        terms += [replace(one, is_apart=is_apart or place > 0) for place, one in enumerate(found)]
        end = found[-1].end if found else start + 1
        if len(terms) > most:
            raise RefusalError("toast-too-many-seen")
    return list(_with_plain_titles(terms, catalogue))


def _term(kind: Kind, value: str, match: re.Match[str]) -> Term:
    return Term(kind, value, *match.span(), tuple(loose(match[0]).split()))


def _sign_at(line: str, start: int, catalogue: Catalogue, edition: Edition) -> list[Term]:
    if not (match := _PATTERNS["sign"].match(line, start)):
        return []
    letter, digits = match["letter"].replace("3", "З"), match["digits"]
    if len(letter) > 1 and letter.isalpha():
        letter = letter.lower().lstrip("эе")[0]
    typed = read_sign(letter + (digits if digits[0].isdigit() else in_digits(digits)))
    if typed is None:
        return []
    sign = typed if row_of(str(typed)) in catalogue.by_row else as_printed(typed, edition)
    is_hers = row_of(str(sign)) in catalogue.by_row
    is_something_else = number_key(match[0]) in catalogue.by_number or catalogue.has_class(match[0])
    may_be_a_word = match["gap"] == " " and match["letter"] in _WORD_LETTERS
    if (is_something_else and (match["gap"] or not is_hers)) or (may_be_a_word and not is_hers):
        return []
    return [_term(Kind.SIGN, str(sign), match)]


def _numbering(level: Level | None, text: str, start: int, end: int) -> Term:
    """An edition and the size of a set have no level, and tell no copy from another."""
    if level is None:
        return Term(Kind.SMALL_WORD, text, start, end, tuple(loose(text).split()))
    return Term(Kind.PART, level.rank.name, start, end, level=level)


def as_a_volume(term: Term, before: list[Term]) -> Term | None:
    """«Первый», where the book's title has been said. It counts what the last numbering `before` it does."""
    rank = next(
        (one.level.rank for one in reversed(before) if one.level and one.level.rank.counts_volumes), Rank.VOLUME
    )
    number = ordinal_value(term.value) if _ORDINAL_ENDING.search(term.value) else None
    return _numbering(Level(rank, number, number), term.value, term.start, term.end) if number else None


def _next_volume(line: str, start: int, before: list[Term]) -> list[Term]:
    """The 3 of «т. 1, 3»."""
    match, level = _BARE_VOLUME.match(line, start), before[-1].level if before else None
    if not (match and level and level.rank.counts_volumes):
        return []
    return [_numbering(replace(level, first=int(match[0]), last=int(match[0])), match[0], *match.span())]


def _plain_terms_at(line: str, start: int, catalogue: Catalogue) -> list[Term]:
    for name, pattern in _PATTERNS.items():
        if name != "sign" and (match := pattern.match(line, start)) and (found := _read(name, match, catalogue)):
            return found
    return []


def _read(form: str, match: re.Match[str], catalogue: Catalogue) -> list[Term]:
    text = match[0]
    match form:
        case "count":
            said = match["many"] or match["times"] or match["some"]
            count = _dictated(said) if " " in said else number_in(said)
            return [] if count is None else [_term(Kind.COUNT, str(count), match)]
        case "volume":
            stated = statements(f"{match['word']} {match['number']}")
            return [_numbering(one.level, text, *match.span()) for one in stated]
        case "heading":
            label = match["index"] or in_digits(match["spoken"])
            return [_term(Kind.HEADING, normal_class(label), match)] if is_class(label) else []
        case "range":
            return [_term(Kind.NUMBER, one, match) for one in read_numbers(re.sub(" (?:по|до) ", "-", text)) or ()]
        case "spoken":
            opens_a_list = match.string[match.end() :].startswith(":")
            return [_term(Kind.COUNT if opens_a_list else Kind.NUMBER, str(_dictated(text)), match)]
        case "index_or_number" if text.isdecimal() or number_key(text) in catalogue.by_number or not is_class(text):
            return [_term(Kind.NUMBER, text, match)]
        case "index_or_number":
            return [_term(Kind.CLASS, normal_class(text), match)]
        case "absent" | "on_loan" | "here":
            return [_term(Kind.MARK, Mark(form), match)]
        case "every_copy":
            return [_term(Kind.EVERY_COPY, text, match)]
        case "word" if (count := number_in(text)) and not ordinal_value(text):
            return [_term(Kind.NUMBER, str(count), match)]
        case "small_word":
            return [_term(Kind.SMALL_WORD, text, match)]
    term = _term(_kind_of_word(text, catalogue), text, match)
    forms = [*term.words, loose(lemma(text)), loose(text.removesuffix("ів"))]
    plain = next((one for one in forms if stem_of(one) in catalogue.by_stem), None)
    return [replace(term, words=(plain,)) if plain else term]


def _dictated(text: str) -> int:
    *thousands, rest = (part.strip() for part in _THOUSANDS.split(text))
    return sum(1000 * int(in_digits(part) or 1) for part in thousands) + int(in_digits(rest) or 0)


def _kind_of_word(word: str, catalogue: Catalogue) -> Kind:
    if len(word) == 1 or word.lower() in FUNCTION_WORDS:
        return Kind.SMALL_WORD
    own = traits(word, "ru")
    is_a_forename = (own.forename or own.patronymic) and loose(word) not in catalogue.names
    return Kind.FORENAME if is_a_forename else Kind.WORD


def _with_plain_titles(terms: list[Term], catalogue: Catalogue) -> Iterator[Term]:
    """With no other word beside it, «Ася» is a title; and so is «Мы», if she has that book."""
    clauses: list[list[Term]] = []
    for term in terms:
        if term.is_apart:
            clauses.append([])
        clauses[-1].append(term)
    for clause in clauses:
        is_a_title = " ".join(word for term in clause for word in term.words) in catalogue.names
        kinds = (Kind.FORENAME, Kind.SMALL_WORD) if is_a_title else (Kind.FORENAME,)
        has_a_word = any(term.kind is Kind.WORD for term in clause)
        yield from (replace(one, kind=Kind.WORD) if one.kind in kinds and not has_a_word else one for one in clause)
