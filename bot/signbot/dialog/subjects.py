"""Words any outcome. Each subject's module registers the outcomes that it words, when it is imported here."""

from signbot.dialog import help_topics, wording
from signbot.dialog.book import card, menu, photo, questions
from signbot.dialog.classes import schedule, suggestions
from signbot.dialog.copies import counts, numbers, write_offs
from signbot.dialog.lists import columns, typed, uploads
from signbot.dialog.people import colleagues, devices, joining
from signbot.dialog.printing import labels
from signbot.dialog.settings import aliases, options, own_table
from signbot.dialog.shelf import check, finer_indexes, history, section
from signbot.dialog.stocktake import course, report, sightings
from signbot.dialog.turn import Turn
from signbot.events import Reply

SUBJECTS = (
    *(help_topics, card, menu, photo, questions, columns, typed, uploads, colleagues, devices, joining, labels),
    *(aliases, options, own_table, check, finer_indexes, history, section, counts, numbers, write_offs),
    *(schedule, suggestions, course, report, sightings),
)


async def word(outcome: object, turn: Turn) -> list[Reply]:
    return await wording.replies_for(outcome, turn)
