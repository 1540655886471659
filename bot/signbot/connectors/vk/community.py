"""Finds whose key it is, and tells the operator which of that community's switches is off. It changes none of them."""

import logging
import re
from typing import Any, NamedTuple

from signbot.config import ConfigError
from signbot.connectors.vk import markup
from signbot.connectors.vk.api import VERSION, Api
from signbot.connectors.vk.errors import (
    API_MENU,
    BAD_PARAMETER,
    BOT_FEATURES_HELP,
    BOT_FEATURES_OFF,
    DENIED,
    KEY_HELP,
    VkRefusedError,
    strange_answers,
)
from signbot.delivery.connector import ChannelError

_log = logging.getLogger(__name__)
_OLDEST_EVENTS = (5, 103)
"""Before this version a message's event had another shape."""
_NO_SUCH_MESSAGE = 2**31 - 1
_LONG_POLL = f"{API_MENU} → Long Poll API"
_EVENTS = {"message_new": "Входящее сообщение", "message_event": "Действие с сообщением"}
_MESSAGES_HELP = "Turn on Управление → Сообщения → Сообщения сообщества."


class Server(NamedTuple):
    """Where to poll, and the place of the newest event."""

    url: str
    key: str
    ts: str


def check_key(key: str) -> None:
    if not re.fullmatch(r"[!-~]+", key):
        raise ConfigError(f"AUTHORSIGN_VK_TOKEN is not a key, which has no spaces and no Cyrillic.\n{KEY_HELP}")


async def checked(api: Api) -> int:
    """Returns the community's id, or raises `ConfigError`."""
    with strange_answers():
        group_id = await _owner(api)
        await _check_messages(api, group_id)
        await long_poll_server(api, group_id)
        await _check_events(api, group_id)
        await _check_bot_features(api, group_id)
        await _check_documents(api)
    return group_id


async def long_poll_server(api: Api, group_id: int) -> Server:
    try:
        server = await api.call("groups.getLongPollServer", group_id=group_id)
    except VkRefusedError as error:
        if error.code in DENIED:
            problem = "AUTHORSIGN_VK_TOKEN may not manage the community, which long polling needs."
            raise ConfigError(f"{problem}\n{KEY_HELP}") from None
        if error.code == BAD_PARAMETER:
            raise _long_polling_is_off() from None
        raise
    with strange_answers():
        return Server(str(server["server"]), str(server["key"]), str(server["ts"]))


def _long_polling_is_off() -> ConfigError:
    return ConfigError(f"The VK community's long polling is off.\nTurn on {_LONG_POLL}, with version {VERSION}.")


async def _owner(api: Api) -> int:
    """Asked for no community, VK names the key's own."""
    found = await _if_told(api, "groups.getById", fields="can_message")
    if not found.get("groups"):
        raise ConfigError(f"AUTHORSIGN_VK_TOKEN is not the key of a community, or has been revoked.\n{KEY_HELP}")
    group = found["groups"][0]
    _log.info("The VK community is «%s», at vk.ru/club%d.", group.get("name", ""), group["id"])
    if group.get("can_message") == 0:
        _log.warning("VK says that the community takes no messages. %s", _MESSAGES_HELP)
    return int(group["id"])


async def _check_messages(api: Api, group_id: int) -> None:
    try:
        await api.call("messages.getConversations", group_id=group_id, count=1)
    except VkRefusedError as error:
        if error.code in DENIED:
            problem = "The VK community's messages are off, or AUTHORSIGN_VK_TOKEN may not use them."
            raise ConfigError(f"{problem}\n{_MESSAGES_HELP}\nIf they are on, make another key. {KEY_HELP}") from None


async def _check_events(api: Api, group_id: int) -> None:
    settings = await _if_told(api, "groups.getLongPollSettings", group_id=group_id)
    if not settings.get("is_enabled", True):
        raise _long_polling_is_off()
    version = settings.get("api_version") or VERSION
    if tuple(map(int, version.split("."))) < _OLDEST_EVENTS:
        raise ConfigError(f"The VK community sends events of version {version}.\nChoose {VERSION} in {_LONG_POLL}.")
    events = settings.get("events", {})
    if off := [f"«{label}» ({name})" for name, label in _EVENTS.items() if not events.get(name, True)]:
        problem = "The VK community's long polling lacks events that the bot needs."
        raise ConfigError(f"{problem}\nIn {_LONG_POLL} → Типы событий, tick {' and '.join(off)}.")
    if not events.get("message_edit", True):
        _log.warning("Edits will go unseen. In %s → Типы событий, tick «Редактирование сообщения».", _LONG_POLL)


async def _check_bot_features(api: Api, group_id: int) -> None:
    """No method tells a community's key of this switch, so VK is offered buttons for a message that does not exist.

    If it looks for the message first, the switch is found out at the first reply.
    """
    keyboard = markup.inline_keyboard([[("…", "")]], has_callbacks=True)
    try:
        await api.call("messages.edit", peer_id=-group_id, cmid=_NO_SUCH_MESSAGE, message="…", keyboard=keyboard)
    except (ChannelError, ConfigError) as error:
        if isinstance(error, VkRefusedError) and error.code == BOT_FEATURES_OFF:
            raise ConfigError(BOT_FEATURES_HELP) from None


async def _check_documents(api: Api) -> None:
    rights = (await _if_told(api, "groups.getTokenPermissions")).get("permissions")
    if rights and "docs" not in [right["name"] for right in rights]:
        _log.warning("AUTHORSIGN_VK_TOKEN may not use documents, so no labels or tables can be sent. %s", KEY_HELP)


async def _if_told(api: Api, method: str, **parameters: str | int) -> dict[str, Any]:
    try:
        return {**await api.call(method, **parameters)}
    except VkRefusedError:
        return {}
