"""`authorsign chat`: the bot's conversation in a terminal or a pipe."""

import asyncio
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AsyncExitStack, suppress

from signbot.config import ConfigError, load_config
from signbot.connectors.terminal import Terminal
from signbot.console import locale_language
from signbot.errors import StorageError
from signbot.events import Sender
from signbot.store import upkeep
from signbot.store.database import open_database


def _messages(interactive: bool) -> Iterator[str]:
    """A line that ends in a backslash goes on in the next."""
    lines: list[str] = []
    with suppress(EOFError):
        while True:
            line = input(("… " if lines else "› ") if interactive else "").lstrip("\ufeff").rstrip("\r")
            lines.append(line.removesuffix("\\"))
            if not line.endswith("\\"):
                yield "\n".join(lines)
                lines = []
    if lines:
        yield "\n".join(lines)


def chat(arguments: Namespace) -> int:
    if not 0 < arguments.user < 1 << 62:
        raise ConfigError("--user must be a positive number.")
    config = load_config()
    interactive, stack = sys.stdin.isatty(), AsyncExitStack()
    # The loop runs only between lines, so that Ctrl-C at the prompt ends the program at once.
    with asyncio.Runner() as runner:
        db = runner.run(stack.enter_async_context(open_database(config.db)))
        try:
            # --user names a Telegram account, so that the operator can see what that librarian sees.
            sender = Sender("telegram", str(arguments.user), arguments.language or locale_language())
            terminal = Terminal(db, sender, config.site)
            with suppress(StorageError):
                runner.run(upkeep.prune(db))
            if interactive:
                with suppress(ImportError):
                    import readline  # noqa: F401  (gives input() its line editing)
                print(runner.run(terminal.translator()).plain("chat-welcome"), end="\n\n")
            for message in _messages(interactive):
                runner.run(terminal.take(message))
        finally:
            runner.run(stack.aclose())
    return 0
