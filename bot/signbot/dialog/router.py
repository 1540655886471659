"""All routing: which handler takes which command, button, answer or message."""

import re
from collections.abc import Awaitable, Callable
from typing import Any, TypeVarTuple

from authorsign import SignError
from signbot.dialog import buttons, recent, undo, welcome
from signbot.dialog.arrivals import Arrival, Taken
from signbot.dialog.book import (
    amend,
    call_number,
    copies,
    correction,
    entry,
    filing,
    menu,
    old_readings,
    photo,
    photo_words,
    remedy,
    twins,
    why,
)
from signbot.dialog.buttons import Verb
from signbot.dialog.lists import columns, export, uploads
from signbot.dialog.lists import typed as lists
from signbot.dialog.people import colleagues, devices, forget, joining
from signbot.dialog.printing import labels
from signbot.dialog.settings import aliases, own_table
from signbot.dialog.settings import options as settings
from signbot.dialog.shelf import check, history, order, section
from signbot.dialog.shelf import finer_indexes as shelf_classes
from signbot.dialog.shelf import renaming as classes
from signbot.dialog.talk import borderline, doubt, intents, plain, proposals, requests, sentences, the_same
from signbot.dialog.talk.classes import classes_in
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.mentions import mentioned
from signbot.dialog.talk.shape import PLAINLY_TALK, shape_of
from signbot.dialog.talk.words import IDLE, ORDERS, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.errors import RefusalError
from signbot.events import Command, Press, Reply, Text
from signbot.richtext import joined

_Answer = Reply | list[Reply]
_Handler = Callable[..., Awaitable[Any]]
_Arguments = TypeVarTuple("_Arguments")
_Route = tuple[str, tuple[Any, _Handler]]
_COMMAND = re.compile(r"/([A-Za-z_]+)(?:@\w+)?(?:\s+(.*))?", re.S)
MOST_CHARACTERS = 10_000

COMMANDS: dict[str, Callable[[Turn, str], Awaitable[_Answer]]] = {
    "start": welcome.start,
    "sign": entry.command,
    "check": check.check,
    "order": order.order,
    "history": history.history,
    "labels": labels.command,
    "export": export.command,
    "alias": aliases.command,
    "table": own_table.command,
    "library": colleagues.show,
    "settings": settings.show,
    "forget": forget.ask,
    "help": welcome.help_,
}
_PRIVATE_COMMANDS = frozenset({"history", "labels", "export", "alias", "table", "library", "settings", "forget"})


def _button(verb: Verb[*_Arguments], handler: Callable[[Turn, *_Arguments], Awaitable[_Answer]]) -> _Route:
    return verb.name, (verb, handler)


def _question(
    verb: Verb[*_Arguments], handler: Callable[[Turn, str, *_Arguments], Awaitable[_Answer | None]]
) -> _Route:
    return verb.name, (verb, handler)


async def _meant(turn: Turn, handle: int, name: str) -> list[Reply]:
    if name not in set(Intent):
        raise RefusalError
    said = await doubt.as_it_was(turn, handle)
    return await _follow(turn, await sentences.answer(turn, said, Intent(name), await mentioned(turn, said.text)))


