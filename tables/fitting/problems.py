"""Turns a made-up message into the choices that the reader will face, with the right options marked."""

from collections.abc import Iterator
from typing import NamedTuple

from authorsign.filing import Clue, read_heading
from authorsign.filing.names import name_clues
from authorsign.filing.people import heading_clues, people_or_title
from authorsign.lookup import edition_named
from authorsign.reading.class_index import ClassChoice, class_choices
from authorsign.reading.cuts import cuts
from authorsign.reading.message import plain_text
from authorsign.reading.shapes import without_shapes
from authorsign.shelf import normal_class
from authorsign.text import loose
from fitting.messages import EDITIONS, HELD_OUT, Message, everyone, messages, share_of

_SEED = 1916
_MESSAGES = 20_000


class Option(NamedTuple):
    clues: list[Clue]
    right: bool


def problems_for(share: int) -> list[list[Option]]:
    """The reader's lists lack one share of the names here, so that it learns what to do with strangers."""
    known = everyone().part(lambda name: share_of(name) not in (share, HELD_OUT))
    known.load()
    strangers = everyone().part(lambda name: share_of(name) == share)
    made = messages(_MESSAGES, known, strangers, held_out=False, seed=_SEED + share)
    problems = (problem for message in made for problem in problems_of(message))
    return [problem for problem in problems if len({option.right for option in problem}) == 2]


def problems_of(message: Message) -> Iterator[list[Option]]:
    """Which is the class; how the rest is cut; and whether a lone field is people or a title."""
    text, language, _ = plain_text(message.text, edition_named(EDITIONS[message.language]))
    choices = class_choices(without_shapes(text), message.language)
    wanted = normal_class(message.class_index).lower()
    spoken = "точка" in wanted or "десят" in wanted
    right = [
        choice
        for choice in choices
        if choice.class_index.replace(" ", "").replace(",", ".").strip(".").lower() == wanted.replace(" ", "")
        or (spoken and any("spoken" in features[0] for _, features in choice.clues))
    ]
    yield [Option(choice.clues, choice in right) for choice in choices]
    if right:
        yield list(_cut_options(right[0], message, language))
    for field, is_author in ((message.author, True), (message.title, False)):
        if field and read_heading(field, language).people and len(text) % 4 == 0:
            field = field.lower() if text.islower() else field
            people, title = people_or_title(field, language)
            ways = _with_names(people, field, language)
            yield [Option(title, not is_author), *(Option(clues, is_author) for clues, _ in ways)]


def _cut_options(choice: ClassChoice, message: Message, language: str) -> Iterator[Option]:
    for cut in cuts(choice.rest, language, choice.mark):
        fits = loose(cut.author) == loose(message.author) and loose(cut.title).startswith(loose(message.title)[:10])
        heading = heading_clues(cut.author, read_heading(cut.author, language), language, cut.writing)
        for clues, surname in _with_names(cut.clues + heading if cut.author else cut.clues, cut.author, language):
            yield Option(clues, fits and loose(surname) == loose(message.surname))


def _with_names(clues: list[Clue], author: str, language: str) -> list[tuple[list[Clue], str]]:
    """The clues with those of each way to read the first name, and its surname."""
    heading = read_heading(author, language)
    if heading.corporate or not heading.people:
        return [(clues, "")]
    person = heading.people[0]
    ways = sorted((person, *person.others), key=lambda way: (len(way.before), way.surname))
    return [([*clues, *name_clues(way, language)], way.surname) for way in ways]
