"""A class or a count of copies, said of the book or the list in hand."""

from dataclasses import replace

from authorsign.shelf import class_key
from signbot.dialog import buttons
from signbot.dialog.book import copies
from signbot.dialog.book.change import change_book
from signbot.dialog.lists.typed import BOOKS, listing
from signbot.dialog.shelf import section
from signbot.dialog.talk.classes import classes_in
from signbot.dialog.talk.words import Meaning, hear
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.events import Button, Reply
from signbot.library import books, messages
from signbot.records import MOST_COPIES, Record, State, describe
from signbot.richtext import joined, short
from signbot.store import classes, handles


async def _amended(turn: Turn, ids: list[int], label: str | None, count: int | None) -> list[Reply]:
    if len(ids) > 1 and label is not None:
        plan = await turn.writer.change(messages.move_all, ids, label)
        return await listing(turn, plan.result, plan.change, edited=False)
    if len(ids) > 1:
        return [Reply(turn.t("copies-of-which"))]
    if count is not None and not 0 < count <= MOST_COPIES:
        return [await copies.set_count(turn, ids[0], count)]
    return [await change_book(turn, books.amend, ids[0], label, count)]


async def amend(turn: Turn, records: list[Record], label: str | None, count: int | None) -> list[Reply]:
    ids = [record.id for record in records]
    replies = await _amended(turn, ids, label, count)
    turn.answered = buttons.AMEND.data(await handles.add(turn.db, turn.member.id, BOOKS, {"books": ids}))
    return replies


async def take_again(turn: Turn, text: str, handle: int) -> list[Reply] | None:
    """For an edit of the message that amended these books."""
    said = hear(text)
    labels = classes_in(said)
    if not labels and (said.runs or said.copies is None):
        return None
    if labels and turn.section is not None and said.has(Meaning.SECTION) and not said.has(Meaning.MISTAKE):
        section.begin(turn, labels[-1])
    return await _amended(
        turn, (await turn.handle(BOOKS, handle))["books"], labels[-1] if labels else None, said.copies
    )


async def all_into(turn: Turn, handle: int, class_id: int) -> list[Reply]:
    return await _amended(turn, (await turn.handle(BOOKS, handle))["books"], await turn.class_label(class_id), None)


async def all_move(turn: Turn, handle: int) -> list[Reply]:
    about = await turn.handle(BOOKS, handle)
    return await _amended(turn, about["books"], about["label"], None)


async def section_named(turn: Turn, handle: int) -> Reply:
    return section.announce(turn, (await turn.handle(BOOKS, handle))["label"])


async def _offer(turn: Turn, records: list[Record], label: str) -> tuple[int, list[Button]]:
    """A handle that names the class, and the button that moves the stored books in hand there."""
    t = turn.t
    elsewhere = [
        one for one in records if one.state is State.STORED and class_key(one.book.class_index) != class_key(label)
    ]
    handle = await handles.add(turn.db, turn.member.id, BOOKS, {"books": [one.id for one in elsewhere], "label": label})
    if not elsewhere:
        return handle, []
    name = short(class_name(t, label), 16)
    if len(elsewhere) > 1:
        return handle, [buttons.ALL_MOVE(t.plain("button-move-all", label=name, count=len(elsewhere)), handle)]
    return handle, [
        buttons.ALL_MOVE(t.plain("button-move-it", label=name, book=describe(elsewhere[0].book, 24)), handle)
    ]


async def begin_section(turn: Turn, records: list[Record], label: str) -> Reply:
    """The books in hand stay where they are, unless she presses the button."""
    reply = section.announce(turn, label)
    _, move = await _offer(turn, records, label)
    return replace(reply, buttons=[move, *reply.buttons])


async def what_of(turn: Turn, records: list[Record], label: str) -> Reply:
    """A class alone, with no look-up waiting for it, may mean any of several things."""
    t, name = turn.t, short(class_name(turn.t, label), 16)
    handle, move = await _offer(turn, records, label)
    rows = [move, [buttons.SECTION_NAMED(t.plain("button-section", label=name), handle)]]
    if len(records) == 1 and label.isdecimal() and 0 < int(label) <= MOST_COPIES:
        count = t.plain("card-copies", count=int(label)).rstrip(".")
        rows.insert(1, [buttons.RECOUNT(count, records[0].id, records[0].copies, int(label))])
    if (known := await classes.named(turn.db, turn.library.id, label)) and known.books:
        rows.append([buttons.CLASS(t.plain("button-show-class", label=name), known.id, 0)])
    return Reply(joined([t("ask-what-of", text=class_name(t, label))]), rows)
