"""Makes up what fills the examples' placeholders: names, titles, classes, counts and details, each with its label."""

import re
from functools import cache
from random import Random
from typing import Any

from num2words import num2words
from pymorphy3 import MorphAnalyzer

from authorsign.text import data_table
from fitting.messages import rows_of
from fitting.talk.examples import chosen, groups_of
from signbot.understanding.tagger import Label

Piece = tuple[str, Label]
_CASES = {"g": "gent", "a": "accs", "d": "datv"}
_LETTERS = "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЭЮЯ"
_NAME_STYLES = {
    "{surname}": 55,
    "{forename} {surname}": 20,
    "{surname} {forename}": 4,
    "{surname} {i}.": 5,
    "{surname} {i}.{p}.": 5,
    "{surname} {i}. {p}.": 2,
    "{surname}, {i}. {p}.": 1,
    "{i}. {surname}": 3,
    "{i}.{p}. {surname}": 2,
    "{surname} {i}": 1,
    "{surname} {i} {p}": 0.5,
    "{forename} {patronymic} {surname}": 1,
    "{surname} {forename} {patronymic}": 0.5,
    "{rank} {forename} {surname}": 0.3,
    "{surname}, {other}": 1.5,
    "{forename} {surname}, {forename} {other}": 0.4,
    "{other} {surname}": 0.6,
    "{surname} {and_} {other}": 1.5,
    "{surname} {i}., {other} {p}.": 0.5,
    "{surname} {other}": 0.4,
}
_BOOK_FORMS = {
    "{A} {T}": 62,
    "{A}, {T}": 9,
    "{A} «{T}»": 7,
    '{A} "{T}"': 3,
    "{A} - {T}": 3,
    "{A}. {T}": 3,
    "{A}; {T}": 2,
}
_BOOK_FORMS |= {"{T} {A}": 3, "{T}, {A}": 2, "«{T}» {A}": 1, "{T} - {A}": 1, "{T}": 6, "«{T}»": 1, "{T} {Ag}": 2}
_MENTIONS = {"{A%}": 38, "{T%}": 28, "{A%} {T}": 15, "{T%} {Ag}": 14, "«{T}»": 2, "«{T%}» {Ag}": 2, "{A%} «{T}»": 1}
_LISTED = {
    "R": ("remark", Label.NOTE),
    "I": ("inventory", Label.INVENTORY),
    "P": ("price", Label.PRICE),
    "Y": ("year", Label.YEAR),
    "U": ("publisher", Label.PUBLISHER),
    "K": ("number", Label.COPY),
    "Ks": ("numbers", Label.COPY),
    "=K": ("number", Label.INVENTORY),
    "D": ("day", Label.FILLER),
    "E": ("period", Label.FILLER),
    "X": ("reason", Label.NOTE),
    "Z": ("condition", Label.NOTE),
}


@cache
def _analyzer(language: str) -> Any:
    return MorphAnalyzer(lang=language)


def _declined(text: str, case: str, language: str, is_a_name: bool) -> str:
    """A name is declined throughout, and a title up to its first noun."""
    if language not in ("ru", "uk") or not case:
        return text
    words = text.split()
    for place, word in enumerate(words):
        parses = [one for one in _analyzer(language).parse(word) if "nomn" in one.tag and word.isalpha() and word[2:]]
        names = [one for one in parses if {"Surn", "Name"} & one.tag.grammemes and "sing" in one.tag]
        parse = next(iter(names + parses if is_a_name else parses), None)
        wanted = "gent" if is_a_name and case == "a" and word[-1] not in "ая" else _CASES[case]
        keeps_its_form = parse and not is_a_name and case == "a" and "femn" not in parse.tag
        if parse and not keeps_its_form and (form := parse.inflect({wanted})):
            words[place] = form.word.capitalize() if word[0].isupper() else form.word
        if not is_a_name and not (parse and parse.tag.POS == "ADJF"):
            break
    return " ".join(words)


