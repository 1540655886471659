"""Signs a list of books, judges the signs that it has, and finds its collisions. It takes linear time."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from authorsign import SignError
from authorsign.lookup import Choices, Practice, Resolved, edition_named, resolve_book
from authorsign.shelf import (
    ALARMS,
    SERIAL,
    Entry,
    Group,
    Kind,
    Sign,
    WorkMarks,
    class_key,
    entry_of,
    judge,
    read_sign,
    spine_sign,
    split_call_number,
)
from authorsign.text import LETTER
from signbot.files.rows import Listed
from signbot.language import Translator
from signbot.records import MOST_COPIES, Clash, Record, State, is_copy
from signbot.richtext import short

_REMARKED_NOTES = frozenset(
    "bare-letter by-analogy cutter-sanborn gap holder-assumed nearest-letter other-reading zero".split()
)
_NO_CHOICES = Choices()


@dataclass(frozen=True)
class Habits:
    """A user's settings, as a job needs them."""

    language: str
    edition: str
    practices: Mapping[str, Practice]
    work_marks: WorkMarks = WorkMarks.EDITION


@dataclass(slots=True)
class Audited:
    """`record` is the book as it would be stored: with the sign that its spine has, if the file gave one."""

    listed: Listed
    verdict: str = "error"
    sign: Sign | None = None
    record: Record | None = None
    remark: str = ""
    collides: bool = False
    original: Record | None = None
    """The same book in the history, or higher up in the file."""

    @property
    def label(self) -> list[str]:
        """The label that the book should have: its present one if that is right."""
        if not (self.record and self.sign):
            return []
        entry = self.record.entry
        return (
            replace(self.record, entry=entry._replace(sign=self.sign)).label
            if self.verdict == "differs"
            else self.record.label
        )

    def add_remark(self, remark: str) -> None:
        self.remark = f"{self.remark} {remark}" if self.remark else remark


def sign_one(listed: Listed, habits: Habits, t: Translator) -> Audited:
    item = Audited(listed)
    if listed.fault:
        item.remark = t.plain(listed.fault[0], detail=listed.fault[1])
        return item
    details = listed.details
    edition, choices = (details.edition, details.choices) if details else (habits.edition, _NO_CHOICES)
    practice = habits.practices[edition]
    try:
        resolved = resolve_book(listed.book, practice, choices)
    except SignError as error:
        item.remark = t.plain(f"error-{error.code}", detail=error.detail)
        if details:
            _keep_unchecked(item, edition, choices)
        return item
    item.verdict, item.sign = "new", resolved.sign
    label = _label(listed.recorded, resolved) if listed.recorded else None
    if listed.recorded and label is None:
        item.verdict, item.remark = "differs", t.plain("fault-sign", detail=short(listed.recorded, 30))
        return item
    entry = entry_of(resolved, practice.edition)
    if label:
        verdict = judge(label, resolved, practice)
        item.verdict = "agrees" if verdict.right else "differs"
        entry = entry._replace(sign=label if details else spine_sign(label, resolved, practice))
        item.remark = t.plain(f"remark-{item.verdict}", label=str(verdict.label))
        if verdict.code:
            detail = t.plain(f"edition-{verdict.detail}") if verdict.code == "other-edition" else verdict.detail
            item.add_remark(t.plain(f"verdict-{verdict.code}", detail=detail, label=str(verdict.label)))
    if item.verdict != "agrees":
        _remark_on(item, resolved, t)
    item.record = _record(listed, edition, choices, entry)
    return item


def _record(listed: Listed, edition: str, choices: Choices, entry: Entry) -> Record:
    record = Record(listed.book, edition, choices, entry, State.STORED, copies=listed.copies)
    record.printed = listed.copies if listed.recorded else 0
    if details := listed.details:
        record.entry, record.clash, record.printed = (
            entry._replace(namesake=details.namesake),
            details.clash,
            details.printed,
        )
    return record


def _keep_unchecked(item: Audited, edition: str, choices: Choices) -> None:
    """An exported book whose table is gone still comes back, with the sign that it had."""
    label, stand_in = read_sign(item.listed.recorded), Practice(edition_named("uk"))
    try:
        entry = entry_of(resolve_book(item.listed.book, stand_in, replace(choices, reading="")), stand_in.edition)
    except SignError:
        return
    item.record = _record(item.listed, edition, choices, entry._replace(sign=label)) if label else None


