"""Makes up messages whose right reading is known."""

import csv
import re
from collections.abc import Callable
from pathlib import Path
from random import Random
from typing import NamedTuple
from zlib import crc32

from authorsign.filing import PARTICLES, authors
from authorsign.text import data_table, word_list

Rows = list[dict[str, str]]
EDITIONS = {"ru": "ru", "uk": "uk", "bg": "bg-1981"}
HELD_OUT = 6
"""The share of names and titles that is kept for the benchmark. The others are for fitting."""
_LANGUAGE_SHARES = (6, 2, 2)
_STYLES = {
    "{forenames} {surname}": 44,
    "{surname}": 20,
    "{surname} {forenames}": 13,
    "{surname} {i}.": 8,
    "{surname} {i}.{p}.": 8,
    "{i}.{p}. {surname}": 4,
    "{i}. {surname}": 3,
    "{surname}, {i}. {p}.": 2,
    "{surname}, {forenames}": 2,
    "{forenames} {patronymic} {surname}": 2,
    "{surname} {forenames} {patronymic}": 2,
    "{surname} {i}{p}": 1,
    "{i}{p} {surname}": 0.4,
    "{surname} {i} {p}": 1,
    "{i} {p} {surname}": 0.5,
    "{surname} {i}": 1,
    "{surname}, {i}": 0.7,
    "{forenames} {p}. {surname}": 0.6,
    "{rank} {forenames} {surname}": 0.6,
    "{rank} {surname}": 0.3,
}
_SUBJECT_STYLES = ("{forenames} {surname}",) * 4 + (
    "{forenames} {patronymic} {surname}",
    "{i}. {p}. {surname}",
    "{surname}",
)
_GENITIVES = (
    ("(?<=[оеи][вн])а$|ая$", "ой"),
    ("(?<=к)ий$|[ыо]й$", "ого"),
    ("[йь]$", "я"),
    ("(?<=[бвгджзклмнпрстфхцчшщ])$", "а"),
)


class Name(NamedTuple):
    surname: str
    forenames: str = ""
    titles: tuple[str, ...] = ()
    fixed: bool = False
    """Always written with the filing word first."""
    rank: str = ""
    coauthor: str = ""


class Message(NamedTuple):
    text: str
    language: str
    author: str
    surname: str
    title: str
    class_index: str


def rows_of(name: str) -> Rows:
    lines = (Path(__file__).parent / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader((line for line in lines if line[0] != "#"), delimiter="\t", quoting=csv.QUOTE_NONE))


def share_of(name: str) -> int:
    """Names and titles fall into equal shares by their spelling, so that a surname is in only one of them."""
    return crc32(name.partition(",")[0].encode()) % (HELD_OUT + 1)


class Pool(NamedTuple):
    """Authors and surnames: those that the reader's lists hold, or those that they lack."""

    authors: Rows
    surnames: Rows

    def part(self, is_in: Callable[[str], bool]) -> "Pool":
        authors = [row for row in self.authors if is_in(row["heading"] or row["titles"])]
        return Pool(authors, [row for row in self.surnames if is_in(row["surname"])])

    def load(self) -> None:
        """Makes this all that the reader knows. It must not have read anything yet."""
        authors().load(self.authors, [row["surname"] for row in self.surnames])


def everyone() -> Pool:
    rows = data_table("surnames")
    surnames = [{"language": row["language"], "surname": word} for row in rows for word in row["surnames"].split()]
    return Pool(data_table("authors"), surnames)


