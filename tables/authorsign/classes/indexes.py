"""Reads an index in any notation as a class of the schedule, with what the index says besides."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.classes.schedule import FICTION, Scheme, Spelling, Topic, schedule, topic
from authorsign.shelf import broader_classes

GENRES = {
    Scheme.BBK: {"prose": "-4", "poetry": "-5", "drama": "-6", "children": "-4"},
    Scheme.UDC: {"prose": "-3", "poetry": "-1", "drama": "-2", "children": "-93"},
}
# The letters of a room or a branch stand before an index, and the Д of children's books on either side.
_MARKED = re.compile(r"([^\W\d_]{1,3}[ /](?=..)|д(?=.))?(.+?)((?<=[0-9)])д)?", re.I)
_GENRE = re.compile(r"-[0-9][0-9.]*(?![^(]*\))")
_PERIOD = re.compile(r"(?<=[)У])[1-7][0-9]?$")
_DOTTED_COUNTRY = re.compile(r"^84\.([2-8])\(?([^\W\d_]+)\)?")
_SHAPES = {
    Scheme.BBK: re.compile(r"84(?![0-9])|[0-9]{2}\.[1-9]|[0-9.]{1,8}(?:\([0-9])?[а-я]|[рсиу][0-9(]"),
    Scheme.UDC: re.compile(r"0|[0-9]{3}|82(?:-|\.0)|[0-9]{1,2}\((?:0[0-9]|[1-9][0-9])|(?:б|ч|рс)\b"),
}


class Index(NamedTuple):
    """A class as a shelf writes it."""

    label: str
    topic: Topic
    """The nearest class of the schedule."""
    notation: str
    is_finer: bool
    """It is only a part of that class."""
    before: str = ""
    stem: str = ""
    """The part of the label that spells the class."""
    period: str = ""
    genre: str = ""
    after: str = ""

    @property
    def is_for_children(self) -> bool:
        return self.before.lower().startswith("д") or bool(self.after)

    @property
    def is_modern(self) -> bool:
        """Its period begins in 1917."""
        return self.period[:1] in ("2", "6", "7")

    @property
    def genre_name(self) -> str:
        genres = GENRES[self.topic.scheme].items()
        return next((name for name, suffix in genres if self.genre.startswith(suffix)), "")

    @property
    def path(self) -> tuple[Topic, ...]:
        """UDC's 82-1 is verse of any country, so it stands for all fiction, in one genre."""
        is_of_a_genre = self.topic.is_fiction and "-" in self.stem[:3]
        return topic(Scheme.UDC, FICTION[Scheme.UDC]).path if is_of_a_genre else self.topic.path


@lru_cache(maxsize=2048)
def scheme_shown_by(label: str) -> Scheme | None:
    """None for an index such as 63, which either scheme has."""
    marked = _MARKED.fullmatch(label)
    core = marked[2].lower() if marked else ""
    return next((scheme for scheme in (Scheme.UDC, Scheme.BBK) if _SHAPES[scheme].match(core)), None)


@lru_cache(maxsize=2048)
def read_index(label: str, usual: Scheme) -> Index | None:
    """`usual` is the scheme to suppose where the index does not show its own."""
    shown = scheme_shown_by(label)
    tried = [shown] if shown else [usual, usual.other]
    return next(filter(None, (_read_in(label, scheme) for scheme in tried)), None)


def _read_in(label: str, scheme: Scheme) -> Index | None:
    marked = _MARKED.fullmatch(label)
    if not marked:
        return None
    before, core, after = marked.groups("")
    core = _DOTTED_COUNTRY.sub(r"84(\1\2)", core)
    genre = _GENRE.search(core)
    bare = _GENRE.sub("", core)
    found = [(stem, spelling) for stem in (*_stems(core), *_stems(bare)) if (spelling := _spelling(stem, scheme))]
    if not found:
        return None
    stem, (its_topic, notation) = max(found, key=lambda pair: len(pair[0]))
    if not its_topic.is_fiction:
        criticism = topic(scheme, "82.09") if scheme is Scheme.UDC and stem == "82" and ".09" in core else its_topic
        return Index(label, criticism, notation, stem != core, before, stem, after=after)
    if scheme is Scheme.UDC and ".09" in core:
        return Index(label, topic(scheme, "82.09"), "", True, before, stem, after=after)
    period = _PERIOD.search(bare) or _PERIOD.search(its_topic.index)
    is_finer = stem not in (core, bare, _PERIOD.sub("", bare))
    # After a Bulgarian letter comes a reader's age.
    suffix = genre[0] if genre and notation != "letters" else ""
    return Index(label, its_topic, notation, is_finer, before, stem, period[0] if period else "", suffix, after)


def _stems(text: str) -> list[str]:
    return [text, *broader_classes(text)]


def _spelling(stem: str, scheme: Scheme) -> Spelling | None:
    return schedule().spellings[scheme].get(stem.lower().replace("(2рос)", "(2)"))
