"""Weighs the places where a book may belong, by its title, the form of its author's name, and the list of authors."""

import re
from collections import defaultdict
from functools import cache

from authorsign.classes.features import name_features, stem_of, title_features, words_in, writer_feature
from authorsign.classes.listed import ITS_WRITER, fiction_of, matches, places_of
from authorsign.classes.models import countries_of, is_known, subjects_of
from authorsign.classes.schedule import FICTION, Scheme, Topic, topic
from authorsign.classes.shelves import Place
from authorsign.filing import Person
from authorsign.text import FUNCTION_WORDS, in_dictionary

_USUAL_SHARE_OF_FICTION, _USUAL_SHARE = 0.4, 0.03
_LEAST_SUBJECT, _LEAST_COUNTRY = 0.00001, 0.01
_NATIVE = ("ru", "ua", "bg", "by")
# How many times likelier a book is to be fiction than its title alone makes it: few novels are anonymous, and what is
# translated is mostly fiction.
_WITH_NO_AUTHOR, _BY_A_NATIVE, _BY_A_FOREIGNER = 0.4, 2.0, 4.0
_GENRES = {
    "poetry": re.compile(r"\b(?:стих|поэм|лирика|вірші|поез)", re.I),
    "drama": re.compile(r"\b(?:пьес|п'єс|пиес)", re.I),
}
_place_of = cache(Place.of)


def places_for(title: str, person: Person | None, language: str) -> dict[Place, float]:
    """The models weigh 1 together, and a listed writer by the odds that the book is that writer's."""
    words, listed = words_in(title), matches(person, title, language)
    by_name = [writer_feature(person.surname, person.forenames)] if person else []
    subjects = subjects_of([*title_features(words, language), *by_name]) if words else {}
    places = defaultdict[Place, float](float, _by_the_models(subjects, words, person, language) if words else {})
    for writer, odds in listed:
        for place, weight in places_of(writer).items():
            fit = _fit(place.bbk.division, subjects) if words and odds != ITS_WRITER else 1
            places[place] += odds * weight * fit / len(listed)
    return places


def _by_the_models(
    subjects: dict[Topic, float], words: list[str], person: Person | None, language: str
) -> dict[Place, float]:
    """Empty where neither the title nor the name says anything."""
    surname, forenames = (person.surname, person.forenames) if person else ("", [])
    countries = countries_of(name_features(surname, forenames, words, language))
    foreign = 1 - sum(countries[country] for country in _NATIVE) if person else 0
    if foreign < 1 / 2 and not any(map(_is_telling, words)):
        return {}
    fiction = topic(Scheme.BBK, FICTION[Scheme.BBK])
    odds = foreign * _BY_A_FOREIGNER + (1 - foreign) * _BY_A_NATIVE if person else _WITH_NO_AUTHOR
    genre = next((name for name, pattern in _GENRES.items() if pattern.search(" ".join(words))), "prose")
    places = {_place_of(one): share for one, share in subjects.items() if share > _LEAST_SUBJECT and one is not fiction}
    for country, share in countries.items():
        if share > _LEAST_COUNTRY:
            places[fiction_of(country, genre)] = odds * subjects[fiction] * share
    whole = sum(places.values())
    return {place: weight / whole for place, weight in places.items()}


def _is_telling(word: str) -> bool:
    """One that no example has still shows a style, if it is a word at all."""
    return word.lower() not in FUNCTION_WORDS and (is_known(f"={stem_of(word)}") or in_dictionary(word))


def _fit(division: Topic, subjects: dict[Topic, float]) -> float:
    """How many times likelier the title makes a division."""
    share = sum(own for one, own in subjects.items() if one.index.startswith(division.index))
    return share / (_USUAL_SHARE_OF_FICTION if division.is_fiction else _USUAL_SHARE)
