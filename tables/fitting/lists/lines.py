"""Makes up lists that have a book a line, and documents that only look like them."""

import re
import textwrap
from collections.abc import Iterator
from itertools import count

from fitting.lists.examples import Document, cells_in
from fitting.lists.style import ListStyle
from signbot.files.sheet import Cell, Sheet

Line = tuple[str, str]
"""A kind and a text."""
EMPTY = ("", "")


def framed(style: ListStyle, kind: str, chance_of_any: float, most: int) -> list[Line]:
    """The lines of a kind above or under a list."""
    how_many = style.chance.randint(1, most) if style.chance.random() < chance_of_any else 0
    label = {"title": "heading", "total": "total"}.get(kind, "prose")
    return [(label, style.filled(style.any(kind), {})) for _ in range(how_many)]


def heading(style: ListStyle, make: str) -> Line:
    if make == "class":
        index, caption = style.any_class(style.scheme)
        return "class", style.filled(style.habit("class heading"), {"index": index, "caption": caption})
    if make == "caption":
        return "heading", style.any_class(style.scheme)[1]
    return "heading", style.filled(style.any(make), {})


class _List:
    def __init__(self, style: ListStyle) -> None:
        self.style, self.chance = style, style.chance
        chance = self.chance
        self.make = chance.choices(["line", "record", "works", "bare", "card"], [42, 26, 16, 6, 10])[0]
        self.headings = chance.choices(["", "heading", "class", "caption", "grade heading"], [45, 28, 17, 4, 6])[0]
        self.number = style.any("number") if chance.random() < 0.5 else ""
        self.numbers = count(1)
        self.starts_again, self.numbers_headings = chance.random() < 0.4, chance.random() < 0.2
        self.authorless = chance.choice([0, 0, 0.05, 0.15, 0.4])
        self.notes = chance.choices(["", "annotation", "note"], [62, 28, 10])[0]
        self.noted = chance.choice([0.3, 1, 1])
        self.width = chance.choice([60, 72, 80, 100]) if chance.random() < 0.15 else 0
        self.gaps, self.heading_gaps = chance.random() < 0.2, chance.choice([0, 0, 1, 1, 2])
        self.call_numbers = (
            chance.choice(["before", "after"]) if chance.random() < 0.18 and self.make in ("record", "card") else ""
        )
        self.is_lower, self.is_mixed = chance.random() < 0.06, chance.random() < 0.15
        self.indents = chance.choices([("", ""), ("", "→"), ("→", "→"), ("→", "")], [78, 10, 8, 4])[0]
        self.headings_in_capitals = chance.random() < 0.25

    def lines(self) -> Iterator[Line]:
        style, chance = self.style, self.chance
        top = [
            *framed(style, "preamble", 0.25, 3),
            *framed(style, "title", 0.6, 1),
            *framed(style, "preamble", 0.2, 2),
        ]
        yield from [*top, EMPTY] if top and chance.random() < 0.5 else top
        for section in range(1, chance.randint(2, 4) + 1 if self.headings else 2):
            if self.headings and (section > 1 or chance.random() < 0.9):
                yield from self._heading(heading(style, self.headings), section)
            if self.make == "works":
                yield from self._works()
            else:
                for _ in range(chance.randint(1, 5) if self.headings else chance.choice([1, 1, 2, 3, 3, 4, 6, 9, 12])):
                    yield from self._book()
            yield from framed(style, "total", 0.06, 1)
        yield from [EMPTY] if chance.random() < 0.5 else []
        yield from framed(style, "closing", 0.35, 3)

    def _heading(self, line: Line, section: int) -> Iterator[Line]:
        kind, text = line
        text = text.upper() if self.headings_in_capitals and kind != "genre" else text
        if self.numbers_headings and kind == "heading":
            number, word = self.style.habit("section number"), self.style.habit("section word")
            text = f"{number.format(section, 'I' * section, word=word)} {text}"
        yield from [EMPTY] if self.heading_gaps else []
        yield (
            kind,
            self.style.filled(self.style.habit(f"{'writer' if kind == 'writer' else 'heading'} style"), {"text": text}),
        )
        yield from [EMPTY] if self.heading_gaps > 1 else []
        if self.starts_again:
            self.numbers = count(1)

    def _numbered(self, text: str) -> str:
        text = text.lower() if self.is_lower else text
        return (
            f"{self.number.format(next(self.numbers))} {text}" if self.number and self.chance.random() < 0.98 else text
        )

    def _works(self) -> Iterator[Line]:
        style, chance = self.style, self.chance
        has_genres, numbers_writers = chance.random() < 0.3, chance.random() < 0.15
        for number in range(1, chance.randint(1, 2 if self.headings else 4) + 1):
            writer = style.writer()
            yield from self._heading(("writer", f"{number}. " * numbers_writers + style.name(writer)), 0)
            for title in chance.sample(writer.titles * 2, min(chance.randint(1, 5), 2 * len(writer.titles))):
                if has_genres and chance.random() < 0.45:
                    yield "genre", style.filled(style.habit("heading style"), {"text": style.any("genre")})
                title = title if chance.random() < 0.6 else style.title(style.writer())
                yield (
                    "work",
                    self.indents[1] + self._numbered(style.filled(style.habit("bare line"), {"title": title})),
                )
                yield from self._notes() if chance.random() < 0.4 else ()
            if chance.random() < 0.15:
                yield from self._heading(heading(style, "heading"), 0) if chance.random() < 0.6 else ()
                yield from self._book()

    def _book(self) -> Iterator[Line]:
        style, chance = self.style, self.chance
        book = style.book(self.make == "bare" or chance.random() < self.authorless)
        make = "line" if self.make == "works" else self.make
        if not book["author"]:
            make = "bare record" if make == "record" else "bare line"
        template = style.any(make) if self.is_mixed or chance.random() < 0.04 else style.habit(make)
        first, *rest = re.sub(r"(?<!\.)\.\.(?!\.)", ".", style.filled(template, book)).split(" ¶ ")
        spine = [("class", part) for part in style.filled(style.habit("call number"), book).split(" ¶ ")]
        yield from spine if self.call_numbers == "before" else ()
        first, *wrapped = textwrap.wrap(self._numbered(first), self.width or 2000)
        rest = [text for line in rest for text in textwrap.wrap(line, self.width or 2000)]
        yield "book", self.indents[0] + first
        yield from (("more", self.indents[1] + text) for text in [*wrapped, *rest])
        yield from spine if self.call_numbers == "after" else ()
        yield from self._notes()
        yield from [EMPTY] if self.gaps else []

    def _notes(self) -> Iterator[Line]:
        if self.notes and self.chance.random() < self.noted:
            for kind in [self.notes, *self.chance.choices([[], ["note"], ["annotation"]], [8, 1, 1])[0]]:
                yield from (
                    ("note", self.style.filled(self.style.habit("note style"), {"text": text}))
                    for text in textwrap.wrap(self.style.filled(self.style.any(kind), {}), self.width or 2000)
                )


