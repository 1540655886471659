"""Stores the books of a list in the classes that were guessed for them, once she agrees."""

from typing import NamedTuple

from signbot.actions import files
from signbot.actions.adding import BooksListed, listed
from signbot.actions.session import Session
from signbot.actions.suggesting import NamedClass, named_class
from signbot.errors import RefusalError
from signbot.library import messages
from signbot.records import State
from signbot.requests import Step, TakeGuesses

_GUESSES = "guesses"


class GuessesListed(NamedTuple):
    request: TakeGuesses
    classes: list[tuple[NamedClass, int]]
    """Each with its count of books."""


async def keep(session: Session, guessed: dict[int, str], file: int = 0) -> int:
    """`guessed` gives a class by a look-up's id, or by a row of the `file`. The handle is a stored format.

    They are kept as she was shown them, since each class that she accepts changes what would be guessed.
    """
    by_class: dict[str, list[int]] = {}
    for key, label in guessed.items():
        by_class.setdefault(label, []).append(key)
    return await session.keep(
        _GUESSES, {"file": file, "classes": sorted(by_class.items(), key=lambda one: -len(one[1]))}
    )


async def take(session: Session, request: TakeGuesses) -> GuessesListed | BooksListed | files.FileStored:
    kept = await session.kept(_GUESSES, request.guesses)
    classes: list[tuple[str, list[int]]] = kept["classes"]
    if request.step is Step.LIST:
        shelves = await session.shelves()
        return GuessesListed(
            request, [(named_class(shelves, one, session.language), len(keys)) for one, keys in classes]
        )
    chosen = classes if request.step is Step.ACCEPT else classes[request.place : request.place + 1]
    labels = {key: label for label, keys in chosen for key in keys}
    if kept["file"]:
        return await files.take_guessed(session, kept["file"], labels)
    waiting = {one.id: labels[one.id] for one in await session.books(list(labels)) if one.state is State.LOOKED_UP}
    if not waiting:
        raise RefusalError("toast-already")
    return await listed(session, await session.writer.for_books(len(waiting)).change(messages.move_all, waiting))
