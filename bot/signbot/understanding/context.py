"""What is known when a message comes, and what a message may turn out to be."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from authorsign.lookup import SigningRules
from signbot.events import Button, Press, Word
from signbot.records import Record, State
from signbot.requests import Print, Request
from signbot.stocktake.catalogue import Catalogue
from signbot.stocktake.sightings import Sighting

Option = Request | Press
"""A word such as «да» stands for a button."""


class Guess(NamedTuple):
    option: Option
    probability: float = 1
    needs_a_yes: bool = False
    """However likely it is."""


class Checking(NamedTuple):
    """The stock check that she is in."""

    catalogue: Catalogue
    label: str | None
    class_index: str | None
    """The class that she is at."""
    last: Sighting | None


@dataclass(frozen=True, slots=True)
class Context:
    rules: SigningRules
    section: str | None = None
    question: Request | None = None
    """The request that waits for a value."""
    buttons: Sequence[Button] = ()
    """Those of the last reply."""
    held: Sequence[Record] = ()
    """The books that she was last shown."""
    is_latest: bool = False
    """The last reply was about those books."""
    waiting: tuple[int, ...] = ()
    """The look-ups that wait for a class, even if she has asked something since."""
    photos: Sequence[int] = ()
    """The books of the photos that she has not confirmed."""
    newest: Record | None = None
    alike: Sequence[Record] = ()
    """Her books that share words with the message, in any state."""
    shelves: frozenset[str] = frozenset()
    """The keys of those of the message's classes that have books."""
    printing: Print | None = None
    """The labels that she is choosing paper for."""
    checked: str = ""
    """The labels that have just been checked."""
    has_a_stocktake: bool = False
    """One is running in her library."""
    numbered: Mapping[str, Record] = field(default_factory=dict)
    """By `number_key`: the books whose copies, on hand or written off, have numbers that are in the message."""

    @property
    def offers_a_choice(self) -> bool:
        return any(button.word in (Word.YES, Word.CHOICE) for button in self.buttons)

    @property
    def last(self) -> Record | None:
        """The stored book that «его же» and «туда же» refer to."""
        stored = [record for record in self.held if record.state is State.STORED]
        return stored[-1] if stored else self.newest

    def said_as(self, word: Word) -> Press | None:
        """The button that a word stands for, if there is just one."""
        found = [button.data for button in self.buttons if button.word == word]
        return Press(found[0]) if len(found) == 1 else None
