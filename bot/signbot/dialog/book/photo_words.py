"""What she types while a photo's book waits to be confirmed: a correction, a yes or a no, or something else."""

import re
from dataclasses import replace

from authorsign import Book
from authorsign.filing import names_nobody, renumbered
from authorsign.text import WORD, capitalised, one_line
from signbot.dialog import buttons, recent
from signbot.dialog.book import call_number, correction, menu, photo, unconfirmed, why
from signbot.dialog.book.unconfirmed import Photo
from signbot.dialog.buttons import Field
from signbot.dialog.talk.classes import class_in, classes_among, numberings_in, signs_among
from signbot.dialog.talk.shape import shape_of
from signbot.dialog.talk.words import IDLE, SOCIAL, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.events import Reply, Word
from signbot.library import books
from signbot.library.messages import likeness
from signbot.records import Record, State, describe
from signbot.richtext import joined, short
from signbot.store import books as stored_books

_LONGEST_FIELD = 400
_ALIKE, _ALIKE_IF_NAMED = 0.5, 0.3
_NOT_THIS_BUT_THAT = re.compile(r"\bне (?:е )?(.+?),? а (.+?)[.!]*$", re.I)
_FIELDS = {
    Meaning.AUTHOR: Field.AUTHOR,
    Meaning.TITLE: Field.TITLE,
    Meaning.SECTION: Field.CLASS,
    Meaning.INDEX: Field.CLASS,
}
_AGREES = IDLE | SOCIAL | {Meaning.ADD, Meaning.YES, Meaning.ALL}
_REFUSES = IDLE | SOCIAL | {Meaning.ADD, Meaning.NO, Meaning.CANCEL, Meaning.DELETE}


async def _waiting(turn: Turn) -> tuple[Record, Photo] | None:
    """The last reply was about it, or reminded her of it."""
    data = recent.offered(turn, buttons.PHOTO_FIELDS.name) or recent.offered(turn, buttons.PHOTO_DROP.name)
    if data is None:
        return None
    found = await stored_books.with_ids(turn.db, turn.library.id, [int(data.partition(":")[2])])
    its_photo = await unconfirmed.photo_of(turn, found[0]) if found else None
    return (found[0], its_photo) if its_photo else None


async def answer(turn: Turn, said: Said, was_asked: bool) -> Reply | None:
    """A question that waits has the first claim to the message."""
    if was_asked or _is_a_whole_book(said):
        return None
    waiting = await _waiting(turn)
    if waiting is None or list(turn.recent.books) != [waiting[0].id]:
        return await _an_earlier_one(turn, said)
    reply = await _about_it(turn, *waiting, said)
    if reply is None:
        turn.recent = turn.recent._replace(books=())  # or a word that is taken for a class would store it
    return reply


async def _an_earlier_one(turn: Turn, said: Said) -> Reply | None:
    """A «да» that answers nothing else shows the card of a photo that still waits."""
    agrees = said.has(Meaning.ADD, Meaning.YES) and said.meanings <= _AGREES | {Meaning.PHOTO, Meaning.BOOKS}
    is_for_another = recent.said_as(turn, Word.YES) or recent.offered(turn, buttons.MOVE.name)
    if said.runs or not agrees or is_for_another:
        return None
    earlier = await unconfirmed.still_waiting(turn)
    return await menu.show_card(turn, earlier[0]) if earlier else None


async def _about_it(turn: Turn, record: Record, its_photo: Photo, said: Said) -> Reply | None:
    signs = [] if said.has(Meaning.SECTION, Meaning.INDEX) else signs_among(said)
    # «Р2» and «Д84» are classes too.
    is_of_a_sign = any(said.has(Meaning.SIGN) or sign[0] == record.sign[0] for sign in signs) and len(said.runs) < 3
    if not its_photo.options and (is_of_a_sign or (said.has(Meaning.WHY) and not said.runs)):
        return await why.why(turn, record.id)
    if reply := await _corrected(turn, record, its_photo, said):
        return reply
    is_plain, is_talk = not said.runs and not said.is_a_question, shape_of(said.text).book is None or not said.runs
    refuses = said.has(Meaning.DELETE) or (said.has(Meaning.NO) and said.has(Meaning.ADD))
    if (is_plain and refuses and said.meanings <= _REFUSES) or (is_talk and said.opens_with(Meaning.CANCEL)):
        return await photo.drop(turn, record.id)
    if is_plain and said.has(Meaning.ADD) and said.meanings <= _AGREES:
        return await photo.store(turn, record, its_photo)
    named = {field for meaning, field in _FIELDS.items() if said.has(meaning)}
    if is_talk and len(named) == 1 and not said.has(Meaning.HOW, Meaning.WHY, Meaning.YES):
        return await photo.ask_field(turn, record.id, *named)
    return await photo.fields(turn, record.id) if is_talk and said.has(Meaning.MISTAKE, Meaning.MOVE) else None


