"""The other ways to read a book's message, as buttons."""

from authorsign.lookup import Resolved, SigningRules
from signbot.actions.readings import Option, is_in_force, options_in, swapped, weighed
from signbot.dialog import buttons
from signbot.dialog.verbs import in_rows
from signbot.events import Button, Reply, Word
from signbot.language import Translator
from signbot.records import Record
from signbot.richtext import short


def word_label(t: Translator, author: str, word: str, sign: str) -> str:
    """For a button that files a book under this word."""
    return f"{short(word, 20)} → {sign}" if author else t.plain("button-no-author", word=short(word, 12), sign=sign)


def _button(t: Translator, record: Record, option: Option, mark: str = "") -> Button:
    if not option.sets_class:
        label = word_label(t, option.book.author, option.word, option.sign)
    elif option.book.class_index:
        label = t.plain("button-is-class", text=short(option.book.class_index, 20))
    else:
        label = t.plain("button-not-class", text=short(record.book.class_index, 20))
        return buttons.CHOOSE(mark + label, record.id, option.token).said_as(Word.NO)
    button = buttons.CHOOSE(mark + label, record.id, option.token)
    is_what_was_asked = option.is_respelt or (option.sets_class and not record.book.class_index)
    return button.said_as(Word.YES) if is_what_was_asked else button


def question(t: Translator, record: Record, read: Resolved) -> Reply:
    rows = [[_button(t, record, option)] for option in options_in(read) if not option.sets_class]
    return Reply(t("ask-author"), rows)


def doubt_buttons(t: Translator, record: Record, read: Resolved) -> list[list[Button]]:
    """The rivals of a guess that she has not settled, and the way to confirm it."""
    if not read.result.guessed:
        return []
    offered, options = [], options_in(read)
    for option in sorted(options, key=lambda one: not one.is_respelt):
        if not is_in_force(option, record):
            offered.append(_button(t, record, option))
        elif any(one.is_respelt for one in options):
            offered.append(_button(t, record, option, f"{t.plain('button-no')}, ").said_as(Word.NO))
        elif option.chosen and read.reading.person:
            offered.append(_button(t, record, option, "✓ ").said_as(Word.YES))
    return in_rows(offered, 2 if all(len(button.label) < 20 for button in offered) else 1)


def swap_button(t: Translator, record: Record, rules: SigningRules) -> list[Button]:
    option = swapped(record, rules)
    return [buttons.CHOOSE(t.plain("button-swap", sign=option.sign), record.id, option.token)] if option else []


def other_buttons(t: Translator, record: Record, rules: SigningRules) -> list[list[Button]]:
    """The readings that the card does not offer, being unlikely or decided against; and the swap."""
    read = weighed(record, rules, None)
    others = [option for option in (options_in(read) if read else ()) if not is_in_force(option, record)]
    return [*([_button(t, record, option)] for option in others), swap_button(t, record, rules)]
