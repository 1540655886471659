"""Answers a sentence in her own words, by what the examples say that it wants and by the books that it mentions."""

import re
from dataclasses import replace

from authorsign import SignError
from authorsign.shelf import Spine, class_key, may_hold_a_sign
from authorsign.text import fold, traits
from signbot.dialog import buttons, recent
from signbot.dialog.book import amend, correction, entry, menu, volumes
from signbot.dialog.buttons import verb_name
from signbot.dialog.shelf import history, order, section
from signbot.dialog.talk import intents, plain, printing, proposals
from signbot.dialog.talk.classes import classes_among, numbers_among, signs_among
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.mentions import (
    MOST,
    Mention,
    just_shown,
    last_book,
    mentioned,
    mentioned_class,
    removed_among,
    stored,
)
from signbot.dialog.talk.plain import Step
from signbot.dialog.talk.shape import names_in, without_talk
from signbot.dialog.talk.words import Meaning, Said
from signbot.dialog.turn import Turn
from signbot.dialog.wording import mention
from signbot.events import Button, Command, Press, Reply, Word
from signbot.records import Record, State
from signbot.richtext import joined
from signbot.store import books

_SAYINGS = {
    Intent.THANKS: "talk-thanks",
    Intent.CHATTER: "talk-chatter",
    Intent.BOOK: "talk-unclear",
    Intent.SIGN: "how-add",
    Intent.AUTHORS: "how-author",
    Intent.WHY: "how-sign",
}
"""Any other that is only explained has the message `how-` and its name."""
_THIS_ONE = re.compile(r"\b(?:эт[ау]|ц[яю]|тази) кни[гж]|\b(?:последн|останн)", re.I)


async def answer(turn: Turn, said: Said, intent: Intent, mention: Mention) -> Step:
    found, words, _ = mention
    held = await just_shown(turn)
    if intent is Intent.ADD and (label := intents.awaited_class(said, held)):
        return await amend.amend(turn, held, label, said.copies)
    if intent in proposals.CHANGES:
        return await _of_a_change(turn, said, intent, mention, held)
    if intent in (Intent.SEARCH, Intent.BOOKS):
        return await _of_her_books(turn, said, found, words, intent is Intent.SEARCH)
    if intent in (Intent.CHECK, Intent.ORDER):
        return await _of_a_shelf(turn, said, intent, found)
    if intent in (Intent.LABELS, Intent.PAPER):
        return await printing.answer(turn, said, found, intent)
    if intent in (Intent.CANCEL, Intent.RESTORE):
        return await _of_the_last_step(turn, said, intent, found, stored(held))
    if intent in (Intent.SECTION, Intent.FINISH):
        return await _of_the_section(turn, said, intent)
    if intent in (Intent.SETTINGS, Intent.HELP):
        return Press(buttons.SETTING.data("language")) if said.has(*plain.LANGUAGES) else Command(intent.value)
    names = [name for name in names_in(said.text) if not traits(name.split()[-1], "ru").patronymic]
    if names and (intent is Intent.SIGN or (intent is Intent.WHY and not found and len(names) == 1)):
        return await _sign_for(turn, names)
    about = found or ([] if names and intent is Intent.WHY else await turn.books_in_hand())
    if intent is Intent.REFILE and len(about) == 1 and (question := await proposals.by_surname(turn, names, about[0])):
        return question
    return _of_one_book(turn, said, intent, about) or await _in_words(turn, intent)


def _of_one_book(turn: Turn, said: Said, intent: Intent, about: list[Record]) -> Step | None:
    t = turn.t
    if intent not in (Intent.WHY, Intent.REFILE, Intent.VOLUMES) or not about:
        return None
    if intent is Intent.VOLUMES:
        button = volumes.button(t, about[-1], next(iter(numbers_among(said, numbering=True)), 0))
        return Reply(joined([mention(t, about[-1], with_class=True), t("card-volumes")]), [button]) if button else None
    verb = buttons.WHY if intent is Intent.WHY else buttons.TYPES
    if len(about) == 1:
        return Press(verb.data(about[0].id))
    return Reply(t("ask-which-book"), [[verb(mention(t, one, 30, with_class=True), one.id)] for one in about[-MOST:]])


