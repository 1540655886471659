"""Turns the model-made examples, the schedule's names and the list of authors into cases to fit on."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from authorsign.classes.features import name_features, subject_features, title_features, words_in, writer_feature
from authorsign.classes.models import DIVISION
from authorsign.classes.schedule import FICTION, Scheme, schedule
from authorsign.filing import authors, is_unknown_surname
from authorsign.text import data_table, loose
from fitting.messages import Rows, rows_of
from fitting.weights import Weight

_FICTION = FICTION[Scheme.BBK]
_BY_A_NAME, _BY_A_COMMON_NAME, _WITHIN_THE_DIVISION = 3.5, 1.0, 1.0
_WITH_A_SUBTITLE = 0.06
_SUBTITLES = ("роман", "повесть", "рассказы", "стихи", "повести и рассказы", "стихотворения", "повість", "разкази")


class Case(NamedTuple):
    features: set[str]
    outcome: str


def writers() -> Rows:
    """With the columns of the list of authors."""
    return [*data_table("authors"), *({**row, "kind": "prose"} for row in rows_of("classes/fiction"))]


def _examples(kind: str) -> Iterator[tuple[str, str, str]]:
    """Each text of one kind, with its language and its class."""
    for path in sorted((Path(__file__).parent / "examples").glob("*.tsv")):
        for row in rows_of(f"classes/examples/{path.stem}"):
            if row["kind"] == kind:
                yield from ((text, row["language"], row["index"]) for text in row["texts"].split(" | "))


def subject_cases() -> Iterator[Case]:
    chance = Random(0)
    yield from (_title(*example) for example in _examples("titles"))
    yield from (_words(text, index) for text, _, index in _examples("words"))
    for one in schedule().topics[Scheme.BBK].values():
        if len(one.index) > 1 and not one.is_fiction and ":" not in one.names["ru"]:
            yield from (_words(name, one.index) for name in one.names.values())
    for row in writers():
        kind, *others = row["kind"].split()
        for title in row["titles"].split(" | ") if row["titles"] and not any(map(str.isdigit, "".join(others))) else ():
            if kind[0].isdigit():
                yield _title(title, row["language"], kind)
            else:
                subtitle = chance.choice(_SUBTITLES) if chance.random() < _WITH_A_SUBTITLE else ""
                yield _title(f"{title} {subtitle}", row["language"], _FICTION)


def writer_weights() -> list[Weight]:
    """For those whom the list of authors lacks. They are set and not fitted, since few titles come with an author."""
    names = [(row["heading"].split(", "), _FICTION) for row in rows_of("classes/fiction") if ", " in row["heading"]]
    names += [(text.rsplit(" ", 1), index) for text, _, index in _examples("authors") if " " in text]
    weights = {}
    for (surname, *forenames), index in names:
        is_common = loose(surname) in authors().surnames
        for given in [forenames, []] if is_unknown_surname(surname, "ru") else [forenames]:
            feature = writer_feature(surname, given)
            weights[feature, index[:2] + DIVISION] = _BY_A_COMMON_NAME if is_common else _BY_A_NAME
            weights[feature, index] = _WITHIN_THE_DIVISION
    return [(feature, outcome, weight) for (feature, outcome), weight in weights.items()]


def _title(text: str, language: str, index: str) -> Case:
    return Case(title_features(words_in(text), language), index)


def _words(text: str, index: str) -> Case:
    return Case(subject_features(words_in(text)), index)


def without_chance_features(cases: list[Case]) -> list[Case]:
    """A pair of words or a piece of one that came only once adds little, and such are most of the features."""
    counts = Counter(feature for case in cases for feature in case.features)
    rare = {feature for feature, count in counts.items() if count == 1 and (" " in feature or feature[0] == "-")}
    return [Case(case.features - rare, case.outcome) for case in cases]


def country_cases() -> Iterator[Case]:
    """Each name whole, with its initial, and bare. Those who wrote long ago are all listed, and would only mislead."""
    chance = Random(0)
    for row in writers():
        surname, _, forenames = row["heading"].partition(", ")
        if not (forenames and row["country"]) or row.get("period") == "old":
            continue
        country, titles = row["country"].split()[0], row["titles"].split(" | ")
        for given in (forenames.split(), _initials(forenames, country, chance), []):
            features = name_features(surname, given, words_in(chance.choice(titles)), row["language"])
            yield Case(features, country)


def _initials(forenames: str, country: str, chance: Random) -> list[str]:
    """The lists have no patronymics, whose initial a catalogue mostly gives."""
    has_a_patronymic = country in ("ru", "ua", "by") and chance.random() < 0.6
    names = [*forenames.split(), *([chance.choice("АВГИМНПС")] if has_a_patronymic else [])]
    return [f"{name[0]}." for name in names]
