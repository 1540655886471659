"""A set that is stored as one entry, «в 3 томах» or «т. 1–3», and the button that gives each volume its own."""

from authorsign.filing import read_title, renumbered, statements
from signbot.dialog import buttons
from signbot.events import Button, Word
from signbot.language import Translator
from signbot.records import Record, State

_MOST = 60


def titles(record: Record, count: int = 0) -> list[str]:
    """Those of its volumes, if it stands for several. `count` is for a title that does not say how many."""
    title = record.book.title
    levels = [one.level for one in statements(title) if one.level and one.level.rank.counts_volumes]
    if levels:
        numbers, template = range(levels[0].first, levels[0].last + 1), levels[0].template
    else:
        numbers, template = range(1, (count or read_title(title).set_size) + 1), "т. {}"
    is_a_set = record.state is State.STORED and len(levels) < 2 and 1 < len(numbers) <= _MOST
    return [renumbered(title, template.format(number)) for number in numbers] if is_a_set else []


def button(t: Translator, record: Record, count: int = 0) -> list[Button]:
    volumes = len(titles(record, count))
    label = t.plain("button-volumes", count=volumes)
    return [buttons.VOLUMES(label, record.id, volumes).said_as(Word.YES)] if volumes else []