def _label(recorded: str, resolved: Resolved) -> Sign | None:
    if recorded.isdecimal() and not resolved.sign.letter:
        return Sign("", recorded[:6])
    parts = split_call_number(recorded)
    start = re.match(rf"{LETTER}[ -]?[0-9]{{2,3}}(?![0-9])", recorded)
    return read_sign(recorded) or (parts[1] if parts else read_sign(start[0]) if start else None)


def _remark_on(item: Audited, resolved: Resolved, t: Translator) -> None:
    result = resolved.result
    for note in result.notes:
        if note.code in _REMARKED_NOTES:
            item.add_remark(t.plain(f"note-{note.code}", detail=note.detail, word=result.filing_word))
    if result.guessed:
        others = ", ".join(f"{other.reading} → {other.sign}" for other in result.alternatives)
        item.add_remark(t.plain("remark-readings", word=result.filing_word, others=others))


def find_collisions(items: Iterable[Audited], stored: Iterable[Record], habits: Habits, t: Translator) -> None:
    """Sets the items among themselves and the user's stored books, and gives new books their prescribed marks."""
    copies: dict[tuple[str, str], list[Record]] = defaultdict(list)
    shelves: dict[tuple[str, str], list[tuple[Record, Audited | None]]] = defaultdict(list)
    repeats: dict[tuple[object, ...], Record] = {}
    doubles = []

    def shelf_of(record: Record) -> list[tuple[Record, Audited | None]]:
        sign = record.entry.sign
        return shelves[class_key(record.book.class_index), SERIAL if sign.letter == SERIAL else sign.base]

    for record in stored:
        copies[class_key(record.book.class_index), record.entry.identity].append(record)
        shelf_of(record).append((record, None))
    for item in items:
        if item.record is None:
            continue
        entry = item.record.entry
        book = (class_key(item.listed.book.class_index), entry.identity)
        item.original = next((other for other in copies.get(book, ()) if is_copy(item.record, other)), None)
        if item.original:
            item.add_remark(t.plain("remark-stored", sign=item.original.sign))
        elif (
            first := repeats.setdefault((*book, entry.initials, entry.given, entry.namesake, entry.sign), item.record)
        ) is item.record:
            shelf_of(item.record).append((item.record, item))
        else:
            item.original = first
            first.copies, first.printed = (
                min(first.copies + item.record.copies, MOST_COPIES),
                first.printed + item.record.printed,
            )
            item.add_remark(t.plain("remark-repeat"))
        doubles += [item] * bool(item.original)
    for shelf in shelves.values():
        if len(shelf) > 1 and shelf[-1][1]:
            _settle(shelf, habits, t)
    for item in doubles:
        if item.verdict == "new" and item.record and item.original and item.sign:
            sign = item.original.entry.sign
            if sign.base.startswith(item.sign.base):
                item.sign, item.record.entry = sign, item.record.entry._replace(sign=sign)


def _settle(shelf: list[tuple[Record, Audited | None]], habits: Habits, t: Translator) -> None:
    edition = habits.practices[habits.edition].edition
    group = Group([record.entry for record, _ in shelf], edition, habits.work_marks)
    fresh = {place for place, (_, item) in enumerate(shelf) if item and item.verdict == "new"}
    signs = group.signs_for(fresh)
    for place, sign in signs.items():
        record, item = shelf[place]
        assert item is not None
        item.sign, record.entry = sign, record.entry._replace(sign=sign)
    if signs:
        group = Group([record.entry for record, _ in shelf], edition, habits.work_marks)
    for place, (record, item) in enumerate(shelf):
        kind = group.kind(place) if item else None
        if item and kind and kind in ALARMS and group.unsettled(place):
            item.collides = True
            item.add_remark(t.plain(f"remark-collision-{kind}"))
            if kind is not Kind.OTHER_WORD and (offer := group.remedy(place, kind).signs.get(place)):
                item.add_remark(t.plain("remark-remedy", sign=str(offer)))
            if place and not item.listed.details:
                record.clash = Clash.OPEN
