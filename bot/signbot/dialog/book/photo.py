"""The book on a photo: she says which it is, mends a field, and confirms it."""

from dataclasses import replace

from authorsign.shelf import is_sign
from authorsign.text import one_line
from signbot.dialog import buttons
from signbot.dialog.book import call_number, menu, unconfirmed
from signbot.dialog.book.card import back, card
from signbot.dialog.book.change import change_book, look, plan_for
from signbot.dialog.book.unconfirmed import Photo
from signbot.dialog.buttons import Field
from signbot.dialog.shelf import section
from signbot.dialog.talk.classes import classes_among
from signbot.dialog.talk.words import Said, hear
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.errors import RefusalError
from signbot.events import Reply, Upload
from signbot.files.photos.result import PhotoResult, Trust
from signbot.library import books
from signbot.records import MOST_COPIES, Record, State, describe
from signbot.richtext import joined, short
from signbot.store import handles

_ALBUM = "album"
_LONGEST_CAPTION = 200


async def caption_of(turn: Turn, upload: Upload) -> str:
    """An album's caption is meant for each of its photos."""
    db, member_id, caption = turn.db, turn.member.id, one_line(upload.caption[:_LONGEST_CAPTION])
    if upload.album and caption:
        await handles.add(db, member_id, _ALBUM, [upload.album, caption])
        await handles.keep_latest(db, member_id, _ALBUM, 1)
        await db.commit()
    elif upload.album and (handle := await handles.latest(db, member_id, _ALBUM)):
        album, its_caption = await turn.handle(_ALBUM, handle)
        return str(its_caption) if album == upload.album else ""
    return caption


async def receive(turn: Turn, photo_result: PhotoResult, caption: str) -> Reply:
    said, best = hear(caption), photo_result.options[0]
    photo = await _with_its_class(turn, photo_result, said)
    options = [(one.book.author, one.book.title, one.word, one.sign) for one in photo_result.options]
    photo = replace(
        photo,
        title_is_unsure=photo_result.title_is_unsure,
        word_is_alone=photo_result.trust is Trust.ALONE,
        other_sign=photo_result.other_sign,
        options=options if photo_result.trust is Trust.DOUBTED else (),
    )
    book = replace(best.book, class_index=photo.class_index or "")
    plan = await plan_for(turn, books.look_up, book, best.word, min(said.copies or 1, MOST_COPIES))
    await turn.writer.write(plan)
    await unconfirmed.keep(turn, plan.result.record.id, photo)
    return await card(turn, plan.result)


async def _with_its_class(turn: Turn, photo_result: PhotoResult, caption: Said) -> Photo:
    """Her own word counts for more than the publisher's: the caption, and then the section that she has set."""
    printed = photo_result.printed_class
    label = None if is_sign(caption.text) else await call_number.typed_class(turn, caption.text)
    # Among other words, a single digit is a shelf's number or a count.
    if label is None and len(named := [one for one in classes_among(caption) if len(one) > 1]) == 1:
        label = named[0]
    if label is not None:
        return Photo(label)
    unused = short(caption.text, 40) if caption.runs and not caption.is_a_question else ""
    if turn.section is not None:
        return Photo(turn.section, printed.label if printed.is_sure else "", unused_caption=unused)
    return Photo(printed.label or None, class_is_unsure=not printed.is_sure, unused_caption=unused)


async def waiting(turn: Turn, book_id: int) -> tuple[Record, Photo]:
    record = await turn.book(book_id)
    photo = await unconfirmed.photo_of(turn, record)
    if photo is None:
        raise RefusalError("toast-changed" if record.state is State.STORED else "toast-gone")
    return record, photo


async def confirm(turn: Turn, book_id: int, shown: str) -> Reply:
    if (await turn.book(book_id)).state is State.STORED:
        return await card(turn, await look(turn, book_id), toast=turn.t.plain("toast-already"))
    record, photo = await waiting(turn, book_id)
    if shown != unconfirmed.shown_token(record, photo):
        return await card(turn, await look(turn, book_id), toast=turn.t.plain("toast-photo-changed"))
    return await store(turn, record, photo)


async def store(turn: Turn, record: Record, photo: Photo) -> Reply:
    if photo.options:
        return await menu.show_card(turn, record.id)
    if photo.class_index is None:
        return await call_number.ask_class(turn, record.id)
    if photo.class_index == turn.section:
        section.begin(turn, photo.class_index)  # it lasts from its last book
    reply = await change_book(turn, books.move, record.id, photo.class_index)
    return await _answered(turn, record, photo, reply)


