"""The intents that are about one of her books: which book is meant, and what is to be done to it."""

import re
from collections.abc import Callable
from dataclasses import replace

from authorsign.filing import is_only_numbering, renumbered, statements
from authorsign.shelf import class_key, read_sign
from authorsign.text import fold
from signbot import stock
from signbot.accession import Accession
from signbot.records import Record, State
from signbot.remarks import WORDS, accession_in
from signbot.requests import EditBook, Field, Find, FindCopy, Help, Remove, Request, ShowBook, View, WriteOff
from signbot.understanding.context import Context, Guess
from signbot.understanding.copies import numbers_in, owners_of, said_of_copies, talk_in, with_grounds
from signbot.understanding.corrections import edit_into, field_meant, is_an_author, unquoted, with_value
from signbot.understanding.mentions import her_words, named_among, same_word, touched_on
from signbot.understanding.tagger import BOOK, DETAILS, Label, Tagging
from signbot.understanding.tokens import tokenize
from signbot.understanding.values import classes_in, count_in, number_in, other_numbers

_ORDINAL = re.compile(r"(?:втор|друг|трет|четв[её]рт|\w+т[ыои]й\b|[0-9]+-)", re.I)
_NAMES_THE_TITLE = re.compile("наз[вы]|заглав|имен|title", re.I)
_NAMES_THE_AUTHOR = re.compile("автор|фамил|прізвищ|author", re.I)
_NAMES_THE_NUMBER = re.compile(rf"^(?!.*(?:р[ао]зд[еі]л|отдел|відділ|ббк|удк)).*(?:номер|{WORDS['inventory']})", re.I)
_ALL = re.compile(WORDS["all"], re.I)
_MOST_TO_CHOOSE_FROM = 3
_TOUCHED_ON = 0.8
"""How likely a book is to be meant if the line has its words, though not where it was thought to name one."""


def _asking(record: Record, field: Field) -> EditBook:
    return EditBook((record.id,), missing=field)


def _move(tagging: Tagging, record: Record) -> Request:
    """In «не 84, а 83.3» and «83.3, а не 84» the class that she means is the one that the book is not in."""
    labels = classes_in(tagging)
    is_stored = record.state is State.STORED
    others = [label for label in labels if not is_stored or class_key(label) != class_key(record.book.class_index)]
    if not labels:
        return _asking(record, Field.CLASS)
    if labels[-1].isdecimal() and stock.numbers(record.stock) and _NAMES_THE_NUMBER.search(tagging.line):
        return EditBook((record.id,), accession=Accession((labels[-1],)))
    return EditBook((record.id,), class_index=(others or labels)[-1], copies=None if is_stored else count_in(tagging))


def _reword(field: Field | None) -> Callable[[Tagging, Record], Request]:
    def reword(tagging: Tagging, record: Record) -> Request:
        book, old = record.book, [unquoted(text) for text in tagging.texts(*BOOK)]
        values = [
            unquoted(text) for text in tagging.texts(Label.NEW) if unquoted(text) not in (book.author, book.title)
        ]
        if not values:
            return _asking(record, field or Field.CORRECTION)
        # Of several, one that only repeats the book's own words is there to name it.
        value = max(reversed(values), key=lambda text: not all(her_words(text, [record])))
        is_said = field is not Field.TITLE or _NAMES_THE_TITLE.search(tagging.line) or not is_an_author(value)
        meant = field_meant(book, value, old, field if is_said else None)
        if field is Field.AUTHOR and meant is Field.TITLE and _NAMES_THE_AUTHOR.search(tagging.line):
            return _asking(record, field)  # the words of the title are there to name the book
        return edit_into(record, with_value(book, meant, value, old)) if meant else _asking(record, Field.CORRECTION)

    return reword


def _no_author(_: Tagging, record: Record) -> Request:
    return EditBook((record.id,), author="", title=f"{record.book.author} {record.book.title}".strip())


