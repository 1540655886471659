"""Words a decision to ask: a request is shown as it would be done, for one tap, and nothing has changed."""

from contextlib import suppress
from dataclasses import replace

from authorsign import Book, SignError
from signbot import requests
from signbot.accession import Accession, number_after, numbers_text
from signbot.actions.adding import read_book
from signbot.dialog import buttons, kept
from signbot.dialog.copies.phrases import accession_details, sentence
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, class_name, mention
from signbot.events import Button, Reply, Word
from signbot.language import Translator
from signbot.records import MessageLine, Record, State, describe
from signbot.requests import AddBooks, EditBook, Remove, Request, WriteOff
from signbot.richtext import Line, joined, short, with_full_stop
from signbot.store import books
from signbot.understanding import Decision

_MOST_SHOWN = 10
_IN_A_LABEL = 28


def as_offers(decision: Decision) -> Decision:
    first = [decision.to_do] if isinstance(decision.to_do, Request) else []
    return Decision(None, (*first, *decision.offers))


def lone_write_off(decision: Decision) -> WriteOff | None:
    """Its own question shows the very copies that would go."""
    first = decision.offers[0] if decision.to_do is None and decision.offers else None
    is_alone = decision.has_a_favourite or len(decision.offers) == 1
    return first if isinstance(first, WriteOff) and is_alone else None


async def question(turn: Turn, text: str, decision: Decision) -> Reply:
    t, offers, turn.small_talk = turn.t, decision.offers, True
    as_a_title = AddBooks((MessageLine(text, None, turn.session.section),))
    if not offers:
        return Reply(t("talk-unclear"), [[await button(turn, t.plain("button-sign-anyway"), as_a_title)]])
    no, first = buttons.DROP(t.plain("button-no")), offers[0]
    if decision.has_a_favourite:
        yes = await button(turn, t.plain("button-confirm" if isinstance(first, AddBooks) else "button-yes"), first)
        lines, rows = await _preview(turn, first), [[yes.said_as(Word.YES), no], *await _just_one(turn, first)]
        return Reply(joined(lines), [*rows, *await _rows(turn, offers[1:])])
    rows = await _rows(turn, offers)
    if not any(isinstance(offer, AddBooks | Remove | WriteOff) for offer in offers):
        rows.append([await button(turn, t.plain("button-sign-anyway"), as_a_title)])
    lines = (await _preview(turn, first))[:-1] if isinstance(first, AddBooks) else []
    return Reply(joined([*lines, t("ask-meant")]), [*rows, [no]])


async def beside(turn: Turn, replies: list[Reply], decision: Decision) -> list[Reply]:
    """Under a reply to what may have been a book's title."""
    if not decision.offers:
        return replies
    first, *rest = replies
    way_out = (await button(turn, turn.t.plain("button-sign-anyway"), decision.offers[0])).said_as(Word.NONE)
    return [replace(first, buttons=[*first.buttons, [way_out]], keyboard=()), *rest]


async def button(turn: Turn, label: str, option: Request) -> Button:
    if isinstance(option, AddBooks):
        option = replace(option, earlier=tuple(turn.lines))  # under an edited message, a tap corrects its books
    return buttons.DO(label, await turn.session.keep(kept.REQUEST, kept.as_data(option)))


async def _rows(turn: Turn, offers: tuple[Request, ...]) -> list[list[Button]]:
    """Of offers that would read alike, only the likeliest is shown."""
    labelled: dict[str, Request] = {}
    for offer in offers:
        if isinstance(offer, WriteOff):
            offer = replace(offer, asks=bool(offer.numbers))  # its label names no book
            if offer.count > offer.seen_copies and not offer.numbers:
                continue
        labelled.setdefault(await label_of(turn, offer), offer)
    return [[await button(turn, label, offer)] for label, offer in labelled.items()]


async def _just_one(turn: Turn, offer: Request) -> list[list[Button]]:
    records = await _books_of(turn, offer)
    if not (isinstance(offer, Remove) and len(records) == 1 and records[0].copies > 1):
        return []
    return [[await button(turn, turn.t.plain("button-just-one"), WriteOff(records[0].id, 1, records[0].copies))]]


async def _books_of(turn: Turn, offer: Request) -> list[Record]:
    ids = [offer.book] if isinstance(offer, WriteOff | requests.Undo | requests.ShowBook) else []
    ids += offer.books if isinstance(offer, EditBook | Remove) else ()
    ids += [offer.id] if isinstance(offer, requests.Print) and offer.scope.startswith("book") else []
    return await books.with_ids(turn.session.db, turn.session.library.id, ids) if ids else []


