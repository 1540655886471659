"""Signs a list of books, judges the signs that it has, and finds its collisions. It takes linear time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from authorsign import BookType, SignError
from authorsign.filing import book_language, by_first_word
from authorsign.lookup import (
    DEFAULT,
    Choices,
    NoteCode,
    Resolved,
    SigningRules,
    edition_named,
    resolve_book,
    resolve_readings,
)
from authorsign.reading import Reading
from authorsign.shelf import (
    Entry,
    Sign,
    entry_of,
    first_author,
    judge,
    read_sign,
    recorded_sign,
)
from authorsign.text import fold
from signbot import stock
from signbot.files.contents.rows import Listed
from signbot.files.holdings import Holding
from signbot.flags import is_doubtful
from signbot.language import Translator, edition_name
from signbot.library.books import with_sign
from signbot.library.draft import Draft
from signbot.library.lists import Arrival, Newcomer, take_in
from signbot.library.spelling import own_spelling
from signbot.records import DOUBTS, Record, State, joined_notes
from signbot.richtext import short

_REMARKED_NOTES = frozenset(
    """bare-letter by-analogy class-guess cutter-sanborn gap holder-assumed nearest-letter other-reading spelling-guess
    zero""".split()
)
_NO_CHOICES = Choices()
_ONE_COPY = Holding()
_MOST_UNREAD = 6


@dataclass(frozen=True)
class LibrarySettings:
    """A library's settings, as a job needs them."""

    language: str
    edition: str
    rules_by_edition: Mapping[str, SigningRules]


@dataclass(slots=True)
class Audited:
    """`record` is the book as it would be stored: with the sign that its spine has, if the file gave one."""

    listed: Listed
    verdict: str = "error"
    sign: Sign | None = None
    record: Record | None = None
    remark: str = ""
    copy_faults: str = ""
    """The part of the remark about what could not be read of its copies."""
    guessed: bool = False
    """The sign or the class is in doubt, or that the row is a book at all."""
    collides: bool = False
    elsewhere: bool = False
    """Another class has the same book, as when a class was renamed after this file was exported."""
    arrival: Arrival | None = None
    shelved: Record | None = None
    """The book that stands for it in the library: itself, or the same book that was there first."""
    suggested: Sequence[str] = ()
    """The classes guessed for a book that has none, the likeliest first."""
    suggested_name: str = ""
    """That of the first."""
    is_taken: bool = False
    """She has stored it already, in the class that was guessed."""

    @property
    def right_sign(self) -> Sign | None:
        """The sign that the book's label should have: its present one if that is right."""
        if not (self.record and self.sign):
            return None
        return self.sign if self.verdict == "differs" else self.record.entry.sign

    @property
    def labelled(self) -> Record | None:
        """The book as its label shows it."""
        return with_sign(self.record, self.right_sign) if self.record and self.right_sign else None

    @property
    def label(self) -> list[str]:
        record = self.labelled if self.verdict == "differs" or not self.sign else self.record
        return record.label if record else []

    @property
    def full_remark(self) -> str:
        return f"? {self.remark}" if self.guessed else self.remark

    def add_remark(self, remark: str) -> None:
        self.remark = f"{self.remark} {remark}" if self.remark else remark


def sign_one(listed: Listed, settings: LibrarySettings, t: Translator) -> Audited:
    item = Audited(listed)
    if listed.fault:
        item.remark = t.plain(listed.fault[0], detail=listed.fault[1])
        return item
    unread = [f"{t.plain(f'column-{role}')}: {text}" for role, text in dict.fromkeys(listed.holding.unread)]
    if unread:
        listed.note = joined_notes(listed.note, *unread)
    _sign(item, settings, t)
    for key, detail in listed.doubts if item.sign else ():
        item.guessed = True
        item.add_remark(t.plain(key, detail=detail))
    if item.record and listed.holding != _ONE_COPY:
        _remark_on_copies(item, unread, t)
    return item


def _remark_on_copies(item: Audited, unread: list[str], t: Translator) -> None:
    holding = item.listed.holding
    if gone := stock.count_written_off(holding.stock):
        item.add_remark(t.plain("remark-written-off", count=gone))
    faults = [t.plain(key, detail=detail) for key, detail in dict.fromkeys(holding.doubts)]
    if unread:
        faults.append(t.plain("remark-unread", detail="; ".join(short(text, 60) for text in unread[:_MOST_UNREAD])))
    if faults:
        item.copy_faults = " ".join(faults)
        item.add_remark(item.copy_faults)


def _sign(item: Audited, settings: LibrarySettings, t: Translator) -> None:
    listed = item.listed
    details = listed.details
    edition, choices = (details.edition, details.choices) if details else (settings.edition, _NO_CHOICES)
    rules = settings.rules_by_edition[edition]
    try:
        resolved = resolve_readings(listed.readings or [Reading(listed.book)], rules, choices)
        if listed.holding.filed_as and (word := _catalogued_word(listed.holding.filed_as, resolved, rules)):
            choices = Choices(reading=word)
            resolved = resolve_book(listed.book, rules, choices)
    except SignError as error:
        item.remark = t.plain(f"error-{error.code}", detail=error.detail)
        if details:
            _keep_unchecked(item, edition, choices)
        return
    listed.book, listed.readings = resolved.book, ()
    item.verdict, item.sign = "new", resolved.sign
    label = recorded_sign(listed.recorded, resolved.sign) if listed.recorded else None
    if listed.recorded and label is None:
        item.verdict, item.remark = "differs", t.plain("fault-sign", detail=short(listed.recorded, 30))
        return
    entry = entry_of(resolved, rules.edition)
    if label:
        verdict = judge(label, resolved, rules)
        item.verdict = "agrees" if verdict.right else "differs"
        entry = entry._replace(sign=label if details else verdict.label)
        item.remark = t.plain(f"remark-{item.verdict}", label=str(verdict.label))
        if verdict.code:
            detail = edition_name(t, verdict.detail) if verdict.code == "other-edition" else verdict.detail
            item.add_remark(t.plain(f"verdict-{verdict.code}", detail=detail, label=str(verdict.label)))
    if item.verdict != "agrees":
        item.guessed = resolved.guessed
        _remark_on(item, resolved, t)
    if not (details or choices.reading) and _is_overruled(resolved, rules):
        choices = Choices(reading=resolved.reading.word)
    item.record = record = _record(listed, edition, choices, entry)
    is_borne_out = item.verdict == "agrees" and not details
    may_be_doubtful = label or not DOUBTS.isdisjoint([step.code for step in resolved.steps])
    if may_be_doubtful and not is_borne_out and is_doubtful(record, rules, resolved):
        item.record = record._replace(doubtful=True)


