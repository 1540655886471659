"""The other ways to read a book's message."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_book, resolve_readings
from authorsign.reading import Reading, in_section, read_message
from signbot.library.messages import changed_fields, reading_in_force
from signbot.records import Record, State, token

_MOST_OFFERED = 4


class Option(NamedTuple):
    book: Book
    word: str
    sign: str
    chosen: str = ""
    """The filing word, if pressing it settles that too."""
    sets_class: bool = False
    is_respelt: bool = False

    @property
    def token(self) -> str:
        class_index = self.book.class_index if self.sets_class else None
        return token(repr((self.book.author, self.book.title, self.chosen, class_index)))

    def changes(self, record: Record) -> dict[str, str]:
        """A stored book stays in its class, unless the class is the very thing in question."""
        keeps_class = record.state is State.STORED and not self.sets_class
        book = replace(self.book, class_index=record.book.class_index) if keeps_class else self.book
        return changed_fields(record.book, book)


def weighed(record: Record, rules: SigningRules, section: str | None) -> Resolved | None:
    """The book's message as it is read with nothing chosen; or the book alone, once it no longer comes from that."""
    readings: tuple[Reading, ...] = ()
    with suppress(SignError):
        readings = in_section(read_message(record.text, rules.edition), section)
    if not reading_in_force(readings, record) or record.choices.book_type:
        readings = (Reading(record.book),)
    if record.choices.reading:
        rules = replace(rules, authors=())  # or her own choice would hide the way back from it
    with suppress(SignError):
        return resolve_readings(readings, rules, replace(record.choices, reading=""))
    return None


def is_undecided(record: Record, read: Resolved) -> bool:
    """The book is still as the reader left it."""
    book = read.result.book
    return not record.choices.reading and (book.author, book.title) == (record.book.author, record.book.title)


def awaits_choice(record: Record, read: Resolved, section: str | None) -> bool:
    has_class = bool(read.result.book.class_index) or section is not None
    return record.state is State.LOOKED_UP and read.toss_up and has_class and is_undecided(record, read)


def options_in(read: Resolved) -> list[Option]:
    """One for each sign, the likeliest first; and then, if the class is in doubt, one for each class."""
    result, word = read.result, read.reading.word
    by_sign = {result.sign: Option(result.book, word, result.sign, word)}
    by_class = [Option(result.book, word, result.sign, sets_class=True)]
    for rival in read.rivals:
        sign = str(rival.sign)
        by_sign.setdefault(sign, Option(rival.book, rival.word, sign, rival.word, is_respelt=rival.is_respelt))
        if sign == result.sign:
            by_class.append(Option(rival.book, rival.word, sign, sets_class=True))
    return [option for some in (list(by_sign.values()), by_class) if len(some) > 1 for option in some[:_MOST_OFFERED]]


def _as_option(book: Book, rules: SigningRules) -> Option | None:
    with suppress(SignError):
        resolved = resolve_book(book, rules, Choices())
        word = resolved.reading.word
        return Option(book, word, resolved.result.sign, "" if resolved.result.guessed else word)
    return None


def swapped(record: Record, rules: SigningRules) -> Option | None:
    return _as_option(replace(record.book, author=record.book.title, title=record.book.author), rules)


def options(record: Record, rules: SigningRules, section: str | None) -> list[Option]:
    """All that a button may have offered, and what the book is now, so that a second tap changes nothing."""
    # The library may have learnt this author since the button was made, and she may have set a section.
    both = (rules, replace(rules, authors=()))
    reads = filter(None, (weighed(record, one, its) for its in dict.fromkeys((section, None)) for one in both))
    own = [swapped(record, rules), _as_option(record.book, rules)]
    own.append(Option(record.book, record.choices.reading, record.sign, record.choices.reading))
    return [*(option for read in reads for option in options_in(read)), *filter(None, own)]


def is_in_force(option: Option, record: Record) -> bool:
    if option.sets_class:
        return option.book.class_index.lower() == record.book.class_index.lower()
    return record.sign.startswith(option.sign)
