"""Reads a line that holds a whole book, as a message is read, and weighs it by the habits of its list."""

import re
from collections.abc import Sequence
from dataclasses import replace
from html import unescape

from authorsign import Book, SignError
from authorsign.filing import is_people, numbering_in, sole_person
from authorsign.lookup import Edition
from authorsign.reading import Reading, copies_in, is_record, read_message
from authorsign.shelf import SCHEME
from authorsign.text import language_of, traits
from signbot.files.contents.class_cells import is_unmistakable

INITIALS = re.compile(r"\b[^\W\d_]\.")
_QUOTED_BEFORE_DETAILS = re.compile(
    r'[«"„“]([^«»"„“”]+)[»"“”](?=[,.]? ?(?:[-–—(] ?)?(?:изд|вид|[^«"„]*\b(?:19|20)[0-9]{2}\b))'
)
NUMBER = re.compile(
    r"(?:№ ?)?(?:[0-9]\.(?=[0-9]{1,2}\. ))?(?P<number>[0-9]{1,6})"
    r'(?:[.)](?:\s+|(?=[^\W\d_]|[«"]))|(?P<bare>\s+(?:[-–—] )?))'
    r"|[•*+·▪●–—-] (?!//)"
)
"""Or a bullet. A bare number may as well begin a title."""
IMPRINT = re.compile(r" /(?: ?\w|$)|(?:[,:.–—] ?|- )\[?(?:1[89]|20)[0-9]{2}\b")
NAME_FIRST = re.compile(r"^(?:[^\W\d_][\w'-]+,? [^\W\d_]{1,2}\.|(?:[^\W\d_]{1,2}\. ?){1,2}[^\W\d_]{2})")
_SHOPS_PREFIX = r'^(?:Книга|Книжка|Кн\.) (?=[«"„])'
_MAY_BE_DECORATED = re.compile(rf"{_SHOPS_PREFIX}|[\[<>*_~&/%`\u2605-\U0001faff]")
_DECORATION = re.compile(
    r"\[[ xXхХ✓]\] |^> |!\[[^][]{0,300}\]\([^()]*\)|\[\^?[0-9]{1,3}\](?!\()|(?:[-–—] )?[<(]?https?://\S+|\*\*|~~|`"
    r"|\[(?P<linked>[^][]{1,300})\](?:\((?:[^()]|\([^()]*\))*\)|\[\w*\])"
    r"|</?[a-z][a-z0-9]*(?:\s[^<>]*)?/?>|<!--.*?-->|<(?P<named>[^<>=]{1,300})>"
    r"|(?<![\w*])[*_]{1,2}(?P<stressed>[^\s*_][^*_]{0,300})[*_]{1,2}(?!\w)"
    rf"|{_SHOPS_PREFIX}"
    r"|[\u2605-\u2606\u2705\u2713\u2714\u274c\u2b50\ufe0f\U0001f300-\U0001faff]"
    r"|(?: [-–—])? \(?(?:[0-9]{1,2}(?:[.,][0-9])?/(?:5|10)|(?<=[-–—] )[0-9]{1,3}%)\)?$"
)
_NEXT_RECORD = re.compile(rf"\s*\n\s*|(?<=[.;]) (?=(?:[0-9]{{1,3}}[.)] )?{NAME_FIRST.pattern[1:]}|[0-9]{{1,3}}\) )")
_QUOTED = r'[«"„“][^«»"„“”]+[»"“”]'
_WORKS = re.compile(rf'(?P<author>[^«"„“]{{3,60}})(?P<titles>{_QUOTED}(?:(?:[,;]| [иі]| та) {_QUOTED})+)[.,;]?')
_ENDED = re.compile(r"(?:(?:1[89]|20)[0-9]{2}\b[^/]*|^[^/]*(?:;|[а-яіїє]{3}[»\"]?\.))$")
_FIELD = r"[^\W\d_](?:[^\W\d_]|[.!?']|(?<! )-| (?!-))*"
_TWO_FIELDS = re.compile(rf"({_FIELD}) [-–—] ({_FIELD})")
_UNLIKELY = 0.001
_LIKELY = 0.7
# How much likelier a reading is for having the order of its list, and for having the other one.
_IN_ORDER, _OUT_OF_ORDER = 10, 0.05
_MAY_BE_IN_THE_TITLE = 0.02


def undecorated(line: str) -> str:
    """Without links, tags, ticks and emphasis, marks out of ten, angle brackets around names, or a shop's «Книга»."""
    if not _MAY_BE_DECORATED.search(line):
        return line
    parted = re.sub(r"(?<=[А-яіїє.])> ?<(?=[А-ЯЁІЇЄ])", ", ", re.sub("(?i)<br ?/?>", "\n", line))
    plain = _DECORATION.sub(
        lambda found: undecorated(found["linked"] or found["named"] or found["stressed"] or ""), parted
    )
    return re.sub(" +", " ", re.sub(r"&#?\w+;", lambda entity: unescape(entity[0]), plain)).strip()


