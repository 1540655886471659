"""The book on a photo: she says which it is, mends a field, and confirms it."""

from dataclasses import replace

from authorsign.filing import names_nobody
from authorsign.text import one_line
from signbot.dialog import buttons, in_hand
from signbot.dialog.book import call_number, correction, menu, unconfirmed
from signbot.dialog.book.card import back, card
from signbot.dialog.book.change import change_book, look, plan_for
from signbot.dialog.book.unconfirmed import Photo
from signbot.dialog.buttons import Field
from signbot.dialog.events import Reply, Upload
from signbot.dialog.talk.classes import class_in, classes_among
from signbot.dialog.talk.shape import shape_of
from signbot.dialog.talk.words import IDLE, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.errors import RefusalError
from signbot.files.photos.sighting import Sighting, Trust
from signbot.library import books
from signbot.records import MOST_COPIES, Record, State
from signbot.richtext import short
from signbot.store import handles

_ALBUM = "album"
_LONGEST_CAPTION, _LONGEST_FIELD = 200, 400
_SAYS_IT_IS_WRONG = IDLE | {Meaning.MISTAKE, Meaning.NO, Meaning.MOVE, Meaning.AUTHOR, Meaning.TITLE, Meaning.SECTION}


async def caption_of(turn: Turn, upload: Upload) -> str:
    """An album's caption is meant for each of its photos."""
    db, member_id, caption = turn.db, turn.member.id, one_line(upload.caption[:_LONGEST_CAPTION])
    if upload.album and caption:
        await handles.add(db, member_id, _ALBUM, [upload.album, caption])
        await handles.keep_latest(db, member_id, _ALBUM, 1)
        await db.keep_so_far()
    elif upload.album and (handle := await handles.latest(db, member_id, _ALBUM)):
        album, its_caption = await turn.handle(_ALBUM, handle)
        return str(its_caption) if album == upload.album else ""
    return caption


async def receive(turn: Turn, sighting: Sighting, caption: str) -> Reply:
    said, best = hear(caption), sighting.options[0]
    photo = await _with_its_class(turn, sighting, said)
    photo = replace(photo, word_is_alone=sighting.trust is Trust.ALONE, other_sign=sighting.other_sign)
    if sighting.trust is Trust.DOUBTED:
        photo = replace(
            photo, options=[(one.book.author, one.book.title, one.word, one.sign) for one in sighting.options]
        )
    book = replace(best.book, class_index=photo.class_index or "")
    plan = await plan_for(turn, books.look_up, book, best.word, min(said.copies or 1, MOST_COPIES))
    await turn.keeper.write(plan)
    await unconfirmed.keep(turn, plan.result.record.id, photo)
    return await card(turn, plan.result)


async def _with_its_class(turn: Turn, sighting: Sighting, caption: Said) -> Photo:
    """Her own word counts for more than the publisher's: the caption, and then the section that she has set."""
    printed = sighting.printed_class
    named = classes_among(caption)
    label = named[0] if len(named) == 1 else await call_number.typed_class(turn, caption.text)
    if label is not None:
        return Photo(label)
    unused = short(caption.text, 40) if caption.runs and not caption.is_a_question else ""
    if turn.section is not None:
        return Photo(turn.section, printed.label if printed.is_sure else "", unused_caption=unused)
    return Photo(printed.label or None, class_is_unsure=not printed.is_sure, unused_caption=unused)


async def _waiting(turn: Turn, book_id: int) -> tuple[Record, Photo]:
    record = await turn.book(book_id)
    photo = await unconfirmed.photo_of(turn, record)
    if photo is None:
        raise RefusalError("toast-changed" if record.state is State.STORED else "toast-gone")
    return record, photo


async def confirm(turn: Turn, book_id: int, shown: str) -> Reply:
    if (await turn.book(book_id)).state is State.STORED:
        return await card(turn, await look(turn, book_id), toast=turn.t.plain("toast-already"))
    record, photo = await _waiting(turn, book_id)
    if shown != unconfirmed.shown_token(record, photo):
        return await card(turn, await look(turn, book_id), toast=turn.t.plain("toast-photo-changed"))
    return await _store(turn, record, photo)


async def _store(turn: Turn, record: Record, photo: Photo) -> Reply:
    if photo.options:
        return await menu.show_card(turn, record.id)
    if photo.class_index is None:
        return await call_number.ask_class(turn, record.id)
    return await change_book(turn, books.move, record.id, photo.class_index)


async def choose(turn: Turn, book_id: int, place: int) -> Reply:
    record, photo = await _waiting(turn, book_id)
    if place >= len(photo.options):
        return await menu.show_card(turn, book_id)
    author, title, word, _ = photo.options[place]
    # She may have mended the title since it was read.
    is_as_read = record.book.title == photo.options[0][1]
    return await _reworded(
        turn, record, photo, {"author": author, "title": title} if is_as_read else {"author": author}, word
    )


async def fields(turn: Turn, book_id: int) -> Reply:
    t, (record, photo) = turn.t, await _waiting(turn, book_id)
    label = "—" if photo.class_index is None else class_name(t, photo.class_index)
    text = t("photo-fields", author=record.book.author or "—", title=record.book.title or "—", label=label)
    row = [buttons.PHOTO_FIELD(t.plain(f"button-field-{field}"), book_id, field) for field in Field]
    return Reply(text, [row, back(t, record)])


