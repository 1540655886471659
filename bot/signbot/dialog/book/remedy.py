"""The buttons that settle a collision."""

import re
from dataclasses import replace

from authorsign.filing import Person, book_language, read_heading
from authorsign.lookup import edition_named
from authorsign.shelf import Kind
from authorsign.text import LETTER, TO_CYRILLIC, clean
from signbot.dialog import buttons, shelving
from signbot.dialog.book.card import back, card, changed_from
from signbot.dialog.book.collision import remedy_token
from signbot.dialog.events import Reply, text_file
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more
from signbot.records import Clash, Record, describe
from signbot.richtext import joined
from signbot.store import books

_LISTED = 5
_INITIALS = re.compile(rf"(?:{LETTER}\.? ?){{1,3}}")


async def accept(turn: Turn, book_id: int, shown: str) -> list[Reply]:
    t = turn.t
    view = await shelving.look(turn, await turn.stored_book(book_id))
    record, kind = view.record, view.kind
    remedy = view.remedy(kind) if kind and kind is not Kind.COPY else None
    if not remedy or not remedy.signs:
        return [await card(turn, view, toast=t.plain("toast-already"))]
    if remedy_token(view, remedy) != shown:
        return [await card(turn, view, toast=t.plain("toast-changed"))]
    changed = await shelving.accept(turn, view, remedy)
    earlier = [f"{describe(other.book, 40)}: {old} → {other.sign}" for other, old in changed if other is not record]
    view = await shelving.look(turn, record)
    if not view.unsettled:
        record.clash = Clash.NONE
        await books.save(turn.db, turn.user.id, record)
    listed = earlier[:_LISTED] if turn.sender.private else []
    remark = joined(
        [
            t("relabel-now", count=len(earlier)),
            *(f"• {line}" for line in listed),
            and_more(t, len(earlier) - len(listed)) if listed else None,
        ]
    )
    replies = [await card(turn, view, remark if earlier else None, toast=t.plain("toast-done"))]
    if listed and len(earlier) > len(listed):
        replies.append(text_file("relabel.txt", earlier))
    return replies


async def leave(turn: Turn, book_id: int) -> Reply:
    view = await shelving.look(turn, await turn.stored_book(book_id))
    record, kind = view.record, view.kind
    already = record.clash is Clash.LEFT
    others = view.others(kind) if kind and kind is not Kind.SAME_AUTHOR else []
    # The earlier side of this very collision is settled with it.
    ids = [record.id, *(other.id for other in others if other.id < record.id and other.clash is Clash.NONE)]
    await books.set_clashes(turn.db, turn.user.id, Clash.LEFT, ids)
    record.clash = Clash.LEFT
    return await card(turn, view, toast=turn.t.plain("toast-already" if already else "toast-left"))


async def namesake(turn: Turn, book_id: int) -> Reply:
    record = await turn.stored_book(book_id)
    already, old_sign = bool(record.entry.namesake), record.sign
    record.entry = record.entry._replace(namesake=record.id)
    view = await shelving.resign(turn, record, record.book, record.edition, record.choices, keep_if_same=already)
    return await card(
        turn,
        view,
        changed_from(turn.t, record, old_sign),
        toast=turn.t.plain("toast-already" if already else "toast-done"),
    )


async def ask_initials(turn: Turn, book_id: int, whose: int) -> Reply:
    record, other = await turn.stored_book(book_id), await turn.stored_book(whose)
    turn.ask(buttons.INITIALS, record.id, other.id)
    return Reply(turn.t("ask-initials", book=describe(other.book)), [back(turn.t, record)])


async def take_initials(turn: Turn, text: str, book_id: int, whose: int) -> Reply | None:
    other = await turn.stored_book(whose)
    language = book_language(other.book, edition_named(other.edition))
    people = read_heading(other.book.author, language).people
    initials = _initials_in(clean(text), other, language)
    if not initials or not people:
        return None
    first = replace(
        people[0], initials=initials, given=people[0].given if people[0].given[:1].upper() == initials[0] else ""
    )
    book = replace(other.book, author=", ".join(map(_written, (first, *people[1:]))))
    old_sign = other.sign
    # The earlier book's spine is not to change until the librarian accepts that.
    await shelving.resign(
        turn, other, book, other.edition, replace(other.choices, reading=""), keep_sign=whose != book_id
    )
    view = await shelving.look(turn, await turn.stored_book(book_id))
    return await card(turn, view, changed_from(turn.t, view.record, old_sign) if whose == book_id else None)


def _initials_in(text: str, record: Record, language: str) -> str:
    """Initials typed alone («Н. А.») or with this author's surname."""
    if _INITIALS.fullmatch(text) and (len(text) < 3 or not text.isalpha() or text.isupper()):
        letters = "".join(filter(str.isalpha, text)).upper()
        return letters if record.entry.word.isascii() else letters.translate(TO_CYRILLIC)
    people = read_heading(text, language).people if ";" not in text and len(text) < 60 else ()
    same = people and people[0].surname.lower() in record.book.author.lower()
    return people[0].initials if same else ""


def _written(person: Person) -> str:
    initials = [f"{letter}." for letter in person.initials]
    return " ".join([person.surname, *([person.given, *initials[1:]] if person.given else initials)])