class Pieces:
    """In one language."""

    def __init__(self, language: str, chance: Random) -> None:
        self.language, self.chance = "ru" if language == "en" else language, chance
        self.lists = groups_of(self.language)
        own = [row for row in (*rows_of("pieces"), *rows_of("talk/pieces")) if row["language"] == self.language]
        self.words = {row["slot"]: row["pieces"].split("|") for row in own}
        listed = [row for row in data_table("authors") if row["language"] == self.language and row["heading"]]
        self.authors = [(*row["heading"].partition(", ")[::2], (row["titles"] or "").split(" | ")) for row in listed]
        self.titles = [row["title"] for row in rows_of("titles") if row["language"] == self.language]
        surnames = [surname for row in data_table("surnames") for surname in row["surnames"].split()]
        self.surnames = [f"{surname}а" if surname.endswith(("ов", "ев", "ин")) else surname for surname in surnames]
        self.latin = rows_of("latin")
        self.new_book()

    def new_book(self) -> None:
        """Many of the authors are in no list: their surnames are spliced from two."""
        chance = self.chance
        self.surname, self.forename, titles = chance.choice(self.authors)
        if chance.random() < 0.015:
            latin = chance.choice(self.latin)
            self.surname, _, self.forename = latin["heading"].partition(", ")
            self.title = chance.choice(latin["titles"].split(" | "))
            return
        if chance.random() < 0.4:
            other = chance.choice(self.authors)[0].split()[-1]
            self.surname, titles = self.surname[: chance.randint(2, 4)] + other[-chance.randint(3, 5) :].lower(), [""]
            if chance.random() < 0.5 and self.surname.endswith(("ов", "ев", "ин")):
                self.surname += "а"
        if chance.random() < 0.1:
            self.surname, titles = chance.choice(self.surnames), [""]
        pools = [titles if titles[0] else self.titles, self.titles, self.lists[":subject"], self.lists[":title"]]
        self.title = chosen(chance.choice(chance.choices(pools, [37, 36, 12, 15])[0]), chance)
        if chance.random() < 0.05:
            self.title += chance.choice([". ", ": ", ", или ", " и "]) + chance.choice(self.titles)

    def weighed(self, forms: dict[str, Any]) -> str:
        return self.chance.choices(list(forms), list(forms.values()))[0]

    def listed(self, name: str) -> str:
        return chosen(self.chance.choice(self.lists[f":{name}"]), self.chance)

    def word(self, slot: str) -> str:
        return self.chance.choice(self.words[slot])

    def author(self, case: str = "") -> Piece:
        chance = self.chance
        name = self.weighed(_NAME_STYLES).format(
            surname=self.surname,
            forename=self.forename,
            i=chance.choice(_LETTERS),
            p=chance.choice(_LETTERS),
            other=chance.choice(self.authors)[0],
            patronymic=self.word("patronymic"),
            rank=self.word("rank"),
            and_="та" if self.language == "uk" else "и",
        )
        declined = _declined(name.strip(), case, self.language, is_a_name=True)
        return declined, Label.AUTHOR if declined == name.strip() else Label.WHOSE

    def whole_title(self) -> str:
        """Now and then with a numbering or a credit, which are the reader's to deal with."""
        tail = self.chance.choices(["", "numbering", "credit"], [88, 10, 2])[0]
        ending = self.word(tail).format(self.chance.choice(self.authors)[0]) if tail else ""
        return self.title + (self.chance.choice([" ", " ", ", ", ". "]) + self._numbered(ending) if ending else "")

    def _numbered(self, text: str) -> str:
        return re.sub("#", lambda _: str(self.chance.randint(1, 9)), text)

    def count(self) -> str:
        number = self.chance.choice([2, 2, 3, 3, 4, 5, self.chance.randint(1, 12), self.chance.randint(6, 40)])
        if self.chance.random() < 0.7:
            return str(number if self.chance.random() < 0.97 else self.chance.choice([60, 84, 100, 120, 1000]))
        is_spelt_out = self.language != "bg" and self.chance.random() < 0.7
        return str(num2words(number, lang=self.language)) if is_spelt_out else self.word("count")

    def class_index(self) -> str:
        """A third of the numbers are changed, so that their shape is learnt rather than the list."""
        index = self.word(self.chance.choice(["class", "class", "other class"]))
        if index[0].isdigit() and self.chance.random() < 0.35:
            return index[:2] + re.sub("[1-9]", lambda _: str(self.chance.randint(1, 9)), index[2:])
        return index

    def sign(self) -> str:
        gap = self.chance.choices(["", "-", " "], [88, 8, 4])[0]
        letter = self.surname[0] if self.chance.random() < 0.7 else self.chance.choice(_LETTERS)
        return f"{letter}{gap}{self.chance.randint(11, 99)}{self.chance.choices(['', '5'], [9, 1])[0]}"

    def expansion(self, name: str) -> str:
        """The template that a placeholder of several fields stands for; empty for any other."""
        if name == "B":
            return self.weighed(_BOOK_FORMS).replace("{T}", "{T+}")
        return self.weighed(_MENTIONS).replace("%", name[1:]) if name[0] == "M" else ""

    def piece(self, name: str) -> Piece:
        match name:
            case "A" | "Ag" | "Aa" | "Ad":
                return self.author(name[1:])
            case "T" | "Tg" | "Ta":
                return _declined(self.title, name[1:], self.language, is_a_name=False), Label.TITLE
            case "T+":
                return self.whole_title(), Label.TITLE
            case "C" | "c":
                return self.class_index(), Label.CLASS if name == "C" else Label.FILLER
            case "S" | "s":
                return self.sign(), Label.SIGN if name == "S" else Label.FILLER
            case "N" | "n":
                return self.count(), Label.COUNT if name == "N" else Label.FILLER
            case "Q":
                return self.word("copies").format(self.count()), Label.COUNT
            case "V":
                return self._numbered(self.word("numbering")), Label.TITLE
            case "G":
                return self.chance.choice(["0+", "6+", "12+", "16+", "18+", "(12+)", "(16+)"]), Label.AGE
            case "W":
                return self._misspelt(self.surname if self.chance.random() < 0.5 else self.title.split()[-1])
            case "=A" | "=T" | "=W":
                return self._new_value(name), Label.NEW
        listed, label = _LISTED[name]
        return self.listed(listed), label

    def _misspelt(self, word: str) -> Piece:
        place = self.chance.randint(1, max(len(word) - 1, 1))
        label = Label.AUTHOR if word == self.surname else Label.TITLE
        return word[:place] + self.chance.choice(["", *"аеиос"]) + word[place + 1 :], label

    def _new_value(self, name: str) -> str:
        if self.chance.random() < 0.6:
            self.new_book()
        if name == "=W":
            return self.chance.choice([self.surname, self.title.split()[-1]])
        quoted = self.chance.choices(["{}", "«{}»", '"{}"'], [85, 10, 5])[0]
        return self.author()[0] if name == "=A" else quoted.format(self.whole_title())
