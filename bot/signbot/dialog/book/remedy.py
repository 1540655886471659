"""The buttons that settle a collision."""

import re
from dataclasses import replace

from authorsign.filing import Person, book_language, read_heading
from authorsign.lookup import edition_named
from authorsign.text import LETTER, TO_CYRILLIC, clean
from signbot.dialog import buttons
from signbot.dialog.book.card import back, card
from signbot.dialog.book.change import change_book, changed_card, plan_for
from signbot.dialog.turn import Turn
from signbot.dialog.wording import RESIGNED_LISTED
from signbot.events import Reply, as_text_file
from signbot.library import remedies
from signbot.records import Record, describe

_INITIALS = re.compile(rf"(?:{LETTER}\.? ?){{1,3}}")


async def accept(turn: Turn, book_id: int, shown: str) -> list[Reply]:
    t, plan = turn.t, await plan_for(turn, remedies.accept, book_id, shown)
    standing, change = plan.result, plan.change
    if not change.id:
        stale = standing.collision is not None and standing.collision.has_remedy
        return [await card(turn, standing, toast=t.plain("toast-changed" if stale else "toast-already"))]
    whole_list = []
    if turn.sender.private and change.resigned > RESIGNED_LISTED:
        whole_list.append(Reply(document=await turn.document("relabel.txt", as_text_file(change.relabel))))
    await turn.writer.write(plan)
    return [await changed_card(turn, standing, change, t.plain("toast-done")), *whole_list]


async def leave(turn: Turn, book_id: int) -> Reply:
    reply = await change_book(turn, remedies.leave, book_id)
    return replace(reply, toast=reply.toast or turn.t.plain("toast-left"))


async def namesake(turn: Turn, book_id: int) -> Reply:
    reply = await change_book(turn, remedies.call_namesake, book_id)
    return replace(reply, toast=reply.toast or turn.t.plain("toast-done"))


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
    person = people[0].as_chosen([(other.entry.name, other.entry.given)]) or people[0]
    forenames = [f"{letter}." for letter in initials]
    forenames[0] = person.given if person.given[:1].upper() == initials[0] else forenames[0]
    first = Person(person.surname, after=tuple(forenames))
    author = ", ".join(map(_written, (first, *people[1:])))
    return await change_book(turn, remedies.name_author, book_id, whose, author)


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