def records_in(cell: str, edition: Edition) -> list[str]:
    """The books of a cell: several, if it has a whole one on each side of a break or of a record's end, or
    if it names an author and then several titles in quotation marks."""
    if works := _WORKS.fullmatch(cell):
        author = works["author"].strip(" :—–-")
        if is_people(author, edition.language):
            return [f"{author} {title}" for title in re.findall(_QUOTED, works["titles"])]
    pieces, start = [], 0
    for end in _NEXT_RECORD.finditer(cell[:4000]):
        before, after = cell[start : end.start()], cell[end.end() :].partition("\n")[0]
        after = after[opening.end() :] if (opening := NUMBER.match(after)) else after
        is_ended = ("\n" in end[0] or _ENDED.search(before)) and before.count("(") <= before.count(")")
        sides = (before, after[:300])
        if is_ended and (all(map(is_record, sides)) or all(is_whole_book(side, edition) for side in sides)):
            pieces.append(before.rstrip(";"))
            start = cell.index(after, end.end())
    return [*pieces, cell[start:]]


def readings_of(line: str, edition: Edition) -> list[Reading]:
    """Likeliest first; none if the line holds no book."""
    try:
        return [one for one in read_message(line, edition) if one.likelihood > _UNLIKELY]
    except SignError:
        return []


def is_whole_book(line: str, edition: Edition) -> bool:
    return sum(one.likelihood for one in readings_of(line, edition) if one.book.author and one.book.title) > _LIKELY


def has_title_first(book: Book, line: str) -> bool | None:
    """None unless the line shows both author and title."""
    author, title = (line.find(text[:12]) if text else -1 for text in (book.author, book.title))
    return None if min(author, title) < 0 or author == title else title < author


def plain_reading(line: str, title_first: bool, language: str) -> Reading | None:
    """A name and a title of words alone, parted by a dash in the order of their list, need no weighing."""
    found = _TWO_FIELDS.fullmatch(line)
    if not found or copies_in(line):
        return None
    title, author = found.groups() if title_first else found.groups()[::-1]
    language = language_of(line, language)
    person = sole_person(author, language, None) if author.count(" ") < 3 else None
    if not (person and (person.abbreviated or (person.given and traits(person.given, language).forename))):
        return None
    return None if title.count(" ") < 3 and is_people(title, language) else Reading(Book(author, title))


def in_order(readings: Sequence[Reading], line: str, title_first: bool, is_certain: bool) -> list[Reading]:
    """`is_certain` when the user has said so, and the reader's opinion no longer counts."""
    orders = [has_title_first(one.book, line) for one in readings]
    fitting = [one for one, order in zip(readings, orders, strict=True) if order is title_first]
    if is_certain and orders[0] is not None and " / " not in line:
        best = readings[0].book
        return fitting or [replace(readings[0], book=Book(best.title, best.author, best.class_index))]
    weighed = [
        one if order is None else _times(one, _IN_ORDER if order is title_first else _OUT_OF_ORDER)
        for one, order in zip(readings, orders, strict=True)
    ]
    return sorted(weighed, key=lambda one: -one.likelihood)


def as_written(readings: Sequence[Reading], line: str) -> list[Reading]:
    """A list makes no requests, so «Книга за всеки ден» keeps its first word; and a title ends with its quotes."""
    opening = line.partition(" ")[0]
    whole = [one for one in readings if _keeps(one.book, opening)]
    readings = whole or readings
    best, quoted = readings[0].book, _QUOTED_BEFORE_DETAILS.search(line)
    if not (quoted and best.title.lstrip('«"„“').startswith(quoted[1])):
        return list(readings)
    title = ". ".join([quoted[1], *numbering_in(line[quoted.end(1) :])])
    return [
        replace(one, book=replace(one.book, title=title))
        if one.book.title.lstrip('«"„“').startswith(quoted[1])
        else one
        for one in readings
    ]


def _keeps(book: Book, opening: str) -> bool:
    """What is left may also do without it, as in «Книга Пушкина Сказки»."""
    return (
        opening in book.author
        or opening in book.title
        or bool(re.match('[«"„]?[A-ZА-ЯЁІЇЄ]', book.author or book.title))
    )


def _times(reading: Reading, weight: float) -> Reading:
    return replace(reading, likelihood=reading.likelihood * weight)


def without_numbers(readings: Sequence[Reading], line: str) -> list[Reading]:
    """For a list that has no classes: a number that could pass for one is a price, pages or a part of the title."""
    if SCHEME.search(line):
        return list(readings)
    kept = [one for one in readings if not (index := one.book.class_index) or is_unmistakable(index)]
    if sum(one.likelihood for one in kept) > _MAY_BE_IN_THE_TITLE:
        return kept
    return [replace(one, book=replace(one.book, class_index="")) for one in readings]
