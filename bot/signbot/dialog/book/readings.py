"""The other ways to read a book's message, as buttons."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_book, resolve_readings
from authorsign.reading import Reading, in_section, read_message
from signbot.dialog import buttons
from signbot.events import Button, Reply, Word
from signbot.language import Translator
from signbot.library.messages import changed_fields, reading_in_force
from signbot.records import Record, State, token
from signbot.richtext import short

_MOST_OFFERED = 4


class Option(NamedTuple):
    book: Book
    word: str
    sign: str
    chosen: str = ""
    """The filing word, if pressing it settles that too."""
    sets_class: bool = False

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


def _read_options(read: Resolved) -> list[Option]:
    """One for each sign, the likeliest first; and then, if the class is in doubt, one for each class."""
    result, word = read.result, read.reading.word
    by_sign = {result.sign: Option(result.book, word, result.sign, word)}
    by_class = [Option(result.book, word, result.sign, sets_class=True)]
    for rival in read.rivals:
        sign = str(rival.sign)
        by_sign.setdefault(sign, Option(rival.book, rival.word, sign, rival.word))
        if sign == result.sign:
            by_class.append(Option(rival.book, rival.word, sign, sets_class=True))
    return [option for some in (list(by_sign.values()), by_class) if len(some) > 1 for option in some[:_MOST_OFFERED]]


def _as_option(book: Book, rules: SigningRules) -> Option | None:
    with suppress(SignError):
        resolved = resolve_book(book, rules, Choices())
        word = resolved.reading.word
        return Option(book, word, resolved.result.sign, "" if resolved.result.guessed else word)
    return None


def _swapped(record: Record, rules: SigningRules) -> Option | None:
    return _as_option(replace(record.book, author=record.book.title, title=record.book.author), rules)


def options(record: Record, rules: SigningRules, section: str | None) -> list[Option]:
    """All that a button may have offered, and what the book is now, so that a second tap changes nothing."""
    # The library may have learnt this author since the button was made, and she may have set a section.
    both = (rules, replace(rules, authors=()))
    reads = filter(None, (weighed(record, one, its) for its in dict.fromkeys((section, None)) for one in both))
    own = [_swapped(record, rules), _as_option(record.book, rules)]
    own.append(Option(record.book, record.choices.reading, record.sign, record.choices.reading))
    return [*(option for read in reads for option in _read_options(read)), *filter(None, own)]


def word_label(t: Translator, author: str, word: str, sign: str) -> str:
    """For a button that files a book under this word."""
    return f"{short(word, 20)} → {sign}" if author else t.plain("button-no-author", word=short(word, 12), sign=sign)


def _button(t: Translator, record: Record, option: Option, mark: str = "") -> Button:
    if option.sets_class:
        key = "button-is-class" if option.book.class_index else "button-not-class"
        label = t.plain(key, text=short(option.book.class_index or record.book.class_index, 20))
    else:
        label = word_label(t, option.book.author, option.word, option.sign)
    return buttons.CHOOSE(mark + label, record.id, option.token)


def _is_in_force(option: Option, record: Record) -> bool:
    if option.sets_class:
        return option.book.class_index.lower() == record.book.class_index.lower()
    return record.sign.startswith(option.sign)


def question(t: Translator, record: Record, read: Resolved) -> Reply:
    rows = [[_button(t, record, option)] for option in _read_options(read) if not option.sets_class]
    return Reply(t("ask-author"), rows)


def doubt_buttons(t: Translator, record: Record, read: Resolved) -> list[list[Button]]:
    """The rivals of a guess that she has not settled, and the way to confirm it."""
    if not read.result.guessed:
        return []
    offered = []
    for option in _read_options(read):
        if not _is_in_force(option, record):
            offered.append(_button(t, record, option))
        elif option.chosen and read.reading.person:
            offered.append(_button(t, record, option, "✓ ").said_as(Word.YES))
    return buttons.in_rows(offered, 2 if all(len(button.label) < 20 for button in offered) else 1)


def swap_button(t: Translator, record: Record, rules: SigningRules) -> list[Button]:
    option = _swapped(record, rules)
    return [buttons.CHOOSE(t.plain("button-swap", sign=option.sign), record.id, option.token)] if option else []


def other_buttons(t: Translator, record: Record, rules: SigningRules) -> list[list[Button]]:
    """The readings that the card does not offer, being unlikely or decided against; and the swap."""
    read = weighed(record, rules, None)
    others = [option for option in (_read_options(read) if read else ()) if not _is_in_force(option, record)]
    return [*([_button(t, record, option)] for option in others), swap_button(t, record, rules)]
