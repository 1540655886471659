"""A photo's caption, and the reminder that its book is not stored yet."""

from dataclasses import asdict, replace

from authorsign.reading import copies_in
from authorsign.text import one_line
from signbot.actions.photos import PhotoDropped, ReadPhoto
from signbot.actions.showing import photo_of
from signbot.dialog import buttons, recent
from signbot.dialog.book import unconfirmed
from signbot.dialog.book.card import back
from signbot.dialog.turn import Turn
from signbot.dialog.wording import other_photos, words
from signbot.events import Reply, Upload, Word
from signbot.files.photos.result import PhotoResult
from signbot.records import State, describe
from signbot.remarks import accession_in
from signbot.richtext import joined, short
from signbot.store import handles
from signbot.understanding import caption_in, command_in

_ALBUM = "album"
_LONGEST_CAPTION = 200


async def caption_of(turn: Turn, upload: Upload) -> str:
    """An album's caption is meant for each of its photos."""
    session, caption = turn.session, one_line(upload.caption[:_LONGEST_CAPTION])
    if upload.album and caption:
        await session.keep(_ALBUM, [upload.album, caption])
        await handles.keep_latest(session.db, session.member.id, _ALBUM, 1)
        await session.db.commit()
    elif upload.album and (handle := await handles.latest(session.db, session.member.id, _ALBUM)):
        album, its_caption = await session.kept(_ALBUM, handle)
        return str(its_caption) if album == upload.album else ""
    return caption


async def request_for(turn: Turn, result: PhotoResult, caption: str) -> ReadPhoto:
    _, caption = command_in(caption) or ("", caption)
    if not caption:
        return ReadPhoto(result, None, 1, "")
    said, rest = accession_in(caption, copies_in(caption))
    label, copies, has_other_words = await turn.session.in_thread(caption_in, rest) if rest else (None, None, False)
    given = {name: value for name, value in asdict(said).items() if value not in (None, "", ())}
    result = result._replace(accession=replace(result.accession, **given))
    note = "; ".join(text for _, text in said.unread)
    return ReadPhoto(result, label, copies or 1, short(rest, 40) if has_other_words else "", note)


@words
async def _dropped(outcome: PhotoDropped, turn: Turn) -> Reply:
    t, turn.shown = turn.t, []
    reply = Reply(t("photo-dropped", book=describe(outcome.record.book)), [back(t, outcome.record)])
    return other_photos(t, reply, outcome.other_photos)


async def with_a_reminder(turn: Turn, replies: list[Reply]) -> list[Reply]:
    """An answer to something else must not let her think that the book is stored, nor leave «да» with no meaning."""
    data = recent.offered(turn, buttons.PHOTO_FIELDS.name) or recent.offered(turn, buttons.PHOTO_DROP.name)
    records = await turn.session.books([int(data.partition(":")[2])]) if data else []
    photo = await photo_of(turn.session, records[0]) if records else None
    if photo is None or photo.is_answered or records[0].id in (turn.shown or ()):
        return replies
    (record,), t, last = records, turn.t, replies[-1]
    asks = any(button.word in (Word.YES, Word.NO) for reply in replies for row in reply.buttons for button in row)
    if asks or any(other.state is State.STORED for other in await turn.session.books(turn.shown or ())):
        return replies
    turn.shown, turn.small_talk = turn.shown or [record.id], False
    text = t("photo-reminder", book=describe(record.book))
    store, mend = unconfirmed.confirming(t, record, photo)
    row = [store._replace(label=f"{store.label} · {short(record.book.author or record.book.title, 12)}"), mend]
    if last.keyboard or last.document:
        return [*replies, Reply(text, [row], apart=True)]
    return [*replies[:-1], replace(last, text=joined([last.text, text]), buttons=[*last.buttons, row])]
