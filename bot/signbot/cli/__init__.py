"""The `authorsign` command. Each subcommand is a module, imported when it is run, so that `sign` starts quickly."""

import argparse
import io
import os
import sys
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from authorsign import EDITIONS, BookType, SignError
from signbot.config import WEB_PORT, ConfigError
from signbot.errors import FileError, StorageError
from signbot.files.contents.decisions import Decision
from signbot.files.labels import DEFAULT_SHEET, SHEETS
from signbot.language import LANGUAGES, translator
from signbot.store.database import UnusableDatabaseError


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="authorsign", description="Author signs from Khavkina's tables and their national versions."
    )
    top.add_argument("--version", action="version", version=version("authorsign-bot"))
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, about: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=about, description=about)
        sub.set_defaults(command=name)
        return sub

    web = command("web", "Run the bot as a page in this computer's browser. Needs no token.")
    web.add_argument("--host", metavar="H", help="default: 127.0.0.1; 0.0.0.0 lets in the local network too")
    web.add_argument("--port", type=int, metavar="N", help=f"default: {WEB_PORT}; 0 takes any free one")
    web.add_argument("--no-browser", action="store_true", help="only print the address")

    command("serve", "Run every channel that is set up: Telegram, VK, the web page.")

    chat = command("chat", "Talk to the bot in the terminal. Needs no token.")
    chat.add_argument(
        "--user", type=int, default=1, metavar="ID", help="whose books to use: a Telegram user id (default: 1)"
    )

    sign = command("sign", "Sign one message, or each line of standard input. Stores nothing.")
    sign.add_argument("message", nargs="*", metavar="MESSAGE", help="such as 'Шолохов; Тихий Дон; 84'")
    sign.add_argument("--type", choices=[book_type.value for book_type in BookType], help="default: recognised")
    sign.add_argument("--subject", default="", metavar="NAME", help="whom a biography is about")

    file = command("file", "Sign a list of books, and judge the signs that it has.")
    file.add_argument("file", type=Path, metavar="FILE")
    file.add_argument("-o", "--output", type=Path, metavar="OUT", help="the signed table: .xlsx, .csv or .tsv")
    file.add_argument(
        "--column", action="append", default=[], metavar="ROLE=LETTER", help="such as author=B or class=none"
    )
    file.add_argument(
        "--read", action="append", default=[], choices=[str(one) for one in Decision], help="overrule a decision"
    )
    file.add_argument("--labels", type=Path, metavar="PDF", help="write spine labels")
    file.add_argument(
        "--sheet", choices=list(SHEETS), default=DEFAULT_SHEET, help="the label paper (default: %(default)s)"
    )
    file.add_argument("--start", type=int, default=1, metavar="CELL", help="the first free cell of a part-used sheet")

    for sub in (sign, file):
        sub.add_argument("--edition", choices=EDITIONS, default=EDITIONS[0], help="default: %(default)s")
        sub.add_argument("--table", type=Path, metavar="FILE", help="the library's own table")
        sub.add_argument("--json", action="store_true", help="print one JSON object a line")
    for sub in (chat, file):
        sub.add_argument("--language", choices=list(LANGUAGES), help="default: the locale's, or else Russian")

    table = command("table", "Install a table for all users, remove it, or list those installed.")
    table.add_argument("file", nargs="?", type=Path, metavar="FILE")
    table.add_argument("--edition", choices=EDITIONS, help="whose rules it is used with")
    table.add_argument("--remove", action="store_true")
    table.add_argument("--force", action="store_true", help="install it in spite of the faults reported")

    libraries = command("libraries", "List the libraries and their members, or issue a sign-in link.")
    actions = libraries.add_mutually_exclusive_group()
    actions.add_argument("--link", metavar="ID", help="a new sign-in link for a member, or for a library's founder")
    actions.add_argument("--new", action="store_true", help="make an empty library, and a sign-in link for it")
    actions.add_argument("--revoke", metavar="ID", help="sign out the browsers of a member or a library")

    backup = command("backup", "Write a consistent copy of the database, while the bot runs.")
    backup.add_argument("file", type=Path, metavar="FILE")

    health = command("health", "Fail if a channel has stopped working.")
    health.add_argument("--max-age", type=float, default=120, metavar="SECONDS", help="default: %(default)s")
    return top


def main() -> int:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    arguments = parser().parse_args()
    try:
        return int(getattr(import_module(f"{__name__}.{arguments.command}"), arguments.command)(arguments))
    except (ConfigError, UnusableDatabaseError, StorageError, SignError) as error:
        problem = str(error)
    except FileError as error:
        problem = str(translator("en")(f"file-{error.code}", detail=error.detail))
        if error.code == "not-a-list":
            problem += f" To read it anyway, add --read {Decision.BOOKS_ONLY}."
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as error:
        problem = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except KeyboardInterrupt:
        return 130
    print(f"authorsign: {problem}", file=sys.stderr)
    return 1
