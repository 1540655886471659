"""Makes up the books of one list, and writes each field in that list's own way."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from authorsign.text import data_table, word_list
from fitting.lists.examples import groups
from fitting.messages import rows_of
from fitting.talk.examples import chosen

_NAMES = {
    "{surname} {i}. {p}.": 18,
    "{surname} {i}.{p}.": 14,
    "{surname} {i}.": 12,
    "{surname}, {i}. {p}.": 6,
    "{surname}, {forename}": 6,
    "{forename} {surname}": 22,
    "{surname} {forename}": 7,
    "{i}. {surname}": 7,
    "{i}.{p}. {surname}": 4,
    "{i}. {p}. {surname}": 4,
    "{surname}": 7,
    "{surname} {forename} {patronymic}": 3,
    "{forename} {patronymic} {surname}": 3,
}
_PATRONYMICS = [
    "Иванович",
    "Сергеевич",
    "Петровна",
    "Николаевич",
    "Андреевна",
    "Михайлович",
    "Васильевна",
    "Александрович",
]
_AT_TIMES_ENGLISH = ("title", "preamble", "heading", "total", "closing", "note", "goods", "authorless", "odd title")
_FIELD = re.compile(r"\{([a-z -]+)\}")


class Writer(NamedTuple):
    surname: str
    forename: str
    titles: list[str]


@cache
def _writers(language: str) -> tuple[list[Writer], list[Writer]]:
    """Those whom the bot's list has, and those whom it lacks."""

    def of(rows: list[dict[str, str]]) -> list[Writer]:
        named = [row for row in rows if row["language"] == language and row["heading"].count(", ") == 1]
        return [
            Writer(*row["heading"].partition(", ")[::2], row["titles"].split(" | ")) for row in named if row["titles"]
        ]

    return of(data_table("authors")), of(rows_of("classes/fiction"))


@cache
def _latin_writers() -> list[Writer]:
    return [
        Writer(*row["heading"].partition(", ")[::2], row["titles"].split(" | "))
        for row in rows_of("latin")
        if ", " in row["heading"]
    ]


@cache
def _words(language: str) -> dict[str, list[str]]:
    subjects = sorted(path.stem for path in (Path(__file__).parents[1] / "classes" / "examples").glob("*.tsv"))
    rows = [row for name in subjects for row in rows_of(f"classes/examples/{name}") if row["language"] == language]
    return {
        "studies": [title for row in rows if row["kind"] == "titles" for title in row["texts"].split(" | ")],
        "stories": [row["title"] for row in rows_of("titles") if row["language"] == language],
        "surnames": [
            one for row in data_table("surnames") if row["language"] == language for one in row["surnames"].split()
        ],
        "forenames": sorted(map(str.capitalize, word_list("forenames"))),
    }


@cache
def _classes(scheme: str, language: str) -> list[tuple[str, str]]:
    return [(row["index"], row[language]) for row in data_table(f"classes/{scheme}")]


class ListStyle:
    def __init__(self, language: str, chance: Random) -> None:
        self.language, self.chance = language, chance
        self.scheme = "bbk" if language == "ru" and chance.random() < 0.9 else "udc"
        self.fame = chance.choice([0, 0.1, 0.5, 0.9])
        """The share of authors whom the bot knows."""
        self._latin = chance.choices([0, 0.2, 1], [90, 8, 2])[0]
        self.is_a_school = chance.random() < 0.08
        self._name = chance.choices(list(_NAMES), list(_NAMES.values()))[0]
        self._is_careless = chance.random() < 0.15
        self._habits: dict[str, str] = {}
        self._own_classes = [self.any_class(self.scheme)[0] for _ in range(chance.choice([2, 5, 20]))]

    def any(self, kind: str) -> str:
        """A few phrases are English, as programs and shops write them."""
        english = groups("en", "phrases")[kind] if kind in _AT_TIMES_ENGLISH and self.chance.random() < 0.06 else []
        return self.chance.choice(english or groups(self.language, "phrases")[kind])

    def habit(self, kind: str) -> str:
        """The same phrase of a kind throughout the list."""
        return self._habits.setdefault(kind, self.any(kind))

    def writer(self) -> Writer:
        chance, words = self.chance, _words(self.language)
        known, unknown = _writers(self.language)
        if chance.random() < self._latin:
            return chance.choice(_latin_writers())
        if chance.random() < self.fame:
            return chance.choice(known)
        real = chance.choice(unknown or known)
        if unknown and chance.random() < 0.4:
            return real
        titles = chance.sample(words[chance.choice(["studies", "stories"])], 4)
        return Writer(
            chance.choice(words["surnames"]),
            chance.choice([real.forename, *chance.sample(words["forenames"], 1)]),
            titles,
        )

    def name(self, writer: Writer) -> str:
        chance = self.chance
        form = chance.choice(list(_NAMES)) if chance.random() < (0.5 if self._is_careless else 0.04) else self._name
        patronymic = chance.choice(_PATRONYMICS)
        parts = {"surname": writer.surname, "forename": writer.forename, "patronymic": patronymic}
        return form.format(**parts, i=writer.forename[0], p=patronymic[0])

    def title(self, writer: Writer) -> str:
        if self.is_a_school:
            return self.any("textbook")
        title = self.any("odd title") if self.chance.random() < 0.07 else self.chance.choice(writer.titles)
        return self.filled(self.any("fuller title"), {"title": title}) if self.chance.random() < 0.1 else title

    def any_class(self, scheme: str) -> tuple[str, str]:
        """An index and its caption."""
        if self.chance.random() < 0.55:
            index, caption = self.any(f"{scheme} caption").split(" | ")
            return index, caption
        return self.chance.choice(_classes(scheme, self.language))

    def book(self, is_authorless: bool = False) -> dict[str, str]:
        writer = self.writer()
        author, title = self.name(writer), self.title(writer)
        if self.chance.random() < 0.07:
            author += f", {self.name(self.writer())}"
        if is_authorless:
            author, title = "", self.chance.choice([*[self.any("authorless")] * 3, self.any("odd title"), title, title])
        return {
            "author": author,
            "title": title,
            "surname": writer.surname if author else "",
            "forename": writer.forename if author else "",
            "initial": writer.forename[0],
            "letter": (writer.surname if author else title)[0].upper(),
            "index": self.chance.choice(self._own_classes),
        }

    def filled(self, template: str, fields: Mapping[str, str]) -> str:
        """`{kind}` stands for a field of the book, or else for any phrase of that kind."""

        def value(found: re.Match[str]) -> str:
            if found[1] == "someone":
                return self.name(self.writer())
            return fields[found[1]] if found[1] in fields else self.filled(self.any(found[1]), fields)

        return _FIELD.sub(value, chosen(template, self.chance)).replace("♯", "#")
