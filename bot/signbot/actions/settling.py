"""Her answers to a collision, to "you have it already", and to a finer index than her shelf's."""

import re
from dataclasses import replace
from typing import NamedTuple

from authorsign.filing import Person, book_language, read_heading
from authorsign.lookup import edition_named
from authorsign.text import LETTER, TO_CYRILLIC, clean
from signbot.actions.editing import ManyChanged
from signbot.actions.session import Session
from signbot.actions.showing import BookShown, changed, shown
from signbot.errors import RefusalError
from signbot.events import Document, as_text_file
from signbot.library import remedies, twins
from signbot.library.draft import Draft
from signbot.library.renaming import reshelve
from signbot.library.shelf_classes import with_answer
from signbot.library.standing import with_standing
from signbot.library.twins import Offer
from signbot.records import Record, State
from signbot.requests import Settle, Shelve, Step, Twins
from signbot.store import books
from signbot.store.class_queries import StoredClass

OFFERS, SHELF_OFFER = "offers", "shelf-offer"
RESIGNED_LISTED = 5
_MERGES_OFFERED = 2
_INITIALS = re.compile(rf"(?:{LETTER}\.? ?){{1,3}}")


class InitialsNeeded(NamedTuple):
    record: Record
    whose: Record


class TwinsListed(NamedTuple):
    request: Twins
    offers: list[Offer]


class Shelved(NamedTuple):
    request: Shelve
    shelf: str
    moved: BookShown | ManyChanged
    merges: list[tuple[StoredClass, StoredClass]]
    """The classes of the books that came to those indexes before she answered, each with the shelf's."""


async def settle(session: Session, request: Settle) -> BookShown | InitialsNeeded:
    if request.step is Step.ACCEPT:
        return await _accept(session, request)
    if request.step is Step.ASK:
        record, whose = [await session.book(book_id, State.STORED) for book_id in (request.book, request.whose)]
        if request.initials is None:
            return InitialsNeeded(record, whose)
        return await changed(
            session, remedies.name_author, record.id, whose.id, _with_initials(whose, request.initials)
        )
    is_left = request.step is Step.DECLINE
    outcome = await changed(session, remedies.leave if is_left else remedies.call_namesake, request.book)
    return replace(outcome, effect=outcome.effect or ("left" if is_left else "done"))


async def _accept(session: Session, request: Settle) -> BookShown:
    sign = (await session.book(request.book, State.STORED)).entry.sign
    _, neighbours = await books.with_sign(session.db, session.library.id, sign, 0, 0)
    plan = await session.writer.for_books(neighbours).plan(with_standing, remedies.accept, request.book, request.remedy)
    standing, change = plan.result, plan.change
    if not change.id:
        is_stale = standing.collision is not None and standing.collision.has_remedy
        return await shown(session, standing, effect="changed" if is_stale else "already")
    is_long = session.sender.private and change.resigned > RESIGNED_LISTED
    relabel = Document("relabel.txt", as_text_file(change.relabel)) if is_long else None
    await session.writer.write(plan)
    return replace(await shown(session, standing, change, "done"), relabel=relabel)


def _with_initials(record: Record, text: str) -> str:
    """The book's heading, with the initials that she has typed alone («Н. А.») or with this author's surname."""
    text, language = clean(text), book_language(record.book, edition_named(record.edition))
    if _INITIALS.fullmatch(text) and (len(text) < 3 or not text.isalpha() or text.isupper()):
        letters = "".join(filter(str.isalpha, text)).upper()
        initials = letters if record.entry.word.isascii() else letters.translate(TO_CYRILLIC)
    else:
        named = read_heading(text, language).people
        initials = named[0].initials if named and named[0].surname.lower() in record.book.author.lower() else ""
    people = read_heading(record.book.author, language).people
    if not initials or not people:
        raise RefusalError
    person = people[0].as_chosen([(record.entry.name, record.entry.given)]) or people[0]
    forenames = [f"{letter}." for letter in initials]
    forenames[0] = person.given if person.given[:1].upper() == initials[0] else forenames[0]
    return ", ".join(map(_written, (Person(person.surname, after=tuple(forenames)), *people[1:])))


def _written(person: Person) -> str:
    initials = [f"{letter}." for letter in person.initials]
    return " ".join([person.surname, *([person.given, *initials[1:]] if person.given else initials)])


async def settle_twins(session: Session, request: Twins) -> BookShown | ManyChanged | TwinsListed:
    offers: list[Offer] = await session.kept(OFFERS, request.offers)
    if request.step is Step.LIST:
        return TwinsListed(request, offers)
    if request.step is Step.SET and len(offers) == 1:
        return await changed(session, _count_as_copies, offers[0], request.step is Step.SET)
    if request.step in (Step.ADD, Step.SET):
        change = (await session.writer.change(twins.add_copies, offers, request.step is Step.SET)).change
        if not change.id:
            raise RefusalError("toast-changed")
        return ManyChanged(change, names_books=True)
    if request.place >= len(offers):
        raise RefusalError
    if request.step is Step.DECLINE:
        return await changed(session, twins.keep_apart, offers[request.place])
    offer = offers[request.place]
    return await changed(session, twins.count_together if twins.is_stored(offer) else _count_as_copies, offer)


async def _count_as_copies(draft: Draft, offer: Offer, are_the_same: bool = False) -> int:
    await twins.add_copies(draft, [offer], are_the_same)
    return (await draft.cache.book(offer["original_id"], State.STORED)).id


async def shelve(session: Session, request: Shelve) -> Shelved:
    """Her answer also applies to every finer index under that class."""
    about = await session.kept(SHELF_OFFER, request.offer)
    shelf: str = about["shelf"]
    indexes = list(dict.fromkeys(index for _, index in about["books"]))
    moves = [(book, index, shelf) if request.agreed else (book, shelf, index) for book, index in about["books"]]
    if len(moves) == 1:
        await session.book(moves[0][0], State.STORED)
    session.library.shelving = with_answer(session.library, shelf, indexes if request.agreed else None)
    moved: BookShown | ManyChanged
    if len(moves) == 1:
        moved = replace(await changed(session, reshelve, moves), effect="")
    else:
        moved = ManyChanged((await session.writer.change(reshelve, moves)).change)
    target = await session.class_named(shelf)
    sources = [await session.class_named(index) for index in indexes[:_MERGES_OFFERED] if request.agreed]
    return Shelved(request, shelf, moved, [(one, target) for one in sources if one and one.books and target])
