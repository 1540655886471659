"""One book's form, which also adds a book, and beside it what the form would make of the book."""

import json
from dataclasses import dataclass, field

from authorsign import EDITIONS, BookType
from signbot.actions.browsing import Selection
from signbot.actions.showing import resolved_as
from signbot.connectors.web.forms import as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import book_form, fields
from signbot.connectors.web.screens.book_form import NEW, FormReader, Values
from signbot.connectors.web.screens.book_panel import panel_of
from signbot.connectors.web.screens.serving import Screen, address
from signbot.dialog import buttons
from signbot.dialog.copies import phrases
from signbot.dialog.wording import class_name
from signbot.errors import RefusalError
from signbot.language import edition_name
from signbot.library import whole_book
from signbot.records import Record, State, token
from signbot.requests import Request, Undo, WriteOff
from signbot.store import books

_OF_A_PILE = ("class", f"{NEW}-came", f"{NEW}-source")
"""These stay for the next book."""


@dataclass
class Filled:
    """The form as it is to be shown."""

    record: Record | None
    stored: Values
    values: Values
    is_outdated: bool = False
    theirs: Values = field(default_factory=dict)
    """What has been changed since she opened it."""
    displaced: Values = field(default_factory=dict)
    """What she has typed for copies that are no longer as she saw them."""


class BookScreen(Screen):
    template = "book.html"

    @property
    def _id(self) -> int:
        return as_id(self.form.get("book"))

    @property
    def _was(self) -> Values:
        """What the form held when she opened it."""
        return book_form.values_in(self.form.get("was"))

    @property
    def _typed(self) -> Values:
        return {name: self.form.get(name) for name, text in self._was.items() if self.form.get(name) != text}

    @property
    def _typed_token(self) -> str:
        """A question about a twin holds all that she had typed, so the form need not outlast her answer."""
        return token(repr(self._typed))

    @property
    def _is_a_side_step(self) -> bool:
        """She has pressed another button than the one that saves."""
        return any(self.form.get(name) for name in ("press", "reinstate", "do"))

    async def _filled(self) -> Filled:
        """Each field is hers if she has changed it, and otherwise as it is stored now."""
        found = await books.with_ids(self.session.db, self.session.library.id, [self._id]) if self._id else []
        record = next((one for one in found if one.state is not State.LOOKED_UP), None)
        if record:
            by_the_table = resolved_as(record, await self.session.rules(record.edition), record.choices)
            stored = book_form.values_of(self.t, record, by_the_table)
        else:
            stored = book_form.blank(self.session.library.edition)
            stored |= {name: self.form.get(name) for name in _OF_A_PILE}
            stored |= {name: text for name, text in self._was.items() if name in stored}
        was, typed = (book_form.rekeyed(values, self._was, stored) for values in (self._was, self._typed))
        typed = typed | book_form.values_in(self.form.get("preview") or self.form.get("take"))
        filled = Filled(record, stored, stored | {name: text for name, text in typed.items() if name in stored})
        filled.displaced = {name: text for name, text in typed.items() if name not in stored}
        if record and was and self.form.get("seen") != record.version and not self.form.get("press"):
            filled.is_outdated = True
            filled.theirs = {name: text for name, text in stored.items() if text != was.get(name, "")}
        return filled

    async def request(self) -> Request:
        filled = await self._filled()
        if self._id and not filled.record:
            raise RefusalError
        if number := self.form.get("reinstate"):
            return Undo(book=self._id, number=number)
        if self.form.get("do") == "write-off":
            return await self._write_off(await self.session.book(self._id, State.STORED))
        if filled.is_outdated:
            raise RefusedRequestError(409, "book-outdated-copies" if filled.displaced else "book-outdated")
        reader = FormReader(self.session, self.t, filled.values)
        request = await reader.request(filled.record)
        if reader.errors:
            raise RefusedRequestError(422, "book-has-errors")
        await self.session.writer.rehearse(whole_book.save, request)  # a fault of the sign is told beside the form
        return request

    async def _write_off(self, record: Record) -> Request:
        question, text = WriteOff(record.id, seen_copies=record.copies, asks=True), self.form.get("which")
        if request := await fields.answered(self.session, question, text) if text.strip() else question:
            return request
        raise RefusedRequestError(422, "field-which")

    def address_after(self) -> str | None:
        pile = {name: self.form.get(name) or None for name in _OF_A_PILE}
        here = f"/books/{self._id}" if self._id else address("/books/new", **pile)
        if any(message.content.get("saved") for message in self.answers):
            return here
        has_nothing_to_keep = not self._typed or self.form.get("asked") == self._typed_token
        return here if self._is_a_side_step and has_nothing_to_keep else None

    async def context(self) -> dict[str, object]:
        t, filled = self.t, await self._filled()
        record, reader = filled.record, FormReader(self.session, t, filled.values)
        request = await reader.request(record)
        was_sent = bool(self._was) and not (self._is_a_side_step or "preview" in self.form.fields)
        is_asked = was_sent and any(message.content["buttons"] for message in self.answers)
        panel = await panel_of(self.turn, request, record, filled.values["class"])
        label = record.book.class_index if record else None
        is_new = self.form.get("book") == "new"
        lots = [lot for lot in record.stock if lot.written_off] if record else []
        return {
            "filled": filled,
            "record": record,
            "is_missing": not (is_new or record),
            "is_editable": bool(self._typed) or (record.state is State.STORED if record else is_new),
            "was": json.dumps(filled.stored, ensure_ascii=False, separators=(",", ":")),
            "is_changed": filled.values != filled.stored,
            "is_refused": was_sent and bool(self.answers),
            "asked": self._typed_token if is_asked else "",
            "errors": reader.errors if was_sent else {},
            "deliveries": list(book_form.deliveries_of(record)),
            "written_off": [(lot.number, f"{phrases.counted(t, [lot])} — {phrases.gone(t, lot)}") for lot in lots],
            "adds_copies": any(filled.values[f"{NEW}-{name}"] for name in book_form.OF_A_DELIVERY),
            "numbering": t.plain("book-number-given") if self.session.library.numbers_after else "",
            "panel": panel,
            "shown_by_the_panel": panel.texts() if record else (),
            "address_of_its_class": address("/books", **fields.fields_of(Selection(class_index=label))),
            "editions": {name: edition_name(t, name) for name in EDITIONS},
            "types": {"": t.plain("book-by-the-rules")} | {one: t.plain(f"type-long-{one}") for one in BookType},
            "no_index": class_name(t, ""),
            "buttons": buttons,
            "State": State,
        }