class Typist:
    """Types books in one language."""

    def __init__(self, language: str, known: Pool, unknown: Pool, held_out: bool, chance: Random) -> None:
        def own(rows: Rows) -> Rows:
            return [row for row in rows if row["language"] == language]

        self.language, self.chance = language, chance
        names = [[_name(row) for row in own(pool.authors)] for pool in (known, unknown)]
        self.known, self.unknown = ([name for name in some if name.surname] for some in names)
        self.known = _with_coauthors(self.known)
        self.anonymous = [name.titles[0] for some in names for name in some if not name.surname]
        self.surnames = [[row["surname"] for row in own(pool.surnames)] for pool in (known, unknown)]
        self.pieces = {row["slot"]: row["pieces"].split("|") for row in own(rows_of("pieces"))}
        self.latin = rows_of("latin")
        self.forms = [row for row in rows_of("forms") if language in (row["languages"] or language)]
        self.titles = [
            row["title"] for row in own(rows_of("titles")) if (share_of(row["title"]) == HELD_OUT) == held_out
        ]
        self.titles += [title for name in self.unknown for title in name.titles]
        usual = [name.forenames for some in names for name in some if name.forenames and not name.fixed]
        unlisted = [word for row in rows_of("forenames") for word in row["forenames"].split()]
        self.forenames = [usual, sorted(word_list("forenames")), unlisted, self.surnames[1]]
        self.church_forenames, self.church_ranks, self.bynames = (
            sorted(word_list(name)) for name in ("church-forenames", "church-ranks", "bynames")
        )

    def message(self) -> Message:
        chance = self.chance
        form = chance.choices(self.forms, [float(row["weight"]) for row in self.forms])[0]["form"]
        latin = chance.random() < 0.02
        name = _name(chance.choice(self.latin)) if latin else self._person()
        author, surname = self._authors(name)
        slots = {slot: chance.choice(pieces) for slot, pieces in self.pieces.items()}
        title = (
            chance.choice(name.titles) if latin else self._title(name if "author}" in form else None, slots["title"])
        )
        tail = slots["tail"] if chance.random() < 0.1 and "{title}" in form else ""
        class_index = slots["field class" if form.endswith("{title}[; ]") and chance.random() < 0.03 else "class"]
        if class_index == slots["field class"] and not form.startswith("{author};"):
            class_index = slots["class"]
        if "{class}" not in form and ("[" not in form or chance.random() < 0.35):
            class_index = ""
        if "{of author}" in form:
            author = f"{name.forenames} {name.surname}".strip() if chance.random() < 0.3 else name.surname
            slots["of author"] = " ".join(map(_genitive, author.split()))
        if tail and "{title} {author}" in form.replace(",", "") and "клас" in tail:
            title, tail = title + tail, ""
        if form.startswith(("{author};", "{author},")) and chance.random() < 0.05:
            title = title[0].lower() + title[1:]
        slots |= {"author": author, "title": title, "class": class_index, "row": str(chance.randrange(1, 40))}
        text = re.sub(r"\[(.+)\]", lambda mark: tail + (mark[1] + class_index if class_index else ""), form)
        text = self._written(text.format_map(slots).replace("..", "."))
        if "author}" not in form:
            author, surname = slots["body"] if "{body}" in form else "", ""
        title = title if "{title}" in form else slots["genre"] if "{genre}" in form else ""
        return Message(text, self.language, author, surname, title, class_index)

    def _person(self) -> Name:
        chance, draw = self.chance, self.chance.random()
        if draw < 0.33 and self.known:
            return chance.choice(self.known)
        # The list has most of those who file under their first word, so few that it lacks do.
        if draw < 0.5 and (not (name := chance.choice(self.unknown)).fixed or draw < 0.36):
            return name
        if draw > 0.998:
            return Name(chance.choice(self.forenames[0]), chance.choice(self.pieces["regnal"]), fixed=True)
        if draw > 0.988:
            return self._churchman()
        if draw > 0.986:
            first, second = chance.choice(self.pieces["nickname"]).split()
            return Name(first, second, fixed=True)
        surnames = chance.choices(self.surnames, (30 if self.known else 0, 70))[0]
        return Name(chance.choice(surnames), chance.choice(chance.choices(self.forenames, (80, 12, 7, 1))[0]))

    def _churchman(self) -> Name:
        """A saint with a byname, or a monk with a surname. Either files under the given name."""
        chance = self.chance
        forename = chance.choice(chance.choice([self.church_forenames, self.forenames[0]])).split()[0]
        rank = chance.choice(self.church_ranks)
        if chance.random() < 0.5:
            return Name(forename, chance.choice(self.bynames), fixed=True, rank=chance.choice(["", "", rank]))
        has_no_rank = forename in self.church_forenames and chance.random() < 0.3
        return Name(forename, chance.choice(self.surnames[1]), fixed=True, rank="" if has_no_rank else rank)

    def _authors(self, name: Name) -> tuple[str, str]:
        """The author's name as typed, now and then with others, and the word that it is filed under."""
        chance = self.chance
        words = name.surname.split()
        surname = " ".join(words[: 1 + next((n for n, word in enumerate(words) if word.lower() not in PARTICLES), 0)])
        if name.fixed or not name.forenames:
            return f"{name.rank} {name.surname} {name.forenames}".strip(), surname
        if name.coauthor and chance.random() < 0.5:
            return f"{name.surname} {name.coauthor}", surname
        style = chance.choices(list(_STYLES), list(_STYLES.values()))[0]
        people = [name, *(self._person() for _ in range(chance.choices((0, 1, 2, 3), (96, 3, 0.5, 0.5))[0]))]
        typed = [self._styled(style, person) for person in people if person.forenames and not person.fixed]
        if len(typed) == 2 and style == "{forenames} {surname}" and chance.random() < 0.3:
            return f"{name.forenames} и {people[1].forenames} {name.surname}", surname
        joints = [", ", ", ", " і " if self.language == "uk" else " и ", *(["; ", " "] if "." in style else [])]
        return chance.choice(joints).join(typed) + " и др." * (chance.random() < 0.01), surname

    def _styled(self, style: str, name: Name) -> str:
        patronymic, rank = self.chance.choice(self.pieces["patronymic"]), self.chance.choice(self.pieces["rank"])
        fields = name._replace(rank=rank)._asdict()
        return style.format(**fields, i=name.forenames[:1], p=patronymic[0], patronymic=patronymic)

    def _title(self, name: Name | None, tricky: str) -> str:
        chance, draw = self.chance, self.chance.random()
        if name and name.titles and draw < 0.55:
            return chance.choice(name.titles)
        if not name and draw < 0.15:
            return chance.choice(self.anonymous)
        if not name and draw < 0.25 and self.known:
            return chance.choice(chance.choice(self.known).titles or self.titles)
        if draw > 0.977:
            return self._title_about(self._person())
        if draw > 0.945:
            return chance.choice(self.pieces["genre"]).capitalize()
        return tricky if draw > 0.87 else chance.choice(self.titles)

    def _title_about(self, name: Name) -> str:
        chance = self.chance
        style = chance.choice(_SUBJECT_STYLES) if name.forenames and not name.fixed else "{surname} {forenames}"
        person = self._styled(style, name).strip()
        if "about" in self.pieces and chance.random() < 0.45:
            return f"{chance.choice(self.pieces['about'])} {' '.join(map(_genitive, person.split()))}"
        if "forenames" not in style:
            return f"{person} {chance.choice(self.pieces['subject'])}"
        return person + chance.choice(["", f". {chance.choice(self.titles)}"])

    def _written(self, text: str) -> str:
        """With the capitals and the marks that a phone or a voice leaves."""
        dictated = " ".join(re.sub(r'[.,](?![0-9])|[:;!?«»"„“—]| - ', " ", text.lower()).split())
        usual = text[0].upper() + text[1:]
        ways = [usual, dictated, text.lower(), text.capitalize(), dictated.capitalize(), text.upper(), text.title()]
        return self.chance.choices(ways, (72, 11, 6, 4, 3, 2, 2))[0]


def _with_coauthors(names: list[Name]) -> list[Name]:
    """Those who share a title are few, so each comes several times more."""
    writers = {title: name.surname for name in names for title in name.titles if " " in title}
    pairs = [(name, writers.get(title, name.surname)) for name in names for title in name.titles]
    return names + 3 * [name._replace(coauthor=other) for name, other in pairs if other != name.surname]


def _genitive(word: str) -> str:
    for ending, genitive in _GENITIVES:
        if re.search(ending, word):
            return re.sub(ending, genitive, word)
    return word


def _name(row: dict[str, str]) -> Name:
    surname, comma, forenames = row["heading"].partition(", ")
    if not comma and surname.split()[:1] and surname.split()[0].lower() not in PARTICLES:
        surname, _, forenames = surname.partition(" ")
    return Name(surname, forenames, tuple(filter(None, row["titles"].split(" | "))), fixed=not comma)


def messages(count: int, known: Pool, unknown: Pool, held_out: bool, seed: int) -> list[Message]:
    chance = Random(seed)
    typists = [Typist(language, known, unknown, held_out, chance) for language in EDITIONS]
    return [typist.message() for typist in chance.choices(typists, _LANGUAGE_SHARES, k=count)]