async def ask_field(turn: Turn, book_id: int, field: Field) -> Reply:
    t, (record, _) = turn.t, await _waiting(turn, book_id)
    turn.ask(buttons.PHOTO_FIELD, book_id, field)
    rows = []
    if field is Field.CLASS:
        rows = await call_number.class_buttons(
            turn, lambda label, class_id: buttons.PHOTO_CLASS(label, book_id, class_id)
        )
    elif field is Field.AUTHOR:
        rows = [[buttons.PHOTO_AUTHORLESS(t.plain("button-authorless"), book_id)]]
    question = t(f"photo-ask-{field}", author=record.book.author or "—", title=record.book.title or "—")
    return Reply(question, [*rows, back(t, record)])


async def take_field(turn: Turn, text: str, book_id: int, field: Field) -> Reply | None:
    """A message with semicolons, or of several lines, is the next book."""
    record, photo = await _waiting(turn, book_id)
    said = hear(text)
    if ";" in text or "\n" in text:
        return None
    if reply := await _mended_by(turn, record, photo, said, may_be_a_class=field is not Field.TITLE):
        return reply
    if field is Field.CLASS:
        label = await call_number.typed_class(turn, text)
        return None if label is None else await _set_class(turn, record, photo, label)
    if names_nobody(text.strip()) and field is Field.AUTHOR:
        return await drop_author(turn, book_id)
    is_talk = shape_of(text).book is None and not text.strip().isdigit()
    return None if is_talk else await _set_field(turn, record, photo, field, text)


async def take_words(turn: Turn, said: Said) -> Reply | None:
    """Straight after the card: «автор Лесков», «раздел 84», «запиши», «не так»."""
    offered = in_hand.offered(turn, buttons.PHOTO_FIELDS.name) or in_hand.offered(turn, buttons.PHOTO_FIELD.name)
    records = await turn.books_in_hand() if offered else []
    photo = await unconfirmed.photo_of(turn, records[0]) if len(records) == 1 else None
    if photo is None or ";" in said.text or "\n" in said.text:
        return None
    record = records[0]
    if reply := await _mended_by(turn, record, photo, said):
        return reply
    if said.runs:
        word = correction.respelt(record.book, said.text.strip(" .")) if len(said.words) == 1 else None
        return await _reworded(turn, record, photo, dict([word])) if word else None
    if (
        said.has(Meaning.ADD)
        and said.meanings <= IDLE | {Meaning.ADD, Meaning.YES, Meaning.OK}
        and not said.is_a_question
    ):
        return await _store(turn, record, photo)
    if said.has(Meaning.CANCEL, Meaning.DELETE) and said.meanings <= IDLE | {Meaning.CANCEL, Meaning.DELETE}:
        return Reply(turn.t("photo-dropped"))
    is_wrong = said.has(Meaning.MISTAKE, Meaning.NO) and said.meanings <= _SAYS_IT_IS_WRONG
    return await fields(turn, record.id) if is_wrong else None


async def _mended_by(turn: Turn, record: Record, photo: Photo, said: Said, may_be_a_class: bool = True) -> Reply | None:
    if named := correction.named_field(said):
        return await _set_field(turn, record, photo, Field(named[0]), named[1])
    label = class_in(said) if may_be_a_class else None
    if said.copies and (label is not None or not said.runs):
        await turn.keeper.change(books.set_copies, record.id, record.copies, said.copies)
    elif label is None:
        return None
    if label is None:
        return await menu.show_card(turn, record.id)
    reply = await _set_class(turn, record, photo, label)
    return await _store(turn, *await _waiting(turn, record.id)) if said.has(Meaning.ADD) else reply


async def choose_class(turn: Turn, book_id: int, class_id: int) -> Reply:
    record, photo = await _waiting(turn, book_id)
    return await _set_class(turn, record, photo, await turn.class_label(class_id))


async def drop_author(turn: Turn, book_id: int) -> Reply:
    record, photo = await _waiting(turn, book_id)
    return await _reworded(turn, record, photo, {"author": ""})


async def _set_class(turn: Turn, record: Record, photo: Photo, label: str) -> Reply:
    standing = await look(turn, record.id)
    photo = replace(photo, class_index=label, printed_class="", class_is_unsure=False, unused_caption="")
    await unconfirmed.keep(turn, record.id, photo)
    return await card(turn, standing)


async def _set_field(turn: Turn, record: Record, photo: Photo, field: Field, text: str) -> Reply:
    """One word that is like a word of the field replaces only that."""
    value = one_line(text[:_LONGEST_FIELD]).strip(' «»"„“')
    word = correction.respelt(record.book, value) if " " not in value else None
    return await _reworded(turn, record, photo, {field.value: word[1] if word and word[0] == field else value})


async def _reworded(turn: Turn, record: Record, photo: Photo, changes: dict[str, str], word: str = "") -> Reply:
    book = replace(record.book, **changes)
    plan = await plan_for(turn, books.correct, record.id, changes, books.as_typed(book), word)
    await turn.keeper.write(plan)
    if "author" in changes or not any(option[0] for option in [*photo.options, [book.author]]):
        # She has now seen to the word that the sign comes from.
        await unconfirmed.keep(turn, record.id, replace(photo, options=(), word_is_alone=False))
    return await card(turn, plan.result)