BUTTONS = dict(
    [
        _button(buttons.CARD, menu.show_card),
        _button(buttons.EDITIONS, filing.editions),
        _button(buttons.EDITION, filing.set_edition),
        _button(buttons.USUAL, filing.make_default),
        _button(buttons.TYPES, filing.types),
        _button(buttons.TYPE, filing.set_type),
        _button(buttons.CHOOSE, filing.choose),
        _button(buttons.OLD_READING, old_readings.set_reading),
        _button(buttons.OLD_FIELDS, old_readings.set_fields),
        _button(buttons.SUBJECT, filing.ask_subject),
        _button(buttons.MARK, filing.set_edition_mark),
        _button(buttons.NOZERO, filing.drop_zero),
        _button(buttons.ANEW, filing.sign_anew),
        _button(buttons.WHY, why.why),
        _button(buttons.ACCEPT, remedy.accept),
        _button(buttons.LEAVE, remedy.leave),
        _button(buttons.NAMESAKE, remedy.namesake),
        _button(buttons.INITIALS, remedy.ask_initials),
        _button(buttons.BOOK, menu.menu),
        _button(buttons.COPY, menu.count_copy),
        _button(buttons.COUNT, menu.count),
        _button(buttons.COPIES, copies.ask_copies),
        _button(buttons.RECOUNT, copies.recount),
        _button(buttons.CORRECT, correction.ask_correction),
        _button(buttons.MOVE, call_number.ask_class),
        _button(buttons.INTO, call_number.move_into),
        _button(buttons.SIGN, call_number.ask_sign),
        _button(buttons.REMOVE, menu.remove),
        _button(buttons.RESTORE, menu.restore),
        _button(buttons.CONFIRM, photo.confirm),
        _button(buttons.PHOTO_OPTION, photo.choose),
        _button(buttons.PHOTO_FIELDS, photo.fields),
        _button(buttons.PHOTO_FIELD, photo.ask_field),
        _button(buttons.PHOTO_CLASS, photo.choose_class),
        _button(buttons.PHOTO_DROP, photo.drop),
        _button(buttons.PHOTO_NEXT, photo.show_next),
        _button(buttons.PHOTO_AUTHORLESS, photo.drop_author),
        _button(buttons.UNDO, undo.undo),
        _button(buttons.UNLIST, lists.remove_all),
        _button(buttons.ANOTHER, twins.keep_apart),
        _button(buttons.ANOTHER_OF_MANY, twins.keep_one_apart),
        _button(buttons.JOIN, twins.count_together),
        _button(buttons.MORE_COPIES, lists.add_copies),
        _button(buttons.TWINS, twins.open_list),
        _button(buttons.TWINS_PAGE, twins.show_page),
        _button(buttons.ALL_INTO, amend.all_into),
        _button(buttons.ALL_MOVE, amend.all_move),
        _button(buttons.SHELVE, shelf_classes.answer),
        _button(buttons.ASK_SHELVES, settings.ask_shelves_again),
        _button(buttons.SECTION, section.choose),
        _button(buttons.SECTION_NAMED, amend.section_named),
        _button(buttons.END_SECTION, section.end),
        _button(buttons.SIGN_ANYWAY, doubt.sign_anyway),
        _button(buttons.RETHINK, doubt.rethink),
        _button(buttons.MEANT, _meant),
        _button(buttons.VOLUMES, lists.into_volumes),
        _button(buttons.APPLY, proposals.apply),
        _button(buttons.DROP, proposals.drop),
        _button(buttons.EXPORT, export.command),
        _button(buttons.ORDER_CHECKED, order.of_checked),
        _button(buttons.CLASSES, history.overview),
        _button(buttons.CLASS, history.class_page),
        _button(buttons.AROUND, history.around),
        _button(buttons.SEARCH, history.search),
        _button(buttons.SIGNED, history.signed),
        _button(buttons.UNSETTLED, history.unsettled),
        _button(buttons.RENAME, classes.ask_name),
        _button(buttons.MERGE, classes.merge),
        _button(buttons.SETTINGS, settings.show),
        _button(buttons.SETTING, settings.choose),
        _button(buttons.SET, settings.change),
        _button(buttons.DEFAULT, settings.set_edition),
        _button(buttons.FORGET, forget.erase),
        _button(buttons.KEEP, forget.keep),
        _button(buttons.ALIASES, aliases.show),
        _button(buttons.UNALIAS, aliases.remove),
        _button(buttons.TABLE, own_table.show),
        _button(buttons.INSTALL, own_table.install),
        _button(buttons.UNDRAFT, own_table.discard),
        _button(buttons.UNTABLE, own_table.remove),
        _button(buttons.LIBRARY, colleagues.show),
        _button(buttons.NAME, colleagues.ask_name),
        _button(buttons.INVITE, colleagues.invite),
        _button(buttons.ENTER, joining.enter),
        _button(buttons.WHO_PARTS, colleagues.who_parts),
        _button(buttons.ASK_PART, colleagues.ask_part),
        _button(buttons.PART, colleagues.part),
        _button(buttons.DEVICES, devices.show),
        _button(buttons.ASK_DETACH, devices.ask_detach),
        _button(buttons.DETACH, devices.detach),
        _button(buttons.KEY, devices.give_key),
        _button(buttons.COLUMNS, columns.columns),
        _button(buttons.ROLE, columns.choose_column),
        _button(buttons.COLUMN, columns.set_column),
        _button(buttons.RERUN, uploads.sign_again),
        _button(buttons.TAKE, uploads.take_in),
        _button(buttons.DECIDE, uploads.sign_again),
        _button(buttons.FILE_WHERE, uploads.ask_where),
        _button(buttons.FILE_INTO, uploads.take_into),
        _button(buttons.LABELS, labels.overview),
        _button(buttons.LABELCLASSES, labels.choose_class),
        _button(buttons.LABELCLASS, labels.of_class),
        _button(buttons.LABELSHEET, labels.options),
        _button(buttons.SHEET, labels.set_sheet),
        _button(buttons.CELL, labels.ask_cell),
        _button(buttons.PRINT, labels.print_labels),
        _button(buttons.UNPRINT, labels.unprint),
        _button(buttons.UNPRINT_FILE, labels.unprint_file),
        _button(buttons.OLD_COPIES, menu.step_to),
        _button(buttons.OLD_UNBATCH, undo.undo),
        _button(buttons.OLD_REBATCH, undo.redo),
        _button(buttons.OLD_MERGE, classes.merge_whatever_is_there),
        _button(buttons.OLD_TAKE, uploads.take_in_and_show),
    ]
)

