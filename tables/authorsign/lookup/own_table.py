"""Reads a library's own table: IRBIS's HAV.MNU, rows of cells, or the printed layout as text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from authorsign.lookup.table import Table, gaps, letters, rows_of, stray_rows
from authorsign.model import Edition, ErrorCode, Row, SignError
from authorsign.text import LETTER, TO_CYRILLIC, capitalised, one_line, word_table

MOST_ROWS = 60_000
_SYLLABLE = rf"{LETTER}+(?:'{LETTER}+)?"
_NUMBER = "[0-9]{2,3}"
# The three-digit tables part a common word by what follows it: «Иванов В.», «На Е-З», «А. В.».
_PARTED = re.compile(rf"{_SYLLABLE}\.?(?: {LETTER}(?:-{LETTER}|\.(?: {LETTER}\.)?)?)?")
_REMARK = re.compile(r" ?\([^()]*\)")
_MENU_KEY = re.compile(rf"({LETTER}) ?-?({_NUMBER})")
_SIGN_FIRST = re.compile(rf"({LETTER})[ -]?({_NUMBER}) ({_SYLLABLE}(?: {_SYLLABLE})?)")
_SIGN_LAST = re.compile(rf"({_SYLLABLE}) ({LETTER})[ -]?({_NUMBER})")
_INITIALS = re.compile(rf"(?:,? {LETTER}\.|(?<=\.){LETTER}\.)")
_SEPARATOR = re.compile(r"[\t;,|]")
_COLUMNS = {row["column"]: row["names"].split() for row in word_table("table-headers")}


@dataclass(frozen=True, slots=True)
class Fault:
    """A doubt about a table: "gap", "order", "twice" or "unread". `place` is a sign or a line's number."""

    code: str
    place: str
    detail: str = ""


def read_table(text: str) -> Table:
    """Reads a table from the text of HAV.MNU, CSV, TSV or printed pages ("Аба 12 Ба"). Raises `SignError`."""
    return Table(read_rows(text_lines(text))[0])


def text_lines(text: str) -> list[list[str]]:
    lines = text.splitlines()
    for place, line in enumerate(lines):
        in_menu = place and _MENU_KEY.fullmatch(lines[place - 1].strip()) and not re.search("[0-9,]", line)
        lines[place] = line if in_menu or "\t" in line or '"' in line else _INITIALS.sub("", line)
    return [
        [cell.strip('"') for cell in (line.split("\t") if "\t" in line else _SEPARATOR.split(line))] for line in lines
    ]


def read_rows(lines: Iterable[list[str]]) -> tuple[list[Row], list[Fault]]:
    """The rows in lines of cells, and the lines that could not be read or that repeat a sign."""
    rows: dict[tuple[str, str], Row] = {}
    faults = []
    for number, found in _parse(lines):
        if isinstance(found, str):
            faults.append(Fault("unread", str(number), found[:40]))
        elif rows.setdefault((found.letter, found.number), found) != found:
            faults.append(Fault("twice", found.letter + found.number, found.syllable))
    # A list of books also has words beside numbers, but its words are whole ones.
    whole_words = sum(len(row.syllable) > 7 for row in rows.values()) > len(rows) / 2
    if not rows or len(rows) > MOST_ROWS or len(faults) > 3 * len(rows) or whole_words:
        raise SignError(ErrorCode.NO_ROWS)
    return list(rows.values()), faults


def table_faults(table: Table, edition: Edition) -> list[Fault]:
    faults = [Fault("order", row.letter + row.number, row.syllable) for row in stray_rows(table, edition.full_alphabet)]
    for letter in letters(table):
        # Latin tables number some letters sparsely, so a missing number there is no sign of a missing row.
        for before, after in gaps(table, letter) if not letter.isascii() else ():
            faults.append(Fault("gap", letter + after.number, letter + before.number if before else letter))
        # A page left out at the end shows as a letter that stops early in the alphabet.
        last = rows_of(table, letter)[-1]
        if last.number[:2] < "99" and not letter.isascii() and last.syllable[1:2].lower() < "у":
            faults.append(Fault("gap", f"{letter}99", letter + last.number))
    return faults


