"""Chooses what the chat shows: a page of its transcript, or what has changed in it."""

import json
from typing import NamedTuple

from signbot import codes
from signbot.connectors.web.sending import FORGET
from signbot.connectors.web.site import Site, Visit
from signbot.dialog import help_topics
from signbot.events import Reply
from signbot.store.transcripts import Message

_NEWEST = 1 << 62
_MOST_MESSAGES = 30
_LEAST_MESSAGES = 2
_MARKUP_WEIGHT = 250
_MOST_WEIGHT = 7000
"""Of a page's messages, as JSON and the markup around each. A throttled connection lets only a small page through."""


class View(NamedTuple):
    welcome: Reply
    messages: list[Message]
    first: int
    """The oldest message that is kept."""
    version: int
    has_earlier: bool
    has_later: bool


class Box(NamedTuple):
    """The message box."""

    text: str = ""
    editing: int = 0
    aside: str = ""
    """What she was writing when she began to edit."""


async def view_of(site: Site, visit: Visit, before: int = 0, since: int | None = None) -> View:
    """With the page of messages that ends `before` one, or else with those changed `since` a version."""
    transcript = site.conversations.transcript(visit.user)
    async with site.db.transaction():
        first, version = await transcript.extent()
        if visit.is_shut:
            messages = _answers_to_a_code(_a_page(await transcript.before(_NEWEST, _MOST_MESSAGES)))
        elif since is None:
            messages = _a_page(await transcript.before(before or _NEWEST, _MOST_MESSAGES))
        else:
            messages = await transcript.changed_after(since)
    has_earlier = bool(messages) and messages[0].id > first and not visit.is_shut
    messages = list(map(site.conversations.with_its_secret, messages))
    return View(help_topics.introduction(visit.turn, "start"), messages, first, version, has_earlier, bool(before))


async def place_of_news(site: Site, visit: Visit, version: int) -> str:
    """A button may have changed a message that is far from the last."""
    changed = (await view_of(site, visit, since=version)).messages
    first = next((message.id for message in changed if not message.own and message.content), None)
    if first is None:
        return "/"
    is_on_the_page = any(message.id <= first for message in (await view_of(site, visit)).messages)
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


def _answers_to_a_code(messages: list[Message]) -> list[Message]:
    """A browser that was here before the page was closed sees nothing of that time."""
    last = max((place for place, message in enumerate(messages) if message.own), default=None)
    if last is None:
        return messages if len(messages) == 1 else []  # all else was erased when she left
    text = messages[last].content["text"]
    return messages[last + 1 :] if codes.secret_in(text) or text == FORGET else []
