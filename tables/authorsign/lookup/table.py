"""A table of syllables and the look-up in it."""

import csv
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from itertools import pairwise

from authorsign.model import Row
from authorsign.text import collate, fold, longest_run

_PARTED = re.compile(r"([\w' ]+?)(\.?) (\w)(?:-\w|\.(?: \w\.)?)?")
_AFTER_WORD, _AFTER_INITIAL = "\x01", "\x02"


class _Column:
    """The rows of one letter."""

    def __init__(self, rows: list[Row], short_i: bool) -> None:
        self.rows = rows
        keys = [syllable_key(row.syllable, short_i) for row in rows]
        in_order = _longest_ordered_run(keys)
        self.keys = [keys[place] for place in in_order]
        self.ordered = [rows[place] for place in in_order]
        self.strays = [(keys[place], rows[place]) for place in sorted(set(range(len(rows))) - set(in_order))]

    def find(self, key: str) -> Row | None:
        # A row out of order takes only the words that begin with it, and none that a longer row begins.
        place = bisect_right(self.keys, key) - 1
        for stray_key, stray in self.strays:
            if key.startswith(stray_key) and (place < 0 or not self.keys[place].startswith(stray_key)):
                return stray
        return self.ordered[place] if place >= 0 else None


def syllable_key(syllable: str, short_i: bool = False) -> str:
    """`short_i` keeps Й apart from И. What follows a whole word sorts before any longer word."""
    word, dot, following = (
        parted.groups() if " " in syllable and (parted := _PARTED.fullmatch(syllable)) else (syllable, "", "")
    )
    word = word.lower().replace("ё", "е").replace("'", "") if short_i else fold(word)
    key = collate(word.replace(" ", ""))
    return key + (_AFTER_INITIAL if dot else _AFTER_WORD) + collate(fold(following)) if following else key.rstrip(".")


def whole_word(row: Row) -> str:
    """A row's syllable without what parts it from the other rows of one word."""
    parted = _PARTED.fullmatch(row.syllable) if " " in row.syllable else None
    return parted[1] if parted else row.syllable


def _longest_ordered_run(keys: list[str]) -> list[int]:
    """The places of the most keys that ascend. Of two that disagree the earlier stays, unless it extends the later."""
    backwards = [place for place in reversed(range(len(keys))) if not _extends_next(keys, place)]
    return sorted(longest_run(backwards, lambda later, earlier: keys[earlier] < keys[later]))


def _extends_next(keys: list[str], place: int) -> bool:
    """Whether a key is out of order only because it is a longer form of the next one."""
    if place + 1 == len(keys):
        return False
    key, after = keys[place], keys[place + 1]
    return key != after and key.startswith(after) and (not place or keys[place - 1] < after)


class Table:
    """A table of author signs. Get one from `read_table`; `rows` holds its rows by letter and number."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows = tuple(sorted(rows, key=lambda row: (collate(row.letter.lower()), row.number)))
        self._by_letter: dict[str, list[Row]] = defaultdict(list)
        for row in self.rows:
            self._by_letter[row.letter].append(row)
        self._of_several_words = {words: row for row in self.rows if " " in (words := fold(row.syllable))}
        self._columns: dict[tuple[str, bool], _Column] = {}
        self._gaps: dict[str, list[tuple[Row | None, Row]]] = {}

    def _column(self, letter: str, short_i: bool) -> _Column:
        if (letter, short_i) not in self._columns:
            self._columns[letter, short_i] = _Column(self._by_letter.get(letter, []), short_i)
        return self._columns[letter, short_i]


def letters(table: Table) -> list[str]:
    return list(table._by_letter)


def has_letter(table: Table, letter: str) -> bool:
    return letter in table._by_letter


def covers(table: Table, latin: bool) -> bool:
    """Whether the table has rows in this script. The Cyrillic rows come first and the Latin ones last."""
    return bool(table.rows) and table.rows[-1 if latin else 0].letter.isascii() == latin


def find_row(table: Table, word: str, short_i: bool = False) -> Row | None:
    """The last row that is not after a word, which must be spelt in the table's letters.

    The word may have the first letter of what follows it, as a row may.
    """
    return table._column(word[0].upper(), short_i).find(syllable_key(word, short_i))


def row_of_several_words(table: Table, text: str) -> Row | None:
    return table._of_several_words.get(fold(text)) if table._of_several_words else None


def rows_of(table: Table, letter: str) -> list[Row]:
    return table._by_letter.get(letter, [])


def next_row(table: Table, row: Row, short_i: bool = False) -> Row | None:
    """The row at which the words of this one end."""
    return next((other for other in table._column(row.letter, short_i).ordered if other.number > row.number), None)


def stray_rows(table: Table, short_i: bool = False) -> list[Row]:
    return [row for letter in letters(table) for _, row in table._column(letter, short_i).strays]


def gaps(table: Table, letter: str) -> list[tuple[Row | None, Row]]:
    """The pairs of rows between which numbers are missing. None stands for the start of the letter."""
    if letter not in table._gaps:
        table._gaps[letter] = _gaps_among(rows_of(table, letter))
    return table._gaps[letter]


def _gaps_among(rows: list[Row]) -> list[tuple[Row | None, Row]]:
    found: list[tuple[Row | None, Row]] = [(None, rows[0])] if rows and rows[0].number[:2] > "11" else []
    for row, after in pairwise(rows):
        digits = 3 if len(row.number) == len(after.number) == 3 and row.number[:2] == after.number[:2] else 2
        if int(after.number[:digits]) - int(row.number[:digits]) > 1:
            found.append((row, after))
    return found


@cache
def printed_table(name: str) -> Table:
    with (files("authorsign") / "data" / "tables" / f"{name}.tsv").open(encoding="utf-8") as lines:
        return Table(Row(**cells) for cells in csv.DictReader(lines, delimiter="\t", restval=""))
