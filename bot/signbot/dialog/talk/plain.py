"""Answers a message by the meanings of its words alone: «здравствуйте», «да», «как удалить?», «мои книги»."""

import unicodedata

from signbot.dialog import buttons, recent
from signbot.dialog.book import call_number, copies, correction
from signbot.dialog.settings import options as settings
from signbot.dialog.shelf import section
from signbot.dialog.talk import proposals
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.mentions import last_book
from signbot.dialog.talk.words import IDLE, SOCIAL, Meaning, Said
from signbot.dialog.turn import Turn
from signbot.dialog.welcome import with_keyboard
from signbot.dialog.wording import mention
from signbot.events import Button, Command, Press, Reply, Word
from signbot.language import edition_name
from signbot.records import Record, State
from signbot.richtext import joined
from signbot.store import books

Step = Reply | list[Reply] | Press | Command
"""An answer; or a button to press or a command to run, as if she had."""

_LONGEST = 5
LANGUAGES = (Meaning.RU, Meaning.UK, Meaning.BG, Meaning.EN)
_WITH_A_LANGUAGE = IDLE | SOCIAL | {*LANGUAGES, Meaning.SETTINGS, Meaning.YES, Meaning.HOW, Meaning.MORE}
"""«З англійською закінчила» is about English books."""
# Where a message has several of these meanings, the first here wins.
_COMMANDS = {
    Meaning.LIBRARY: "library",
    Meaning.ORDER: "order",
    Meaning.CHECK: "check",
    Meaning.LABELS: "labels",
    Meaning.EXPORT: "export",
    Meaning.SETTINGS: "settings",
}
_EXPLAINED = (
    *(
        Meaning.ACCESS,
        Meaning.BEYOND,
        Meaning.SPINE,
        Meaning.VOLUMES,
        Meaning.PRICE,
        Meaning.PHOTO,
        Meaning.FILE,
        Meaning.CLASH,
        Meaning.DELETE,
        Meaning.CANCEL,
        Meaning.MOVE,
        Meaning.MISTAKE,
    ),
    *(Meaning.RESTORE, Meaning.COPIES, Meaning.SECTION, Meaning.INDEX, Meaning.AUTHOR),
)
_SAME_ADVICE = {Meaning.CANCEL: Meaning.DELETE, Meaning.RESTORE: Meaning.DELETE, Meaning.MOVE: Meaning.MISTAKE}
_AS_AN_ANSWER = (
    IDLE | SOCIAL | {Meaning.YES, Meaning.NO, Meaning.ADD, Meaning.DELETE, Meaning.MOVE, Meaning.SIGN, Meaning.ALL}
)


async def answer(turn: Turn, said: Said, was_asked: bool) -> Step | None:
    """For a message whose every word is listed. `was_asked` if a question was waiting for a typed answer."""
    if press := _yes_or_no(turn, said):
        return press
    language = next((meaning for meaning in LANGUAGES if said.has(meaning)), None)
    if language and said.meanings <= _WITH_A_LANGUAGE:
        return settings.speak(turn, language.value)
    if language and said.has(Meaning.NO, Meaning.HELP) and turn.sender.private:
        return Press(buttons.SETTING.data("language"))
    if said.has(Meaning.DELETE) and said.has(Meaning.ALL) and not said.has(Meaning.SECTION, Meaning.NO):
        return Command("forget")
    asks_how = said.has(Meaning.HOW, Meaning.HELP, Meaning.ABOUT)
    if len(said.words) > _LONGEST and said.meanings - IDLE - SOCIAL - {Meaning.END}:
        return None  # the examples know better what a long sentence wants
    picks_from_a_list = len(turn.recent.books) > 1 and len(said.words) > 2 and not said.has(Meaning.ALL)
    if picks_from_a_list and said.has(Meaning.CANCEL, Meaning.DELETE):
        return None
    if not asks_how and (step := await _action(turn, said, was_asked)):
        return step
    return await about_its_topic(turn, said) or await _small_talk(turn, said, was_asked)


def _yes_or_no(turn: Turn, said: Said) -> Press | None:
    if said.has(Meaning.YES) == said.has(Meaning.NO) or not said.meanings <= _AS_AN_ANSWER:
        return None
    return recent.said_as(turn, Word.YES if said.has(Meaning.YES) else Word.NO)


