"""Decides which column of a sheet holds what: by its header, or else by what is in it."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice, pairwise

from authorsign.filing import is_people
from authorsign.shelf import is_class, is_sign, split_call_number
from authorsign.text import one_line
from signbot.files.headers import find_header
from signbot.files.sheet import Cell, Sheet, cell_text

ROLES = ("author", "title", "class", "sign")
_SAMPLE = 150
_MOST_COLUMNS = 60
_INITIAL = re.compile(r"\b[^\W\d_]\.")


@dataclass(slots=True)
class Layout:
    """Where author and title, or class and sign, name one column, it holds both."""

    sheet: int
    name: str
    start: int = 0
    header: int | None = None
    roles: dict[str, int] = field(default_factory=dict)
    doubt: str = ""
    """The role whose column is a toss-up."""
    samples: dict[int, str] = field(default_factory=dict)
    """The header, or else the first value, of each column that has any."""


def find_layout(sheet: Sheet, place: int, language: str, chosen: Mapping[str, int]) -> Layout:
    """`chosen` are the user's corrections; -1 says that no column has the role."""
    layout = Layout(place, sheet.name)
    if header := find_header(sheet.rows, language):
        layout.header, layout.start, layout.roles = header.row, header.row + 1, dict(header.roles)
    else:
        layout.start = _first_table_row(sheet.rows)
    columns = _sample(sheet.rows, layout.start)
    if header:
        _refine(layout, columns, header.rivals, language)
    else:
        _guess(layout, columns, sheet.rows, language)
    titles = sheet.rows[layout.header] if layout.header is not None else []
    for column, values in columns.items():
        layout.samples[column] = (one_line(cell_text(titles[column])) if column < len(titles) else "") or values[0]
    if chosen:
        layout.roles = {role: column for role, column in {**layout.roles, **chosen}.items() if column >= 0}
        layout.doubt = ""
    return layout


def _filled(rows: list[list[Cell]], start: int) -> Iterator[tuple[int, list[Cell]]]:
    return ((place, row) for place, row in enumerate(islice(rows, start, None), start) if any(map(cell_text, row)))


def _first_table_row(rows: list[list[Cell]]) -> int:
    """Skips a title above a table that has no header: lone cells over rows of several."""
    widths = [(place, sum(bool(cell_text(cell)) for cell in row)) for place, row in islice(_filled(rows, 0), 12)]
    start = next((index for index, (_, width) in enumerate(widths[:5]) if width > 1), 0)
    return widths[start][0] if widths and all(width > 1 for _, width in widths[start:]) else 0


def _sample(rows: list[list[Cell]], start: int) -> dict[int, list[str]]:
    columns: dict[int, list[str]] = {}
    for _, row in islice(_filled(rows, start), _SAMPLE):
        for column, cell in enumerate(row):
            # A date may be a class that a spreadsheet has spoilt.
            text = cell.strftime("%d.%m.%Y") if isinstance(cell, datetime.date) else one_line(cell_text(cell)[:300])
            if text and (column in columns or len(columns) < _MOST_COLUMNS):
                columns.setdefault(column, []).append(text)
    return dict(sorted(columns.items()))


def _share(values: list[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(value)) for value in values) / len(values) if values else 0


def _is_call_number(text: str) -> bool:
    parts = split_call_number(text)
    return bool(parts and is_class(parts[0]))


def _refine(layout: Layout, columns: dict[int, list[str]], rivals: dict[str, int], language: str) -> None:
    roles = layout.roles
    for role, rival in rivals.items():
        if rival in columns and roles[role] in columns:
            layout.doubt = role
        elif rival in columns:
            roles[role] = rival
    if "sign" not in roles and _share(columns.get(roles.get("class", -1), []), _is_call_number) > 0.5:
        roles["sign"] = roles["class"]
    if "author" not in roles and _share(columns.get(roles["title"], []), lambda text: _INITIAL.search(text[:40])) > 0.4:
        roles["author"] = roles["title"]
    if "author" not in roles or "title" not in roles:
        # The other may be under a name that is not known.
        free = {column: values for column, values in columns.items() if column not in roles.values()}
        people = [
            column for column, values in free.items() if _share(values, lambda text: is_people(text, language)) > 0.7
        ]
        if "author" not in roles and people:
            roles["author"], layout.doubt = people[0], "author"
        elif "title" not in roles and (texts := _texts(free)):
            roles["title"], layout.doubt = texts[0][1], "title"


def _texts(columns: dict[int, list[str]]) -> list[tuple[float, int]]:
    """The columns of words, the one most like titles first: titles are long, and seldom repeat."""
    return sorted(
        (
            (-sum(min(len(value), 40) for value in set(values)), column)
            for column, values in columns.items()
            if _share(values, lambda text: re.search(r"[^\W\d_]{3}", text) and not is_class(text)) >= 0.5
        ),
    )


def _is_counter(values: list[str]) -> bool:
    numbers = [int(value.rstrip(".")) for value in values if value.rstrip(".").isdecimal()]
    return len(numbers) >= max(len(values) - 1, 2) and all(after == number + 1 for number, after in pairwise(numbers))


def _guess(layout: Layout, columns: dict[int, list[str]], rows: list[list[Cell]], language: str) -> None:
    roles, free = layout.roles, dict(columns)

    def take(names: str, score: Callable[[list[str]], float]) -> None:
        ranked = sorted((-score(values), column) for column, values in free.items())
        if ranked and -ranked[0][0] >= 0.5:
            roles.update(dict.fromkeys(names.split(), ranked[0][1]))
            del free[ranked[0][1]]
            if len(ranked) > 1 and -ranked[1][0] >= max(0.5, -ranked[0][0] - 0.15):
                layout.doubt = layout.doubt or names.split()[0]

    def like_classes(values: list[str]) -> float:
        counts = _is_counter(values) or all(len(value) == 1 and value.isdigit() for value in values)
        return (
            0 if counts else _share(values, is_class) - _share(values, lambda text: re.search(r"\.[0-9]{4}$", text)) / 2
        )

    def like_authors(values: list[str]) -> float:
        people = [value for value in values if is_people(value, language)]
        return (len(people) + _share(people, _INITIAL.search) * len(people) / 2) / len(values)

    take("class sign", lambda values: _share(values, _is_call_number))
    if not roles:
        take("sign", lambda values: _share(values, is_sign))
        take("class", like_classes)
    if len(_texts(free)) > 1:
        take("author", like_authors)
    texts = _texts(free)
    if not texts:
        roles.clear()
        return
    roles["title"] = texts[0][1]
    if len(texts) > 1 and ("author" not in roles or texts[1][0] < 0.6 * texts[0][0]):
        layout.doubt = layout.doubt or ("title" if "author" in roles else "author")
    if "author" not in roles and len(texts) == 1:
        roles["author"] = roles["title"]
    first = rows[layout.start]
    if "class" in roles and roles["class"] < len(first) and len(columns[roles["class"]]) > 2:
        name = cell_text(first[roles["class"]])
        if name.replace(" ", "").isalpha() and not is_class(name):  # a header in words that are not known
            layout.header, layout.start = layout.start, layout.start + 1
