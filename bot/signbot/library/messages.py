"""The books of a message: a new one, or one that has been edited.

An edit is compared with what the message said before, never with the books. So it changes only the fields that the
librarian retyped, and whatever she has done to those books in other ways stays done.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.lookup import Choices, Resolved, edition_named
from authorsign.reading import Reading, clean_message, copies_in, in_section, read_message
from authorsign.shelf import Kind
from authorsign.text import likeness
from signbot import stock
from signbot.library import books, copies
from signbot.library.draft import Draft
from signbot.library.spelling import Meant, own_spelling
from signbot.library.standing import Standing, standing_of
from signbot.records import MessageLine, Record, State

_ALIKE = 0.5


class Fate(Enum):
    NEW = auto()
    UNCHANGED = auto()
    CORRECTED = auto()
    TWIN = auto()
    FAILED = auto()


@dataclass
class Outcome:
    """What became of one line. `record` is its book, or the twin that stood in its way."""

    text: str
    line: MessageLine
    """What to remember: the text that was last acted on, which after a failure is the earlier one."""
    fate: Fate
    record: Record | None = None
    error: SignError | None = None
    guessed_word: str = ""
    given_class: str = ""
    """The class that she gave it, if the shelf's has replaced that."""
    unsure: bool = False
    """It has a class, but is not stored until the librarian says who its author is."""
    read: Resolved | None = None
    """For a new book."""
    kind: Kind | None = None
    before: Record | None = None
    """A stored book as it was before the line corrected it."""
    listed_spelling: Meant | None = None
    """For a new book: the well-known author whom it may misspell."""
    own_spelling: Meant | None = None
    """Failing that, the one of her own books. A group is not shown it."""


class Entered(NamedTuple):
    outcomes: list[Outcome]
    removed: list[Record]
    """The books of lines that the edit deleted."""
    book: Standing | None
    """For a message of one book."""
    counted: list[Record]
    """Books that a retyped or deleted line had only repeated, and of whose copies one may be that line's."""


class _Repeat(NamedTuple):
    unstored: Record
    original: Record


async def enter(draft: Draft, lines: list[MessageLine], earlier: list[MessageLine]) -> Entered:
    """`lines` have made no books yet."""
    await draft.cache.fetch([line.book_id for line in earlier if line.book_id])
    lines = [line._replace(text=clean_message(line.text)) for line in lines]
    texts = [line.text for line in lines]
    # Of lines that are alike, the one whose book is still there is the one that stays.
    earlier = sorted(earlier, key=lambda line: _live_book(draft, line) is None)
    pairs, deleted = _paired(texts, earlier)
    removed = []
    for line in deleted:
        if (record := _live_book(draft, line)) and record.state is State.STORED:
            removed.append(await draft.put(books.withdrawn(record, draft.member_id)))
    dropped = [*deleted, *(line for place, line in pairs.items() if not _says_the_same(line, lines[place]))]
    repeated = {repeat.original.id for line in dropped if (repeat := await _repeat_in(draft, line))}
    outcomes = []
    for place, line in enumerate(lines):
        draft.tick("signing", place, len(lines))
        outcomes.append(await _line(draft, line, pairs.get(place)))
    await draft.settle()
    _bring_up_to_date(draft, outcomes)
    only = outcomes[0].record if len(outcomes) == 1 and not removed else None
    repeated -= {outcome.record.id for outcome in outcomes if outcome.record and outcome.fate is Fate.TWIN}
    counted = [draft.cache.books[book_id] for book_id in sorted(repeated) if draft.cache.books[book_id].copies > 1]
    book = None
    if only:
        book = replace(await standing_of(draft, only.id), read=outcomes[0].read, own_spelling=outcomes[0].own_spelling)
    for outcome in outcomes:
        outcome.read = None  # a long list comes back from a job, and need not bring these
    return Entered(outcomes, removed, book, counted)


def _says_the_same(line: MessageLine, other: MessageLine) -> bool:
    return line._replace(book_id=None) == other._replace(book_id=None)


async def _repeat_in(draft: Draft, line: MessageLine) -> _Repeat | None:
    """For a line that was not stored because its class had the book already, and has it still."""
    if not line.book_id or line.book_id in draft.cache.books:
        return None
    try:
        record = await books.new_record(draft, await draft.read(line.text, draft.library.edition, line.section), line)
    except SignError:
        return None
    twins = await draft.copies_of(record) if record.state is State.STORED else []
    return _Repeat(record._replace(id=line.book_id), twins[0]) if twins else None


def _live_book(draft: Draft, line: MessageLine) -> Record | None:
    record = draft.cache.books.get(line.book_id or 0)
    return record if record and record.state in books.LIVE else None


