"""Finds the stored books that a sentence speaks of, in whatever case it has their words."""

from typing import NamedTuple

from authorsign.filing import Level, statements
from authorsign.shelf import as_printed, is_sign, read_sign
from authorsign.text import fold
from signbot.dialog.talk.classes import classes_among
from signbot.dialog.talk.examples import talkiness
from signbot.dialog.talk.words import TOKEN, Said, meanings_of
from signbot.dialog.turn import Turn
from signbot.records import Record, State
from signbot.store import books, classes

MOST = 6
_MOST_WORDS = 12
_RECENT = 20
_FAINT = 0.4
"""What a word of talk counts for, beside the 1 of any other. Several of them may still be a title."""


def _stem(word: str) -> str:
    ending = 3 if word.endswith(("ого", "ому", "ите", "ата", "ами", "ові")) else 2
    return word[: max(len(word) - ending, min(len(word) - 1, 4), 3)]


async def last_named(turn: Turn, state: State, name: str) -> list[Record]:
    """Of the books last looked up or last removed, those that have all the words of `name`, in any case."""
    stems = [_stem(fold(word)) for word in TOKEN.findall(name)]
    latest = await books.last_in(turn.db, turn.library.id, state, _RECENT) if turn.sender.private and stems else []
    return [
        one for one in latest if all(f" {stem}" in f" {fold(one.book.author)} {fold(one.book.title)}" for stem in stems)
    ]


async def removed_among(turn: Turn, names: list[str]) -> list[Record]:
    return list(dict.fromkeys([one for name in names for one in await last_named(turn, State.REMOVED, name)]))


def _numbering(text: str) -> set[tuple[Level | None, int]]:
    return {(one.level, one.set_size) for one in statements(text)}


class Mention(NamedTuple):
    books: list[Record]
    words: str = ""
    """Those that fit them."""
    is_whole: bool = False
    """No other word of the sentence could be a title's."""


async def mentioned(turn: Turn, text: str) -> Mention:
    """Those that most of its words fit. A sign counts where no word fits any book."""
    if not turn.sender.private:
        return Mention([])
    words = [word for word in TOKEN.findall(text) if len(word) > 2 and not any(map(str.isdigit, word))]
    weights = {
        _stem(fold(word)): _FAINT if meanings_of(word) or (talkiness(word) > 1 and not word.istitle()) else 1
        for word in words[:_MOST_WORDS]
    }
    as_typed = {fold(word): _FAINT for word in words[:_MOST_WORDS] if weights[_stem(fold(word))] == 1}
    signs = [sign for word in TOKEN.findall(text) if is_sign(word) and (sign := read_sign(word))]
    edition = (await turn.rules()).edition
    async with turn.db.read_connection() as reader:
        found = await books.best_fitting(reader, turn.library.id, as_typed | weights, MOST) if weights else []
        if signs and not found:
            found, _ = await books.with_sign(reader, turn.library.id, as_printed(signs[0], edition), 0, MOST)
            return Mention(found, str(signs[0]))
    if named := _numbering(text):
        found = [record for record in found if named <= _numbering(record.book.title)] or found
    own = f" {fold(found[0].book.author)} {fold(found[0].book.title)}" if found else ""
    fitting = [stem for stem in weights if f" {stem}" in own]
    return Mention(found, " ".join(fitting), all(stem in fitting or weight < 1 for stem, weight in weights.items()))


async def mentioned_class(turn: Turn, said: Said) -> str | None:
    """The first of its classes that has books."""
    for label in classes_among(said):
        if (known := await classes.named(turn.db, turn.library.id, label)) and known.books:
            return label
    return None


async def just_shown(turn: Turn) -> list[Record]:
    """The books of the last reply."""
    return await turn.books_in_hand() if turn.recent.is_latest else []


async def last_book(turn: Turn) -> Record | None:
    """The stored book in hand, or with none in hand the one that was stored last."""
    records = await turn.books_in_hand()
    if len(records) == 1 and records[0].state is State.STORED:
        return records[0]
    is_about_another = bool(records) and turn.recent.is_latest
    return await books.newest(turn.db, turn.library.id) if turn.sender.private and not is_about_another else None


def stored(records: list[Record]) -> list[Record]:
    return [record for record in records if record.state is State.STORED][-MOST:]
