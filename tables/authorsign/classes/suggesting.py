"""Suggests up to three classes for a book that has none."""

from collections import defaultdict

from authorsign.classes.evidence import places_for
from authorsign.classes.own_books import OwnBooks
from authorsign.classes.schedule import Topic
from authorsign.classes.shelves import Place, Shelves
from authorsign.filing import Person, book_language
from authorsign.model import Book
from authorsign.shelf import first_author, wording_of

MOST_SUGGESTED = 3
_WORTH_A_BUTTON = 0.0001
"""It is so small because the models are surer than they should be."""
_KNOWN = 4.5
"""Evidence that weighs more than this comes from a known author, and then a second class has to be likelier."""
_BESIDE_A_KNOWN_AUTHOR = 0.01
_ANOTHER_COUNTRY = 0.3
"""The share at which a second class of fiction is worth more than another subject."""
_NO_BOOKS = OwnBooks()


def suggest(book: Book, shelves: Shelves, own: OwnBooks = _NO_BOOKS, person: Person | None = None) -> list[str]:
    """The likeliest first, as the library writes them. `person` is the author, where the surname has been chosen."""
    person = person or first_author(book, shelves.edition, ())
    votes = own.votes(person, wording_of(book)["work"], shelves.is_fiction)
    places = places_for(book.title, person, book_language(book, shelves.edition))
    offered: dict[str, float] = {}
    for place, share in worth_offering(places)[: MOST_SUGGESTED + 1]:  # two may be one class of hers
        label = shelves.label(place)
        offered[label] = max(offered.get(label, 0), share)
    scores = {label: offered.get(label, 0) + votes.get(label, 0) for label in (*offered, *votes) if label}
    knows_the_author = sum(places.values()) + sum(votes.values()) > _KNOWN
    least = (_BESIDE_A_KNOWN_AUTHOR if knows_the_author else _WORTH_A_BUTTON) * sum(scores.values())
    return sorted((label for label in scores if scores[label] > least), key=lambda one: -scores[one])[:MOST_SUGGESTED]


def worth_offering(places: dict[Place, float]) -> list[tuple[Place, float]]:
    """The likeliest first. One class stands for each division, with its whole share. Fiction may have a second."""
    by_division: dict[Topic, dict[Place, float]] = defaultdict(dict)
    for place, weight in places.items():
        by_division[place.bbk.division][place] = weight
    whole, offered = sum(places.values()), []
    for division, own in by_division.items():
        share = sum(own.values()) / whole
        if share < _WORTH_A_BUTTON:
            continue
        best, *others = sorted(own, key=lambda place: -own[place])[:2]
        offered.append((best if division.is_fiction else _likelier_than_not(best, own), share))
        if division.is_fiction and others and own[others[0]] / whole > _ANOTHER_COUNTRY:
            offered.append((others[0], own[others[0]] / whole))
    return sorted(offered, key=lambda one: -one[1])


def _likelier_than_not(best: Place, division: dict[Place, float]) -> Place:
    """A broader class is better than a narrow one that is probably wrong."""
    half = sum(division.values()) / 2
    for one in reversed(best.bbk.path):
        if sum(weight for place, weight in division.items() if one in place.bbk.path) >= half:
            return Place.of(one)
    return best
