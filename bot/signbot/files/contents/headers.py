"""Finds the rows that name a table's columns. A fitted model says of each cell whether it is a name or a value."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from authorsign.filing import is_listed_surname, is_listed_title, is_people
from authorsign.text import one_line
from signbot.files.contents.chain import odds_of, words_of
from signbot.files.contents.lines import INITIALS
from signbot.files.sheet import Cell, cell_text

Rows = Sequence[Sequence[Cell]]
MOST_COLUMNS = 60
_ROWS_SEARCHED = 40
_LIKELY, _SURE = 0.5, 0.85
"""A row that speaks of no book must be surer, since a first book that passes for a header is lost."""
_PLAIN_NAMES = {"автор", "заглавие", "название", "назва", "author", "title"}
_OF_A_BOOK = re.compile("автор|назв|заглав|на[ий]мен|title|author|avtor", re.I)


class Header(NamedTuple):
    row: int
    names: dict[int, str]
    """By column. In a header of two rows, the upper words and then the lower."""
    height: int = 1


def filled_cells(rows: Rows, place: int) -> dict[int, str]:
    """By column. A row outside the sheet has none."""
    row = rows[place] if 0 <= place < len(rows) else []
    texts = ((column, cell_text(cell)) for column, cell in enumerate(row) if cell != "")
    # A word may be broken to fit its column.
    return {
        column: one_line(re.sub(r"(?<=\w)-\n(?=\w{3})", "", text[:300]))
        for column, text in islice(texts, MOST_COLUMNS)
        if text
    }


def name_features(name: str) -> list[str]:
    words = words_of(name)[:8]
    stems = [word[:5] for word in words]
    features = [f"is {' '.join(stems)}", f"opens {' '.join(stems[:1])}", f"opens {' '.join(stems[:2])} .."]
    return features + [part for word in words for part in (f"w {word}", f"s {word[:5]}", f"s {word[:3]}")]


def _shape(text: str) -> str:
    if not text or text[0].isdigit():
        return "number" if text else "empty"
    if len(text) < 40 and is_people(text, "ru"):
        return "name"
    return "initials" if INITIALS.search(text) else f"words {min(text.count(' '), 5)}"


def cell_features(rows: Rows, place: int, rank: int) -> list[list[str]]:
    """For each filled cell of a row. `rank` is the number of filled rows above it."""
    above, cells, below = (filled_cells(rows, place + step) for step in (-1, 0, 1))
    found = []
    has_a_writer = any(is_listed_surname(word) for text in cells.values() for word in text.split()[:2])
    has_a_number = any(not any(map(str.isalpha, text)) and text[0].isdigit() for text in cells.values())
    for column, text in cells.items():
        shape, width = _shape(text), min(len(cells), 4)
        features = [*name_features(text), f"{shape} of {width}", f"rank {min(rank, 3)} of {width}"]
        features += [f"{shape} over {_shape(below.get(column, ''))}", f"{shape} under {_shape(above.get(column, ''))}"]
        features += [f"{width} between {min(len(above), 2)} {min(len(below), 2)}", f"ends in {text[-1] == ':'}"]
        features += [f"among a writer {has_a_writer}", f"among a number {has_a_number}"]
        found.append([*features, f"a title {is_listed_title(text)}"])
    return found


def _likelihood(rows: Rows, place: int, rank: int) -> float:
    odds = odds_of("headers", ("name", "value"), cell_features(rows, place, rank))
    return sum(cell["name"] for cell in odds) / len(odds) if odds else 0


def header_of(rows: Rows, place: int, height: int) -> Header:
    upper = filled_cells(rows, place)
    names = dict(upper)
    for column, lower in filled_cells(rows, place + 1).items() if height > 1 else ():
        # «Цена» may be merged over «руб.» and «коп.».
        over = upper.get(max((left for left in upper if left <= column), default=0), "")
        names[column] = f"{over} {lower}".strip()
    return Header(place, dict(sorted(names.items())), height)


def _header_at(rows: Rows, place: int, rank: int) -> Header | None:
    upper, lower = filled_cells(rows, place), filled_cells(rows, place + 1)
    least = _LIKELY if any(map(_OF_A_BOOK.search, upper.values())) else _SURE
    # The two plainest names make a header, however strange the others are.
    is_plain = len(_PLAIN_NAMES & {name.lower() for name in upper.values()}) > 1
    if not is_plain and _likelihood(rows, place, rank) < least:
        return None
    # A second row comes of merged cells, which leave gaps.
    has_two = upper.keys() != lower.keys() and _likelihood(rows, place + 1, rank + 1) > _LIKELY
    return header_of(rows, place, 2 if has_two else 1)


def find_header(rows: Rows) -> Header | None:
    """The first that speaks of a book and is not much narrower than its table, or else the widest."""
    filled = list(islice((place for place, row in enumerate(rows) if any(map(cell_text, row))), _ROWS_SEARCHED))
    width = max((len(filled_cells(rows, place)) for place in filled), default=0)
    others = []
    for rank, place in enumerate(filled):
        if header := _header_at(rows, place, rank):
            if len(header.names) >= width / 2 and _OF_A_BOOK.search(" ".join(header.names.values())):
                return header
            others.append(header)
    return max(others, key=lambda header: len(header.names), default=None)


def later_headers(rows: Rows, last: int) -> Iterator[Header]:
    """Those of further tables under the header in row `last`. The same header again begins no table."""
    for place in range(last + 2, len(rows)):
        texts = [cell for cell in rows[place] if isinstance(cell, str) and cell]
        is_possible = len(texts) > 1 and place > last + 1 and any(map(_OF_A_BOOK.match, texts))
        if is_possible and rows[place] != rows[last] and (header := _header_at(rows, place, _ROWS_SEARCHED)):
            last = place
            yield header