def _resign(tagging: Tagging, record: Record) -> Request:
    signs = [str(sign) for sign in map(read_sign, tagging.texts(Label.SIGN)) if sign and str(sign) != record.sign]
    return EditBook((record.id,), sign=signs[-1]) if signs else _asking(record, Field.SIGN)


def _copies(tagging: Tagging, record: Record) -> Request:
    counts = [count for count in map(number_in, tagging.texts(Label.COUNT)) if count is not None]
    others = [count for count in counts if count != record.copies] or counts
    return _counted(record, others[-1]) if others else _asking(record, Field.COPIES)


def _counted(record: Record, copies: int) -> Request:
    return EditBook((record.id,), copies=copies, seen_copies=record.copies) if copies else Remove((record.id,))


def _more(tagging: Tagging, record: Record) -> Request:
    numbered = len(numbers_in(tagging, Label.INVENTORY, Label.COPY))
    count = count_in(tagging) or numbered or (None if other_numbers(tagging) else 1)
    words = [token.text for span in tagging.having(Label.COUNT, Label.FILLER) for token in span.tokens]
    numbers = {number_in(word) for word in words}
    is_the_next = count == record.copies + 1 and any(map(_ORDINAL.match, words))
    if count and (is_the_next or count - record.copies in numbers - {count}):
        return _counted(record, count)  # «ещё один, теперь три» gives the total too
    return _counted(record, record.copies + count) if count else _asking(record, Field.COPIES)


def _remove(tagging: Tagging, record: Record) -> Request:
    """A number that she has said is never taken for "all"."""
    count = count_in(tagging)
    if (count and count < record.copies) or (tagging.having(Label.COPY) and record.copies > 1):
        return _write_off(tagging, record)
    numbers = [count] if count else [number_in(word) or 0 for word in other_numbers(tagging)]
    is_all = record.copies in numbers or not numbers or (record.copies == 1 and not count)
    return Remove((record.id,)) if is_all else _asking(record, Field.COPIES)


def _write_off(tagging: Tagging, record: Record | None) -> WriteOff:
    """With no numbers and no count, she is asked which copies."""
    numbers, talk = numbers_in(tagging, Label.COPY, Label.INVENTORY), talk_in(tagging)
    request = with_grounds(WriteOff(numbers=numbers), talk, tagging.texts(Label.NOTE))
    if record is None:
        return request
    is_all = record.copies == 1 or _ALL.search(talk.replace(request.reason, ""))
    count = 0 if numbers else count_in(tagging) or (record.copies if is_all else 0)
    return replace(request, book=record.id, count=count, seen_copies=record.copies)


def _note(tagging: Tagging, record: Record) -> Request:
    named = numbers_in(tagging, Label.COPY)
    accession, note = said_of_copies(tagging, record.copies)
    if stock.unknown_numbers(record.stock, named):
        return FindCopy(stock.unknown_numbers(record.stock, named)[0])
    if not (accession or note):
        return Help("note")
    return EditBook((record.id,), note=note or None, accession=accession or None, numbers=named)


def with_details(request: Request, tagging: Tagging) -> Request:
    """What she says of the copies beside a count or a class is not lost."""
    if not (isinstance(request, EditBook) and len(request.books) == 1 and tagging.having(*DETAILS)):
        return request
    added = (request.copies or 0) - (request.seen_copies or 0)
    accession, note = accession_in(", ".join(tagging.texts(*DETAILS)), added)
    if request.missing or request.accession or request.note or not accession:
        return request
    return replace(request, accession=accession, note=note or None)


def numberings_in(tagging: Tagging) -> list[str]:
    """The volumes and grades that it gives anew."""
    texts = tagging.texts(Label.NEW) or [tagging.line]
    return [text for text in texts if is_only_numbering(text) or list(statements(text))]


