"""`authorsign backup`: a checked copy of the database."""

from argparse import Namespace

from signbot.config import load_config
from signbot.store.backup import back_up


def backup(arguments: Namespace) -> int:
    count = back_up(load_config().db, arguments.file)
    print(f"Copied to {arguments.file}. Books in it: {count}.")
    return 0
