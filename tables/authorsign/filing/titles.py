"""Parts a title from its numbering and the number of its edition."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing.numbering import Statement, may_have_a_number, may_open_with_a_statement, statements
from authorsign.filing.parts import Level, Part, Rank, first_volume, part_of

_REPRINT = re.compile(r"\b(?:стер(?:еотип\w*)?|репр(?:инт\w*)?|фототип\w*|reprint)\b", re.I)
_SERIES = re.compile(r"[—–-] \([^()]*\)")
_BEFORE_STATEMENT = " .,:;([/—–-"
_AFTER_STATEMENT = " .,:;)]/—–-"


class Title(NamedTuple):
    work: str
    filed_as: str
    """The text that gives the filing word: the work, with any numbering that may be words of its title."""
    volume: int | None = None
    """The first number that is neither a grade nor a year."""
    edition: int | None = None
    """The number of a later edition, unless it is a plain reprint."""
    formal_volume: int | None = None
    """The first number that is surely a volume's, and so may stand in for a sign."""
    part_key: str = ""
    part_label: str = ""
    rest: str = ""
    """The words after and between the statements of numbering, such as «Рабочая тетрадь»."""
    set_size: int = 0
    """How many volumes its set has, if it says."""


@lru_cache(maxsize=16384)
def read_title(text: str) -> Title:
    return _with_numbers(text) if may_have_a_number(text) else Title(text, text)


@lru_cache(maxsize=8192)
def _with_numbers(text: str) -> Title:
    """These are few and costly, and a file asks for each again when it writes the labels."""
    found = list(statements(text))
    if not found or _opens_with_count(text, found):
        return Title(text, text)
    levels = _levels(found)
    part = part_of(levels)
    work, *rest = _words_between(text, found) or [text]
    edition = next((one for one in found if one.edition), None)
    # Any other edition that the title names still tells the book apart.
    rest += [text[one.start : one.end] for one in found if one.edition and edition and one.edition != edition.edition]
    return Title(
        work=work,
        filed_as=_filed_as(text, found),
        volume=first_volume(levels),
        edition=_later_edition(text, edition),
        formal_volume=first_volume(_levels([one for one in found if one.formal])),
        part_key=part.key,
        part_label=part.label,
        rest=". ".join(rest),
        set_size=next((one.set_size for one in found if one.set_size), 0),
    )


def read_part(text: str) -> Part:
    """The numbering on a label or in a column of its own, where a bare number is a volume's."""
    return part_of(_levels(_in_field(_named(text))[1]))


def with_numbering(title: str, numbering: str) -> str:
    """A title with those levels of a separate numbering that it lacks. Where the two disagree, the title is right."""
    own = _levels(list(statements(title)))
    named = _named(numbering)
    text, found = _in_field(named)
    if not _levels(found):
        return title if first_volume(own) else f"{title.rstrip('.')}. {named}"
    ranks = {level.rank for level in own}
    # A bare number may repeat a level of any name.
    numbers = [level.first for level in own if level.rank.counts_volumes]
    if named != numbering and first_volume(_levels(found)) in numbers:
        ranks.add(Rank.VOLUME)
    lacking = [text[one.start : one.end] for one in found if not one.level or one.level.rank not in ranks]
    words = [words for words in _words_between(text, found) if words not in title]
    return ". ".join([title.rstrip("."), *lacking, *words]) if lacking or words else title


def renumbered(title: str, numbering: str) -> str:
    """The title of another part of the same work. A lone volume is replaced whichever word names it."""
    text, found = _in_field(numbering)
    for new in found:
        rank = new.level.rank if new.level else None
        own = {one.level.rank: one for one in statements(title) if one.level}
        volumes = [one for its_rank, one in own.items() if its_rank.counts_volumes]
        is_lone = rank and rank.counts_volumes and len(volumes) == len(found) == 1
        old = volumes[0] if is_lone else None if rank is None else own.get(rank)
        before, after = (title[: old.start], title[old.end :]) if old else (title, "")
        title = f"{before.rstrip(_BEFORE_STATEMENT)}, {text[new.start : new.end]}{after}"
    return title


def is_only_numbering(text: str) -> bool:
    """Whether a field holds a book's numbering or its edition, and no title."""
    if not may_open_with_a_statement(text):
        return False
    field, found = _in_field(text)
    if found and found[0].edition is not None and _opens_field(field, found[0]):
        return True
    return bool(_levels(found)) and not _words_between(field, found)


def numbering_in(text: str) -> list[str]:
    """The statements of numbering and edition in the later areas of a bibliographic record."""
    # The number in a series is not a level of the book's own numbering, and counts only where it has none.
    field, found = _in_field(_SERIES.sub("", text))
    if not _levels(found):
        field, found = _in_field(text)
    numbering = [field[one.start : one.end] for one in found if one.level]
    if edition := next((one for one in found if one.edition), None):
        written = field[edition.start : edition.end].partition(",")[0].rstrip(".")
        if written[0].isdigit():
            written += "., стер." if _REPRINT.search(text) else "."
        numbering.append(written)
    return list(dict.fromkeys(numbering))


def _in_field(text: str) -> tuple[str, list[Statement]]:
    """A field apart from the title is read as if it followed one."""
    field = f". {text}"
    return field, list(statements(field))


def _opens_field(field: str, statement: Statement) -> bool:
    return not field[: statement.start].strip(_BEFORE_STATEMENT)


def _named(numbering: str) -> str:
    field, found = _in_field(numbering)
    return numbering if found and _opens_field(field, found[0]) else f"Т. {numbering}"


def _levels(found: list[Statement]) -> list[Level]:
    return [one.level for one in found if one.level]


def _opens_with_count(text: str, found: list[Statement]) -> bool:
    """In «Книга 100 рецептов» the number counts the words after it."""
    first = found[0]
    if not (first.level and first.formal and _opens_field(text, first)):
        return False
    return first.end < len(text) and text[first.end] not in ".:,"


def _words_between(text: str, found: list[Statement]) -> list[str]:
    # A grade that opens a title gives its filing word, so it stays in the work.
    cuts = [one for one in found if one.start or one.formal]
    pieces = []
    start = 0
    for cut in cuts:
        pieces.append(text[start : cut.start].rstrip(_BEFORE_STATEMENT))
        start = cut.end
    pieces.append(text[start:].rstrip(" ."))
    pieces[1:] = [piece.lstrip(_AFTER_STATEMENT) for piece in pieces[1:]]
    return [piece for piece in pieces if any(map(str.isalnum, piece))]


def _filed_as(text: str, found: list[Statement]) -> str:
    formal = [one for one in found if one.formal]
    if not formal:
        return text
    before = text[: formal[0].start].rstrip(_BEFORE_STATEMENT)
    after = next((text[one.end :].lstrip(" .,:") for one in formal if one.level), "")
    return before or after or text


def _later_edition(text: str, found: Statement | None) -> int | None:
    if not found or not found.edition or found.edition < 2 or _REPRINT.search(text, found.start):
        return None
    return found.edition