async def take_field(turn: Turn, text: str, book_id: int, field: Field) -> Reply | None:
    record, its_photo = await photo.waiting(turn, book_id)
    said = hear(text)
    if _is_a_whole_book(said):
        return None
    if field is Field.CLASS and (label := await call_number.typed_class(turn, text)) is not None:
        return await photo.set_class(turn, record, its_photo, label)
    if field is Field.AUTHOR and names_nobody(text.strip()):
        return await photo.drop_author(turn, book_id)
    is_a_value = shape_of(text).book == said.text or text.strip().isdigit()
    if field is Field.CLASS or not is_a_value or correction.named_field(said) or _instead(record.book, said):
        return await _corrected(turn, record, its_photo, said)
    return await photo.reword(turn, record, its_photo, _with_field(record.book, field, text))


def _is_a_whole_book(said: Said) -> bool:
    return ";" in said.text or "\n" in said.text


async def _corrected(turn: Turn, record: Record, its_photo: Photo, said: Said) -> Reply | None:
    if changes := _new_words(record.book, said):
        return await photo.reword(turn, record, its_photo, changes)
    label = class_in(said)
    if label is None and shape_of(said.text).book is None and not said.is_a_question:
        label = next(reversed(classes_among(said)), None)  # «не 84, а 83»
    if said.copies and (label is not None or not said.runs):
        await turn.writer.change(books.set_copies, record.id, record.copies, said.copies)
        if label is None:
            return await menu.show_card(turn, record.id)
    return None if label is None else await photo.set_class(turn, record, its_photo, label)


def _new_words(book: Book, said: Said) -> dict[str, str]:
    """«Не Песков, а Лесков», «автор Лесков», or «Лесков» alone."""
    if changes := _instead(book, said):
        return changes
    if numberings := numberings_in(said):
        return {"title": renumbered(book.title, " ".join(numberings))}
    if named := correction.named_field(said):
        remark, colon, value = named[1].partition(": ")  # «в названии ошибка: …»
        return _with_field(book, Field(named[0]), value if colon and not hear(remark).runs else named[1])
    is_one_word = len(said.runs) == 1 and WORD.fullmatch(said.runs[0]) and not said.has(Meaning.SIGN, Meaning.SEARCH)
    for field in (Field.AUTHOR, Field.TITLE) if is_one_word and not said.is_a_question else ():
        if respelt := _respelt(getattr(book, field), said.runs[0], _ALIKE):
            return {field.value: respelt}
    return {}


def _instead(book: Book, said: Said) -> dict[str, str]:
    words = _NOT_THIS_BUT_THAT.search(said.text)
    for field in (Field.AUTHOR, Field.TITLE):
        text: str = getattr(book, field)
        if words and (old := re.search(rf"\b{re.escape(words[1])}\b", text, re.I)):
            new = capitalised(words[2]) if old[0][0].isupper() else words[2]
            return {field.value: text[: old.start()] + new + text[old.end() :]}
    return {}


def _with_field(book: Book, field: Field, text: str) -> dict[str, str]:
    """A surname alone keeps the forenames, and one word of a title keeps the others, if it is like the one read."""
    value = one_line(text[:_LONGEST_FIELD]).strip(' «»"„“')
    least = _ALIKE_IF_NAMED if field is Field.AUTHOR else _ALIKE
    return {field.value: (WORD.fullmatch(value) and _respelt(getattr(book, field), value, least)) or value}


def _respelt(text: str, word: str, least: float) -> str:
    """The text with this word in place of the one that is most like it; empty if none is, or one is the same."""
    old = max(text.replace(",", " ").split(), key=lambda one: likeness(one, word), default="").rstrip(".")
    if len(old) < 3 or old == word or likeness(old, word) < least:
        return ""
    return text.replace(old, capitalised(word) if old[0].isupper() else word.lower(), 1)


async def with_a_reminder(turn: Turn, replies: list[Reply]) -> list[Reply]:
    """An answer to something else must not let her think that the book is stored, nor leave «да» with no meaning."""
    waiting = await _waiting(turn)
    if waiting is None:
        return replies
    (record, its_photo), t, last = waiting, turn.t, replies[-1]
    offered = [button for reply in replies for row in reply.buttons for button in row]
    if any(button.word in (Word.YES, Word.NO) for button in offered) or record.id in (turn.shown or ()):
        return replies
    shown = await stored_books.with_ids(turn.db, turn.library.id, list(turn.shown or ()))
    if any(other.state is not State.LOOKED_UP for other in shown):
        return replies
    turn.shown, turn.small_talk = turn.shown or [record.id], False
    text = t("photo-reminder", book=describe(record.book))
    store, mend = unconfirmed.confirming(t, record, its_photo)
    row = [store._replace(label=f"{store.label} · {short(record.book.author or record.book.title, 12)}"), mend]
    if last.keyboard or last.document:
        return [*replies, Reply(text, [row], apart=True)]
    return [*replies[:-1], replace(last, text=joined([last.text, text]), buttons=[*last.buttons, row])]
