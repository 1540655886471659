"""What is left of a reply that is shown on a screen, which has its own lists and fields and no box for an answer."""

from collections.abc import Iterable
from dataclasses import replace

from signbot.actions.adding import BooksListed
from signbot.actions.copies import NumberingShown
from signbot.actions.devices import HerDevices
from signbot.actions.files import FileReported
from signbot.actions.people import Members
from signbot.actions.printing import ScopeNeeded
from signbot.actions.settings import Aliases, SettingsShown
from signbot.actions.showing import BookShown
from signbot.actions.sightings import Noted, NotedInTurn
from signbot.actions.stocktake import Going, MissingListed, Reported
from signbot.dialog import buttons
from signbot.dialog.subjects import word
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name
from signbot.events import Button, Reply, Word
from signbot.requests import EditBook, SaveBook, Undo
from signbot.richtext import bold, joined

_SHOWN_BY_THE_SCREEN = (SettingsShown, NumberingShown, Aliases, Members, HerDevices, ScopeNeeded, Going)
_ACT_AT_ONCE = (buttons.NAMESAKE, buttons.ANEW, buttons.TYPE, buttons.SUGGESTED, buttons.ENTER)
_FOR_A_LINK = (buttons.KEY, buttons.KEY_BEFORE_LEAVING)
_FOR_TWINS = (buttons.TWINS, buttons.TWINS_PAGE, buttons.ANOTHER_OF_MANY)
_KEPT_VERBS = {verb.name for verb in (*_ACT_AT_ONCE, *_FOR_A_LINK, *_FOR_TWINS)}


async def replies_on_a_screen(outcome: object, turn: Turn) -> list[Reply]:
    if isinstance(outcome, _SHOWN_BY_THE_SCREEN):
        return [Reply(toast=turn.t.plain("toast-done"))]
    if isinstance(outcome, Reported | MissingListed | Noted | NotedInTurn | FileReported):
        return await word(outcome, turn)
    first, *rest = [replace(reply, buttons=usable(reply.buttons)) for reply in await word(outcome, turn)]
    turn.take_prompt()
    if isinstance(turn.request, SaveBook) and isinstance(outcome, BookShown):
        is_a_twin = outcome.change and outcome.change.offers
        first = replace(first, saved=0 if is_a_twin else outcome.standing.record.id)
    elif isinstance(turn.request, Undo) and turn.request.change:
        first = replace(first, text=joined([bold(turn.t.plain("screen-undone")), first.text]))
    elif (
        isinstance(turn.request, EditBook) and isinstance(outcome, BooksListed) and turn.request.class_index is not None
    ):
        moved = turn.t("screen-moved", label=class_name(turn.t, turn.request.class_index))
        first = replace(first, text=joined([first.text, moved]))
    return [first, *rest]


def usable(rows: Iterable[Iterable[Button]]) -> list[list[Button]]:
    """The buttons that answer or undo, without those that lead on through the chat."""
    kept = ([button for button in row if _is_usable(button)] for row in rows)
    return [row for row in kept if row]


def _is_usable(button: Button) -> bool:
    verb = button.data.partition(":")[0]
    return verb in _KEPT_VERBS or (button.word is not Word.NONE and verb != buttons.INITIALS.name)
