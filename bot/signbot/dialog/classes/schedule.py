"""What an index means, and which classes some words belong in."""

from authorsign.classes import Index, Topic
from signbot.actions.schedule import ClassesFound, IndexesExplained
from signbot.actions.suggesting import NamedClass
from signbot.dialog import buttons
from signbot.dialog.classes import suggestions
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, words
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.records import State
from signbot.richtext import Line, RichText, joined, short

_OUTDATED = ("older", "soviet", "late")


def _index_in_words(t: Translator, topic: Topic) -> str:
    return f"{t.plain(f'scheme-{topic.scheme}')} {topic.index}"


def _meaning(t: Translator, index: Index) -> RichText:
    topic = index.topic
    genre = index.genre_name if topic.is_fiction and "-" not in topic.index else ""
    remarks = [
        t.plain(f"genre-{one}") for one in dict.fromkeys([genre, "children" if index.is_for_children else ""]) if one
    ]
    name = ", ".join([topic.names[t.language], *remarks])
    key = "class-is-under" if index.is_finer else "class-is"
    return t(key, label=index.label, name=name, broader=topic.index, other=_index_in_words(t, topic.counterpart))


def _today(t: Translator, index: Index) -> RichText | None:
    """The other ways in which its class is written now."""
    spellings = filter(None, (index.topic.spellings.get("new"), index.topic.index))
    others = [one for one in spellings if one.lower() != index.stem.lower()]
    if index.is_finer or not others:
        return None
    return t("class-today" if index.notation in _OUTDATED else "class-also", labels=", ".join(others))


async def _ways_on(turn: Turn, indexes: list[Index]) -> list[list[Button]]:
    """To store the look-up that waits for a class, or else to open those of her classes."""
    t, session = turn.t, turn.session
    held = await session.books(turn.recent.books)
    if len(held) == 1 and held[0].state is State.LOOKED_UP and held[0].book.title:
        book = short(held[0].book.title, 20)
        named = [NamedClass(one.label, t.plain("button-for-book", book=book)) for one in indexes]
        return await suggestions.rows_for(turn, held[0].id, named, stores=False)
    own = [await session.class_named(index.label) for index in indexes] if turn.is_private else []
    return [
        [buttons.CLASS(t.plain("button-class-books", label=short(one.label, 20), count=one.books), one.id, 0)]
        for one in own
        if one and one.books
    ]


@words
async def _explained(outcome: IndexesExplained, turn: Turn) -> Reply:
    t, turn.small_talk = turn.t, True
    lines: list[Line] = []
    for label, index in outcome.indexes.items():
        lines += [_meaning(t, index), _today(t, index)] if index else [t("class-unknown", label=class_name(t, label))]
    return Reply(joined(lines), await _ways_on(turn, list(filter(None, outcome.indexes.values()))[:3]))


@words
async def _found(found: ClassesFound, turn: Turn) -> Reply:
    t, turn.small_talk = turn.t, True
    heading = t("class-for" if found.indexes else "class-not-found", words=short(found.words, 60))
    return Reply(joined([heading, *(_meaning(t, one) for one in found.indexes)]), await _ways_on(turn, found.indexes))
