"""Makes up tables of books, and tables of other things."""

from fitting.lists.examples import Document, cells_in, groups
from fitting.lists.lines import Line, framed, heading
from fitting.lists.style import ListStyle
from signbot.files.sheet import Cell, Sheet

_BOOK_COLUMNS = {
    ("author", "title"): 46,
    ("title", "author"): 14,
    ("surname", "title"): 7,
    ("surname", "forename", "title"): 4,
    ("title", "forename", "surname"): 3,
    ("title", "author", "surname"): 1,
    ("title", "author", "more-authors"): 2,
    ("whole",): 14,
    ("item",): 7,
    ("author", "whole"): 1,
    ("title",): 3,
    ("item", "author"): 5,
    ("author", "item"): 4,
    ("author",): 1,
    ("title", "title", "author"): 1,
}
_OTHER_COLUMNS = {
    "bbk": 18,
    "udc": 10,
    "section": 10,
    "mark": 10,
    "sign": 8,
    "grade": 6,
    "volume": 4,
    "copies": 35,
    "number": 20,
    "price": 25,
    "cost": 6,
    "sum": 12,
    "came": 10,
    "source": 7,
    "year": 35,
    "publisher": 16,
    "written-off": 6,
    "note": 12,
    "person": 5,
    "no-class": 4,
}
"""In how many tables of a hundred each is."""
UNKNOWN = "ъъъ"
"""Stands for a name that no example has."""
_KNOWN_BY_NAME = ("copies", "number", "price", "came", "year", "volume", "written-off", "note")
_NAMED_LIKE = {"no-class": ["section", "mark", "grade"]}


def _roles(style: ListStyle) -> list[str]:
    chance = style.chance
    roles = list(chance.choices(list(_BOOK_COLUMNS), list(_BOOK_COLUMNS.values()))[0])
    plenty = chance.choice([0.3, 0.6, 1, 1, 2])
    others = [role for role, often in _OTHER_COLUMNS.items() if chance.random() < plenty * often / 100]
    others += ["other"] * chance.choice([0, 0, 0, 1, 1, 2, 4])
    if chance.random() < 0.6:
        chance.shuffle(others)
    before = [role for role in others if chance.random() < (0.7 if role in ("number", "came") else 0.12)]
    roles = ["counter"] * (chance.random() < 0.5) + before + roles + [role for role in others if role not in before]
    if "price" in roles and chance.random() < 0.1:
        roles.insert(roles.index("price") + 1, "kopecks")
    return roles


def _name(style: ListStyle, role: str, roles: list[str], language: str) -> str:
    if style.chance.random() < 0.06:
        return UNKNOWN
    if role == "forename" and "author" not in roles and style.chance.random() < 0.35:
        role = "author"
    if role == "whole":
        role = style.chance.choices(["whole", "title", "author"], [70, 26, 4])[0]
    names = groups(language, "columns")[style.chance.choice(_NAMED_LIKE.get(role, [role]))]
    # The first few of each role are the usual ones.
    return style.chance.choice(names[:4] if style.chance.random() < 0.3 else names)


