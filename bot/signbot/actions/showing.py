"""Shows one book, as it stands or as a change has left it."""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from authorsign import EDITIONS, BookType, SignError
from authorsign.filing import read_title, renumbered, statements
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_book
from authorsign.text import fold
from signbot.actions.session import Session
from signbot.actions.suggesting import NamedClass, suggestions_for, usual_class
from signbot.events import Document
from signbot.library import books
from signbot.library.plan import Change
from signbot.library.shelf_classes import shelf_class
from signbot.library.standing import Standing, with_standing
from signbot.library.writer import Arguments, Operation
from signbot.records import Record, State, token
from signbot.requests import Locate, ShowBook, View
from signbot.store import books as stored_books
from signbot.store import handles

_PHOTO = "photo"
_PHOTO_WAITS_SECONDS = 3600
_MOST_COMPARED = 100
_MOST_VOLUMES = 60


@dataclass(frozen=True, slots=True)
class Photo:
    """What is known of a look-up that was read from a photo. It is kept in a handle, so it is a stored format."""

    class_index: str | None
    """None until one is known. An empty one is the fiction that has no index."""
    printed_class: str = ""
    """What the page prints, if her section has overruled it."""
    class_is_unsure: bool = False
    title_is_unsure: bool = False
    word_is_alone: bool = False
    """Nothing bears out the filing word as it was read."""
    other_sign: str = ""
    """What the page prints, if the table gives another."""
    unused_caption: str = ""
    options: Sequence[Sequence[str]] = ()
    """Each one's author, title, filing word and sign, while she has yet to say which is right."""
    is_answered: bool = False
    """She has asked to store it or not to, so she is reminded of it no more."""

    def shown_with(self, record: Record) -> str:
        """A token of what its card shows."""
        return token(repr((record.book.author, record.book.title, record.sign, self.class_index)))


@dataclass(frozen=True, slots=True)
class BookShown:
    standing: Standing
    rules: SigningRules
    """Those of its own edition."""
    change: Change | None = None
    view: View = View.CARD
    effect: str = ""
    """The code of what a tap has done, where the card does not show it."""
    photo: Photo | None = None
    photo_class: str = ""
    """Where the book of a photo would stand."""
    own: Record | None = None
    """For a look-up: the same book among her stored ones."""
    suggested: Sequence[NamedClass] = ()
    """For a look-up that has no class."""
    usual_class: NamedClass | None = None
    """For the first book of an author that has just come into a class where that author does not belong."""
    relabel: Document | None = None
    other_photos: Sequence[int] = ()
    volumes: int = 0


class OtherSigns(NamedTuple):
    """What each edition, or each type, would make of a book."""

    record: Record
    view: View
    resolved: dict[str, Resolved | None]
    rules: SigningRules


class Located(NamedTuple):
    standings: list[Standing]


async def show_book(session: Session, request: ShowBook) -> BookShown | OtherSigns:
    record = await (
        session.book(request.book, State.STORED) if request.view is View.MENU else session.book(request.book)
    )
    rules = await session.rules(record.edition)
    if request.view is View.TYPES:
        by_type = {str(one): resolved_as(record, rules, as_type(record, one)) for one in BookType}
        return OtherSigns(record, request.view, by_type, rules)
    if request.view is View.EDITIONS:
        others = {edition: await session.rules(edition) for edition in EDITIONS}
        by_edition = {name: resolved_as(record, its, carried_over(record, its)) for name, its in others.items()}
        return OtherSigns(record, request.view, by_edition, rules)
    return replace(await as_it_stands(session, record.id), view=request.view, volumes=request.volumes)


async def locate(session: Session, request: Locate) -> Located:
    return Located([await _standing(session, book_id) for book_id in request.books])


def resolved_as(record: Record, rules: SigningRules, choices: Choices) -> Resolved | None:
    with suppress(SignError):
        return resolve_book(record.book, rules, choices)
    return None


def as_type(record: Record, book_type: BookType) -> Choices:
    if book_type is record.choices.book_type:
        return record.choices
    return Choices(book_type, edition_mark=record.choices.edition_mark)