async def _in_words(turn: Turn, intent: Intent) -> Step:
    t = turn.t
    if intent is Intent.EXPORT:
        return Reply(t("how-export"), [[buttons.EXPORT(t.plain("button-export"))]])
    if intent is Intent.ABOUT:
        return plain.about_signs(turn)
    if intent is Intent.CLASH:
        return await plain.about_clashes(turn)
    if intent is Intent.GREETING:
        return plain.greeting(turn)
    if intent is Intent.BYE:
        return await plain.goodbye(turn)
    if intent in (Intent.CHATTER, Intent.BOOK) and recent.offered(turn, buttons.LABELCLASSES.name):
        return Command("labels")
    turn.small_talk = True
    rows = [[buttons.LABELS(t.plain("button-labels"))]] if intent is Intent.PRINTING else []
    if intent in (Intent.SHARING, Intent.PRIVACY):
        rows = [[buttons.LIBRARY(t.plain("command-library"))]]
    return Reply(t(_SAYINGS.get(intent, f"how-{intent}")), rows)


async def _of_the_section(turn: Turn, said: Said, intent: Intent) -> Step:
    named = classes_among(said)
    if intent is Intent.FINISH:
        others = [label for label in named if turn.section and class_key(label) != class_key(turn.section)]
        return section.announce(turn, others[-1]) if others else await section.end(turn)
    if named and not said.is_a_question:
        return await amend.begin_section(turn, [], named[-1])
    if said.has(Meaning.MORE, Meaning.KIND, Meaning.END) and not said.is_a_question and turn.section is not None:
        await section.end(turn)  # she has gone on to other books, whether or not she names their class
    question = await section.ask(turn)
    is_unknown_to_her = said.is_a_question and turn.section is None
    return replace(question, text=joined([turn.t("how-section"), question.text])) if is_unknown_to_her else question


async def _of_a_change(turn: Turn, said: Said, intent: Intent, mention: Mention, held: list[Record]) -> Step:
    found = mention.books
    # The name in «автор Моро» is the new value, even where it fits another book.
    is_new_author = intent is Intent.AUTHOR and correction.named_field(said) is not None
    is_a_look_up = len(held) == 1 and not stored(held)
    if is_a_look_up and intent in (Intent.AUTHOR, Intent.TITLE) and (is_new_author or not found):
        return Reply(turn.t("talk-send-again"))
    if len(held) == 1 and intent is not Intent.DELETE and (held[0] in found or is_new_author):
        found = held
    if intent is Intent.DELETE:
        in_that_class = [record for record in found if record.book.class_index in classes_among(said)]
        of_the_list = stored(held) if len(held) > 1 else []
        found = in_that_class or found or of_the_list or ([] if names_in(said.text) else await _listed(turn))
    if found:
        return await proposals.propose(turn, said, intent, found)
    names = names_in(said.text)
    is_respelt = len(held) == 1 and correction.respelt(held[0].book, "".join(names[-1:]))
    names_another = bool(names) and intent not in (Intent.TITLE, Intent.AUTHOR) and not is_respelt
    if intent is Intent.DELETE and (names_another or not (mention.is_whole or _THIS_ONE.search(said.text))):
        return await plain.with_the_last_book(turn, "talk-not-found")
    last = held[0] if len(held) == 1 and intent is Intent.MOVE else await last_book(turn)
    if last and not names_another:
        return await proposals.propose(turn, said, intent, [last])
    advice = turn.t("how-delete" if intent is Intent.DELETE else "how-mistake")
    to_books = [buttons.CLASSES(turn.t.plain("key-books"), 0)]
    return Reply(joined([turn.t("talk-not-found") if names_another else None, advice]), [to_books])


async def _listed(turn: Turn) -> list[Record]:
    """The books that the last reply found, if they are few."""
    pressed = [data for _, data, _ in turn.recent.buttons if verb_name(data) == buttons.BOOK.name]
    ids = [int(data.partition(":")[2]) for data in pressed]
    return stored(await books.with_ids(turn.db, turn.library.id, ids)) if 1 < len(ids) <= MOST else []


async def _sign_for(turn: Turn, names: list[str]) -> list[Reply]:
    """One name is put as a request, in which the reader expects it declined. More than two are a list."""
    text = "\n".join(f"• {name}" for name in names) if len(names) > 2 else f"знак для {' '.join(names)}"
    return await entry.enter(turn, text, look_up=True)


