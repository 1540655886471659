"""«Раздел Р2»: the class of the books that follow."""

from dataclasses import replace

from authorsign.shelf import class_key
from signbot.actions.shelves import SectionNeeded, SectionSet
from signbot.actions.showing import BookShown
from signbot.dialog import buttons, kept
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_buttons, class_name, replies_for, words
from signbot.events import Button, Reply, Word
from signbot.records import State, describe
from signbot.requests import EditBook
from signbot.richtext import RichText, joined, short


def in_force(turn: Turn) -> RichText | None:
    section = turn.session.section
    return None if section is None else turn.t("section-on", label=class_name(turn.t, section))


@words
async def _ask(_: SectionNeeded, turn: Turn) -> Reply:
    t, section = turn.t, turn.session.section
    turn.ask(buttons.ASK_SECTION)
    rows = await class_buttons(turn, buttons.SECTION, but_for=[section])
    rows.append([] if section is None else [buttons.END_SECTION(t.plain("button-end-section"))])
    return Reply(joined([in_force(turn), t("ask-section")]), rows)


@words
async def _set(outcome: SectionSet, turn: Turn) -> list[Reply]:
    t, section = turn.t, turn.session.section
    if section is None:
        return [Reply(t("section-off"), apart=True)]
    if outcome.stored:
        first, *rest = await replies_for(outcome.stored, turn)
        is_a_card = isinstance(outcome.stored, BookShown)
        return [replace(first, text=joined([first.text, t("section-too") if is_a_card else None])), *rest]
    end = buttons.END_SECTION(t.plain("button-end-section")).said_as(Word.UNDO)
    return [Reply(joined([in_force(turn), t("section-how")]), [await _move_button(turn, section), [end]])]


async def _move_button(turn: Turn, label: str) -> list[Button]:
    """The books in hand stay where they are, unless she presses it."""
    t, held = turn.t, await turn.session.books(turn.recent.books if turn.recent.is_latest else ())
    elsewhere = [
        one for one in held if one.state is State.STORED and class_key(one.book.class_index) != class_key(label)
    ]
    if not elsewhere:
        return []
    name, key = short(class_name(t, label), 16), "button-move-all" if len(elsewhere) > 1 else "button-move-it"
    move = EditBook(tuple(record.id for record in elsewhere), class_index=label)
    handle = await turn.session.keep(kept.REQUEST, kept.as_data(move))
    text = t.plain(key, label=name, count=len(elsewhere), book=describe(elsewhere[0].book, 24))
    return [buttons.DO(text, handle).said_as(Word.NONE)]
