"""A book as the texts in its form, and those texts as a request."""

import json
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from authorsign import EDITIONS, BookType, SignError
from authorsign.lookup import Resolved
from authorsign.shelf import comes_from, read_sign
from authorsign.text import one_line
from signbot import stock
from signbot.accession import (
    LONGEST_WORDS,
    MOST_COPIES,
    Accession,
    date_text,
    number_key,
    numbers_text,
    price_text,
    read_date,
    read_numbers,
    read_price,
    read_year,
)
from signbot.actions.session import Session
from signbot.connectors.web.forms import as_id
from signbot.connectors.web.screens.fields import class_in
from signbot.dialog.copies.phrases import clash_line
from signbot.dialog.wording import cause, class_name
from signbot.language import Translator
from signbot.library.numbers import Clash
from signbot.records import Record, token
from signbot.requests import Delivery, SaveBook
from signbot.understanding import MOST_CHARACTERS

Values = dict[str, str]
"""By the fields' names. Those of a delivery are its key, a hyphen and one of `OF_A_DELIVERY`."""
OF_THE_BOOK = ("author", "title", "class", "edition", "type", "subject", "word", "sign", "note")
OF_A_DELIVERY = ("copies", "number", "price", "came", "source", "year", "publisher")
NEW = "new"
"""The key of the delivery that she may add."""


def values_in(text: str) -> Values:
    """Anybody may have written the JSON."""
    with suppress(ValueError, AttributeError, RecursionError):
        return {name: value for name, value in json.loads(text).items() if isinstance(value, str)}
    return {}


def deliveries_of(record: Record | None) -> dict[str, Delivery]:
    """A key stands for all that is known of its copies, so nothing typed for them can fall on others."""
    return {token(repr(one)): Delivery(*one) for one in stock.deliveries(record.stock if record else ())}


def rekeyed(values: Values, was: Values, now: Values) -> Values:
    """If just one delivery has changed since `was`, its fields take the key that it has `now`."""
    old, new = (
        {name.rpartition("-")[0] for name in one.keys() - other.keys()} for one, other in ((was, now), (now, was))
    )
    if not len(old) == len(new) == 1:
        return values
    (old_key,), (new_key,) = old, new
    return {name.replace(f"{old_key}-", f"{new_key}-"): text for name, text in values.items()}


def blank(edition: str) -> Values:
    return dict.fromkeys([*OF_THE_BOOK, *(f"{NEW}-{name}" for name in OF_A_DELIVERY)], "") | {"edition": edition}


def values_of(t: Translator, record: Record, by_the_table: Resolved | None) -> Values:
    book, choices = record.book, record.choices
    values = blank(record.edition) | {
        "author": book.author,
        "title": book.title,
        "class": class_name(t, book.class_index),
        "type": choices.book_type or "",
        "subject": choices.subject,
        "word": choices.reading,
        "sign": "" if by_the_table and comes_from(record.entry.sign, by_the_table.sign) else record.sign,
        "note": record.note,
    }
    for key, delivery in deliveries_of(record).items():
        values |= {f"{key}-{name}": text for name, text in _texts_of(delivery).items()}
    return values


def _texts_of(delivery: Delivery) -> Values:
    said = delivery.accession
    return {
        "copies": str(delivery.copies),
        "number": numbers_text(said.numbers),
        "price": "" if said.price is None else price_text(said.price, said.currency),
        "came": date_text(said.came),
        "source": said.source,
        "year": said.year,
        "publisher": said.publisher,
    }


