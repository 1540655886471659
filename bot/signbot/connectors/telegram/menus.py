"""The command menus and the bot's description."""

from contextlib import suppress

from telegram import Bot, BotCommand, BotCommandScopeChat
from telegram.error import BadRequest, TelegramError

from signbot.dialog.router import COMMANDS
from signbot.language import LANGUAGES, translator


class Menus:
    def __init__(self, bot: Bot) -> None:
        self._bot = bot
        self._published = False

    async def choose(self, chat: int, language: str) -> None:
        """Gives one chat the menu in a language of its own, or with "" the one that follows the app's."""
        scope = BotCommandScopeChat(chat)
        with suppress(BadRequest):
            if language:
                await self._bot.set_my_commands(_menu(language), scope)
            else:
                await self._bot.delete_my_commands(scope)

    async def publish(self) -> None:
        """The menu and the description for each language; English for all the others."""
        if self._published:
            return
        with suppress(TelegramError):
            for language in LANGUAGES:
                code = None if language == "en" else language
                await self._bot.set_my_commands(_menu(language), language_code=code)
                with suppress(TelegramError):
                    await self._bot.set_my_description(translator(language).plain("description"), code)
            self._published = True


def _menu(language: str) -> list[BotCommand]:
    return [BotCommand(name, translator(language).plain(f"command-{name}")) for name in COMMANDS]
