"""Finds the surname among the words of one person's name."""

import re
from dataclasses import dataclass

from authorsign.text import Traits, capitalised, doubles_as_surname, traits, word_list

_LOOSE_PARTICLES = word_list("loose-particles")
PARTICLES = _LOOSE_PARTICLES | word_list("bound-particles")
_REGNAL = re.compile("[ivxхі]+|перв(?:ый|ая)|втор(?:ой|ая)|трет(?:ий|ья)|велик(?:ий|ая)|перший|друг(?:ий|а)", re.I)
_MOST_WORDS = 8


@dataclass(frozen=True, slots=True)
class Person:
    surname: str
    initials: str = ""
    given: str = ""
    qualifier: str = ""
    others: tuple["Person", ...] = ()
    """The other ways to read the name. There are none when the surname is certain."""
    pseudonym: bool = False
    words: tuple[str, ...] = ()
    """The whole words of the name, as written."""
    abbreviated: bool = False


def read_person(tokens: list[str], language: str, forenames: list[str] | None = None, ranked: bool = False) -> Person:
    """`tokens` are words and initials ("М."). With `forenames`, they are known to be the surname."""
    tokens = tokens[:_MOST_WORDS]
    if forenames is not None:
        start = next((place for place, token in enumerate(tokens) if token.lower() not in PARTICLES), 0)
        return _person(tokens[: start + 1] + forenames[:_MOST_WORDS], 0, start, tokens[start + 1 :])
    whole = [place for place, token in enumerate(tokens) if token[-1] != "."]
    places = [place for place in whole if tokens[place].lower() not in PARTICLES] or whole[:1] or [0]
    if len(places) == 1 and not ranked and tokens[places[0]].lower() in PARTICLES:
        return _person(tokens, places[0], places[0])
    order, pseudonym = _likely_surnames(tokens, places, language, ranked)
    best, *others = [person for place in order for person in _with_particles(tokens, place)]
    return Person(
        best.surname, best.initials, best.given, "", tuple(others[:3]), pseudonym, best.words, best.abbreviated
    )


def _person(tokens: list[str], start: int, end: int, unused: list[str] | None = None) -> Person:
    rest = [token for token in tokens[:start] + tokens[end + 1 :] if token.lower() not in PARTICLES]
    return Person(
        surname=" ".join(map(capitalised, tokens[start : end + 1])).rstrip("."),
        initials="".join(token[0].upper()[0] for token in rest),
        given=rest[0] if rest and rest[0][-1] != "." else "",
        words=tuple(token for token in tokens + (unused or []) if token[-1] != "."),
        abbreviated=any(token[-1] == "." for token in tokens),
    )


def _with_particles(tokens: list[str], place: int) -> list[Person]:
    start = place
    while start and tokens[start - 1].lower() in PARTICLES:
        start -= 1
    joined = _person(tokens, start, place)
    if start in (0, place):
        return [joined]
    bare = _person(tokens, place, place)
    return [bare, joined] if tokens[place - 1].lower() in _LOOSE_PARTICLES else [joined, bare]


def _likely_surnames(tokens: list[str], places: list[int], language: str, ranked: bool) -> tuple[list[int], bool]:
    """The places of the words that may be the surname, likeliest first, and whether the name is a pseudonym."""
    if len(places) == 1:
        return places, False
    found = [traits(tokens[place], language) for place in places]
    first, last = found[0], found[-1]
    first_then_last = [places[0], places[-1]]
    middle = [place for place, word in zip(places[1:-1], found[1:], strict=False) if not (last.surname and word.given)]
    last_then_others = [places[-1], *middle]
    if _REGNAL.fullmatch(tokens[places[-1]]):
        return places[:1], False
    if tokens[0][-1] == "." or tokens[-1][-1] == ".":
        return (places[::-1] if first.given and tokens[0][-1] == "." else places), False
    if len(found) > 2 and found[-2].patronymic and not (last.patronymic and found[-2].given):
        return places[-1:], False
    if len(found) > 2 and last.patronymic:
        return places[:1], False
    if first.given and not (first.surname and not last.surname_like and _only_given(last)):
        # A cleric's second name may be that of his see: митрополит Антоний Сурожский.
        see = ranked and tokens[places[-1]].lower().endswith("ский")
        known = last.surname_like or last.place
        certain = (known or (last.name_like and not ranked and not first.weak_given)) and not last.given and not see
        return (last_then_others if certain else [*last_then_others, places[0]]), False
    if last.given or (found[1].given and first.surname_like):
        if first.surname_like:
            return (first_then_last if first.given or last.surname else places[:1]), False
        if first.common and not first.name_like:
            return places[:1], True
        if not doubles_as_surname(tokens[places[-1]], language):
            return first_then_last, False
    elif first.common and not first.name_like and not last.surname_like:
        return places[:1], True
    elif first.ending == 2 or first.ending > last.ending + last.surname:
        return first_then_last, False
    elif last.ending == 2 and not first.surname_like and len(found) == 2:
        return places[-1:], False
    return list(dict.fromkeys([*last_then_others, places[0]])), False


def _only_given(word: Traits) -> bool:
    return word.given and not word.surname and not word.place