def _paired(texts: list[str], earlier: list[MessageLine]) -> tuple[dict[int, MessageLine], list[MessageLine]]:
    """The earlier line that each text stands for, by the text's place; and the earlier lines that are gone."""
    unchanged: dict[str, list[MessageLine]] = defaultdict(list)
    for line in earlier:
        unchanged[line.text].append(line)
    pairs = {place: unchanged[text].pop(0) for place, text in enumerate(texts) if unchanged[text]}
    new = [place for place in range(len(texts)) if place not in pairs]
    old = dict(enumerate(line for lines in unchanged.values() for line in lines))
    scores = [(likeness(texts[place], line.text), place, key) for place in new for key, line in old.items()]
    # A message of one book stays that book's, however it is retyped.
    least = 0 if len(texts) == len(earlier) == 1 else _ALIKE
    for score, place, key in sorted(scores, key=lambda scored: -scored[0]):
        if score >= least and place not in pairs and key in old:
            pairs[place] = old.pop(key)
    return pairs, list(old.values())


async def _line(draft: Draft, line: MessageLine, earlier: MessageLine | None) -> Outcome:
    text = line.text
    if earlier and earlier.book_id and _says_the_same(earlier, line):
        # The new reply replaces the first one, so a twin's buttons are offered again.
        if repeat := await _repeat_in(draft, earlier):
            return Outcome(text, earlier, Fate.TWIN, await draft.put(repeat.unstored, fresh=True))
        return Outcome(text, earlier, Fate.UNCHANGED, draft.cache.books.get(earlier.book_id))
    try:
        if earlier and (record := _live_book(draft, earlier)):
            return await _corrected(draft, line._replace(book_id=record.id), earlier, record)
        removed = draft.cache.books.get(earlier.book_id or 0) if earlier else None
        if removed and removed.book == await _likeliest(draft, line, removed.edition):
            return Outcome(text, line._replace(book_id=removed.id), Fate.UNCHANGED, removed)
        return await _new(draft, line)
    except SignError as error:
        return Outcome(text, earlier or line, Fate.FAILED, error=error)


async def _new(draft: Draft, line: MessageLine) -> Outcome:
    read = await draft.read(line.text, draft.library.edition, line.section)
    record = await books.new_record(draft, read, line)
    alone = await draft.resolve(read.result.book, record.edition, Choices())
    if not read.result.guessed and alone.sign != read.sign:
        # The sign printed in the message has settled the filing word, which the book alone would not give again.
        record = record._replace(choices=Choices(reading=read.reading.word))
    put = await draft.put(record, fresh=True)
    fate = Fate.NEW if put.id == record.id else Fate.TWIN
    # A twin keeps its id, under which it is stored if the librarian says that it is another book.
    outcome = Outcome(line.text, line._replace(book_id=record.id), fate, put, read=read if fate is Fate.NEW else None)
    outcome.guessed_word = read.result.filing_word if read.result.guessed else ""
    outcome.unsure = read.toss_up and (bool(record.book.class_index) or line.section is not None)
    listed = (Meant(rival.book.author, str(rival.sign)) for rival in read.rivals if rival.is_respelt)
    outcome.listed_spelling = next(listed, None)
    if not outcome.listed_spelling:
        outcome.own_spelling = await own_spelling(draft, record)
    return outcome


async def _corrected(draft: Draft, line: MessageLine, earlier: MessageLine, record: Record) -> Outcome:
    text, edition = line.text, edition_named(record.edition)
    was, now = [await _likeliest(draft, said, record.edition) for said in (earlier, line)]
    chosen = reading_in_force(in_section(read_message(earlier.text, edition), earlier.section), record)
    if chosen and (chosen.author, chosen.title) != (was.author, was.title):
        # She has chosen another reading of the earlier text, and so means the same of this one.
        others = (reading.book for reading in in_section(read_message(text, edition), line.section))
        nearest = max(
            others, key=lambda book: likeness(book.author, chosen.author) + likeness(book.title, chosen.title)
        )
        was, now = await _on_its_shelf(draft, chosen), await _on_its_shelf(draft, nearest)
    fields, count = changed_fields(was, now), books.copies_of_line(line)
    recounted = count != max(earlier.copies or copies_in(earlier.text) or 1, len(earlier.accession.numbers))
    if not (fields or recounted or (line.note, line.accession) != (earlier.note, earlier.accession)):
        return Outcome(text, line, Fate.UNCHANGED, record)
    shown = await books.correct(draft, record.id, fields, text, section=line.section)
    if shown != record.id:
        return Outcome(text, earlier, Fate.TWIN, draft.cache.books[shown])
    if recounted or line.accession != earlier.accession:
        lots = stock.recounted(stock.retracted(record.stock, earlier.accession), count if recounted else record.copies)
        await copies.restock(draft, draft.cache.books[record.id], lots)
        await copies.describe(draft, record.id, replace(line.accession, numbers=()))
        await copies.describe(draft, record.id, line.accession)
    await books.change_note(draft, record.id, line.note, earlier.note)
    return Outcome(text, line, Fate.CORRECTED, record, before=record if record.state is State.STORED else None)


