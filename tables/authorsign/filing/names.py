"""Weighs each word of one person's name as the word that it is filed under."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from authorsign.filing.evidence import Clue, Word, agree, likelihoods, score, total, word_of
from authorsign.filing.lists import authors
from authorsign.text import capitalised, fold, loose, roman_value, traits, word_list

_LOOSE_PARTICLES = word_list("loose-particles")
PARTICLES = _LOOSE_PARTICLES | word_list("bound-particles")
_MOST_TOKENS = 8
_REGNAL = re.compile("[ivxхі]+|перв(?:ый|ая)|втор(?:ой|ая)|трет(?:ий|ья)|велик(?:ий|ая|и)|перший|друг(?:ий|а)", re.I)
_BYNAMES = frozenset(map(loose, word_list("bynames")))
_CHURCH_FORENAMES = frozenset(map(loose, word_list("church-forenames")))
OF_THE_CHURCH = _BYNAMES | _CHURCH_FORENAMES
"""The bynames of saints, and the forenames that hardly any but monks bear, in `loose` spelling."""


class Rank(IntEnum):
    NONE = 0
    LAY = 1
    """Or that of a parish priest: its holder files under the surname."""
    CHURCH = 2
    """That of a monk, a bishop or a saint, who files under the given name."""


class Person(NamedTuple):
    """A name, with one choice of its surname. A token is a word, or an initial with its dot."""

    surname: str
    before: tuple[str, ...] = ()
    """The tokens typed before the surname."""
    after: tuple[str, ...] = ()
    inverted: bool = False
    """A comma follows the surname."""
    rank: Rank = Rank.NONE
    qualifier: str = ""
    likelihood: float = 1.0
    others: tuple["Person", ...] = ()
    """The other ways to read the name, likeliest first."""
    score: float = 0.0
    """Of all its ways together, if it has several."""

    @property
    def forenames(self) -> list[str]:
        return [token for token in (*self.before, *self.after) if token.lower() not in PARTICLES]

    @property
    def initials(self) -> str:
        return "".join([token[0].upper()[0] for token in self.forenames])

    @property
    def given(self) -> str:
        forenames = self.forenames
        return forenames[0] if forenames and forenames[0][-1] != "." else ""

    @property
    def words(self) -> list[str]:
        return [token for token in (*self.before, *self.surname.split(), *self.after) if token[-1] != "."]

    @property
    def abbreviated(self) -> bool:
        return any(token[-1] == "." for token in (*self.before, *self.after))

    @property
    def key(self) -> tuple[str, str]:
        """The surname and the given name, folded, as a shelf keeps them."""
        return fold(self.surname), fold(self.given)

    def as_chosen(self, chosen: Sequence[tuple[str, str]]) -> "Person | None":
        """The way to read this name that comes first among the keys that a librarian has chosen."""
        ways = {way.key[0]: way for way in (self, *self.others)} if chosen else {}
        return next((way for surname, given in chosen if (way := ways.get(surname)) and way._is_called(given)), None)

    def _is_called(self, given: str) -> bool:
        if not given:
            return not self.given
        names = [fold(name) for name in self.forenames]
        return given in names or given[:1] in names

    def is_pseudonym(self, language: str) -> bool:
        """One that is not shaped like a name, and so files under its first word."""
        return not (self.before or self.inverted) and bool(self.given) and not traits(self.surname, language).name_like


def read_person(tokens: list[str], language: str, forenames: list[str] | None = None, rank: Rank = Rank.NONE) -> Person:
    """With `forenames`, the tokens are known to be the surname."""
    tokens = tokens[:_MOST_TOKENS]
    if forenames is not None:
        end = next((place for place, token in enumerate(tokens) if token.lower() not in PARTICLES), 0) + 1
        return Person(_surname(tokens[:end]), after=tuple(forenames[:_MOST_TOKENS]), inverted=True)
    ways = [Person(_surname(tokens[a:b]), tuple(tokens[:a]), tuple(tokens[b:]), rank=rank) for a, b in _places(tokens)]
    if len(ways) == 1:
        return ways[0]
    scores = [score(name_clues(way, language)) for way in ways]
    (share, best), *rest = sorted(zip(likelihoods(scores), ways, strict=True), key=itemgetter(0), reverse=True)
    others = tuple([way._replace(likelihood=likelihood) for likelihood, way in rest])
    return best._replace(likelihood=share, others=others, score=total(scores))


def name_score(person: Person, language: str) -> float:
    return person.score if person.others else score(name_clues(person, language))


def _surname(tokens: list[str]) -> str:
    return " ".join(map(capitalised, tokens)).rstrip(".")


def _places(tokens: list[str]) -> Iterator[tuple[int, int]]:
    """Where the surname may start and end: any whole word but a ruler's number, with its particles or without."""
    whole = [place for place, token in enumerate(tokens) if token[-1] != "." and not (place and _is_a_number(token))]
    for place in [place for place in whole if tokens[place].lower() not in PARTICLES] or whole[-1:] or [0]:
        start = place
        while start and tokens[start - 1].lower() in PARTICLES:
            start -= 1
        yield start, place + 1
        if start != place:
            yield place, place + 1


