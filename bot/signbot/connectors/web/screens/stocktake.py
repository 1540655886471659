"""A class's books in shelf order, to be ticked off in a stock check."""

from collections.abc import Mapping
from functools import cached_property

from signbot.accession import MOST_COPIES, numbers_text
from signbot.actions.shelves import page_count
from signbot.actions.stocktake import catalogue_of, checks_of, class_she_is_at, is_paused, running, tally_of
from signbot.connectors.web.forms import as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import fields
from signbot.connectors.web.screens.serving import Screen, address
from signbot.dialog import buttons
from signbot.dialog.stocktake.course import progress_line
from signbot.dialog.wording import with_name
from signbot.requests import NoteSightings, Request, Stage
from signbot.stocktake.sightings import Sighting, covers

_BOOKS_A_PAGE = 60
_MOST_TICKS = 1000


def counts_in(text: str) -> dict[str, str]:
    """From pairs of a book's id and a count: «17:1 18:30»."""
    return dict(pair.partition(":")[::2] for pair in text.split())


def ticks_request(seen: Mapping[str, str], class_index: str, check: int) -> NoteSightings:
    """`seen` has the count of each book's copies, by its id."""
    if len(seen) > _MOST_TICKS or any(not count.isdecimal() or as_id(count) > MOST_COPIES for count in seen.values()):
        raise RefusedRequestError(422, "ticks-bad-count", most=MOST_COPIES)
    sightings = tuple(
        Sighting("", (as_id(book),), copies=as_id(count), class_index=class_index) for book, count in seen.items()
    )
    return NoteSightings(sightings, class_index, check=check)


class StocktakeScreen(Screen):
    template = "stocktake.html"

    async def context(self) -> dict[str, object]:
        session, selection = self.session, fields.selection_in(self.form)
        catalogue, shelves, hers = await catalogue_of(session), await session.shelves(), await running(session)
        at = class_she_is_at(session, hers) if hers else None
        labels = list(shelves.sizes)
        likeliest = [selection.class_index, *(one for one in labels if covers(at, one)), *labels]
        label = next((one for one in likeliest if one is not None and one in shelves.sizes), "")
        checks = await checks_of(session)
        check = next((one for one in checks if not one.ended and covers(one.label, label)), None)
        tally = await tally_of(session, check) if check else None
        books = [book for book in catalogue.books.values() if book.copies and book.class_index == label]
        pages = page_count(len(books), _BOOKS_A_PAGE)
        page = min(selection.page, pages - 1)
        return {
            "classes": {one or fields.NO_INDEX: with_name(self.t, shelves, one) for one in labels},
            "chosen": label or fields.NO_INDEX,
            "check": check,
            "is_hers": check == hers,
            "is_paused": check and is_paused(session, check),
            "last": checks[0] if checks else None,
            "tally": tally,
            "progress": progress_line(self.turn, tally) if tally else None,
            "books": books[page * _BOOKS_A_PAGE :][:_BOOKS_A_PAGE],
            "changed": self._changed,
            "page": page,
            "pages": pages,
            "address": address,
            "numbers_text": numbers_text,
            "buttons": buttons,
            "Stage": Stage,
        }

    @cached_property
    def _changed(self) -> dict[str, str]:
        """Only these are saved, so that a colleague's ticks stay."""
        was = counts_in(self.form.get("was"))
        return {book: count for book in was if (count := self.form.get(f"seen-{book}").strip() or "0") != was[book]}

    def allow_a_press(self) -> None:
        if self._changed:
            raise RefusedRequestError(422, "ticks-unsaved")

    async def request(self) -> Request:
        form = self.form
        if not self._changed:
            raise RefusedRequestError(422, "ticks-none")
        return ticks_request(self._changed, fields.selection_in(form).class_index or "", as_id(form.get("check")))

    def address_after(self) -> str:
        page = as_id(self.form.get("page")) + (self.form.get("then") == "next")
        return address("/stocktake", **{"class": self.form.get("class") or None}, page=page if page > 1 else None)
