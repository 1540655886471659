"""Judges the sign on a spine, and reads a sign backwards."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from authorsign.lookup import (
    EDITIONS,
    Choices,
    Resolved,
    Rival,
    SigningRules,
    edition_named,
    holder_of,
    next_row,
    resolve_book,
    rows_of,
    table_for,
)
from authorsign.model import BookType, Row, Sign, SignError
from authorsign.shelf.signs import SERIAL, as_printed
from authorsign.text import fold, nearest


@dataclass(frozen=True, slots=True)
class Judgement:
    """`code` says why a label is right although it looks different, or what the likely slip was."""

    right: bool
    label: Sign
    code: str = ""
    detail: str = ""


@dataclass(frozen=True, slots=True)
class Span:
    """The words that a sign covers: from its row up to the next, or to the end of the letter."""

    row: Row
    end: Row | None
    holder: str


def span_of(sign: Sign, rules: SigningRules) -> Span | None:
    """A third digit that the table lacks is read as a part of its two-digit row."""
    edition = rules.edition
    table = table_for(edition, rules.table, sign.letter.isascii())
    if table is None or len(sign.letter) != 1:
        return None
    rows = rows_of(table, sign.letter) or rows_of(table, nearest(sign.letter.lower()).upper())
    exact = [row for row in rows if row.number == sign.digits] or [row for row in rows if row.number == sign.digits[:2]]
    covered = exact or [row for row in rows if len(sign.digits) == 2 and row.number.startswith(sign.digits)]
    if not covered:
        return None
    return Span(covered[0], next_row(table, covered[-1], edition.full_alphabet), holder_of(covered[0], edition))


def spine_sign(label: Sign, resolved: Resolved | Rival, rules: SigningRules) -> Sign:
    """A sign copied from this book's spine, with its look-alike letters put right."""
    return as_printed(label, rules.edition, latin=resolved.sign.letter.isascii() and bool(resolved.sign.letter))


def judge(label: Sign, resolved: Resolved, rules: SigningRules) -> Judgement:
    label = spine_sign(label, resolved, rules)
    if _agrees(label, resolved):
        own = resolved.sign.digits
        row = resolved.row
        code = (
            ""
            if label.digits == own or not row
            else "personal"
            if {label.digits, own} <= {row.number, row.number + "0"}
            else "third-digit"
        )
        return Judgement(True, label, code if len(label.digits) > len(own) or code == "personal" else "")
    # The tables read Й as И, but Ukrainian catalogues may keep it as the sign's letter.
    short_i = label.letter == "Й" == resolved.word[0].upper() and rules.edition.own_letters
    if short_i and _agrees(replace(label, letter="И"), resolved):
        return Judgement(True, label)
    for rival in resolved.rivals:
        if _agrees(spine_sign(label, rival, rules), rival):
            return Judgement(True, label, "reading", rival.word)
    return Judgement(False, label, *_slip(label, resolved, rules))


def _agrees(label: Sign, resolved: Resolved | Rival) -> bool:
    sign, row = resolved.sign, resolved.row
    if label.letter != sign.letter:
        return False
    if row is None:
        return sign.letter == SERIAL or label.digits == sign.digits
    if len(row.number) == 2:
        return label.digits[:2] == row.number
    return label.digits in (row.number, row.number[:2], row.number + "0")


def _slip(label: Sign, resolved: Resolved, rules: SigningRules) -> tuple[str, str]:
    result = resolved.result
    span = span_of(label, rules)
    same_letter = label.letter == resolved.sign.letter
    renumbered = [edition for edition in map(edition_named, EDITIONS) if edition.fallback == rules.edition.id]
    if renumbered and same_letter and not rules.table:
        # Its table is not here, so a slip cannot be told from its number.
        return "renumbered", renumbered[0].id
    if span and result.row and same_letter:
        if fold(result.filing_word).replace(" ", "").startswith(fold(span.row.syllable)):
            return "prefix", span.row.syllable
        if label.digits[1::-1] == result.row.number[:2]:
            return "swapped", ""
        if abs(int(label.digits[:2]) - int(result.row.number[:2])) <= 2:
            return "neighbour", span.row.syllable
    for code, detail, other in _other_ways(resolved, rules, same_letter):
        try:
            if _agrees(label, resolve_book(result.book, *other)):
                return code, detail
        except SignError:
            continue
    if not same_letter:
        return "letter", resolved.sign.letter
    return ("other-row", span.row.syllable) if span else ("no-row", "")


def _other_ways(
    resolved: Resolved, rules: SigningRules, same_letter: bool
) -> Iterator[tuple[str, str, tuple[SigningRules, Choices]]]:
    result = resolved.result
    if result.book.author and result.book.title:
        by_title = result.book_type is not BookType.TITLE
        yield (
            "by-title" if by_title else "by-author",
            "",
            (rules, Choices(BookType.TITLE if by_title else BookType.AUTHOR)),
        )
    if not same_letter:
        yield "by-subject", "", (rules, Choices(BookType.BIOGRAPHY))
        return
    for edition in map(edition_named, EDITIONS):
        if edition.table not in (None, rules.edition.table):
            yield "other-edition", edition.id, (replace(rules, edition=edition, table=None), Choices())