@dataclass
class FormReader:
    """A text that cannot be read is left out of the request, and has its reason in `errors`."""

    session: Session
    t: Translator
    values: Values
    errors: dict[str, str] = field(default_factory=dict)

    async def request(self, record: Record | None) -> SaveBook:
        values, has_a_title = self.values, bool(one_line(self.values["title"]))
        if not (has_a_title or (record and not record.book.title)):
            self.errors["title"] = self.t.plain("field-title")
        book_type = next((one for one in BookType if one == values["type"]), None)
        subject = self._read("subject", _words, "field-too-long")
        return SaveBook(
            book=record.id if record else 0,
            seen=record.version if record else "",
            author=values["author"],
            title=values["title"],
            class_index=await self._class(record),
            edition=values["edition"] if values["edition"] in EDITIONS else self.session.library.edition,
            book_type=book_type or (BookType.BIOGRAPHY if subject else None),
            subject=subject if subject and book_type in (None, BookType.BIOGRAPHY) else "",
            filing_word=self._read("word", _words, "field-too-long") or "",
            sign=str(self._read("sign", read_sign, "not-a-sign") or ""),
            note=self._note(),
            deliveries=await self._deliveries(record),
        )

    def _read(self, name: str, read: Callable[[str], Any], fault: str) -> Any:
        text = one_line(self.values[name])
        value = read(text) if text else None
        if text and value is None:
            self.errors[name] = self.t.plain(fault, text=text[:40], most=LONGEST_WORDS)
        return value

    async def _class(self, record: Record | None) -> str | None:
        if record and self.values["class"] == class_name(self.t, record.book.class_index):
            return record.book.class_index
        try:
            label = await class_in(self.session, self.values["class"])
        except SignError as error:
            self.errors["class"] = cause(self.t, error)
            return None
        if label is None:
            self.errors["class"] = self.t.plain("field-class")
        return label

    def _note(self) -> str:
        if len(self.values["note"]) > MOST_CHARACTERS:
            self.errors["note"] = self.t.plain("field-too-long", most=MOST_CHARACTERS)
        return one_line(self.values["note"][:MOST_CHARACTERS])

    async def _deliveries(self, record: Record | None) -> tuple[Delivery, ...]:
        read = {key: self._delivery(key, stored) for key, stored in deliveries_of(record).items()}
        if record is None or any(self.values[f"{NEW}-{name}"].strip() for name in OF_A_DELIVERY):
            read[NEW] = self._delivery(NEW, None)
        await self._check_numbers(read, record)
        if read and not 0 < sum(one.copies for one in read.values()) <= MOST_COPIES:
            self.errors[f"{next(iter(read))}-copies"] = self.t.plain("copies-out-of-range", most=MOST_COPIES)
            return tuple(replace(one, copies=1, accession=Accession()) for one in read.values())
        return tuple(read.values())

    async def _check_numbers(self, read: dict[str, Delivery], record: Record | None) -> None:
        """The library would keep a taken number in the note and ask again. A form can ask before it is stored."""
        own = set(map(number_key, stock.numbers(stock.on_hand(record.stock)))) if record else set()
        numbers = [(key, number) for key, delivery in read.items() for number in delivery.accession.numbers]
        holders = await self.session.holders(number for _, number in numbers if number_key(number) not in own)
        times = Counter(number_key(number) for _, number in numbers)
        for key, number in numbers:
            if holder := holders.get(number_key(number)):
                self.errors[f"{key}-number"] = str(clash_line(self.t, Clash([number], holder, holder), is_private=True))
            elif times[number_key(number)] > 1:
                self.errors[f"{key}-number"] = self.t.plain("field-number-twice", text=number)

    def _delivery(self, key: str, stored: Delivery | None) -> Delivery:
        if stored and _texts_of(stored) == {name: self.values[f"{key}-{name}"] for name in OF_A_DELIVERY}:
            return stored
        copies = self._read(f"{key}-copies", _count, "field-count")
        numbers = self._read(f"{key}-number", lambda text: read_numbers(text, copies), "unread-number") or ()
        if copies and copies < len(numbers):
            self.errors[f"{key}-copies"] = self.t.plain("field-more-numbers", numbers=len(numbers), copies=copies)
        price, currency = self._read(f"{key}-price", read_price, "unread-price") or (None, "")
        accession = Accession(
            numbers=numbers,
            price=price,
            currency=currency,
            came=self._read(f"{key}-came", read_date, "unread-date") or "",
            source=self._read(f"{key}-source", _words, "field-too-long") or "",
            year=self._read(f"{key}-year", read_year, "field-year") or "",
            publisher=self._read(f"{key}-publisher", _words, "field-too-long") or "",
        )
        return Delivery(max(len(numbers), stored.copies if stored else 1) if copies is None else copies, accession)


def _words(text: str) -> str | None:
    return text if len(text) <= LONGEST_WORDS else None


def _count(text: str) -> int | None:
    return 0 if text == "0" else as_id(text) or None