async def _likeliest(draft: Draft, line: MessageLine, edition: str) -> Book:
    """A stored book's text can be mended even when its table is gone."""
    try:
        book = (await draft.read(line.text, edition, line.section)).result.book
    except SignError:
        book = in_section(read_message(line.text, edition_named(edition)), line.section)[0].book
    return await _on_its_shelf(draft, book)


async def _on_its_shelf(draft: Draft, book: Book) -> Book:
    return replace(book, class_index=await draft.shelf_class(book.class_index))


def reading_in_force(readings: Sequence[Reading], record: Record) -> Book | None:
    mine = (record.book.author, record.book.title)
    return next((one.book for one in readings if (one.book.author, one.book.title) == mine), None)


def changed_fields(old: Book, new: Book) -> dict[str, str]:
    return {name: value for name, value in asdict(new).items() if value != getattr(old, name)}


def _bring_up_to_date(draft: Draft, outcomes: list[Outcome]) -> None:
    """Gives each outcome its book as the whole message has left it, and a new book's collision."""
    groups = {}
    for outcome in outcomes:
        record = outcome.record = outcome.record and draft.cache.books.get(outcome.record.id, outcome.record)
        if record and record.state is State.STORED and outcome.fate is not Fate.TWIN and len(outcomes) > 1:
            outcome.given_class = draft.given_classes.get(record.id, "")
            key = (record.class_id, record.entry.place)
            if key not in groups:
                mates = draft.cache.shelf_of(record).mates(record.entry.place)
                groups[key] = draft.group(mates, record.edition), {mate.id: place for place, mate in enumerate(mates)}
            group, places = groups[key]
            kind = group.kind(places[record.id])
            if record.collides or (kind is Kind.SAME_AUTHOR and places[record.id] and outcome.fate is Fate.NEW):
                outcome.kind = kind


async def remove_all(draft: Draft, ids: list[int], only_hers: bool) -> None:
    await draft.cache.fetch(ids)
    for book_id in ids:
        record = draft.cache.books.get(book_id)
        if record and record.state is State.STORED:
            await books.remove(draft, book_id, only_hers)


async def move_all(draft: Draft, labels: dict[int, str]) -> Entered:
    """Gives the books of a list their classes, by their ids. A toss-up stays a look-up."""
    await draft.cache.fetch(list(labels))
    outcomes = []
    for done, (book_id, label) in enumerate(labels.items()):
        draft.tick("checking", done, len(labels))
        record = draft.cache.books.get(book_id)
        if record and record.state in books.LIVE:
            outcomes.append(await _moved(draft, record, label))
    await draft.settle()
    _bring_up_to_date(draft, outcomes)
    return Entered(outcomes, [], None, [])


async def _moved(draft: Draft, record: Record, label: str) -> Outcome:
    outcome = Outcome(record.text, MessageLine(record.text, record.id), Fate.NEW, record)
    if record.state is State.LOOKED_UP:
        read = await draft.read(record.text, record.edition)
        outcome.unsure, outcome.guessed_word = read.toss_up, read.result.filing_word if read.result.guessed else ""
    else:
        outcome.fate, outcome.before = Fate.CORRECTED, record
    if not outcome.unsure and (shown := await books.move(draft, record.id, label)) != record.id:
        outcome.fate, outcome.record, outcome.before = Fate.TWIN, draft.cache.books[shown], None
    return outcome


async def into_volumes(draft: Draft, book_id: int, titles: list[str]) -> Entered:
    """Makes a set's one entry the first volume, and adds the others with its sign, class and count of copies."""
    record = await draft.cache.book(book_id, State.STORED)
    outcomes: list[Outcome] = []
    # A number and a price are the first volume's alone: the price may be the whole set's.
    others = [lot._replace(number="", price=None, currency="", by=None) for lot in stock.on_hand(record.stock)]
    for title in titles:
        resolved = await draft.resolve(replace(record.book, title=title), record.edition, record.choices)
        volume = books.with_sign(books.refiled(record, resolved, record.edition, record.choices), record.entry.sign)
        volume = volume._replace(id=draft.new_id(), printed=0, stock=stock.in_lots(others)) if outcomes else volume
        put = await draft.put(volume)
        fate = Fate.TWIN if put.id != volume.id else Fate.NEW if outcomes else Fate.CORRECTED
        outcomes.append(Outcome(title, MessageLine(title, volume.id), fate, put))
    await draft.settle()
    _bring_up_to_date(draft, outcomes)
    return Entered(outcomes, [], None, [])