def _row(letter: str, number: str, syllable: str, *more: str) -> Row | str:
    first = syllable[:1].upper()
    if letter and letter.upper().translate(TO_CYRILLIC) != first.translate(TO_CYRILLIC).replace("Ё", "Е"):
        return f"{letter} {number} {syllable}"
    well_formed = re.fullmatch(rf"{_SYLLABLE}(?: {_SYLLABLE})?", syllable) or _PARTED.fullmatch(syllable)
    if not re.fullmatch(_NUMBER, number) or not well_formed:
        return f"{letter} {number} {syllable}"
    if letter and not letter.isascii():
        syllable = syllable.translate(TO_CYRILLIC)
    return Row(syllable[0].upper().replace("Ё", "Е"), number, capitalised(syllable[:30]), *(text[:60] for text in more))


def _parse(lines: Iterable[list[str]]) -> Iterator[tuple[int, Row | str]]:
    columns: dict[str, int] = {}
    key: re.Match[str] | None = None
    for number, raw in enumerate(lines, 1):
        cells = [re.sub(r"^([0-9]+)[.,]0+$", r"\1", one_line(cell[:300])) for cell in raw]
        line = " ".join(filter(None, cells))
        named = {
            role: place for place, cell in enumerate(cells) for role, names in _COLUMNS.items() if cell.lower() in names
        }
        if not any(map(str.isalnum, line)):
            continue
        if "number" in named and "syllable" in named:
            columns = named
        elif columns:
            yield (
                number,
                _row(*(cells[columns[r]] if columns.get(r, len(cells)) < len(cells) else "" for r in _COLUMNS)),
            )
        elif key and not re.search("[0-9]", line):
            # Latin tables name the twin of a letter in brackets: the row «I (J)» opens J.
            twin = f"({key[1]})" in line
            yield number, _row(key[1], key[2], key[1] if twin else _REMARK.sub("", line))
            key = None
        elif found := _MENU_KEY.fullmatch(line):
            # HAV.MNU has a sign on one line and its syllable on the next. Else this was a row of one letter.
            if key:
                yield number - 1, _row("", key[2], key[1])
            key = found
        else:
            if key:
                yield number - 1, _row("", key[2], key[1])
            key = None
            yield from ((number, row) for row in _rows_in_line(line, cells))


def _rows_in_line(line: str, cells: list[str]) -> list[Row | str]:
    if (match := _SIGN_FIRST.fullmatch(line)) and isinstance(row := _row(*match.groups()), Row):
        return [row]
    if (match := _SIGN_LAST.fullmatch(line)) and isinstance(row := _row(match[2], match[3], match[1]), Row):
        return [row]
    if not re.search("[0-9]", line):
        return []  # a page's heading
    # The printed layout: each number stands between the syllables of two letters, and a line may hold several.
    tokens = list(filter(None, cells))
    if not any(token.isdigit() for token in tokens):
        tokens = re.findall(rf"[0-9]+|{_SYLLABLE}", _INITIALS.sub("", line))
    tokens = [_INITIALS.sub("", token) for token in tokens]
    places = [place for place, token in enumerate(tokens) if token.isdigit()]
    if len(places) == 1:
        sides = (" ".join(tokens[: places[0]]), " ".join(tokens[places[0] + 1 :]))
        return [_row("", tokens[places[0]], side) for side in sides if side]
    rows: list[Row | str] = []
    taken = -1
    for index, place in enumerate(places):
        end = places[index + 1] if index + 1 < len(places) else len(tokens) + 1
        if place - 1 > taken:
            rows.append(_row("", tokens[place], tokens[place - 1]))
        taken = place
        # A lone word between two numbers opens the next column, unless the line began with a number.
        if end - place > 2 or (end - place == 2 and not places[0] and place + 1 < len(tokens)):
            taken = place + 1
            rows.append(_row("", tokens[place], tokens[taken]))
    return rows or [line]
