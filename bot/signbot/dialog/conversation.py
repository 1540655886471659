"""The dialog's door: finds whose event it is, has it answered, and keeps what that changed."""

import asyncio
from copy import copy
from dataclasses import replace
from weakref import WeakValueDictionary

from authorsign import SignError
from authorsign.lookup import BY_LANGUAGE, DEFAULT
from signbot.dialog import buttons, edits, in_hand, inline, router
from signbot.dialog.events import Event, Press, Reply, Sender, Suggestion, Text
from signbot.dialog.turn import Services, Turn
from signbot.dialog.wording import error_reply
from signbot.errors import FileError, RefusalError
from signbot.jobs import Progress
from signbot.language import language_for
from signbot.records import InHand
from signbot.richtext import joined
from signbot.store import members
from signbot.store.database import Database


class Dialog:
    """Call it inside a transaction of its database, with one user's events one at a time."""

    def __init__(self, db: Database) -> None:
        self._db = db
        self._services = Services(db)
        self._in_use: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()

    async def respond(self, sender: Sender, event: Event, progress: Progress | None = None) -> list[Reply]:
        visitor = await self._admit(sender)
        # Long work lets others at the database, but nobody may see this library's books half changed.
        while (lock := self._in_use.setdefault(visitor.library.id, asyncio.Lock())).locked():
            async with self._db.paused(), lock:
                pass
            visitor = await self._admit(sender)
        async with lock:
            turn = Turn(self._services, sender, copy(visitor.member), copy(visitor.library), progress)
            if visitor.interrupted:
                await turn.keeper.take_back_unfinished()
            in_hand.recall(turn)
            try:
                replies = [_for_chat(reply, sender, event) for reply in await _answer(turn, event)]
            except RefusalError as refusal:
                return [_for_chat(Reply(toast=turn.t.plain(refusal.key)), sender, event)]
            in_hand.remember(turn, replies)
            if turn.member != visitor.member:
                members.save_member(self._db, turn.member)
            if turn.library != visitor.library:
                await members.save_library(self._db, turn.library)
        return replies

    async def suggest(self, sender: Sender, query: str) -> tuple[list[Suggestion], str]:
        return await inline.suggestions(await self._glance(sender), query)

    async def language(self, sender: Sender) -> str:
        return (await self._glance(sender)).t.language

    async def _load(self, sender: Sender) -> members.Visitor:
        first_edition = BY_LANGUAGE.get(language_for(sender.language), DEFAULT)
        return await members.load(self._db, sender.channel, sender.id, first_edition)

    async def _admit(self, sender: Sender) -> members.Visitor:
        visitor = await self._load(sender)
        if not visitor.member.id:
            await members.register(self._db, sender.channel, sender.id, visitor)
            await self._db.keep_so_far()
        return visitor

    async def _glance(self, sender: Sender) -> Turn:
        """A turn that leaves no trace, even of a newcomer."""
        visitor = await self._load(sender)
        return Turn(self._services, sender, visitor.member, visitor.library)


async def _answer(turn: Turn, event: Event) -> list[Reply]:
    if not isinstance(event, Text):
        return await _routed(turn, event, turn.take_prompt())
    earlier = await edits.earlier_message(turn, event)
    if (replies := edits.not_to_be_acted_on(turn, event, earlier)) is not None:
        return replies
    if earlier:
        turn.lines = earlier.lines
    if event.edited:
        turn.in_hand = InHand(books=[line.book_id for line in turn.lines if line.book_id])
    # An edit answers the question that its message answered, and leaves alone one that is waiting now.
    prompt = (earlier.answered if earlier else "") if event.edited else turn.take_prompt()
    replies = await _routed(turn, event, prompt)
    edits.remember(turn, event)
    return replies


async def _routed(turn: Turn, event: Event, prompt: str) -> list[Reply]:
    """After bad input the question stays open, so that she can try again."""
    try:
        answer = await router.route(turn, event, prompt)
    except SignError as error:
        answer = error_reply(turn.t, error)
        if prompt and isinstance(event, Text) and not event.edited:
            turn.await_answer(prompt)
    except FileError as error:
        text = joined([turn.t(f"file-{error.code}", detail=error.detail), turn.t("file-nothing-stored")])
        answer = Reply(text, apart=True)
        if prompt == buttons.TABLE.name:
            turn.await_answer(prompt)
    return answer if isinstance(answer, list) else [answer]


def _for_chat(reply: Reply, sender: Sender, event: Event) -> Reply:
    if reply.toast and not reply.text and not isinstance(event, Press):
        return Reply(joined([reply.toast]))  # only a press can have a toast
    rows = [[button for button in row if sender.private or not button.private] for row in reply.buttons]
    return replace(reply, buttons=[row for row in rows if row], keyboard=reply.keyboard if sender.private else ())
