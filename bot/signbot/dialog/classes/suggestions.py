"""The buttons that put a book, or the books of a list, into the classes suggested for them."""

from collections.abc import Sequence

from authorsign.filing import with_capitals
from signbot.actions import guesses
from signbot.actions.guesses import GuessesListed
from signbot.actions.shelves import page_count
from signbot.actions.suggesting import NamedClass
from signbot.dialog import buttons, kept
from signbot.dialog.turn import Turn
from signbot.dialog.wording import CLASS_ON_A_BUTTON, page_buttons, words
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.records import Record
from signbot.richtext import RichText, short

_CLASSES_A_PAGE = 8


async def button(turn: Turn, label: str, book_id: int, **fields: str) -> Button:
    """It sets these fields of an `EditBook`."""
    return buttons.SUGGESTED(label, await turn.session.keep(kept.EDITS, [{"books": [book_id], **fields}]), 0)


async def rows_for(turn: Turn, book_id: int, classes: Sequence[NamedClass], stores: bool = True) -> list[list[Button]]:
    """Unless it `stores` the book of a photo, a tap only notes its class."""
    edits = [{"books": [book_id], "class_index": one.label, "confirmed": stores} for one in classes]
    handle = await turn.session.keep(kept.EDITS, edits) if edits else 0
    return [[buttons.SUGGESTED(short(one.text, CLASS_ON_A_BUTTON), handle, at)] for at, one in enumerate(classes)]


def misplaced_line(t: Translator, record: Record, usual: NamedClass) -> RichText:
    return t(
        "class-contradicted", author=short(with_capitals(record.book).author, 30), name=usual.name, label=usual.label
    )


async def rows_for_a_list(turn: Turn, guessed: dict[int, str], file: int = 0) -> list[list[Button]]:
    if not guessed:
        return []
    t, handle = turn.t, await guesses.keep(turn.session, guessed, file)
    whole = buttons.ALL_GUESSES(t.plain("button-all-guesses", count=len(guessed)), handle)
    return [[whole], [buttons.GUESSES(t.plain("button-guesses"), handle)]]


@words
async def _by_class(listed: GuessesListed, turn: Turn) -> Reply:
    t, handle, size = turn.t, listed.request.guesses, turn.session.page_size(_CLASSES_A_PAGE)
    pages = page_count(len(listed.classes), size)
    page = min(listed.request.place, pages - 1)
    rows = [
        [buttons.ONE_GUESS(f"{short(one.text, CLASS_ON_A_BUTTON)} · {count}", handle, place)]
        for place, (one, count) in list(enumerate(listed.classes))[page * size :][:size]
    ]
    paging = page_buttons(page, pages, lambda label, other: buttons.GUESSES_PAGE(label, handle, other))
    return Reply(t("guesses-by-class"), [*rows, paging])