async def _action(turn: Turn, said: Said, was_asked: bool) -> Step | None:
    if said.has(Meaning.SECTION) and said.has(Meaning.END, Meaning.CANCEL, Meaning.DELETE):
        return await section.end(turn) if turn.section is not None or not said.has(Meaning.DELETE) else None
    if said.has(Meaning.RESTORE):
        return recent.said_as(turn, Word.RESTORE) or undo_of_a_change(turn)
    if said.has(Meaning.CANCEL) or (said.has(Meaning.NO) and said.has(Meaning.ADD)):
        return await _cancel(turn, was_asked)
    if said.has(*_COMMANDS):
        return None
    records = await turn.books_in_hand()
    record = records[0] if len(records) == 1 else None
    if said.has(Meaning.DELETE) and not said.has(Meaning.COPIES):
        return await _delete(turn, said, records)
    if record and said.has(Meaning.COPIES):
        if said.has(Meaning.MORE, Meaning.ADD, Meaning.DELETE):
            return await copies.set_count(turn, record.id, record.copies + (-1 if said.has(Meaning.DELETE) else 1))
        return await copies.ask_copies(turn, record.id)
    if record and (
        said.has(Meaning.MISTAKE, Meaning.MOVE, Meaning.SPINE) or (said.has(Meaning.NO) and said.has(Meaning.AUTHOR))
    ):
        return await what_is_wrong(turn, said, record)
    if record and record.state is State.LOOKED_UP and said.has(Meaning.ADD) and turn.recent.is_latest:
        return await call_number.ask_class(turn, record.id)
    is_a_bare_yes = (
        len(said.words) == 2 and said.has(Meaning.SECTION) and said.has(Meaning.FILLER, Meaning.INTO, Meaning.YES)
    )
    if record and record.class_id and is_a_bare_yes and recent.offered(turn, buttons.CHOOSE.name):
        return Reply(turn.t("talk-ok"))  # «это раздел», to a doubt whether it is one
    if said.has(Meaning.SECTION) and not said.has(Meaning.BOOKS, Meaning.DELETE, Meaning.MISTAKE):
        return await section.ask(turn)
    if said.has(Meaning.END) and turn.section is not None and not said.has(Meaning.BYE, Meaning.THANKS):
        return await section.end(turn)
    return await goodbye(turn) if said.has(Meaning.END) and said.meanings <= IDLE | {Meaning.END} else None


async def _delete(turn: Turn, said: Said, records: list[Record]) -> Step | None:
    """Only what the last reply showed goes without a question."""
    is_sure = turn.recent.is_latest and not (said.is_a_question or said.has(Meaning.NO))
    if is_sure and len(records) > 1:
        return recent.said_as(turn, Word.UNDO)
    last = await last_book(turn)
    if last and is_sure and records == [last]:
        return Press(buttons.REMOVE.data(last.id))
    return await proposals.propose(turn, said, Intent.DELETE, [last]) if last else None


def undo_of_a_change(turn: Turn) -> Press | None:
    """«Верни» never removes a book that has just been stored."""
    press = recent.said_as(turn, Word.UNDO)
    return press if press and buttons.verb_name(press.data) != buttons.REMOVE.name else None


async def _cancel(turn: Turn, was_asked: bool) -> Step:
    if not was_asked and (press := recent.said_as(turn, Word.UNDO)):
        return press
    if was_asked:
        return Reply(turn.t("talk-dropped"))
    return await with_the_last_book(turn, "talk-dropped" if _choices(turn) else "talk-nothing-to-undo")


async def what_is_wrong(turn: Turn, said: Said, record: Record) -> Step:
    if record.state is not State.STORED:
        return Reply(turn.t("talk-send-again"))
    if said.has(Meaning.SECTION, Meaning.INDEX, Meaning.MOVE) and not said.has(Meaning.AUTHOR, Meaning.TITLE):
        return await call_number.ask_class(turn, record.id)
    if said.has(Meaning.SIGN):
        return await call_number.ask_sign(turn, record.id)
    return await correction.ask_correction(turn, record.id)


async def about_its_topic(turn: Turn, said: Said) -> Step | None:
    """Shows or explains what the message mentions."""
    if said.has(Meaning.WHY) and not said.has(*_COMMANDS, Meaning.CLASH):
        records = await turn.books_in_hand()
        return Press(buttons.WHY.data(records[0].id)) if len(records) == 1 else Reply(turn.t("how-sign"))
    if said.has(Meaning.ABOUT) and said.has(Meaning.SIGN, Meaning.SETTINGS):
        return about_signs(turn)
    if said.has(Meaning.CHECK, Meaning.ORDER) and len(said.words) > 2 and (checked := order_of_checked(turn)):
        return checked
    if said.has(Meaning.ORDER) and said.has(Meaning.BOOKS, Meaning.SEARCH):
        return Command("history")  # which shows a class in its order
    for meaning, name in _COMMANDS.items():
        if said.has(meaning):
            return Command(name)
    if said.has(Meaning.BOOKS, Meaning.SEARCH) and not said.has(
        Meaning.DELETE, Meaning.FILE, Meaning.ADD, Meaning.INDEX
    ):
        return Command("history")
    if topic := next((meaning for meaning in _EXPLAINED if said.has(meaning)), None):
        topic = _SAME_ADVICE.get(topic, topic)
        if topic in (Meaning.DELETE, Meaning.MISTAKE):
            return await with_the_last_book(turn, f"how-{topic}")
        if topic is Meaning.CLASH:
            return await about_clashes(turn)
        turn.small_talk = True
        return Reply(turn.t(f"how-{topic}"))
    if said.has(Meaning.ADD, Meaning.SIGN):
        return Reply(turn.t("how-add"))
    return Command("help") if said.has(Meaning.HELP, Meaning.ABOUT) else None