async def _preview(turn: Turn, offer: Request) -> list[Line]:
    """Its last line is the question."""
    t = turn.t
    if isinstance(offer, AddBooks):
        lines = [await _new_book(turn, line, 80) for line in offer.lines[:_MOST_SHOWN]]
        notes = [t("card-note", text=with_full_stop(short(line.note, 100))) for line in offer.lines[:1] if line.note]
        details = sentence(accession_details(t, offer.lines[0].accession)) if len(lines) == 1 else ""
        return [*lines, and_more(t, len(offer.lines) - len(lines)), details or None, *notes, t("propose-add")]
    records = await _books_of(turn, offer)
    if change := _change_in(t, offer, records):
        kind, value = change
        named = [mention(t, record, with_class=True) for record in records[:_MOST_SHOWN]]
        return [*named, t(f"propose-{kind}", value=short(value, 100), count=records[0].copies)]
    if isinstance(offer, requests.Numbering) and offer.after:
        return [t("propose-numbers-from", last=offer.after, first=number_after(offer.after))]
    return [f"{await label_of(turn, offer)}?"]


async def _book_in(turn: Turn, line: MessageLine) -> Book:
    with suppress(SignError):
        return (await read_book(turn.session, line.text)).result.book
    return Book("", line.text)


async def _new_book(turn: Turn, line: MessageLine, length: int) -> str:
    """With no sign, lest it be copied to a spine."""
    book = await _book_in(turn, line)
    copies = f"×{line.copies}" if line.copies and line.copies > 1 else ""
    return " ".join(filter(None, [book.class_index or line.section, describe(book, length), copies]))


def _change_in(t: Translator, offer: Request, records: list[Record]) -> tuple[str, str] | None:
    """The kind of change that it makes to some books, and its value."""
    match offer:
        case _ if not records:
            return None
        case Remove():
            return "delete-all" if records[0].copies > 1 else "delete", ""
        case WriteOff(count=count, numbers=()) if count:
            return "write-off", str(count)
        case EditBook(accession=Accession() as said) if details := accession_details(t, said):
            total = t.plain("copies-then-in-all", count=offer.copies) if offer.copies else ""
            return "details", "; ".join(filter(None, [details, total]))
        case requests.Undo():
            return "restore", ""
        case EditBook(class_index=str(label)):
            return "store" if records[0].state is State.LOOKED_UP else "class", class_name(t, label)
        case EditBook(author="", title=str(title)):
            return "whole", title
        case EditBook():
            values = {name: getattr(offer, name) for name in ("author", "title", "sign", "copies", "note")}
            return next(((name, str(value)) for name, value in values.items() if value is not None), None)
    return None


async def label_of(turn: Turn, offer: Request) -> str:
    t, records = turn.t, await _books_of(turn, offer)
    if isinstance(offer, AddBooks):
        first, more = offer.lines[0], f" (+{len(offer.lines) - 1})" if len(offer.lines) > 1 else ""
        is_stored = first.section is not None or (await _book_in(turn, first)).class_index
        return t.plain("offer-add" if is_stored else "offer-look-up", value=await _new_book(turn, first, 44) + more)
    kind, value = _change_in(t, offer, records) or _kind_of(t, offer)
    label = t.plain(f"offer-{kind}", value=short(value, _IN_A_LABEL), count=records[0].copies if records else 0)
    label = label[:1].upper() + label[1:]
    more = f" (+{len(records) - 1})" if len(records) > 1 else ""
    return f"{label}: {describe(records[0].book, _IN_A_LABEL)}{more}" if records else label


def _kind_of(t: Translator, request: Request) -> tuple[str, str]:
    match request:
        case requests.Help(topic) if t.knows(f"offer-how-{topic}"):
            return f"how-{topic}", ""
        case requests.SetSection(class_index=str(label)):
            return "section", class_name(t, label)
        case requests.SetSection(ends=True):
            return "end-section", ""
        case requests.Find(query, label) if query or label:
            return "search", query or label or ""
        case requests.NoteSightings(sightings):
            return "seen", ", ".join(one.said for one in sightings)
        case requests.Stocktake(stage):
            return f"stocktake-{stage}", ""
        case requests.AskClass():
            return "how-index", ""
        case requests.LookUp(texts):
            return "look-up", ", ".join(texts)
        case WriteOff(numbers=numbers) if numbers:
            return "write-off-numbers", numbers_text(numbers)
        case requests.FindCopy(number):
            return "search", f"№ {number}"
        case requests.Numbering(after=str(number)):
            return "numbers-from", number_after(number)
        case requests.Numbering(ends=True):
            return "numbers-end", ""
        case requests.Numbering(on_labels=bool(wanted)):
            return "numbers-on-labels" if wanted else "numbers-off-labels", ""
        case requests.MoveClass(source, str(label)):
            return "merge", f"{class_name(t, source)} → {class_name(t, label)}"
    name = type(request).__name__.lower()
    return (name if t.knows(f"offer-{name}") else "help"), ""