async def _answered(turn: Turn, record: Record, photo: Photo, reply: Reply) -> Reply:
    """Of several photos, only the last one's card is in sight."""
    await unconfirmed.keep(turn, record.id, replace(photo, is_answered=True))
    others = await unconfirmed.still_waiting(turn)
    if not others:
        return reply
    text = joined([reply.text, turn.t("photo-others-wait", count=len(others))])
    show = buttons.PHOTO_NEXT(turn.t.plain("button-next-photo"), others[0])
    return replace(reply, text=text, buttons=[*reply.buttons, [show]])


async def show_next(turn: Turn, book_id: int) -> Reply:
    """The card that was pressed has a call number which she still needs."""
    return replace(await menu.show_card(turn, book_id), apart=True)


async def choose(turn: Turn, book_id: int, place: int) -> Reply:
    record, photo = await waiting(turn, book_id)
    if place >= len(photo.options):
        return await menu.show_card(turn, book_id)
    author, title, word, _ = photo.options[place]
    # She may have mended the title since it was read.
    is_as_read = record.book.title == photo.options[0][1]
    changes = {"author": author, "title": title if is_as_read else record.book.title}
    return await reword(turn, record, photo, changes, word)


async def fields(turn: Turn, book_id: int) -> Reply:
    t, (record, photo) = turn.t, await waiting(turn, book_id)
    label = "—" if photo.class_index is None else class_name(t, photo.class_index)
    text = t("photo-fields", author=record.book.author or "—", title=record.book.title or "—", label=label)
    row = [buttons.PHOTO_FIELD(t.plain(f"button-field-{field}"), book_id, field) for field in Field]
    return Reply(text, [row, [*back(t, record), buttons.PHOTO_DROP(t.plain("button-do-not-store"), book_id)]])


async def ask_field(turn: Turn, book_id: int, field: Field) -> Reply:
    t, (record, _) = turn.t, await waiting(turn, book_id)
    turn.ask(buttons.PHOTO_FIELD, book_id, field)
    rows = []
    if field is Field.CLASS:
        rows = await call_number.class_buttons(
            turn, lambda label, class_id: buttons.PHOTO_CLASS(label, book_id, class_id)
        )
    elif field is Field.AUTHOR:
        rows = [[buttons.PHOTO_AUTHORLESS(t.plain("button-authorless"), book_id)]]
    question = t(f"photo-ask-{field}", author=record.book.author or "—", title=record.book.title or "—")
    return Reply(question, [*rows, [buttons.PHOTO_FIELDS(t.plain("button-back"), book_id)]])


async def drop(turn: Turn, book_id: int) -> Reply:
    """The look-up stays, so she can still change her mind."""
    record, photo = await waiting(turn, book_id)
    reply = Reply(turn.t("photo-dropped", book=describe(record.book)), [back(turn.t, record)])
    return await _answered(turn, record, photo, reply)


async def choose_class(turn: Turn, book_id: int, class_id: int) -> Reply:
    record, photo = await waiting(turn, book_id)
    return await set_class(turn, record, photo, await turn.class_label(class_id))


async def drop_author(turn: Turn, book_id: int) -> Reply:
    record, photo = await waiting(turn, book_id)
    return await reword(turn, record, photo, {"author": ""})


async def set_class(turn: Turn, record: Record, photo: Photo, label: str) -> Reply:
    standing = await look(turn, record.id)
    photo = replace(photo, class_index=label, printed_class="", class_is_unsure=False, unused_caption="")
    await unconfirmed.keep(turn, record.id, photo)
    return await card(turn, standing)


async def reword(turn: Turn, record: Record, photo: Photo, changes: dict[str, str], word: str = "") -> Reply:
    book = replace(record.book, **changes)
    plan = await plan_for(turn, books.correct, record.id, changes, books.as_typed(book), word)
    await turn.writer.write(plan)
    if "title" in changes and not word:
        photo = replace(photo, title_is_unsure=False)
    is_by_title = not (book.author or any(author for author, *_ in photo.options))
    if "author" in changes or is_by_title:
        photo = replace(photo, options=(), word_is_alone=False)  # she has seen to the word that gives the sign
    await unconfirmed.keep(turn, record.id, photo)
    return await card(turn, plan.result)
