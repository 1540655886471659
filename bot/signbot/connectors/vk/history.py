"""Reads from the conversations what the events do not hold."""

import logging
import time
from collections.abc import AsyncIterator
from itertools import count, dropwhile

from signbot.connectors.vk.api import Api
from signbot.connectors.vk.bookmark import Bookmark
from signbot.connectors.vk.errors import strange_answers
from signbot.connectors.vk.incoming import is_from_a_user, message_key
from signbot.delivery.connector import BlockedError, Raw, RefusedError

_log = logging.getLogger(__name__)
_A_PAGE = 200
_STILL_WAITING_SECONDS = 600


class History:
    def __init__(self, api: Api, group_id: int) -> None:
        self._api = api
        self._group_id = group_id

    async def first_bookmark(self) -> Bookmark:
        """A community may be years old. Only what has just been written, and has had no answer, is for the bot."""
        with strange_answers():
            page = await self._page("messages.getConversations", 0)
            newest = max((one["last_message"]["date"] for one in page if "last_message" in one), default=0)
            # This machine's clock may be ahead, and must not hide what is yet to come.
            since = min(int(time.time()) - _STILL_WAITING_SECONDS, newest + 1)
            answered = {}
            for user in await self._users_since(since):
                latest_first = [message async for message in self._messages_since(user, since)]
                for message in dropwhile(is_from_a_user, latest_first):
                    if is_from_a_user(message) and message["date"] >= since:
                        answered[message_key(message)] = message["date"]
        return Bookmark("", since, answered, behind=True)

    async def missed(self, bookmark: Bookmark) -> list[Raw]:
        """The users' messages that the bookmark lacks, each user's in her order."""
        found: dict[str, Raw] = {}
        with strange_answers():
            for user in await self._users_since(bookmark.since):
                async for message in self._messages_since(user, bookmark.since):
                    if is_from_a_user(message) and bookmark.lacks(message):
                        found[message_key(message)] = message
        return sorted(found.values(), key=lambda message: (message["date"], message["conversation_message_id"]))

    async def whole(self, message: Raw) -> Raw:
        """An event may come with only the first of its message's photos."""
        if not message.get("is_cropped"):
            return message
        which = {"peer_id": message["peer_id"], "conversation_message_ids": message["conversation_message_id"]}
        with strange_answers():
            found = await self._items("messages.getByConversationMessageId", **which)
        return next(filter(is_from_a_user, found), message)

    async def _users_since(self, since: int) -> set[int]:
        """The unanswered are not enough: a late reply to her earlier message makes a conversation an answered one."""
        users = set()
        for which in ("unanswered", "all"):
            for offset in count(0, _A_PAGE):
                page = await self._page("messages.getConversations", offset, filter=which)
                recent = [one["conversation"]["peer"] for one in page if _may_be_recent(one, since)]
                users |= {peer["id"] for peer in recent if peer["type"] == "user"}
                if len(page) < _A_PAGE or not recent:
                    break
        return users

    async def _messages_since(self, user: int, since: int) -> AsyncIterator[Raw]:
        for offset in count(0, _A_PAGE):
            page = await self._page("messages.getHistory", offset, peer_id=user)
            for message in page:
                yield message
            if len(page) < _A_PAGE or page[-1]["date"] < since:
                return

    async def _page(self, method: str, offset: int, **parameters: str | int) -> list[Raw]:
        """The newest come first."""
        return await self._items(method, offset=offset, count=_A_PAGE, **parameters)

    async def _items(self, method: str, **parameters: str | int) -> list[Raw]:
        """What VK will never show must not hold up everyone's new messages."""
        try:
            return list((await self._api.call(method, group_id=self._group_id, **parameters))["items"])
        except (RefusedError, BlockedError) as error:
            _log.error("Some messages cannot be read: %s.", error)
            return []


def _may_be_recent(conversation: Raw, since: int) -> bool:
    return "last_message" not in conversation or conversation["last_message"]["date"] >= since
