"""Chooses what a browser is shown: a page of its transcript, or what has changed in it."""

import json
from dataclasses import dataclass, field

from signbot import codes
from signbot.connectors.web.browser import Browser
from signbot.connectors.web.conversations import Conversations
from signbot.delivery.connector import Intake
from signbot.delivery.service import Common
from signbot.dialog.conversation import PageState
from signbot.store.transcripts import Message

_NEWEST = 1 << 62
_MOST_MESSAGES = 30
_LEAST_MESSAGES = 2
_MARKUP_WEIGHT = 250
_MOST_WEIGHT = 7000
"""Of a page's messages, as JSON and the markup around each. A throttled connection lets only a small page through."""


@dataclass
class View:
    """All that a page shows."""

    page_state: PageState
    token: str
    is_shut: bool
    """The page is closed, and she has not been invited."""
    messages: list[Message] = field(default_factory=list)
    first: int = 0
    """The oldest message that is kept."""
    version: int = 0
    has_earlier: bool = False
    has_later: bool = False
    has_secrets: bool = False
    is_busy: bool = False
    notice: str = ""
    draft: str = ""
    editing: int = 0
    link: str = ""
    """An invitation or a sign-in link that she has opened, and has yet to accept."""


class Views:
    def __init__(self, common: Common, intake: Intake, conversations: Conversations) -> None:
        self._db, self._dialog, self._is_closed = common.db, common.dialog, common.config.is_page_closed
        self._intake = intake
        self._conversations = conversations

    async def without_messages(self, browser: Browser) -> View:
        return await self.of(browser, since=_NEWEST)

    async def of(self, browser: Browser, before: int = 0, since: int | None = None) -> View:
        """With the page of messages that ends `before` one, or else with those changed `since` a version."""
        transcript = self._conversations.transcript(browser.sender.id)
        is_busy = self._intake.waiting(browser.sender.id) > 0  # first, lest the last reply fall between the two
        async with self._db.transaction():
            page_state = await self._dialog.page_state(browser.sender)
            view = View(page_state, browser.new_token(), self._is_closed and not page_state.is_invited)
            view.first, view.version = await transcript.extent()
            if since is None or view.is_shut:
                view.messages = _a_page(await transcript.before(before or _NEWEST, _MOST_MESSAGES))
            else:
                view.messages = await transcript.changed_after(since)
        view.is_busy, view.has_later = is_busy, bool(before)
        view.has_earlier = bool(view.messages) and view.messages[0].id > view.first
        if view.is_shut:
            view.messages, view.has_earlier = _answers_to_a_knock(view.messages), False
        for place, message in enumerate(view.messages):
            if content := self._conversations.secret_of(message):
                view.messages[place], view.has_secrets = message._replace(content=content), True
        return view

    async def place_of_news(self, browser: Browser, version: int) -> str:
        """A button may have changed a message that is far from the last."""
        changed = (await self.of(browser, since=version)).messages
        first = next((message.id for message in changed if not message.own and message.content), None)
        if first is None:
            return "/"
        is_on_the_page = any(message.id <= first for message in (await self.of(browser)).messages)
        return f"/#m{first}" if is_on_the_page else f"/?before={first + 1}#m{first}"


def _a_page(latest_first: list[Message]) -> list[Message]:
    page: list[Message] = []
    weight = 0
    for message in latest_first:
        weight += _MARKUP_WEIGHT + len(json.dumps(message.content, ensure_ascii=False).encode())
        if weight > _MOST_WEIGHT and len(page) >= _LEAST_MESSAGES:
            break
        page.insert(0, message)
    return page


def _answers_to_a_knock(messages: list[Message]) -> list[Message]:
    """A browser that was here before the page was closed sees nothing of that time."""
    last = max((place for place, message in enumerate(messages) if message.own), default=None)
    if last is None:
        return messages[-1:]  # all else was erased when she left
    if not codes.secret_in(messages[last].content["text"]):
        return []
    return messages[last + 1 :]