class _Table:
    def __init__(self, style: ListStyle) -> None:
        self.style, self.chance, self.roles = style, style.chance, _roles(style)
        chance, roles = self.chance, self.roles
        self.templates = [style.any(f"{role} value") for role in roles]
        # A name outweighs odd values.
        for column, role in enumerate(roles):
            if role in _KNOWN_BY_NAME and chance.random() < 0.08:
                self.templates[column] = style.any(f"{chance.choice(_KNOWN_BY_NAME)} value")
        if "item" in roles and "author" in roles:
            self.templates[roles.index("item")] = style.any("title value")
        if "forename" in roles:
            self.templates[roles.index("surname")] = "{surname}"
        self.gaps = [chance.choice([0, 0, 0, 0, 0.1, 0.3]) for _ in roles]
        for column, role in enumerate(roles):
            if (
                role in ("note", "written-off", "volume", "more-authors", "sign", "bbk", "udc")
                and chance.random() < 0.4
            ):
                self.gaps[column] = chance.choice([0.6, 0.8, 1])
        self.own = [
            column for column, role in enumerate(roles) if role in ("author", "surname", "title", "whole", "item")
        ]
        self.lone = chance.choice([0, 0, *self.own])
        self.authorless = (
            chance.choice([0, 0.05, 0.15, 0.4]) if len(self.own) > 1 or roles[self.own[0]] != "author" else 0
        )
        self.dittos = chance.random() < 0.06
        self.rows: list[tuple[str, list[str]]] = []
        self.number = 0

    def add(self, line: Line, column: int) -> None:
        kind, cells = line[0], cells_in(line[1])
        column = max(min(column, len(self.roles) - len(cells)), 0)
        cells = [""] * column + cells + [""] * (len(self.roles) - column - len(cells))
        for place, role in enumerate(self.roles if kind == "total" else ()):
            if role in ("copies", "sum", "cost") and not cells[place] and self.chance.random() < 0.7:
                cells[place] = self.style.filled(f"{{{role} value}}", {})
        self.rows.append((kind, cells))

    def add_book(self, kind: str = "book") -> None:
        style, chance = self.style, self.chance
        book = style.book(kind == "book" and chance.random() < self.authorless)
        self.number += 1
        cells, is_bare = [], kind == "book" and chance.random() < 0.03
        for role, template, gaps in zip(self.roles, self.templates, self.gaps, strict=True):
            if role in ("whole", "item") and (not book["author"] or kind != "book"):
                template = "<{goods}|{service}>" if kind == "goods" else "{title}"
            elif role in ("whole", "item") and template in ("{line}", "{record}"):
                template = style.habit(template.strip("{}")).replace(" ¶ ", " ")
            text = style.filled(template, book | {"count": str(self.number)})
            if role in ("author", "surname", "forename") and (kind != "book" or not book["author"]):
                text = style.any("nobody") if chance.random() < 0.15 and kind == "book" else ""
            elif role not in ("counter", "number") and self.dittos and self.number > 1 and chance.random() < 0.3:
                text = style.habit("ditto")
            is_kept = (
                role in ("author", "surname", "forename", "title", "whole", "item", "counter")
                or chance.random() >= gaps
            )
            if is_bare and role not in ("title", "whole", "item") and "title" in self.roles:
                text, is_kept = "", True
            cells.append(text if is_kept else style.any("no value") if chance.random() < 0.15 else "")
        self.rows.append((kind, cells))

    def add_header(self) -> None:
        style, chance = self.style, self.chance
        language = "en" if chance.random() < 0.1 else style.language
        names = [_name(style, role, self.roles, language) for role in self.roles]
        names = [name.upper() for name in names] if chance.random() < 0.05 else names
        if "kopecks" in self.roles and chance.random() < 0.7:
            price, lower = self.roles.index("price"), [""] * len(names)
            lower[price : price + 2], names[price + 1] = cells_in(style.any("money")), ""
            self.rows += [("header", names), ("header", lower)]
        elif chance.random() < 0.12 and len(names) > 3:
            # The last words of some names go into a second row.
            cut = [
                name.rpartition(" ") if column not in self.own else ("", "", name) for column, name in enumerate(names)
            ]
            upper, lower = [first or last for first, _, last in cut], [first and last for first, _, last in cut]
            self.rows += [("header", upper), ("header", lower)] if any(lower) else [("header", upper)]
        else:
            self.rows.append(("header", names))
        if chance.random() < 0.08 and len(names) > 2:
            self.rows.append(("header", [str(number) for number in range(1, len(names) + 1)]))

    def add_body(self) -> None:
        style, chance = self.style, self.chance
        make = chance.choices(["", "heading", "class", "caption", "grade heading", "writer"], [62, 13, 12, 3, 5, 5])[0]
        goods = chance.choice([0, 0, 0.3]) if "item" in self.roles else 0
        has_notes, has_subtotals = chance.random() < 0.05, chance.random() < 0.3
        header = [row for row in self.rows if row[0] == "header"][:1]
        for _ in range(chance.randint(2, 3) if make else 1):
            if make == "writer":
                self.add(("writer", style.name(style.writer())), chance.choice([self.lone, self.own[0]]))
            elif make:
                self.add(heading(style, make), self.lone)
            for _ in range(chance.randint(1, 4) if make else chance.choice([1, 1, 2, 3, 3, 4, 5, 7, 10])):
                self.add_book("work" if make == "writer" else "goods" if chance.random() < goods else "book")
                if has_notes and chance.random() < 0.7:
                    self.add(("note", style.any(chance.choice(["annotation", "note"]))), self.own[-1])
                self.rows += header if chance.random() < 0.01 else [("", [""])] if chance.random() < 0.03 else []
            if make and has_subtotals:
                self.add(("total", style.any("total")), chance.choice([0, *self.own]))

    def document(self, has_header: bool) -> Document:
        style, chance = self.style, self.chance
        top = [*framed(style, "preamble", 0.2, 4), *framed(style, "title", 0.4, 1)]
        for line in top if has_header or chance.random() < 0.3 else ():
            self.add(line, chance.choice([0, 0, self.lone]))
        self.rows += [("", [""])] if top and chance.random() < 0.5 else []
        if has_header:
            self.add_header()
        self.add_body()
        if "item" in self.roles and chance.random() < 0.3:
            self.add_book("goods")
        for line in framed(style, "total", 0.3, 2):
            self.add(line, chance.choice([0, *self.own, len(self.roles) - 2]))
        self.rows += [("", [""])] if chance.random() < 0.4 else []
        for line in framed(style, "closing", 0.25, 3):
            self.add(line, chance.choice([0, *self.own]))
        rows: list[list[Cell]] = [[*cells] for _, cells in self.rows]
        sheet = Sheet("", rows)
        if chance.random() < 0.2:  # as a document has them, in paragraphs around the table
            sheet.headings = {
                place
                for place, (kind, cells) in enumerate(self.rows)
                if kind in ("heading", "prose", "class") and cells[0] and not any(cells[1:])
            }
        return Document(style.language, sheet, [kind for kind, _ in self.rows], self.roles)