def _volume(tagging: Tagging, record: Record) -> Request:
    numberings = numberings_in(tagging)
    if not numberings:
        return _asking(record, Field.TITLE)
    return EditBook((record.id,), title=renumbered(record.book.title, numberings[-1]))


def _refile(tagging: Tagging, record: Record) -> Request:
    """«Дай знак по Маркес» names another word of the author's name than the book is signed by."""
    words, said = record.book.author.replace(",", " ").split(), [fold(one.text) for one in tokenize(tagging.line)]
    named = [word for word in words if any(same_word(fold(word), other) for other in said)]
    if len(named) != 1 or len(words) < 2 or fold(named[0]) == fold(record.entry.word):
        return ShowBook(record.id, View.TYPES)
    return EditBook((record.id,), author=f"{named[0]}, {' '.join(word for word in words if word != named[0])}")


CHANGES: dict[str, Callable[[Tagging, Record], Request]] = {
    "move": _move,
    "title": _reword(Field.TITLE),
    "author": _reword(Field.AUTHOR),
    "word": _reword(None),
    "mistake": _reword(None),
    "no_author": _no_author,
    "resign": _resign,
    "copies": _copies,
    "more": _more,
    "remove": _remove,
    "write_off": _write_off,
    "note": _note,
    "volume": _volume,
    "refile": _refile,
    "why": lambda _, record: ShowBook(record.id, View.WHY),
    "volumes": lambda tagging, record: ShowBook(record.id, View.VOLUMES, number_in(tagging.line) or 0),
}
_ADVICE = dict.fromkeys(("remove", "write_off"), "how_remove") | dict.fromkeys(("copies", "more"), "how_copies")
_ADVICE |= {topic: topic for topic in ("refile", "why", "volumes")}
_FOR_A_LOOK_UP = (
    "move",
    "title",
    "author",
    "word",
    "mistake",
    "no_author",
    "copies",
    "note",
    "volume",
    "refile",
    "why",
)


def changes(intent: str, tagging: Tagging, context: Context) -> list[Guess]:
    """A book that she names, where it is not the one in hand, is always shown before it is changed."""
    held = [record for record in context.held if record.state is State.STORED or intent in _FOR_A_LOOK_UP]
    if intent == "move" and len(held) > 1 and not tagging.having(*BOOK) and (labels := classes_in(tagging)):
        return [Guess(EditBook(tuple(record.id for record in held), class_index=labels[-1]))]
    if tagging.having(Label.COPY) and not numbers_in(tagging, Label.COPY):
        return []
    if by_number := _by_number(intent, tagging, context, held):
        return by_number
    owners = owners_of(numbers_in(tagging, Label.COPY), context)
    meant = dict.fromkeys(owners, 1.0) or _books_meant(intent, tagging, context, held)
    if len(meant) > _MOST_TO_CHOOSE_FROM:
        return [Guess(Find(" ".join(tagging.texts(*BOOK))))]
    if not meant:
        is_named = bool(tagging.having(*BOOK)) and intent not in ("refile", "why", "volumes")
        return [Guess(Help("not-found" if is_named else _ADVICE.get(intent, "how_edit")))]
    guesses = []
    for record, share in meant.items():
        is_in_hand = (context.is_latest and held == [record]) or record.state is State.LOOKED_UP
        requests = [with_details(request, tagging) for request in _for_each_value(intent, tagging, record)]
        for request in requests:
            if request == _asking(record, Field.CLASS) and tagging.having(Label.SAME_CLASS) and context.last:
                request = EditBook((record.id,), class_index=context.last.book.class_index)
            is_sure = (is_in_hand or owners == [record]) and not _may_be_a_count(tagging, record)
            needs_a_yes = isinstance(request, WriteOff) or (_is_an_edit(request) and not is_sure)
            guesses.append(Guess(request, share / len(meant) / len(requests), needs_a_yes))
    return guesses