def _is_a_number(token: str) -> bool:
    return len(token) > 1 and not token.upper().strip("IVXХІ") and bool(roman_value(token))


def _first_word_features(person: Person, language: str) -> list[str]:
    """What speaks for filing a name under its first word, when that is a given name or a first author's surname."""
    first, last = loose(person.surname), loose(person.after[-1])
    is_forename = traits(person.surname, language).forename
    facts = {
        "regnal": any(map(_REGNAL.fullmatch, person.after[:2])),
        f"church rank {is_forename}": person.rank is Rank.CHURCH,
        f"byname {is_forename}": last in _BYNAMES,
        "church forename": first in _CHURCH_FORENAMES,
        "co-authors": authors().wrote_together(first, last),
    }
    return [name for name, holds in facts.items() if holds]


def name_clues(person: Person, language: str) -> list[Clue]:
    *particles, surname = person.surname.split()
    word, mark = word_of(surname, language), "," if person.inverted else ""
    (opening, before), (closing, after) = _side(person.before, language), _side(person.after, language)
    shape = f"{opening}{_side(tuple(particles), language)[0].upper()}S{mark}{closing}"
    kinds = " ".join([*[one.kind for one in before], f"<{word.kind}>{mark}", *[one.kind for one in after]])
    listed = authors().match(person.surname, person.before + person.after)
    features = [shape, f"{language} {shape}", kinds, f"listed {listed}", f"listed {listed} {shape}"]
    features += ["listed otherwise"] if listed != "whole" and authors().lists(person.words) else []
    features += _first_word_features(person, language) if after and not person.before else []
    features += [f"ranked {shape}"] if person.rank else []
    features += ["agrees"] if after and agree(word, after[0]) else []
    features += ["agrees before"] if before and agree(before[-1], word) else []
    clues: list[Clue] = [("name", features), ("surname", word.features)]
    clues += [("middle name" if place else "forename", one.features) for place, one in enumerate(before)]
    clues += [("after forename" if place else "after surname", one.features) for place, one in enumerate(after)]
    return [*clues, ("surname first", word.features)] if after and not (before or mark) else clues


@lru_cache(maxsize=2048)
def _side(tokens: tuple[str, ...], language: str) -> tuple[str, list[Word]]:
    """A letter for each token (initial, loose or bound particle, word), and what is known of the words."""
    letters = [
        "i" if token[-1] == "." else "l" if token in _LOOSE_PARTICLES else "b" if token in PARTICLES else "w"
        for token in map(str.lower, tokens)
    ]
    words = [word_of(token, language) for token, letter in zip(tokens, letters, strict=True) if letter == "w"]
    return "".join(letters).replace("iii", "i").replace("ii", "i"), words