def _document(style: ListStyle, lines: list[Line]) -> Document:
    """Some are as Word or HTML would give them: with no empty lines, and with marks in place of numbers."""
    is_styled = style.chance.random() < 0.3
    lines = [line for line in lines if line != EMPTY or not is_styled]
    rows: list[list[Cell]] = [[" ".join(cells_in(text)).replace("→", "  ")] for _, text in lines]
    sheet, marks_headings = Sheet("", rows), style.chance.random() < 0.6
    are_cards = style.chance.random() < 0.6 and sum(kind == "more" and text[0].isupper() for kind, text in lines) > 1
    for place, (kind, _) in enumerate(lines if is_styled else ()):
        if (
            kind in ("heading", "class", "writer", "book" if are_cards else "")
            and marks_headings
            and not re.match(r"\S+( \w.?[0-9]+)?$", lines[place][1])
        ):
            sheet.headings.add(place)
        elif marks_headings and (item := re.match(r"(?:[0-9]+[.)]|[-•*]) (.*)", str(rows[place][0]))):
            sheet.items.add(place)
            rows[place] = [item[1]]
    return Document(style.language, sheet, [kind for kind, _ in lines], [])


def list_of_lines(style: ListStyle) -> Document:
    return _document(style, list(_List(style).lines()))


def other_lines(style: ListStyle) -> Document:
    chance = style.chance
    number, kind = (
        style.any("number") if chance.random() < 0.6 else "",
        chance.choice(["goods", "event", "annotation", "person"]),
    )
    number, tail = ("", "") if kind == "annotation" else (number, chance.choice(["", "", " - {pieces}", ", {day}"]))
    items = [
        f"{number.format(place)} {style.filled(style.any(kind), {})}{style.filled(tail, {})}"
        for place in range(1, chance.randint(4, 12))
    ]
    top = [style.filled(style.any(f"{kind} title"), {})] if chance.random() < 0.6 or kind == "person" else []
    texts = [*top, *items, *(text for _, text in framed(style, "closing", 0.3, 2))]
    return _document(style, [("foreign", text) for text in texts])