def _by_number(intent: str, tagging: Tagging, context: Context, held: list[Record]) -> list[Guess]:
    """Where numbers name the copies and no words name a book, no book has to be found."""
    named, given = numbers_in(tagging, Label.COPY), numbers_in(tagging, Label.INVENTORY)
    if tagging.having(*BOOK) or not (named or given):
        return []
    if intent == "write_off":
        return [Guess(_write_off(tagging, None), needs_a_yes=True)]
    if named:
        return [] if owners_of(named, context) else [Guess(FindCopy(named[0]))]
    card = held[0] if context.is_latest and len(held) == 1 else None
    owners = owners_of(given, context)
    is_for_the_card = card and (not owners or (stock.unnumbered(card.stock) and card.id != owners[0].id))
    if intent != "note" or is_for_the_card:
        return []
    if len(tagging.spans) == 1:
        return [Guess(FindCopy(given[0]))]
    requests = [(owner, _note(tagging, owner)) for owner in owners]
    return [Guess(one, 1 / len(owners), needs_a_yes=owner != card) for owner, one in requests]


def _may_be_a_count(tagging: Tagging, record: Record) -> bool:
    """Beside a book of several copies, one word cannot show that a whole number is a class."""
    is_short = record.copies > 1 and len(tokenize(tagging.line)) <= 2
    return is_short and any(map(str.isdecimal, tagging.texts(Label.CLASS)))


def _is_an_edit(request: Request) -> bool:
    return isinstance(request, EditBook) and not request.missing


def _for_each_value(intent: str, tagging: Tagging, record: Record) -> list[Request]:
    """Of two counts or two new values, either may be the one that she means, unless the book has it already."""
    values, requests = tagging.having(Label.NEW) or tagging.having(Label.COUNT), []
    own = f" {fold(record.book.author)} {fold(record.book.title)} "
    fresh = [value for value in values if value.label is Label.COUNT or f" {fold(tagging.text(value))} " not in own]
    for value in fresh or values if len(values) > 1 else ():
        spans = [one._replace(label=Label.FILLER) if one in values and one != value else one for one in tagging.spans]
        requests.append(CHANGES[intent](replace(tagging, spans=tuple(spans)), record))
    idle = [EditBook((record.id,)), _counted(record, record.copies), *(_asking(record, field) for field in Field)]
    return [request for request in requests if request not in idle] or [CHANGES[intent](tagging, record)]


def _books_meant(intent: str, tagging: Tagging, context: Context, held: list[Record]) -> dict[Record, float]:
    hers = list(dict.fromkeys([*held, *(record for record in context.alike if record.state is State.STORED)]))
    is_a_removal, is_named = intent in ("remove", "write_off"), bool(tagging.having(*BOOK))
    named = named_among(tagging, hers) if is_named or intent != "resign" else {}
    if not named and is_named and intent == "move":
        named = dict(list(named_among(tagging, looked_up(context)).items())[:1])
    if not (is_named and is_a_removal):
        # She may be misspelling the very words that she corrects, or speak of the book in a way of her own.
        for record in touched_on(tagging, named or hers):
            named[record] = max(named.get(record, 0), _TOUCHED_ON)
    if context.is_latest and len(held) == 1 and held[0] in named and not is_a_removal:
        return {held[0]: named[held[0]] if is_named else 1}
    if named or is_named:
        return named
    last = [context.newest] if context.newest and not context.is_latest else []
    # What was taken for the new words may be another book's title, and then it is that book which she speaks of.
    others = [record for record in hers if record not in held]
    rest = " ".join(tagging.texts(Label.FILLER, Label.NOTE))
    has_another = "title" in her_words(tagging.line, others) or "author" in her_words(rest, others)
    return dict.fromkeys(held[-_MOST_TO_CHOOSE_FROM:] or last, 1 - _TOUCHED_ON if has_another else 1)


def looked_up(context: Context) -> list[Record]:
    return [one for one in context.alike if one.state is State.LOOKED_UP and one.book.author and one.book.title]