def carried_over(record: Record, rules: SigningRules) -> Choices:
    """The librarian's choices, less a reading that the other edition does not have."""
    return record.choices if resolved_as(record, rules, record.choices) else replace(record.choices, reading="")


def volumes_of(record: Record, count: int = 0) -> list[str]:
    """The titles of its volumes, if it stands for several. `count` is for a title that does not say how many."""
    title = record.book.title
    levels = [one.level for one in statements(title) if one.level and one.level.rank.counts_volumes]
    if levels:
        numbers, template = range(levels[0].first, levels[0].last + 1), levels[0].template
    else:
        numbers, template = range(1, (count or read_title(title).set_size) + 1), "т. {}"
    is_a_set = record.state is State.STORED and len(levels) < 2 and 1 < len(numbers) <= _MOST_VOLUMES
    return [renumbered(title, template.format(number)) for number in numbers] if is_a_set else []


async def _standing(session: Session, book_id: int) -> Standing:
    return (await session.writer.rehearse(with_standing, books.look, book_id)).result


async def as_it_stands(session: Session, book_id: int, effect: str = "") -> BookShown:
    return await shown(session, await _standing(session, book_id), effect=effect)


async def changed(session: Session, operation: Operation[*Arguments, int], *arguments: *Arguments) -> BookShown:
    """Runs an operation that returns the id of the book to show."""
    plan = await session.writer.change(with_standing, operation, *arguments)
    return await shown(session, plan.result, plan.change, "" if plan.writes or plan.change.offers else "already")


async def shown(session: Session, standing: Standing, change: Change | None = None, effect: str = "") -> BookShown:
    record = standing.record
    outcome = BookShown(standing, await session.rules(record.edition), change, effect=effect)
    if record.state is not State.LOOKED_UP:
        is_new_there = change is not None and _is_first_of_its_author(standing, change)
        return replace(outcome, usual_class=await usual_class(session, record)) if is_new_there else outcome
    photo = await photo_of(session, record)
    own = await _her_own(session, record) if standing.read and not photo else None
    if record.book.title and not own:
        outcome = replace(outcome, suggested=await suggestions_for(session, record))
    return await with_photo(session, outcome, photo) if photo else replace(outcome, own=own)


def _is_first_of_its_author(standing: Standing, change: Change) -> bool:
    record = standing.record
    earlier = [edit.before for edit in change.edits if edit.before and edit.after.id == record.id]
    has_come = bool(change.added) or any(before.class_id != record.class_id for before in earlier)
    return has_come and all(other.entry.word != record.entry.word for other in standing.neighbours.values())


async def _her_own(session: Session, looked_up: Record) -> Record | None:
    if not (session.sender.private and looked_up.book.title):
        return None
    alike, _ = await stored_books.with_sign(session.db, session.library.id, looked_up.entry.sign, 0, _MOST_COMPARED)
    wanted = (looked_up.entry.word, fold(looked_up.book.title))
    return next((one for one in alike if (one.entry.word, fold(one.book.title)) == wanted), None)


async def with_photo(session: Session, outcome: BookShown, photo: Photo) -> BookShown:
    shelf = await shelf_class(session.db, session.library, photo.class_index) if photo.class_index else ""
    return replace(outcome, photo=photo, photo_class=shelf)


async def photo_of(session: Session, record: Record) -> Photo | None:
    is_a_look_up = record.state is State.LOOKED_UP
    kept = await handles.data(session.db, session.member.id, _PHOTO, record.id) if is_a_look_up else None
    return Photo(**kept) if kept else None


async def keep_photo(session: Session, book_id: int, photo: Photo) -> None:
    await handles.add(session.db, session.member.id, _PHOTO, asdict(photo), handle=book_id)


async def waiting_photos(session: Session) -> list[int]:
    """The books of the last hour's photos, the oldest first. A group is not shown them."""
    since = int(time.time()) - _PHOTO_WAITS_SECONDS
    kept = await handles.since(session.db, session.member.id, _PHOTO, since) if session.sender.private else {}
    records = await session.books([book_id for book_id, photo in kept.items() if not Photo(**photo).is_answered])
    return [record.id for record in records if record.state is State.LOOKED_UP]