async def _of_her_books(turn: Turn, said: Said, found: list[Record], words: str, is_a_search: bool) -> Step:
    if len(found) == 1:
        return await menu.menu(turn, found[0].id)
    if found:
        return await history.history(turn, words, shown=", ".join(names_in(said.text)) or words)
    if label := await mentioned_class(turn, said):
        return Command("history", label)
    if not (turn.sender.private and is_a_search):
        return Command("history")
    if names := names_in(said.text):
        # She may rather have wanted the sign found.
        first, *_ = await _sign_for(turn, names)
        return replace(first, text=joined([first.text, turn.t("talk-not-found")]))
    overview = await history.overview(turn, 0)
    return Reply(joined([turn.t("talk-not-found"), overview.text]), overview.buttons)


async def _of_a_shelf(turn: Turn, said: Said, intent: Intent, found: list[Record]) -> Step:
    names = names_in(said.text)
    signs = signs_among(said)
    if len(signs) == 1 and not names:
        return Command("check", signs[0])
    if may_hold_a_sign(said.text) and (names or signs):
        text = without_talk(said.text)
        if len(found) == 1 and found[0].book.author and names and fold(names[0]) in fold(found[0].book.title):
            text = text.replace(names[0], found[0].book.author, 1)  # she has named her book by its title
        return Command(intent.value, text)
    if not names and (checked := plain.order_of_checked(turn)):
        return checked
    if intent is Intent.ORDER and len(names) > 1:
        if " " in names[0] and all(map(_may_be_a_forename, names[1:])):
            return Reply(turn.t("how-shelving"))  # «Толстого Алексея или Льва»
        return order.which_first(turn, [await _spine_of(turn, name) for name in names[:10]])
    if intent is Intent.ORDER and (label := await mentioned_class(turn, said)):
        return Command("history", label)
    return Command(intent.value)


def _may_be_a_forename(name: str) -> bool:
    found = traits(name, "ru")
    return " " not in name and (found.forename or found.declined_name)


async def _spine_of(turn: Turn, name: str) -> Spine:
    own = await mentioned(turn, name)
    if own.is_whole and len(own.books) == 1:
        record = own.books[0]
        return Spine(f"{record.sign} {name}", sign=record.entry.sign, part_key=record.entry.shelf_key)
    try:
        sign = (await entry.read_book(turn, name)).sign
    except SignError:
        return Spine(name)
    return Spine(f"{sign} {name}", sign=sign)


async def _of_the_last_step(turn: Turn, said: Said, intent: Intent, found: list[Record], held: list[Record]) -> Step:
    t = turn.t
    press = recent.said_as(turn, Word.UNDO if intent is Intent.CANCEL else Word.RESTORE)
    press = press or (plain.undo_of_a_change(turn) if intent is Intent.RESTORE else None)
    if intent is Intent.CANCEL and found and not set(found) & set(held):
        return await menu.menu(turn, found[0].id)  # the last step was about another book
    if intent is Intent.CANCEL and len(held) > 1:
        return await proposals.propose(turn, said, Intent.DELETE, held)
    named = await removed_among(turn, names_in(said.text)) if intent is Intent.RESTORE else []
    is_of_a_book = bool(named) or not press or verb_name(press.data) == buttons.RESTORE.name
    if intent is Intent.RESTORE and turn.sender.private and is_of_a_book:
        removed = named or await books.last_in(turn.db, turn.library.id, State.REMOVED, MOST)
        rows = [[buttons.RESTORE(mention(t, one, 30, with_class=True), one.id).said_as(Word.YES)] for one in removed]
        return Reply(t("ask-restore" if removed else "talk-nothing-removed"), rows)
    last = await last_book(turn)
    if press is None and intent is Intent.CANCEL and last is None:
        to_books = [buttons.CLASSES(t.plain("key-books"), 0)]
        return Reply(joined([t("talk-nothing-to-undo"), t("how-add")]), [to_books])
    if press is None:
        return await plain.with_the_last_book(turn, "talk-nothing-to-undo" if intent is Intent.CANCEL else "how-delete")
    if last and press.data == buttons.REMOVE.data(last.id):
        return await proposals.propose(turn, said, Intent.DELETE, [last])
    yes = Button(t.plain("button-yes"), press.data, word=Word.YES)
    about = mention(t, held[0], with_class=True) if held else None
    return Reply(joined([about, t("propose-undo")]), [[yes, buttons.DROP(t.plain("button-no"))]])
