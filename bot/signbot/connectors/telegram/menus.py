"""The command menus and the bot's description. No reply waits for them: what fails is left for the next upkeep."""

import logging
import time
from collections.abc import Awaitable, Callable
from functools import partial

from telegram import Bot, BotCommand, BotCommandScopeChat

from signbot.connectors.telegram.errors import channel_errors
from signbot.delivery.connector import BlockedError, RefusedError, TryLaterError, WaitError
from signbot.language import LANGUAGES, translator
from signbot.understanding import COMMANDS

_log = logging.getLogger(__name__)
_Subject = tuple[str, str | int]
"""What a call sets, and for which language or chat."""


class Menus:
    def __init__(self, bot: Bot) -> None:
        self._bot = bot
        self._not_before = {"menu": 0.0, "description": 0.0}
        self._due: dict[_Subject, Callable[[], Awaitable[bool]]] = {}
        """The calls still to be made: a newer choice replaces an older one."""
        for language in LANGUAGES:
            code = None if language == "en" else language  # English is for all the other languages too
            description = translator(language).plain("description")
            self._due["menu", language] = partial(bot.set_my_commands, _menu(language), language_code=code)
            self._due["description", language] = partial(bot.set_my_description, description, code)

    async def choose(self, chat: int, language: str) -> None:
        """Gives one chat the menu in a language of its own, or with "" the one that follows the app's."""
        subject, scope = ("menu", chat), BotCommandScopeChat(chat)
        if language:
            self._due[subject] = partial(self._bot.set_my_commands, _menu(language), scope)
        else:
            self._due[subject] = partial(self._bot.delete_my_commands, scope)
        await self._try(subject)

    async def catch_up(self) -> None:
        for subject in list(self._due):
            if not await self._try(subject):
                return

    async def _try(self, subject: _Subject) -> bool:
        """False if Telegram cannot be reached."""
        kind, _ = subject
        call = self._due.get(subject)
        if call is None or time.monotonic() < self._not_before[kind]:
            return True
        try:
            with channel_errors():
                await call()
        except WaitError as error:
            self._not_before[kind] = time.monotonic() + error.seconds
            return True
        except TryLaterError:
            return False
        except (BlockedError, RefusedError) as error:
            _log.info("A menu was refused: %s", error)
        if self._due.get(subject) is call:
            del self._due[subject]
        return True


def _menu(language: str) -> list[BotCommand]:
    return [BotCommand(name, translator(language).plain(f"command-{name}")) for name in COMMANDS]
