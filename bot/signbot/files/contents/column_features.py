"""Lists the features by which a column is judged: the words of its header, and the look of its values."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from authorsign.filing import is_listed_surname, is_listed_title, is_people
from authorsign.lookup import Edition
from authorsign.reading import copies_in
from authorsign.shelf import is_sign
from authorsign.text import CYRILLIC, one_line, traits
from signbot.files.contents import class_cells
from signbot.files.contents.chain import at_least, words_of
from signbot.files.contents.headers import MOST_COLUMNS, Rows, name_features
from signbot.files.contents.lines import IMPRINT, INITIALS, is_whole_book, undecorated
from signbot.files.sheet import cell_text, spread

Columns = dict[int, list[str]]
_SAMPLE = 180
_READ = 12
"""Of a column's values, so many are read as names and as books."""
_LOOKS: dict[str, Callable[[str], object]] = {
    "class": lambda text: class_cells.class_in_cell(text) or class_cells.is_date(text),
    "likely class": lambda text: class_cells.is_likely(class_cells.class_in_cell(text)),
    "unmistakable class": class_cells.is_unmistakable,
    "call number": class_cells.is_call_number,
    "sign": is_sign,
    "date": class_cells.is_date,
    "measure": class_cells.is_measure,
    "grade": class_cells.grade_in,
    "named grade": lambda text: class_cells.grade_in(text, named=True),
    "copies": lambda text: len(text) < 16 and copies_in(text),
    "whole number": str.isdecimal,
    "small number": re.compile("[0-3]?[0-9]$").match,
    "one": lambda text: text == "1",
    "year": re.compile("(?:19|20)[0-9]{2}$").match,
    "fraction": re.compile("[0-9]+[.,][0-9]{2}$").match,
    "address": re.compile(r"://|\.[a-z][a-z0-9]{1,3}$").search,
    "initials": lambda text: INITIALS.search(text[:40]),
    "imprint": IMPRINT.search,
    "cyrillic": CYRILLIC.search,
    "capital": lambda text: text[0].isupper(),
    "one word": str.isalpha,
    "long": lambda text: text.count(" ") > 2,
    "very long": lambda text: text.count(" ") > 11,
    "listed title": is_listed_title,
    "listed surname": lambda text: any(map(is_listed_surname, text.split()[:3])),
}
_NAMED = {
    "author": re.compile("[аa][вvu]th?[оo][рr]|автор|писа|письм", re.I),
    "title": re.compile("назв|заглав|title", re.I),
}


def sample_of(rows: Rows) -> Columns:
    """Values from all over a table, by column. Its lone cells are mostly headings, and are left out."""
    taken = spread([row for row in spread(rows, 20 * _SAMPLE) if any(map(cell_text, row))], _SAMPLE)
    wide = [row for row in taken if sum(bool(cell_text(cell)) for cell in row) > 1]
    columns: Columns = {}
    for row in wide if len(wide) > len(taken) / 3 else taken:
        for column, cell in enumerate(row):
            # A date may be a class that a spreadsheet has spoilt.
            text = class_cells.as_date(cell) or one_line(undecorated(cell_text(cell)[:300]))
            if any(map(str.isalnum, text)) and (column in columns or len(columns) < MOST_COLUMNS):
                columns.setdefault(column, []).append(text)
    return dict(sorted(columns.items()))


def share(values: list[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(value)) for value in values) / len(values) if values else 0


def wordiest(columns: Columns) -> list[int]:
    """The columns of words, the one most like titles first: titles are long, and seldom repeat."""
    worded = [column for column, values in columns.items() if share(values, _is_wording) >= 0.2]
    return sorted(worded, key=lambda column: -sum(min(len(value), 40) for value in set(columns[column])))


def _is_wording(text: str) -> bool:
    is_other = class_cells.has_shape(text) or class_cells.is_measure(text) or _LOOKS["address"](text)
    return bool(re.search(r"[^\W\d_]{3}", text)) and not is_other


def _value_features(values: list[str]) -> list[str]:
    some = spread(values, 5 * _READ)
    features = [feature for name, test in _LOOKS.items() for feature in at_least(name, share(some, test))]
    features += at_least("different", len(set(some)) / len(some)) if len(some) > 3 else ["few"]
    words = Counter(word[:5] for value in some for word in set(words_of(value)))
    features += [f"has {word}" for word, count in words.items() if count > max(len(some) / 3, 1)]
    return [*features, f"counter {class_cells.is_counter(values)}", f"classes {class_cells.are_classes(some)}"]


def column_features(names: Mapping[int, str], columns: Columns, edition: Edition) -> dict[int, list[str]]:
    """For each column that has a name or a value, from left to right."""
    language, worded = edition.language, wordiest(columns)
    people = {one: share(spread(columns[one], _READ), lambda text: is_people(text, language)) for one in worded}
    surnames = {one for one in worded if people[one] > 0.4 and share(columns[one], _LOOKS["one word"]) > 0.6}
    found = {}
    for column in sorted({*names, *columns}):
        name, values = names.get(column, ""), columns.get(column, [])
        own = _value_features(values) if values else ["empty"]
        beside = [f"people {any(part > 0.5 for other, part in people.items() if other != column)}"]
        beside.append(f"surnames {bool(surnames - {column})}")
        for role, pattern in _NAMED.items():
            beside.append(f"{role} {any(pattern.search(text) for other, text in names.items() if other != column)}")
        if column in worded:
            some = spread(values, _READ // 2)
            read = [f"wordiest {min(worded.index(column), 2)} of {min(len(worded), 3)}"]
            read += [f"most like people {people[column] == max(people.values())}", *at_least("people", people[column])]
            read += at_least("books", share(some, lambda text: " " in text and is_whole_book(text[:100], edition)))
            read += at_least("forenames", share(some, lambda text: _is_forenames(text, language)))
            own += [*read, *(f"{one} beside {other}" for one in read for other in beside)]
        features = [*own, *(f"named {bool(name)} {one}" for one in own), f"named {bool(name)}"]
        if name:
            features += name_features(name)
            features += [f"{word[:5]} beside {other}" for word in words_of(name)[:2] for other in beside]
        found[column] = features
    return found


def features_of_a_name(name: str) -> list[str]:
    """Of a column whose values are left out of account."""
    return ["named True", *name_features(name)]


def _is_forenames(text: str, language: str) -> bool:
    words = (traits(word, language) for word in re.findall(r"[^\W\d_]{3,}", text)[:3])
    return all(word.forename or word.patronymic for word in words)
