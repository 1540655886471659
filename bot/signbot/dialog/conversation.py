"""The dialog's door: finds whose event it is, has it answered, and keeps what that changed."""

from dataclasses import replace

from authorsign import SignError
from signbot import clock
from signbot.actions.arrivals import arrived
from signbot.actions.locks import InUseError
from signbot.actions.session import Services, Session, admit, visitor_of
from signbot.codes import secret_in
from signbot.dialog import buttons, edits, inline, kept, keypads, quotes, recent, router
from signbot.dialog.people import colleagues, devices
from signbot.dialog.router import Taken
from signbot.dialog.stocktake.course import with_the_stocktake
from signbot.dialog.turn import Turn
from signbot.dialog.wording import error_reply
from signbot.errors import FileError, RefusalError
from signbot.events import Event, Press, Reply, Sender, ShownProgress, Suggestion, Text, Upload
from signbot.records import RecentContext
from signbot.requests import Join
from signbot.richtext import joined
from signbot.store import passes
from signbot.store.database import Database
from signbot.store.members import Visitor
from signbot.understanding import MOST_CHARACTERS


class Dialog:
    """Call it inside a transaction of its database, with one account's events one at a time."""

    def __init__(self, db: Database, site: str, is_page_closed: bool = False) -> None:
        self._db = db
        self._services = Services(db, site, is_page_closed)

    async def respond(self, sender: Sender, event: Event, progress: ShownProgress | None = None) -> list[Reply]:
        taken = await self._taken(sender, event, progress)
        if (request := _join_in(taken)) and (refusal := await self._turned_away(sender, request)):
            return refusal
        while True:
            turn = self._turn(sender, await admit(self._db, sender), progress)
            try:
                with turn.session.held:
                    turn.session.lock_library()
                    return await _take(turn, taken)
            except InUseError as error:
                async with self._db.released():
                    await error.freed.wait()

    async def suggest(self, sender: Sender, query: str) -> tuple[list[Suggestion], str]:
        return await inline.suggestions(await self.glance(sender), query)

    async def language(self, sender: Sender) -> str:
        return (await self.glance(sender)).t.language

    async def glance(self, sender: Sender, progress: ShownProgress | None = None) -> Turn:
        """A turn that leaves no trace, even of a newcomer."""
        return self._turn(sender, await visitor_of(self._db, sender), progress)

    async def _turned_away(self, sender: Sender, request: Join) -> list[Reply]:
        """A stranger's wrong code makes no member and no library."""
        turn = await self.glance(sender)
        if turn.session.member.id or not sender.private or await passes.opened_by(self._db, request.secret):
            return []
        return [replace(reply, buttons=()) for reply in await router.answer(turn, request)]

    async def _taken(self, sender: Sender, event: Event, progress: ShownProgress | None) -> Taken:
        """A file is fetched and a photo read before her library is held, so that her colleagues do not wait."""
        if not isinstance(event, Upload):
            return event
        return await arrived((await self.glance(sender, progress)).session, event)

    def _turn(self, sender: Sender, visitor: Visitor, progress: ShownProgress | None = None) -> Turn:
        async def worded(stage: str, done: int, total: int, at_once: bool = False) -> None:
            if progress:
                await progress(turn.t.plain(f"stage-{stage}"), done, total, at_once)

        turn = Turn(Session(self._services, sender, visitor, worded))
        clock.zone.set(turn.session.member.zone)
        return turn


async def _take(turn: Turn, event: Taken) -> list[Reply]:
    session, library_id = turn.session, turn.session.library.id
    recent.recall(turn)
    try:
        if page := await keypads.page_asked_for(turn, event):
            return [page]
        replies = [_for_chat(reply, session.sender, event) for reply in await _answer(turn, event)]
    except RefusalError as refusal:
        return [*_if_disconnected(turn), _for_chat(Reply(toast=turn.t.plain(refusal.key)), session.sender, event)]
    if session.library.id != library_id:
        turn.recent = RecentContext()
    recent.remember(turn, replies, event.text if isinstance(event, Text) else "")
    if news := colleagues.news_of_dismissal(turn):
        replies, session.member.dismissed = [news, *replies], False
    replies = await with_the_stocktake(turn, replies)
    await session.save()
    return [await keypads.fitted(turn, reply) for reply in [*_if_disconnected(turn), *replies]]


def _if_disconnected(turn: Turn) -> list[Reply]:
    """A browser has it in sight already, as its page's reminder."""
    news = devices.news_of_disconnection(turn)
    return [news] if news and not turn.session.sender.anonymous else []


def _join_in(event: Taken) -> Join | None:
    if isinstance(event, Press) and event.request:
        request = kept.request_in(event.request)
        return request if isinstance(request, Join) else None
    secret = secret_in((event.text or event.quoted)[:MOST_CHARACTERS]) if isinstance(event, Text) else None
    return Join(secret) if secret else None


async def _answer(turn: Turn, event: Taken) -> list[Reply]:
    if not isinstance(event, Text):
        return await _routed(turn, event, turn.take_prompt())
    if request := _join_in(event):
        turn.take_prompt()
        return await router.answer(turn, request)
    earlier = await edits.earlier_message(turn, event)
    if (replies := edits.not_to_be_acted_on(turn, event, earlier)) is not None:
        return replies
    if earlier:
        turn.lines = earlier.lines
    if event.edited:
        turn.recent = RecentContext(books=[line.book_id for line in turn.lines if line.book_id])
    elif event.quoted and turn.is_private and (unclear := await quotes.take_in_hand(turn, event)):
        return [unclear]
    # An edit answers the question that its message answered, and leaves alone one that is waiting now.
    prompt = (earlier.answered if earlier else "") if event.edited else turn.take_prompt()
    replies = await _routed(turn, event, prompt)
    await edits.remember(turn, event)
    return replies


async def _routed(turn: Turn, event: Taken, prompt: str) -> list[Reply]:
    """After bad input the question stays open, so that she can try again."""
    try:
        return await router.route(turn, event, prompt)
    except SignError as error:
        answer = error_reply(turn.t, error)
        if prompt and isinstance(event, Text) and not event.edited:
            turn.await_answer(prompt)
    except FileError as error:
        text = joined([turn.t(f"file-{error.code}", detail=error.detail), turn.t("file-nothing-stored")])
        answer = Reply(text, apart=True)
        if prompt == buttons.TABLE.name:
            turn.await_answer(prompt)
    return [answer]


def _for_chat(reply: Reply, sender: Sender, event: Taken) -> Reply:
    if reply.toast and not reply.text and not isinstance(event, Press):
        return Reply(joined([reply.toast]))  # only a press can have a toast
    rows = [[button for button in row if sender.private or not button.private] for row in reply.buttons]
    return replace(reply, buttons=[row for row in rows if row], keyboard=reply.keyboard if sender.private else ())
