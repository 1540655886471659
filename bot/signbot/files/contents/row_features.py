"""Lists the features by which a row is judged: its words, its look, and how it differs from the rows around it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from authorsign.filing import authors, is_listed_surname, is_listed_title, is_people, listed_writers
from authorsign.reading import Reading, is_record
from authorsign.shelf import SCHEME
from authorsign.text import WORD, one_line, traits
from signbot.files.contents import class_cells, headings
from signbot.files.contents.chain import words_of
from signbot.files.contents.ditto import DITTO
from signbot.files.contents.grid import Grid, Row
from signbot.files.contents.lines import IMPRINT, INITIALS, NAME_FIRST, readings_of

_MARKS = {
    name: re.compile(pattern)
    for name, pattern in {
        "quoted": '[«"„“]',
        "opens quoted": '^[«"„“]',
        "dash": " [-–—] ",
        "slash": " / ?",
        "colon": ": ",
        "comma": ", ",
        "semicolon": ";",
        "brackets": r"\(",
        "sentences": r"[а-яіїє]{3}[.!?] [А-ЯІЇЄ]",
        "year": r"\b(?:1[89]|20)[0-9]{2}\b",
        "pages": r"[0-9\]] ?(?:[сc]|стр)\b",
        "date": r"\b[0-9]{1,2}\.[0-9]{2}\.[0-9]{2}",
        "digits": "[0-9]",
        "blank": r"___|[.…]{5}",
        "stop": r"[.!?…][»\"]?$",
        "ends in colon": ":$",
        "unfinished": r"(?:[,/–—-]| [:;])$",
    }.items()
} | {"initials": INITIALS, "name first": NAME_FIRST, "imprint": IMPRINT, "scheme": SCHEME}
_PROFILED_MARKS = (
    "numbered",
    "quoted",
    "dash",
    "imprint",
    "initials",
    "name first",
    "stop",
    "capitals",
    "gap above",
    "lower",
    "indented",
    "set apart",
    "bullet",
    "linked",
    "sentences",
)
_SURE_BOOKS = ("record", "listed book", "name and title")
_BOOKS = (*_SURE_BOOKS, "book")
_LONGEST_READ = 160


class RowTraits(NamedTuple):
    """What a row shows by itself."""

    row: Row
    look: str
    marks: set[str]
    words: list[str]
    word_kinds: list[str]
    """Of its first words, as the dictionary has them."""
    readings: Sequence[Reading]


def seen(grid: Grid, row: Row) -> RowTraits:
    line, sheet, roles = one_line(row.line), grid.sheet, grid.layout.roles
    marks = {name for name, pattern in _MARKS.items() if pattern.search(line)}
    facts = {
        "numbered": row.number is not None,
        "bullet": row.number == 0,
        "capitals": line.isupper(),
        "lower": line[:1].islower(),
        "latin": line.isascii(),
        "gap above": row.place > 0 and not grid.cells(row.place - 1),
        "gap below": not grid.cells(row.place + 1),
        "indented": str(sheet.rows[row.place][0])[:1].isspace(),
        "set apart": row.place in sheet.headings or row.text.startswith(("#", ">", "==", "--")),
        "stressed": row.text.startswith("**") and row.text.endswith("**"),
        "linked": "://" in row.text,
        "above the header": row.place < grid.layout.start,
        "outside": not row.cells.keys() & grid.own,
        "ditto": any(map(DITTO.match, (line, row.author, row.title))),
        "grade": headings.heading_grade(line),
        "listed title": is_listed_title(row.title or line),
        "listed surname": any(map(is_listed_surname, WORD.findall(row.author or line)[:3])),
    }
    marks |= {name for name, holds in facts.items() if holds}
    marks |= {f"has {role}" for role, column in roles.items() if column in row.cells and len(row.cells) > 1}
    is_read = not (row.author and row.title) and not {"imprint", "pages"} <= marks and len(line) < _LONGEST_READ
    readings = readings_of(row.line, grid.edition) if is_read else []
    kinds = [_kind_of(word, grid.edition.language) for word in WORD.findall(line)[:16]]
    return RowTraits(row, _look(row, marks, readings, grid.edition.language), marks, words_of(line), kinds, readings)


def _look(row: Row, marks: set[str], readings: Sequence[Reading], language: str) -> str:
    if row.author and row.title:
        return "name and title" if is_people(row.author, language) else "two cells"
    if headings.lone_call_number(row.text) or headings.lone_call_number(row.line):
        return "call number"
    if "imprint" in marks and ("pages" in marks or is_record(row.line)):
        return "record"
    if not readings:
        return "long"
    if not ("listed title" in marks or "lower" in marks) and is_people(headings.bare(row.line), language):
        return "name"
    book, whole = readings[0].book, sum(one.likelihood for one in readings if one.book.author and one.book.title)
    if whole > 0.8:
        return "listed book" if authors().lists(WORD.findall(book.author)) or is_listed_title(book.title) else "book"
    return "maybe book" if whole > 0.3 else "words"


def _kind_of(word: str, language: str) -> str:
    found = traits(word, language)
    if len(word) == 1:
        kind = "letter"
    elif found.forename:
        kind = "forename"
    elif found.surname_like:
        kind = "surname"
    else:
        kind = found.part_of_speech or ("other" if found.known else "unknown")
    return kind.upper() if word[0].isupper() else kind


def _own_features(one: RowTraits) -> Iterator[str]:
    stems, size = [word[:5] for word in one.words], len(one.words).bit_length()
    yield from (f"w {stem}" for stem in stems[:24])
    yield from (f"opens {' '.join(stems[:1])}", f"opens {' '.join(stems[:2])} ..", f"ends {' '.join(stems[-1:])}")
    yield from (f"{one.look} size {size}", f"size {size}", one.look)
    yield from (part for mark in one.marks for part in (mark, f"{one.look} {mark}"))
    kinds = one.word_kinds
    yield from (f"kinds {' '.join(kinds[:length])} {len(kinds) > length}" for length in (1, 2, 3))
    yield from (f"last {' '.join(kinds[-2:])}", f"verbs {min(sum(kind.lower() == 'verb' for kind in kinds), 2)}")
    index = headings.heading_class(one.row.text) or (headings.lone_call_number(one.row.text) or [""])[0]
    if index:
        rank = f"index {class_cells.is_likely(index)} {class_cells.is_unmistakable(index)}"
        yield from (rank, f"{rank} {one.look}", f"{rank} {len(one.row.cells)} {one.row.number is None}")
        yield from (f"index {index[:2]} {word[:4]}" for word in words_of(one.row.text)[:4] if word != "9")
    others = [text for text in one.row.cells.values() if text not in (one.row.line, one.row.author, one.row.title)]
    yield from (f"beside {word[:5]}" for text in others[:4] for word in words_of(text)[:2])


class TableProfile:
    """What most rows of a table have, and what its title and its header say."""

    def __init__(self, grid: Grid, sample: Sequence[RowTraits]) -> None:
        body = [one for one in sample if one.row.place >= grid.layout.start] or sample
        books = [one for one in body if one.look in _SURE_BOOKS] or [one for one in body if one.look in _BOOKS] or body
        self.shares = {"rows": _shares(body), f"books {min(len(books), 3)}": _shares(books)}
        self.openings = Counter(str(one.word_kinds[:2]) for one in books)
        self.width = sorted(len(one.row.cells) for one in body)[len(body) * 2 // 3]
        self.look = Counter(one.look for one in body).most_common(1)[0][0]
        self.books = _how_many(sum(one.look in _BOOKS for one in body) / len(body))
        self.make = "lines" if grid.layout.in_one_cell else "authors" if "author" in grid.layout.roles else "titles"
        self.make += f" {grid.layout.is_named} {self.width > 1}"
        titles = _how_many(sum("listed title" in one.marks for one in body) / len(body))
        self.features = [self.make, f"books {self.books} {self.make}", f"listed titles {titles}"]
        self.features += [f"titled {word[:5]}" for word in sample[0].words[:6]]
        names = list(grid.layout.samples.values())[:12] if grid.layout.is_named else []
        self.features += [f"under {word[:5]}" for name in names for word in words_of(name)[:2]]


def _shares(rows: Sequence[RowTraits]) -> dict[str, str]:
    return {mark: _how_many(sum(mark in one.marks for one in rows) / len(rows)) for mark in _PROFILED_MARKS}


def _how_many(share: float) -> str:
    return (
        "none" if share == 0 else "few" if share < 0.2 else "some" if share < 0.6 else "most" if share < 0.9 else "all"
    )


def row_features(rows: Sequence[RowTraits], profile: TableProfile) -> Iterator[set[str]]:
    looks = ["start", "start", *(one.look for one in rows), "end", "end"]
    writer: RowTraits | None = None
    last_number = 0
    for place, one in enumerate(rows):
        row, look = one.row, one.look
        features = {*_own_features(one), *profile.features}
        for among, shares in profile.shares.items():
            unusual = {mark: share for mark, share in shares.items() if mark in one.marks or share != "none"}
            features |= {f"{mark} {mark in one.marks} among {share} {among}" for mark, share in unusual.items()}
        features.add(f"{look} opens as {min(profile.openings[str(one.word_kinds[:2])], 3)} books")
        features |= {f"{look} among {profile.look}", f"{look} among books {profile.books}", f"{look} in {profile.make}"}
        features.add(f"cells {min(len(row.cells), 3)} of {min(profile.width, 4)} {bool(row.author)} {bool(row.title)}")
        features.add(f"{look} {row.number is None} among numbered {profile.shares['rows']['numbered']}")
        features.add(f"number follows {row.number == last_number + 1}" if row.number else "no number")
        features |= {f"{look} {step} {looks[place + 2 + step]}" for step in (-2, -1, 1, 2)}
        features.add(f"{looks[place + 1]} > {look} > {looks[place + 3]}")
        features |= {f"from top {min(place, 3)}", f"from end {min(len(rows) - place, 4)}", f"of {min(len(rows), 4)}"}
        for step in (-1, 1):
            if 0 <= place + step < len(rows):
                near = rows[place + step]
                upper, lower = (near, one) if step < 0 else (one, near)
                features.add(f"{look} {step} {upper.look} named again {bool({*upper.words[:1]} & {*lower.words[1:]})}")
                features |= {f"{step} {mark} {mark in one.marks}" for mark in near.marks}
                features.add(
                    f"{step} size {len(near.words).bit_length()} {'stop' in near.marks} {'year' in near.marks}"
                )
        if writer:
            is_his = any(name in writer.words for name in listed_writers(row.title or row.line))
            features |= {f"{look} under a name", f"under a name {is_his} {'listed title' in one.marks}"}
            features |= {f"under a name with {mark}" for mark in writer.marks}
        is_authored = look in _BOOKS and one.marks & {"initials", "listed surname"} and "listed title" not in one.marks
        writer = one if look == "name" else None if is_authored else writer
        last_number = row.number or last_number
        yield features