# Each returns None when the message is no answer to its question, and the message is then read as usual.
_QUESTIONS = dict(
    [
        _question(buttons.SUBJECT, filing.take_subject),
        _question(buttons.INITIALS, remedy.take_initials),
        _question(buttons.MOVE, call_number.take_class),
        _question(buttons.COPIES, copies.take_count),
        _question(buttons.CORRECT, correction.take_correction),
        _question(buttons.SIGN, call_number.take_sign),
        _question(buttons.RENAME, classes.take_name),
        _question(buttons.ASK_SECTION, section.take_class),
        _question(buttons.FIELD, correction.take_field),
        _question(buttons.PHOTO_FIELD, photo_words.take_field),
        _question(buttons.AMEND, amend.take_again),
        _question(buttons.CHECK, check.take_check),
        _question(buttons.ORDER, order.take_order),
        _question(buttons.TABLE, own_table.take_page),
        _question(buttons.FILE_WHERE, uploads.take_class),
        _question(buttons.CELL, labels.take_cell),
        _question(buttons.NAME, colleagues.take_name),
    ]
)


async def route(turn: Turn, event: Taken, prompt: str) -> _Answer:
    """`prompt` is the question that the event may answer."""
    if isinstance(event, Press):
        return await _press(turn, event.data)
    if isinstance(event, Arrival):
        return await _arrival(turn, event, prompt)
    if not isinstance(event, Text):
        return Reply(joined([turn.t("unreadable"), turn.t("hint-example")]))
    if len(event.text) > MOST_CHARACTERS:
        raise SignError("too-long", "1000")
    if command := _COMMAND.fullmatch(event.text.strip()):
        return await _command(turn, command[1].lower(), command[2] or "")
    return await photo_words.with_a_reminder(turn, await _follow(turn, await _message(turn, event.text, prompt)))


async def _arrival(turn: Turn, arrival: Arrival, prompt: str) -> _Answer:
    caption = await photo.caption_of(turn, arrival.upload)
    if arrival.error:
        raise arrival.error
    if arrival.photo_result:
        return await photo.receive(turn, arrival.photo_result, caption)
    if not turn.sender.private:
        return Reply(turn.t("private-only"))
    return await uploads.receive(turn, arrival.upload, arrival.content, prompt == buttons.TABLE.name)