def about_signs(turn: Turn) -> Reply:
    t, turn.small_talk = turn.t, True
    text = joined([t("how-sign"), t("how-tables", name=edition_name(t, turn.library.edition))])
    return Reply(text, [[buttons.SETTINGS(t.plain("key-settings"))]])


async def about_clashes(turn: Turn) -> Reply:
    async with turn.db.read_connection() as reader:
        _, unsettled = await books.colliding(reader, turn.library.id, 0, 0)
    turn.small_talk = True
    rows = [[buttons.UNSETTLED(turn.t.plain("button-unsettled"), 0)]] if unsettled else []
    return Reply(turn.t("how-clash"), rows)


def order_of_checked(turn: Turn) -> Press | None:
    """«А стоят они правильно?», straight after a check."""
    data = recent.offered(turn, buttons.ORDER_CHECKED.name)
    return Press(data) if data else None


async def with_the_last_book(turn: Turn, key: str) -> Reply:
    t, record = turn.t, await last_book(turn)
    to_books = [buttons.CLASSES(t.plain("key-books"), 0)]
    if record is None:
        return Reply(t(key), [to_books])
    row = [buttons.REMOVE(t.plain("button-remove"), record.id), buttons.CORRECT(t.plain("button-correct"), record.id)]
    return Reply(joined([t(key), t("talk-last-book", book=mention(t, record, with_class=True))]), [row, to_books])


def _choices(turn: Turn) -> list[Button]:
    """The buttons that answer the last reply, if it asked anything."""
    asking = {verb.name for verb in buttons.ANSWERS}
    return [
        Button(label, data, word=Word(word))
        for label, data, word in turn.recent.buttons
        if word in (Word.YES, Word.NO) or buttons.verb_name(data) in asking
    ]


async def _small_talk(turn: Turn, said: Said, was_asked: bool) -> Step | None:
    t = turn.t
    if said.has(Meaning.YES, Meaning.NO, Meaning.OK) and not said.has(Meaning.THANKS) and (choices := _choices(turn)):
        turn.small_talk = True
        return Reply(t("talk-choose"), [[button] for button in choices])
    if said.has(Meaning.NO) and not said.has(Meaning.THANKS, Meaning.OK, Meaning.BYE):
        records = await turn.books_in_hand() if turn.recent.is_latest and not was_asked else []
        if len(records) == 1 and records[0].state is State.STORED:
            return await what_is_wrong(turn, said, records[0])
        return Reply(t("talk-dropped"))
    if said.has(Meaning.GREETING):
        return greeting(turn)
    if said.has(Meaning.BYE) and not said.has(Meaning.HOW):
        return await goodbye(turn)
    for meaning in (Meaning.THANKS, Meaning.OK, Meaning.YES, Meaning.MORE):
        if said.has(meaning) and not said.has(Meaning.HOW):
            turn.small_talk = True
            return Reply(t(f"talk-{meaning if meaning in SOCIAL else Meaning.OK}"))
    return None


def greeting(turn: Turn) -> Reply:
    turn.small_talk = True
    return with_keyboard(turn.t, joined([turn.t("talk-greeting"), section.in_force(turn)]))


async def goodbye(turn: Turn) -> Reply:
    """It ends the section, which she will have forgotten when she comes back."""
    turn.small_talk = True
    ended = (await section.end(turn)).text if turn.section is not None else None
    return Reply(joined([turn.t("talk-bye"), ended]))


def wordless(turn: Turn, said: Said) -> Step | None:
    """A question mark, or a smile."""
    if said.is_a_question:
        return Command("help")
    turn.small_talk = any(mark in ")+" or unicodedata.category(mark) == "So" for mark in said.text)
    return Reply(turn.t("talk-ok")) if turn.small_talk else None