def table_of_books(style: ListStyle) -> Document:
    return _Table(style).document(has_header=style.chance.random() < 0.7)


def other_table(style: ListStyle) -> Document:
    """An invoice or an inventory of other goods, a plan, or a list of people."""
    chance = style.chance
    kind = chance.choice(["goods", "goods", "event", "person"])
    roles = {
        "goods": ["item", *chance.sample(["copies", "price", "sum", "other", "number", "cost"], chance.randint(1, 4))],
        "event": [
            chance.choice(["other", "item"]),
            *chance.sample(["other", "person", "other", "note"], chance.randint(1, 3)),
        ],
        "person": ["person", *chance.sample(["other", "other", "grade", "note", "other"], chance.randint(1, 4))],
    }[kind]
    templates = [f"{{{kind}}}", *(style.any(f"{role} value") for role in roles[1:])]
    if chance.random() < 0.7:
        roles, templates = ["counter", *roles], ["{count}", *templates]
    rows: list[list[Cell]] = [[style.filled(style.any(f"{kind} title"), {})]] if chance.random() < 0.5 else []
    kinds = ["foreign"] * len(rows)
    if chance.random() < 0.9:
        rows.append([_name(style, role, roles, style.language) for role in roles])
        kinds.append("header")
    for number in range(1, chance.randint(4, 12)):
        rows.append([style.filled(template, style.book() | {"count": str(number)}) for template in templates])
    rows += [[*cells_in(text)] for _, text in [*framed(style, "total", 0.3, 1), *framed(style, "closing", 0.3, 2)]]
    return Document(style.language, Sheet("", rows), kinds + ["foreign"] * (len(rows) - len(kinds)), roles)