async def _follow(turn: Turn, step: plain.Step) -> list[Reply]:
    if isinstance(step, Press):
        step = await _press(turn, step.data)
    elif isinstance(step, Command):
        step = await _command(turn, *step)
    return step if isinstance(step, list) else [step]


async def _press(turn: Turn, data: str) -> _Answer:
    if buttons.verb_name(data) not in BUTTONS:
        raise RefusalError
    verb, handler = BUTTONS[buttons.verb_name(data)]
    if verb.private and not turn.sender.private:
        raise RefusalError("private-only")
    answer: _Answer = await handler(turn, *verb.arguments(data))
    return answer


async def _command(turn: Turn, name: str, text: str) -> _Answer:
    if name not in COMMANDS:
        return Reply(turn.t("unknown-command", name=name[:32]))
    if name in _PRIVATE_COMMANDS and not turn.sender.private:
        return Reply(turn.t("private-only"))
    return await COMMANDS[name](turn, text)


async def _answer(turn: Turn, prompt: str, text: str) -> _Answer | None:
    verb, handler = _QUESTIONS[buttons.verb_name(prompt)]
    try:
        answer: _Answer | None = await handler(turn, text, *verb.arguments(prompt))
    except RefusalError:
        return None
    # A message that made or corrected books is edited through those books.
    if answer and not turn.lines:
        turn.answered = prompt
    return answer


async def _message(turn: Turn, text: str, prompt: str) -> plain.Step:
    """Plain words, an answer, a request, labels, an alias or a sentence; and whatever is none of these is a book."""
    said = hear(text)
    is_plain = not said.runs and said.copies is None and not said.has(Meaning.FICTION) and ";" not in text
    if press := recent.typed(turn, text):
        return press
    if reply := await photo_words.answer(turn, said, was_asked=bool(prompt)):
        return reply
    asks_for_something = is_plain and said.meanings - IDLE and not classes_in(said)
    if asks_for_something and (step := await plain.answer(turn, said, was_asked=bool(prompt))):
        may_be_a_title = not isinstance(step, Press) and not said.insists(*set(Meaning) - IDLE)
        return await doubt.with_sign_button(turn, text, await _follow(turn, step)) if may_be_a_title else step
    if prompt and (answer := await _answer(turn, prompt, text)):
        return answer
    written_out = await the_same.written_out(turn, said)
    if written_out or any(line.book_id for line in turn.lines):
        return await entry.enter(turn, written_out or text)
    if step := await requests.answer(turn, said):
        return step
    if reply := await aliases.take_alias(turn, text):
        return reply
    if is_plain and not said.words and (step := plain.wordless(turn, said)):
        return step
    return await _labels_talk_or_books(turn, said, text, is_plain and bool(said.words))


async def _labels_talk_or_books(turn: Turn, said: Said, text: str, is_plain: bool) -> plain.Step:
    shape, is_asked_for_labels = shape_of(text), bool(recent.offered(turn, buttons.LABELCLASSES.name))
    if await borderline.is_a_title_with_no_author(turn, said):
        is_talk = False
    elif shape.book is None:
        is_talk = not await borderline.is_a_book_after_all(turn, said)
    else:
        is_talk = is_plain or (shape.is_faint and (turn.section is not None or is_asked_for_labels))
        is_talk = is_talk or await borderline.is_a_request(turn, said, shape)
    if not is_talk and check.is_a_check(text, await turn.rules()):
        return Command("check", text)
    if not is_talk:
        replies = await entry.enter(turn, text)
        if await borderline.may_have_been_talk(turn, shape):
            return await doubt.with_ways_out(turn, text, replies, Intent.BOOK, may_be_a_title=False)
        return replies
    mention = await mentioned(turn, said.text)
    intent = await intents.wanted(turn, said, mention.books)
    replies = await _follow(turn, await sentences.answer(turn, said, intent, mention))
    is_sure = shape.weight > PLAINLY_TALK or (turn.shown is not None and said.opens_with(*ORDERS))
    if is_sure and intent in (Intent.GREETING, Intent.THANKS, Intent.BYE):
        return replies
    return await doubt.with_ways_out(turn, text, replies, intent, may_be_a_title=not is_sure)