def _catalogued_word(filed_as: str, resolved: Resolved, rules: SigningRules) -> str:
    """The word that a record files the book under, unless the resolver is sure of it anyway or a rule takes another."""
    filing = resolved.reading
    if not any(map(str.isalnum, filed_as)) or filing.by in (BookType.BIOGRAPHY, BookType.CLASSIC):
        return ""
    if any(step.code is NoteCode.ALIAS for step in filing.steps):
        return ""
    word = by_first_word(filed_as, book_language(resolved.book, rules.edition))[0].word
    return word if resolved.guessed or fold(word) != fold(filing.word) else ""


def _is_overruled(resolved: Resolved, rules: SigningRules) -> bool:
    """Whether the list's order chose the surname. The book then keeps that choice, as if made by its button."""
    person = resolved.author
    if rules.surname_first == 1 or not person or person.likelihood == 1:
        return False
    alone = first_author(resolved.book, rules.edition, rules.authors)
    return alone is not None and alone.surname != person.surname


def _record(listed: Listed, edition: str, choices: Choices, entry: Entry) -> Record:
    record = Record(listed.book, edition, choices, entry, State.STORED, listed.holding.stock, note=listed.note)
    if details := listed.details:
        entry = entry._replace(namesake=details.namesake, apart=details.apart)
        return record._replace(entry=entry, left_so=details.left_so, printed=details.printed)
    return record._replace(printed=listed.copies) if listed.recorded else record


def _keep_unchecked(item: Audited, edition: str, choices: Choices) -> None:
    """An exported book whose table is gone still comes back, with the sign that it had."""
    label, stand_in = (
        read_sign(item.listed.recorded),
        SigningRules(edition_named(edition_named(edition).fallback or DEFAULT)),
    )
    try:
        entry = entry_of(resolve_book(item.listed.book, stand_in, replace(choices, reading="")), stand_in.edition)
    except SignError:
        return
    item.record = _record(item.listed, edition, choices, entry._replace(sign=label)) if label else None


def _remark_on(item: Audited, resolved: Resolved, t: Translator) -> None:
    for code, detail in resolved.steps:
        if code in _REMARKED_NOTES:
            item.add_remark(t.plain(f"note-{code}", detail=detail, word=resolved.word))
    if resolved.guessed and resolved.result.alternatives:
        others = ", ".join(f"{other.reading} → {other.sign}" for other in resolved.result.alternatives)
        item.add_remark(t.plain("remark-readings", word=resolved.word, others=others))


async def set_among_the_others(draft: Draft, items: Sequence[Audited], t: Translator) -> None:
    """Takes the items into a draft of the library, and tells each what its shelf makes of it."""
    for item in items:
        # A book that has a sign on its spine has its shelf's class there too.
        if item.record and item.verdict == "new" and draft.library.shelving:
            book = item.record.book
            item.record = item.record._replace(
                book=replace(book, class_index=await draft.shelf_class(book.class_index))
            )
    signed = [(item, item.record) for item in items if item.record]
    classes = await draft.cache.classes_by_identity()
    arrivals = await take_in(draft, [Newcomer(record, item.verdict == "new") for item, record in signed])
    for (item, record), (arrival, shelved) in zip(signed, arrivals, strict=True):
        item.arrival, item.shelved = arrival, shelved
        sign = shelved.entry.sign
        by_the_table = sign.base.startswith(record.entry.sign.base)
        if item.verdict == "new" and sign != record.entry.sign and (by_the_table or arrival is Arrival.KNOWN):
            item.sign, item.record = sign, with_sign(record, sign)
        other_class = classes.get(shelved.entry.identity) if classes else None
        if arrival is Arrival.NEW and other_class not in (None, shelved.book.class_index):
            item.elsewhere = True
            item.add_remark(t.plain("remark-elsewhere", label=other_class or t.plain("no-class")))
        if (
            arrival is Arrival.NEW
            and item.verdict == "new"
            and classes
            and (meant := await own_spelling(draft, record))
        ):
            item.guessed = True
            item.add_remark(t.plain("doubt-own-spelling", author=meant.author, sign=meant.sign))
        if arrival is Arrival.KNOWN:
            item.add_remark(t.plain("remark-stored", sign=shelved.sign))
            if shelved.copies != record.copies:
                item.add_remark(t.plain("remark-stored-copies", count=shelved.copies))
            if item.verdict == "new" and not by_the_table:
                item.add_remark(t.plain("card-differs", sign=record.sign))
        elif arrival is Arrival.REPEAT:
            item.add_remark(t.plain("remark-repeat"))
        elif alarm := draft.alarms.get(shelved.id):
            kind, offer = alarm
            item.collides = True
            item.add_remark(t.plain(f"remark-collision-{kind}"))
            if offer:
                item.add_remark(t.plain("remark-remedy", sign=str(offer)))
