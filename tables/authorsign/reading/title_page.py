"""Finds a name beside a title, as a title page or a colophon sets them: by their type, with no punctuation."""

import re
from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from authorsign.filing import is_only_numbering, is_title_of, numbering_in, read_heading
from authorsign.reading.page_names import as_a_name, leads_on, name_and_title, name_in, names_people
from authorsign.reading.page_words import AUTHORS, CAPITAL, CREDIT, EDITED, KIND, TRADE, YEAR
from authorsign.reading.rows import Description, Row, book_of, run_on
from authorsign.shelf import is_class
from authorsign.text import traits, word_list

_PLACES = {place.lower() for place in word_list("page-places")}
_EDITION = re.compile(
    r"\b(?:издание|видання|вид-ня)\b|^(?:для|за) .*(?:возраста|віку|години|лет)\.?$|^българска\W", re.I
)
_SERIES = re.compile(r"\bб[иі]бл[иі]отек[аи]\b|\bб-ка\b", re.I)
_DEGREE = re.compile(r"\b(?:проф|доц|акад|инж|д-р|ст\. н\. с|дпсн|дфн|дтн)\b\.? ?", re.I)
_COPYRIGHT = re.compile(rf"(?:©|\(?[^\W\d]?[0-9]?\)?) ?(?={CAPITAL}.*{YEAR})")
_MOST_TITLE_LINES = 5
_FEW_LINES = 16


class _Name(NamedTuple):
    text: str
    places: slice
    weight: float = 0
    is_placed: bool = True
    """It stands by the title, as a name in a copyright line does not."""


def titles_in(rows: Sequence[Row], language: str) -> Iterator[Description]:
    is_a_colophon = sum(bool(TRADE.search(row.text) or CREDIT.search(row.text)) for row in rows) > 1
    if not is_a_colophon and len(rows) > _FEW_LINES:
        return
    names = [name for name in _names(rows, language) if not _is_credited(name, rows, language)]
    for place, row in enumerate(rows):
        is_free = _may_be_a_title(row.text) and not (place and leads_on(rows[place - 1].text))
        if is_free and (both := name_and_title(row.text, language)):
            yield Description(book_of(*both, []), 3.5 if is_a_colophon else 2, [row])
    for start, end in _titles(rows):
        title, below = run_on([row.text for row in rows[start:end]]), [row.text for row in rows[end : end + 4]]
        weight = _weight_as_a_title(title, rows, start, end) + (1 if title.isupper() and is_a_colophon else 0)
        numbering = next((numbering_in(line.lower()) for line in below if is_only_numbering(line)), [])
        beside = [(name, far) for name in names if (far := _distance(name, rows, start, end)) is not None]
        for name, far in beside:
            fit = name.weight + _weight_as_its_author(name.text, title, language) - far
            fit -= 1.5 if rows[name.places.start].size > 1.45 * rows[start].size else 0
            yield Description(
                book_of(name.text, title, numbering), weight + fit, [*rows[name.places], *rows[start:end]]
            )
        weight += -3.5 if beside else 2 if any(map(EDITED.search, below)) else -1.5
        yield Description(book_of("", title, numbering), weight, rows[start:end])


def _distance(name: _Name, rows: Sequence[Row], start: int, end: int) -> float | None:
    """From the title in these rows; None if it cannot be that title's author."""
    first, last = name.places.start, name.places.stop
    if not name.is_placed:
        return 1.5
    if last > start and first < end:
        return None
    between = [row for row in (rows[last:start] or rows[end:first]) if not KIND.match(row.text)]
    return 0.7 * len(between) + (0.3 if first >= end else 0) if len(between) < 4 else None


def _is_the_publishers(text: str) -> bool:
    words = {word.lower() for word in re.findall(r"[\w-]+", text)}
    # «София Прокофьева» is an author: beside a place there is only a year, or a publisher's name in quotes.
    others = [word for word in words - _PLACES if any(map(str.isalpha, word))]
    is_a_place = bool(words & _PLACES) and (not others or bool(re.search(rf"[«„]|{YEAR}", text)))
    return is_a_place or bool(TRADE.search(text) or _EDITION.search(text) or _COPYRIGHT.match(text))


