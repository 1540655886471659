"""Finds the classes that some words ask for: «огород», «история Франции», «шведская литература»."""

from collections import defaultdict
from functools import cache

from authorsign.classes.features import stem_of, subject_features, words_in
from authorsign.classes.models import is_known, subjects_of
from authorsign.classes.schedule import Scheme, Topic, schedule
from authorsign.classes.shelves import Place, Shelves
from authorsign.classes.suggesting import MOST_SUGGESTED, worth_offering
from authorsign.text import FUNCTION_WORDS, loose, word_list

_EMPTY_WORDS = FUNCTION_WORDS | word_list("empty-words")
_ENDINGS = (
    "ого",
    "его",
    "ому",
    "ами",
    "ями",
    "ата",
    "ите",
    "ето",
    "ото",
    "ах",
    "ях",
    "ам",
    "ям",
    "ом",
    "ем",
    "ов",
    "их",
)
_POSSIBLE = 0.12


def _root(word: str) -> str:
    """A question declines its words, so more is cut off than from those of a title."""
    plain = loose(word)
    ending = next((one for one in _ENDINGS if plain.endswith(one) and len(plain) > len(one) + 3), "")
    return stem_of(plain.removesuffix(ending))


def _weighty(text: str) -> list[str]:
    words = words_in(text)
    return [word for word in words if word.lower() not in _EMPTY_WORDS] or words


def _roots(text: str) -> frozenset[str]:
    return frozenset(map(_root, _weighty(text)))


@cache
def _by_name() -> dict[frozenset[str], list[Topic]]:
    named = defaultdict(list)
    for one in schedule():
        # «О детской литературе» is not the name for «детская литература».
        is_about = one.names["ru"].split()[0].lower() in FUNCTION_WORDS
        for roots in () if is_about else dict.fromkeys(map(_roots, one.names.values())):
            named[roots].append(one)
    return named


def _named(text: str, scheme: Scheme) -> list[Topic]:
    """Those whose name, in any language and case, is just these words."""
    found = _by_name().get(_roots(text), [])
    return [one for one in found if one.scheme is scheme] or found


def shelves_named(text: str, shelves: Shelves) -> list[str]:
    """The library's classes under the one that the words name; or else those that have the words in their names."""
    roots = _roots(text)
    if found := [label for one in _named(text, shelves.scheme) for label in shelves.under(one)]:
        return list(dict.fromkeys(found))
    names = {
        label: [label, *(index.topic.names.values() if (index := shelves.read(label)) else ())]
        for label in shelves.sizes
    }
    return [label for label, own in names.items() if roots and any(roots <= _roots(name) for name in own)]


def classes_about(text: str, scheme: Scheme) -> list[Topic]:
    """The likeliest first. Empty if the words are not known."""
    if named := _named(text, scheme):
        return named[:MOST_SUGGESTED]
    words = _weighty(text)
    if not any(is_known(f"={stem}") for word in words for stem in (stem_of(word), _root(word))):
        return []
    subjects = subjects_of(subject_features(words) | {f"={_root(word)}" for word in words})
    ranked = worth_offering({Place.of(one): share for one, share in subjects.items()})
    return [place.bbk for place, share in ranked[:MOST_SUGGESTED] if share >= _POSSIBLE]
