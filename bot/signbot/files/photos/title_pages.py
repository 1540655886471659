"""Finds a name beside a title, as a title page or a colophon sets them: by their type, with no punctuation."""

import re
from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from authorsign import Book
from authorsign.filing import is_listed_surname, is_only_numbering, is_title_of, numbering_in, read_heading
from authorsign.shelf import is_class
from authorsign.text import in_dictionary, traits, word_list
from signbot.files.photos.descriptions import (
    AUTHORS,
    CREDIT,
    EDITED,
    KIND,
    TRADE,
    Description,
    as_a_name,
    as_a_title,
    name_and_title,
    names_people,
)
from signbot.files.photos.lines import Line, column_of
from signbot.files.photos.slips import CAPITAL, YEAR, run_on

_PLACES = {place.lower() for place in word_list("page-places")}
_EDITION = re.compile(
    r"\b(?:издание|видання|вид-ня)\b|^(?:для|за) .*(?:возраста|віку|години|лет)\.?$|^българска\W", re.I
)
_SERIES = re.compile(r"\bб[иі]бл[иі]отек[аи]\b|\bб-ка\b", re.I)
_DEGREE = re.compile(r"\b(?:проф|доц|акад|инж|д-р|ст\. н\. с|дпсн|дфн|дтн)\b\.? ?", re.I)
_COPYRIGHT = re.compile(rf"(?:©|\(?[^\W\d]?[0-9]?\)?) ?(?={CAPITAL}.*{YEAR})")
_LEGIBLE = 60
_MOST_TITLE_LINES = 5
_FEW_LINES = 16


class _Name(NamedTuple):
    text: str
    lines: tuple[Line, ...]
    weight: float = 0
    is_placed: bool = True
    """It stands by the title, as a name in a copyright line does not."""


def titles_in(lines: Sequence[Line], language: str) -> Iterator[Description]:
    legible = [line for line in lines if line.confidence > _LEGIBLE and re.search(r"\w\w", line.text)]
    if not legible:
        return
    rows = column_of(max(legible, key=lambda line: line.right - line.left), legible)
    is_a_colophon = sum(bool(TRADE.search(line.text) or CREDIT.search(line.text)) for line in rows) > 1
    if not is_a_colophon and len(rows) > _FEW_LINES:
        return
    usual_size = min(median(line.type_size for line in rows), 1.3 * min(line.type_size for line in rows))
    names = [name for name in _names(rows, language) if not _is_credited(name, rows, language)]
    for above, line in zip(["", *(line.text for line in rows)], rows, strict=False):
        if _may_be_a_title(line) and not _leads_on(above) and (both := name_and_title(line.text, language)):
            yield Description(Book(as_a_name(both[0]), as_a_title(both[1])), 3.5 if is_a_colophon else 2, (line,))
    for start, end in _titles(rows):
        weight = _weight_as_a_title(rows, start, end, usual_size, is_a_colophon)
        title = as_a_title(run_on([line.text for line in rows[start:end]]))
        numbered = ". ".join([title, *_numbering(rows[end : end + 4])])
        beside = [(name, far) for name in names if (far := _distance(name, rows, start, end)) is not None]
        for name, far in beside:
            fit = name.weight + _weight_as_its_author(name, title, rows[start], language) - far
            yield Description(Book(name.text, numbered), weight + fit, (*name.lines, *rows[start:end]))
        is_edited = any(EDITED.search(line.text) for line in rows[end : end + 4])
        weight += -3.5 if beside else 2 if is_edited else -1.5
        yield Description(Book("", numbered), weight, tuple(rows[start:end]))


def _distance(name: _Name, rows: Sequence[Line], start: int, end: int) -> float | None:
    """From the title in these rows; None if it cannot be that title's author."""
    first, last = rows.index(name.lines[0]), rows.index(name.lines[-1]) + 1
    if not name.is_placed:
        return 1.5
    if last > start and first < end:
        return None
    between = [line for line in (rows[last:start] or rows[end:first]) if not KIND.match(line.text)]
    return 0.7 * len(between) + (0.3 if first >= end else 0) if len(between) < 4 else None


def _is_the_publishers(text: str) -> bool:
    words = {word.lower() for word in re.findall(r"[\w-]+", text)}
    # «София Прокофьева» is an author: beside a place there is only a year, or a publisher's name in quotes.
    others = [word for word in words - _PLACES if any(map(str.isalpha, word))]
    is_a_place = bool(words & _PLACES) and (not others or bool(re.search(rf"[«„]|{YEAR}", text)))
    return is_a_place or bool(TRADE.search(text) or _EDITION.search(text) or _COPYRIGHT.match(text))


def _names(rows: Sequence[Line], language: str) -> Iterator[_Name]:
    for place, line in enumerate(rows):
        above = rows[place - 1] if place and _is_close(rows[place - 1], line) else None
        if label := AUTHORS.match(line.text):
            yield from _listed(line.text[label.end() :], rows[place:], language)
        elif sign := _COPYRIGHT.match(line.text):
            holder = re.sub(rf"[ ,]*(?:{YEAR}|\b(?:автор|текст|наслед|спадко)\w*)[,.]?", "", line.text[sign.end() :])
            if names_people(holder, language) and not TRADE.search(holder):
                yield _Name(as_a_name(holder), (line,), is_placed=False)
        elif not (_is_the_publishers(line.text) or (above and _leads_on(above.text))):
            if name := next(filter(None, (_name_in(text, language) for text in (line.text, *line.looks))), ""):
                yield _Name(name, (line,))
            # A title page may give the surname a line of its own.
            if above and _is_one_name(above.text, line.text, language):
                yield _Name(as_a_name(f"{above.text} {line.text}"), (above, line), 0.5)


