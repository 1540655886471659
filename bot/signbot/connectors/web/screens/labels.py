"""The books that may get labels, and the first sheet as it will print."""

from functools import cached_property
from itertools import islice
from typing import NamedTuple

from signbot.actions.browsing import Selection, in_their_order, listing_of
from signbot.connectors.web.forms import as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import fields
from signbot.connectors.web.screens.serving import Screen, address
from signbot.dialog.wording import class_name
from signbot.files import labels
from signbot.files.export import Wanted
from signbot.files.labels import DEFAULT_SHEET, SHEETS, LabelSheet
from signbot.records import Record, State, in_shelf_order
from signbot.requests import Print, Request, Step
from signbot.store import class_queries
from signbot.store.listing import Filter, Listing

_LISTED = 40
_MOST_CLASSES = 60
"""In its list of classes. Any other is found by the search."""


class Ticks(NamedTuple):
    listed: list[Record]
    ticked: list[Record]
    wanted: Wanted
    rest: int = 0
    """How many more books the selection has than are listed."""
    listing: Listing | None = None
    """Set if those are ticked too."""
    labels_of_the_rest: int = 0


class LabelsScreen(Screen):
    template = "labels.html"

    @cached_property
    def _selection(self) -> Selection:
        selection = fields.selection_in(self.form, Filter.UNPRINTED)
        return selection if selection.shown is Filter.UNPRINTED else selection._replace(shown=Filter.ALL)

    @property
    def _paper(self) -> str:
        """The search sends it as `paper`, since `sheet` shows that she has had her say on the ticks."""
        chosen = self.form.get("sheet") or self.form.get("paper") or self.session.library.label_sheet
        return chosen if chosen in SHEETS else DEFAULT_SHEET

    @property
    def _start(self) -> int:
        cell = as_id(self.form.get("start"))
        return cell if 0 < cell <= SHEETS[self._paper].cells else 1

    @property
    def _given(self) -> list[int]:
        """The books that she has ticked on another screen."""
        return self.form.ids("given" if "sheet" in self.form.fields else "book")

    async def _ticks(self) -> Ticks:
        """At first all are ticked, unless they are the whole library."""
        form, selection, is_first = self.form, self._selection, "sheet" not in self.form.fields
        if self._given:
            listed = in_shelf_order(one for one in await self.session.books(self._given) if one.state is State.STORED)
            ticked = [record for record in listed if record.id in form.ids("book")]
            return Ticks(listed, ticked, Wanted(only_unprinted=form.get("show") == Filter.UNPRINTED))
        listing = await listing_of(self.session, selection)
        counts, only_unprinted = await listing.counts(), selection.shown is Filter.UNPRINTED
        books, total = counts.books[selection.shown], counts.unprinted_labels if only_unprinted else counts.labels
        listed = await in_their_order(self.session, await listing.page(selection.shown, 0, _LISTED) if books else [])
        takes_all = is_first and selection != Selection()
        ticked = [record for record in listed if takes_all or record.id in form.ids("book")]
        rest, wanted = books - len(listed), Wanted(only_unprinted=only_unprinted)
        if not (rest and (takes_all or form.get("rest"))):
            return Ticks(listed, ticked, wanted, rest)
        return Ticks(listed, ticked, wanted, rest, listing, total - sum(map(wanted.count, listed)))

    async def context(self) -> dict[str, object]:
        if any(message.blob for message in self.answers) and not self.form.get("press"):
            return {"is_printed": True, "start": self._start}
        ticks, sheet, shown = await self._ticks(), SHEETS[self._paper], self._selection.shown
        records, count = list(ticks.ticked), sum(map(ticks.wanted.count, ticks.ticked))
        if listing := ticks.listing:
            room = max(sheet.cells - count, 0)
            records += await in_their_order(self.session, await listing.page(shown, _LISTED, room))
            count += ticks.labels_of_the_rest
        shelves = await class_queries.in_order(self.session.db, self.session.library.id)
        largest = set(sorted(shelves, key=lambda one: -one.books)[:_MOST_CLASSES])
        labelled = [one.label for one in shelves if one in largest or one.label == self._selection.class_index]
        return {
            "is_printed": False,
            "selection": self._selection,
            "given": self._given,
            "ticks": ticks,
            "ticked": {record.id for record in ticks.ticked},
            "classes": {label or fields.NO_INDEX: class_name(self.t, label) for label in labelled},
            "papers": {name: self.t.plain(f"paper-{name}") for name in SHEETS},
            "paper": self._paper,
            "sheet": sheet,
            "page_width": labels.PAGE_WIDTH,
            "start": self._start,
            "cells": await self._cells(records, ticks.wanted, sheet),
            "count": count,
            "sheets": labels.pages_of_labels(count, sheet, self._start),
        }

    async def _cells(self, records: list[Record], wanted: Wanted, sheet: LabelSheet) -> dict[int, object]:
        """By the number of each cell that is printed on: its lines, and its caption."""
        if records and not labels.measuring_pen.cache_info().currsize:
            await self.session.in_thread(labels.measuring_pen)
        with_numbers = self.session.library.label_numbers
        each = (label for one in records for label in labels.labels_of(one, wanted.count(one), with_numbers))
        laid_out = (cell for label in each for cell in [labels.as_it_will_print(label, sheet)] * label.copies)
        return dict(enumerate(islice(laid_out, sheet.cells - self._start + 1), self._start))

    async def request(self) -> Request:
        ticks = await self._ticks()
        ids = [record.id for record in ticks.ticked]
        ids += await ticks.listing.page(self._selection.shown, _LISTED) if ticks.listing else []
        if not ids:
            raise RefusedRequestError(422, "books-none-ticked")
        scope = "new" if ticks.wanted.only_unprinted else "ticked"
        return Print(Step.ACCEPT, scope, cell=self._start, sheet=self._paper, books=tuple(ids))

    def address_after(self) -> str | None:
        """The next labels begin where these have ended."""
        if self.form.get("press"):
            return address("/labels", start=as_id(self.form.get("began")) or None)
        if not (self.is_busy or any(message.blob for message in self.answers)):
            return None
        following = (self._start - 1 + as_id(self.form.get("count"))) % SHEETS[self._paper].cells + 1
        return address("/labels", start=1 if SHEETS[self._paper].strip else following, began=self._start)
