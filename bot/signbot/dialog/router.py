"""Turns an event into a request, has it carried out, and has its outcome worded."""

from dataclasses import replace

from authorsign import SignError
from signbot import actions, requests
from signbot.actions.arrivals import Arrival
from signbot.actions.files import ReadFile
from signbot.dialog import buttons, kept, messages, offers
from signbot.dialog.book import photo
from signbot.dialog.old_buttons import Reread
from signbot.dialog.screens import replies_on_a_screen
from signbot.dialog.subjects import word
from signbot.dialog.turn import Turn
from signbot.dialog.verbs import verb_of
from signbot.errors import RefusalError
from signbot.events import Press, Reply, Text, Unreadable
from signbot.requests import AddBooks, EditBook, Request
from signbot.richtext import joined, short
from signbot.store import handles
from signbot.understanding import MOST_CHARACTERS, VALUES, Decision, Option, asked_for

Taken = Text | Press | Arrival | Unreadable
"""An event whose file, if it has one, has been fetched."""


async def route(turn: Turn, event: Taken, prompt: str) -> list[Reply]:
    """`prompt` is the question that the event may answer."""
    match event:
        case Press():
            turn.on_a_screen = event.on_a_screen
            return await _follow(turn, kept.request_in(event.request) if event.request else event)
        case Arrival():
            return await answer(turn, await _request_of(turn, event, prompt))
        case Text() if len(event.text) > MOST_CHARACTERS:
            raise SignError("too-long", "1000")
        case Text():
            return await photo.with_a_reminder(turn, await _message(turn, event.text, prompt))
    return await answer(turn, requests.Help("unreadable"))


async def answer(turn: Turn, request: Request) -> list[Reply]:
    if isinstance(request, AddBooks) and turn.lines:
        request = replace(request, earlier=tuple(turn.lines))
    turn.request = request
    outcome = await actions.perform(turn.session, request)
    return await (replies_on_a_screen if turn.on_a_screen else word)(outcome, turn)


async def _follow(turn: Turn, option: Option) -> list[Reply]:
    if not isinstance(option, Press):
        return await answer(turn, option)
    verb = verb_of(option.data)
    request = await verb.request(turn.session, option.data)
    if isinstance(request, Reread):
        turn.recent = request.recent
        decision = await messages.decision_for(turn, request.text, None, request.intent)
        return await _carry_out(turn, request.text, decision if request.intent else offers.as_offers(decision))
    first, *rest = await answer(turn, request)
    if verb is buttons.DO and isinstance(request, AddBooks | requests.LookUp) and turn.shown and len(turn.shown) == 1:
        # A second tap must show the book, and not make another.
        shown = kept.as_data(requests.ShowBook(turn.shown[0]))
        await handles.update(turn.session.db, turn.session.member.id, int(option.data.partition(":")[2]), shown)
    return [replace(first, apart=True) if verb.apart else first, *rest]


async def _request_of(turn: Turn, arrival: Arrival, prompt: str) -> Request:
    upload, caption = arrival.upload, await photo.caption_of(turn, arrival.upload)
    if arrival.error:
        raise arrival.error
    if arrival.photo_result:
        return await photo.request_for(turn, arrival.photo_result, caption)
    return ReadFile(upload.name, arrival.content, upload.is_a_table, may_be_a_table=prompt == buttons.TABLE.name)


async def _message(turn: Turn, text: str, prompt: str) -> list[Reply]:
    question = await _question_in(turn, prompt)
    decision = await messages.decision_for(turn, text, question)
    if question and decision.is_a_bad_answer:
        first, *rest = await answer(turn, question)
        return [replace(first, text=joined([turn.t("bad-answer", text=short(text, 40)), first.text])), *rest]
    is_the_answer = question is not None and type(decision.to_do) is type(question)
    try:
        replies = await _carry_out(turn, text, decision)
    except RefusalError:
        if not is_the_answer:
            raise
        return await _message(turn, text, "")  # it was no answer after all
    if is_the_answer:
        turn.answered = prompt
    elif isinstance(decision.to_do, EditBook):
        turn.answered = await _as_an_answer(turn, decision.to_do)
    elif turn.small_talk and asked_for(question) in VALUES and decision.to_do not in messages.REFUSALS:
        turn.await_answer(prompt)
    return replies


async def _question_in(turn: Turn, prompt: str) -> Request | None:
    """A question about something that is gone waits no more."""
    try:
        return await verb_of(prompt).request(turn.session, prompt) if prompt else None
    except RefusalError:
        return None


async def _carry_out(turn: Turn, text: str, decision: Decision) -> list[Reply]:
    if write_off := offers.lone_write_off(decision):
        return await answer(turn, replace(write_off, asks=True))
    if decision.to_do is None:
        return [await offers.question(turn, text, decision)]
    return await offers.beside(turn, await _follow(turn, decision.to_do), decision)


async def _as_an_answer(turn: Turn, edit: EditBook) -> str:
    """The question that a correction would have answered, so that an edit of her message corrects the same books."""
    if edit.class_index is not None:
        return buttons.AMEND.data(await turn.session.keep(kept.BOOKS, {"books": edit.books}))
    return buttons.COPIES.data(edit.books[0]) if edit.copies is not None else ""