def _is_close(line: Line, below: Line) -> bool:
    return line.drop_to(below) < 2.2 * max(line.type_size, below.type_size)


def _listed(text: str, rows: Sequence[Line], language: str) -> Iterator[_Name]:
    """The names after the word for authors, which may take several lines."""
    count = 1
    while count < len(rows) and (not text or text.endswith(",")):
        text, count = f"{text} {rows[count].text}".strip(), count + 1
    if names_people(text := _DEGREE.sub("", text), language):
        yield _Name(as_a_name(text), tuple(rows[:count]), 1)


def _name_in(text: str, language: str) -> str:
    text = " ".join(re.sub(r"[„“”\"]|(?<!\S)\S?[0-9/]\S?$", " ", text).split())
    if names_people(text, language):
        return as_a_name(text)
    *others, last = text.strip(" .").split() or [""]
    # Alone, or after a forename that was misread, only a well-known surname shows that the line is a name.
    is_known = last[:1].isupper() and is_listed_surname(last) and len(others) < 2 and not KIND.match(text)
    is_a_name = is_known and not any(map(in_dictionary, others)) and read_heading(as_a_name(last), language).people
    return as_a_name(last) if is_a_name else ""


def _is_credited(name: _Name, rows: Sequence[Line], language: str) -> bool:
    """«© Иванова А., перевод»."""
    surname = read_heading(name.text, language).people[0].surname
    credits_ = [line.text for line in rows if _COPYRIGHT.match(line.text) and surname in line.text]
    return bool(credits_) and all(CREDIT.search(text) and not re.search("автор|текст", text) for text in credits_)


def _leads_on(text: str) -> bool:
    """The name on the next line belongs to this one."""
    return text.endswith((",", ":")) or bool(CREDIT.search(text) and not _ends_in_a_name(text))


def _ends_in_a_name(text: str) -> bool:
    return bool(re.search(rf" {CAPITAL}\w*\.? ?{CAPITAL}[\w-]+\.?$", text))


def _is_one_name(first: str, second: str, language: str) -> bool:
    name = as_a_name(f"{first} {second}")
    if " " in first and " " in second:
        return False
    return names_people(name, language) and len(read_heading(name, language).people) == 1 and len(name.split()) < 5


def _titles(rows: Sequence[Line]) -> Iterator[tuple[int, int]]:
    """Runs of lines in one type."""
    sizes = sorted(line.type_size for line in rows)
    start = 0
    while start < len(rows):
        end = start + 1
        # In the largest type by far, «Художник» or «Издательское дело» is a title too.
        stands_out = rows[start].type_size >= max(0.9 * sizes[-1], 2 * sizes[0])
        if _may_be_a_title(rows[start]) or (stands_out and re.match(rf"{CAPITAL}\w\w", rows[start].text)):
            while end < len(rows) and _goes_on(rows[end - 1], rows[end]):
                end += 1
            if end - start <= _MOST_TITLE_LINES:
                yield start, end
        start = end


def _may_be_a_title(line: Line) -> bool:
    text = line.text
    is_apart = _is_the_publishers(text) or CREDIT.search(text) or AUTHORS.match(text) or is_only_numbering(text)
    is_worded = re.match(rf"\W?(?:{CAPITAL}|[0-9]+ \w)", text) and re.search(r"[^\W\d]{2}", text)
    return bool(is_worded) and not (is_apart or is_class(text))


def _goes_on(line: Line, below: Line) -> bool:
    smaller, larger = sorted((line.type_size, below.type_size))
    is_alike = larger < 1.2 * smaller and line.text.isupper() == below.text.isupper()
    is_more = _may_be_a_title(below) if below.text.isupper() else below.text[0].islower()
    return is_alike and is_more and line.drop_to(below) < 1.9 * larger


def _weight_as_a_title(rows: Sequence[Line], start: int, end: int, usual_size: float, is_a_colophon: bool) -> float:
    line = rows[start]
    text = " ".join(one.text for one in rows[start:end])
    is_largest = line.type_size > 0.9 * max(one.type_size for one in rows)
    weight = min(2 * max(line.type_size / usual_size - 1, 0), 2) + (1 if is_largest else 0)
    weight += 1 if text.isupper() and is_a_colophon else 0
    weight += 0.7 if any(KIND.match(one.text) or _EDITION.search(one.text) for one in rows[end : end + 1]) else 0
    weight += 0.7 if any(_EDITION.search(one.text) for one in rows[max(start - 4, 0) : start]) else 0
    weight -= 1 if KIND.match(text) else 0
    weight -= 2 if _SERIES.search(text) and not is_largest else 0
    weight -= 2 if re.search(YEAR, text) and not is_largest else 0
    weight -= 3 if len(text) > 60 and not text.isupper() else 0
    return weight


def _weight_as_its_author(name: _Name, title: str, title_line: Line, language: str) -> float:
    person = read_heading(name.text, language).people[0]
    is_in_full = "." in name.text or any(traits(word, language).patronymic for word in person.words)
    weight = 1.5 if is_in_full else 1 if person.given else 0
    weight -= 1.5 if name.lines[0].type_size > 1.45 * title_line.type_size else 0
    return weight + (2 if is_title_of(title, person.surname) else 0)


def _numbering(below: Sequence[Line]) -> list[str]:
    return next((numbering_in(line.text.lower()) for line in below if is_only_numbering(line.text)), [])
