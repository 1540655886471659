"""The table of her books, with her classes beside it. The ticked ones can be moved or written off."""

from collections import defaultdict
from functools import cached_property
from typing import Any, NamedTuple

from authorsign.classes import Shelves
from authorsign.lookup import edition_named
from authorsign.shelf import class_key
from authorsign.text import one_line
from signbot import stock
from signbot.accession import LONGEST_WORDS, numbers_text
from signbot.actions.browsing import Selection, division_of, table_of
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import fields
from signbot.connectors.web.screens.serving import Screen, address
from signbot.dialog import buttons
from signbot.dialog.copies import phrases
from signbot.dialog.wording import class_name
from signbot.records import Record, State
from signbot.requests import EditBook, Request, WriteOff
from signbot.richtext import short
from signbot.store.class_queries import StoredClass
from signbot.store.listing import Filter, Sorting

_MOST_CLASSES = 40
"""More are gathered under their divisions. Of one division, only so many of the largest are listed."""


class ClassLink(NamedTuple):
    label: str
    name: str
    books: int
    address: str
    is_chosen: bool
    is_inner: bool = False


class BooksScreen(Screen):
    template = "books.html"

    @cached_property
    def _selection(self) -> Selection:
        return fields.selection_in(self.form)

    def _link(self, **changes: Any) -> str:
        return address("/books", **fields.fields_of(self._selection._replace(**{"page": 0, **changes})))

    async def context(self) -> dict[str, object]:
        table, ticked = await table_of(self.session, self._selection), self.form.ids("book")
        shelves = [one for one in table.classes if one.books]
        return {
            "selection": self._selection,
            "fields": fields.fields_of(self._selection),
            "link": self._link,
            "table": table,
            "copies_of": self._copies_of,
            "classes": self._class_links(shelves),
            "total": sum(shelf.books for shelf in shelves),
            "ticked": ticked,
            "ticked_elsewhere": sorted(set(ticked) - {record.id for record in table.books}),
            "Filter": Filter,
            "Sorting": Sorting,
        }

    def _copies_of(self, record: Record) -> tuple[int, str]:
        """How many the filter is about, and their numbers, with the last write-off."""
        is_written_off = self._selection.shown is Filter.WRITTEN_OFF
        lots = [lot for lot in record.stock if bool(lot.written_off) == is_written_off]
        said = [short(numbers_text(stock.numbers(lots)), 30), phrases.gone(self.t, lots[-1]) if is_written_off else ""]
        return sum(lot.copies for lot in lots), ", ".join(filter(None, said))

    @property
    def _writes_off(self) -> bool:
        """With scripts off, Enter in either field presses neither button."""
        form = self.form
        return form.get("do") == "write-off" or bool(form.get("reason") and not (form.get("do") or form.get("press")))

    def _class_links(self, shelves: list[StoredClass]) -> list[ClassLink]:
        selection, language = self._selection, self.t.language
        names = Shelves(edition_named(self.session.library.edition), {one.label: one.books for one in shelves})
        chosen = None if selection.class_index is None else class_key(selection.class_index)

        kept = fields.fields_of(
            Selection(shown=selection.shown, sorting=selection.sorting, backwards=selection.backwards)
        )

        def to_class(shelf: StoredClass, is_inner: bool = False) -> ClassLink:
            link = address("/books", **kept | {"class": shelf.label or fields.NO_INDEX})
            name, is_chosen = names.name(shelf.label, language), class_key(shelf.label) == chosen
            return ClassLink(class_name(self.t, shelf.label), name, shelf.books, link, is_chosen, is_inner)

        if len(shelves) <= _MOST_CLASSES:
            return list(map(to_class, shelves))
        opened = selection.division if selection.class_index is None else division_of(selection.class_index)
        links, divisions = [], defaultdict(list)
        for shelf in shelves:
            divisions[division_of(shelf.label)].append(shelf)
        for division, within in divisions.items():
            if len(within) == 1:
                links.append(to_class(within[0]))
                continue
            link, books = address("/books", **kept | {"division": division}), sum(one.books for one in within)
            name = names.name(division, language)
            links.append(ClassLink(f"{division}…", name, books, link, division == selection.division))
            if division == opened:
                largest = sorted(within, key=lambda one: (class_key(one.label) != chosen, -one.books))[:_MOST_CLASSES]
                links += [to_class(one, is_inner=True) for one in within if one in largest]
        return links

    async def request(self) -> Request:
        ticked = await self.session.books(self.form.ids("book"))
        records = [record for record in ticked if record.state is State.STORED]
        if not records:
            raise RefusedRequestError(422, "books-none-ticked")
        ids = tuple(record.id for record in records)
        if self._writes_off:
            if len(reason := one_line(self.form.get("reason"))) > LONGEST_WORDS:
                raise RefusedRequestError(422, "field-too-long", most=LONGEST_WORDS)
            return WriteOff(books=ids, seen_copies=sum(record.copies for record in records), reason=reason, asks=True)
        if (label := await fields.class_in(self.session, self.form.get("to"))) is None:
            raise RefusedRequestError(422, "field-class")
        return EditBook(ids, class_index=label)

    def address_after(self) -> str | None:
        """Her ticks stay until something has been done to their books."""
        is_declined = self.form.get("press").endswith(f" {buttons.DROP.name}")
        return None if is_declined or self._writes_off else self._link(page=self._selection.page)