def _names(rows: Sequence[Row], language: str) -> Iterator[_Name]:
    for place, row in enumerate(rows):
        above = rows[place - 1].text if place and not row.is_apart else ""
        if label := AUTHORS.match(row.text):
            yield from _listed(row.text[label.end() :], rows, place, language)
        elif sign := _COPYRIGHT.match(row.text):
            holder = re.sub(rf"[ ,]*(?:{YEAR}|\b(?:автор|текст|наслед|спадко)\w*)[,.]?", "", row.text[sign.end() :])
            if names_people(holder, language) and not TRADE.search(holder):
                yield _Name(as_a_name(holder), slice(place, place + 1), is_placed=False)
        elif not (_is_the_publishers(row.text) or leads_on(above)):
            if name := name_in(row.text, language):
                yield _Name(name, slice(place, place + 1))
            # A title page may give the surname a line of its own.
            if above and _is_one_name(above, row.text, language):
                yield _Name(as_a_name(f"{above} {row.text}"), slice(place - 1, place + 1), 0.5)


def _listed(text: str, rows: Sequence[Row], start: int, language: str) -> Iterator[_Name]:
    """The names after the word for authors, which may take several lines."""
    end = start + 1
    while end < len(rows) and (not text or text.endswith(",")):
        text, end = f"{text} {rows[end].text}".strip(), end + 1
    if names_people(text := _DEGREE.sub("", text), language):
        yield _Name(as_a_name(text), slice(start, end), 1)


def _is_credited(name: _Name, rows: Sequence[Row], language: str) -> bool:
    """«© Иванова А., перевод»."""
    surname = read_heading(name.text, language).people[0].surname
    credits_ = [row.text for row in rows if _COPYRIGHT.match(row.text) and surname in row.text]
    return bool(credits_) and all(CREDIT.search(text) and not re.search("автор|текст", text) for text in credits_)


def _is_one_name(first: str, second: str, language: str) -> bool:
    name = as_a_name(f"{first} {second}")
    if " " in first and " " in second:
        return False
    return names_people(name, language) and len(read_heading(name, language).people) == 1 and len(name.split()) < 5


def _titles(rows: Sequence[Row]) -> Iterator[tuple[int, int]]:
    """Runs of lines in one type."""
    sizes = sorted(row.size for row in rows)
    start = 0
    while start < len(rows):
        end = start + 1
        # In the largest type by far, «Художник» or «Издательское дело» is a title too.
        stands_out = rows[start].size >= max(0.9 * sizes[-1], 2 * sizes[0])
        if _may_be_a_title(rows[start].text) or (stands_out and re.match(rf"{CAPITAL}\w\w", rows[start].text)):
            while end < len(rows) and _goes_on(rows[end - 1], rows[end]):
                end += 1
            if end - start <= _MOST_TITLE_LINES:
                yield start, end
        start = end


def _may_be_a_title(text: str) -> bool:
    is_apart = _is_the_publishers(text) or CREDIT.search(text) or AUTHORS.match(text) or is_only_numbering(text)
    is_worded = re.match(rf"\W?(?:{CAPITAL}|[0-9]+ \w)", text) and re.search(r"[^\W\d]{2}", text)
    return bool(is_worded) and not (is_apart or is_class(text))


def _goes_on(row: Row, below: Row) -> bool:
    smaller, larger = sorted((row.size, below.size))
    is_alike = larger < 1.2 * smaller and row.text.isupper() == below.text.isupper()
    is_more = _may_be_a_title(below.text) if below.text.isupper() else below.text[0].islower()
    return is_alike and is_more and not below.is_apart


def _weight_as_a_title(title: str, rows: Sequence[Row], start: int, end: int) -> float:
    sizes = [row.size for row in rows]
    usual_size, is_largest = min(median(sizes), 1.3 * min(sizes)), sizes[start] > 0.9 * max(sizes)
    weight = min(2 * max(sizes[start] / usual_size - 1, 0), 2) + (1 if is_largest else 0)
    weight += 0.7 if any(KIND.match(row.text) or _EDITION.search(row.text) for row in rows[end : end + 1]) else 0
    weight += 0.7 if any(_EDITION.search(row.text) for row in rows[max(start - 4, 0) : start]) else 0
    weight -= 1 if KIND.match(title) else 0
    weight -= 2 if _SERIES.search(title) and not is_largest else 0
    weight -= 2 if re.search(YEAR, title) and not is_largest else 0
    weight -= 3 if len(title) > 60 and not title.isupper() else 0
    return weight


def _weight_as_its_author(name: str, title: str, language: str) -> float:
    person = read_heading(name, language).people[0]
    is_in_full = "." in name or any(traits(word, language).patronymic for word in person.words)
    weight = 1.5 if is_in_full else 1 if person.given else 0
    return weight + (2 if is_title_of(title, person.surname) else 0)
