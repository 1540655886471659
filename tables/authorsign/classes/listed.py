"""What the list of authors says of a book's class."""

from typing import NamedTuple

from authorsign.classes.indexes import Index
from authorsign.classes.schedule import FICTION, Scheme, schedule, topic
from authorsign.classes.shelves import Place
from authorsign.filing import Person, Writer, authors, listed_writers, read_title, writer_meant
from authorsign.text import loose

ITS_WRITER = 10_000.0
"""The odds that a name is the listed writer's, given that the title is too."""
_PLAINLY = 8.0
_ODDS = {"whole": (100.0, 20.0), "initials": (30.0, 3.0), "surname": (_PLAINLY, 0.5)}
"""The same by how well the name matches, for a rare surname and for a common one."""
_BY_ITS_TITLE_ALONE = 5.0
_SECOND = 0.2
"""Of a writer's two literatures or kinds, the weight of the less usual."""
_SCIENCES = {Scheme.BBK: "2345", Scheme.UDC: "56"}


class Match(NamedTuple):
    writer: Writer
    odds: float


def matches(person: Person | None, title: str, language: str) -> list[Match]:
    """The listed writers who may have written a book. With no author, they include nobody, for an anonymous work."""
    work, listed = loose(read_title(title).work), authors()
    if person is None:
        writers = [one for word in set(listed_writers(work)) for one in listed.names[word] if work in one.titles]
        is_distinct = len({one.word for one in writers}) == 1 and " " in work
        return [Match(one, _BY_ITS_TITLE_ALONE) for one in writers if is_distinct or not one.word]
    others = person.before + person.after
    writers = listed.called(person.surname, others)
    if own := [one for one in writers if one.wrote(work)]:
        return [Match(one, ITS_WRITER) for one in own]
    if meant := writer_meant(person, title, language):
        return [Match(meant, ITS_WRITER)]
    rare, common = _ODDS.get(listed.match(person.surname, others), (0, 0))
    return [Match(one, common if one.word in listed.surnames else rare) for one in writers]


def fiction_of(country: str, genre: str = "prose", is_modern: bool = True) -> Place:
    literature = schedule().literatures.get(country) or {scheme: topic(scheme, FICTION[scheme]) for scheme in Scheme}
    in_bbk = literature[Scheme.BBK]
    of_its_period = schedule().topics[Scheme.BBK].get(in_bbk.index + ("6" if is_modern else "1"))
    return Place(of_its_period if country and of_its_period else in_bbk, literature[Scheme.UDC], genre, is_modern)


def places_of(writer: Writer) -> dict[Place, float]:
    places = {}
    for kind, weight in zip(writer.kinds.split(), (1, _SECOND), strict=False):
        if kind[0].isdigit():
            places[Place.of(topic(Scheme.BBK, kind))] = weight
            continue
        for country, its_weight in zip(writer.countries.split() or [""], (1, _SECOND), strict=False):
            places[fiction_of(country, kind, writer.period == "modern")] = weight * its_weight
    return places


def contradicted(index: Index, person: Person, title: str, language: str) -> Place | None:
    """Where a listed writer's books belong, if this class is plainly not there."""
    if index.path[-1].index in FICTION.values():
        return None
    found = matches(person, title, language)
    if not found or min(odds for _, odds in found) < _PLAINLY:
        return None
    places = [place for writer, _ in found for place in places_of(writer)]
    if not all(place.bbk.is_fiction for place in places):
        return None
    if index.topic.is_fiction:
        return None if any(_may_take(index, place) for place in places) else places[0]
    is_a_science = index.topic.index[0] in _SCIENCES[index.topic.scheme]
    return places[0] if is_a_science and found[0].odds == ITS_WRITER and places[0].genre != "children" else None


def _may_take(index: Index, place: Place) -> bool:
    """A period is left to her. So is a writer of the former Soviet Union, whom old shelves count as Russia's."""
    own = place.within(index.topic.scheme)
    literature = next((one for one in index.path if one.country), index.path[-1])
    is_soviet = place.bbk.spellings.get("soviet", "").startswith("С")
    is_vague = place.bbk.index.startswith("84(0") or literature.index.startswith("84(0") or own in index.path
    is_of_the_union = is_soviet and (literature.index == "84(2)" or index.notation == "letters")
    return literature in own.path or is_vague or is_of_the_union
