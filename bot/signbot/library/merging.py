"""Brings the books of one library into another, each with the sign that its spine has."""

from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.flags import by_arrival
from signbot.library.draft import Draft
from signbot.records import Record, joined_notes
from signbot.store import books


async def merge(draft: Draft, source_id: int, add_copies: bool) -> int:
    """Returns how many books both libraries had. Their copies are added up, or else taken to be the same ones."""
    arriving = by_arrival(await books.everything(draft.db, source_id))
    matched: set[int] = set()
    for done, own in enumerate(arriving):
        draft.tick("checking", done, len(arriving))
        record = own._replace(id=draft.new_id(), collides=False)
        if not (record.copies or add_copies) and await draft.written_off_in(record):
            continue
        # Books that read alike but have different signs stay apart, so that neither sign is lost.
        alike = [other for other in await draft.copies_of(record) if other.entry.sign == record.entry.sign]
        theirs = next((other for other in alike if not draft.is_new(other) and other.id not in matched), None)
        if theirs and (joined := _joined(theirs, record, add_copies)).copies <= MOST_COPIES:
            matched.add(theirs.id)
            await draft.put(joined)
        else:
            await draft.put(record, another=True)
    return len(matched)


def _joined(theirs: Record, hers: Record, add_copies: bool) -> Record:
    combine = sum if add_copies else max
    return theirs._replace(
        stock=theirs.stock + hers.stock if add_copies else stock.united(theirs.stock, hers.stock),
        printed=combine((theirs.printed, hers.printed)),
        note=joined_notes(theirs.note, hers.note),
    )
