"""Turns an intent and a tagging into the requests that they may mean. An intent that is not here is a topic of help."""

import re
from collections.abc import Callable
from dataclasses import replace

from authorsign.filing import renumbered
from authorsign.shelf import SCHEME, class_key, classes_alone, is_sign
from signbot import requests
from signbot.accession import MOST_COPIES, read_numbers
from signbot.events import Word
from signbot.records import Record, State
from signbot.remarks import WORDS
from signbot.requests import (
    AddBooks,
    AskClass,
    CheckLabels,
    Courtesy,
    EditBook,
    Find,
    FindCopy,
    Help,
    LookUp,
    Numbering,
    Print,
    SetSection,
    Stage,
    Step,
)
from signbot.understanding.answers import tagged_answer
from signbot.understanding.books import is_plain, lines_of
from signbot.understanding.changes import CHANGES, changes, looked_up, numberings_in, with_details
from signbot.understanding.context import Context, Guess, Option
from signbot.understanding.copies import (
    book_line,
    for_each_volume,
    is_only_a_number,
    numbering_from,
    numbers_in,
    owners_of,
)
from signbot.understanding.counts import count_asked_in
from signbot.understanding.mentions import named_among
from signbot.understanding.spines import are_labels
from signbot.understanding.tagger import AUTHORS, BOOK, DETAILS, Label, Tagging
from signbot.understanding.values import class_of, classes_in, count_in, name_in, number_in, other_numbers

_Meaning = Option | list[Guess] | None
_COURTESIES = ("greeting", "thanks", "bye", "ok", "chatter")
_ANSWERS: dict[type, tuple[str, ...]] = {
    EditBook: ("value", "section", "move", "copies", "resign", "check"),
    requests.WriteOff: ("value", "copies", "more"),
    Print: ("value", "section", "copies", "paper", "labels"),
}
"""The intents that an answer may be taken for, by what waits for it."""
_LANGUAGES = {"ru": "рус|рос[иі]|russ", "uk": "укра|ukra", "bg": "б[оъ]лгар|bulg", "en": "англ|engl"}
_FROM_A_CELL = re.compile(r"\b(?:с|со|з|із|от) (?:(\S+) )?(?:ячейк|клітин|клетк|наклейк|наліпк)\w*(?: ([0-9]+))?", re.I)
_USED_CELLS = re.compile(r"\b(?:первые|перші|първите) (\w+)", re.I)
_WORTH = re.compile(WORDS["price"], re.I)
_LATEST = re.compile(WORDS["latest"], re.I)
_GO_ON = re.compile(WORDS["go on"], re.I)
_PAPERS = ("65", "40", "24")


def _stored_named(tagging: Tagging, context: Context) -> list[Record]:
    return list(named_among(tagging, (record for record in context.alike if record.state is State.STORED)))


def _names_in(tagging: Tagging, *labels: Label) -> str:
    return " ".join(name_in(tagging, span) for span in tagging.having(*labels)).strip("?!")


def _words(tagging: Tagging) -> str:
    return _names_in(tagging, *BOOK)


def _book(tagging: Tagging, context: Context) -> _Meaning:
    if is_plain(tagging) and are_labels(tagging.line, context.rules):
        return CheckLabels(tagging.line)
    is_partial = len(tagging.having(*BOOK)) == 1 and not tagging.having(Label.SAME_AUTHOR)
    if is_partial and _class_meant(tagging, context) and (earlier := named_among(tagging, looked_up(context))):
        return with_details(
            EditBook((next(iter(earlier)).id,), class_index=_class_meant(tagging, context)[-1]), tagging
        )
    lines = lines_of(tagging, context, context.section, context.last.book if context.last else None)
    lacks_a_title = not (is_plain(tagging) or tagging.having(Label.TITLE)) and bool(classes_in(tagging))
    return [Guess(AddBooks(tuple(lines)), needs_a_yes=lacks_a_title)] if lines else None


def _sign(tagging: Tagging, context: Context) -> _Meaning:
    if classes_in(tagging) and tagging.having(Label.TITLE):
        return _book(tagging, context)
    names = [name_in(tagging, span).strip("?!") for span in tagging.having(*AUTHORS)]
    if len(names) > 1:
        return LookUp(tuple(names))
    return LookUp((_words(tagging),)) if tagging.having(*BOOK) else Help("add")


def _next_volume(tagging: Tagging, context: Context) -> _Meaning:
    last = context.last
    if last is None:
        return Help("volumes")
    as_many = last.copies if re.search("стольк|стільк|толкова", tagging.line) else None
    titles = [renumbered(last.book.title, numbering) for numbering in numberings_in(tagging)]
    label, copies = last.book.class_index, count_in(tagging) or as_many
    line = book_line("", label or "", ", ".join(tagging.texts(*DETAILS)), copies)
    texts = [f"{last.book.author}; {title}; {label}" for title in titles]
    return AddBooks(tuple(for_each_volume(line, texts))) if texts else None


def _class_meant(tagging: Tagging, context: Context) -> list[str]:
    is_the_same = context.last and tagging.having(Label.SAME_CLASS)
    return classes_in(tagging) or ([context.last.book.class_index] if context.last and is_the_same else [])


def _value(tagging: Tagging, context: Context) -> _Meaning:
    """A class stores the look-up that waits for one. Otherwise it may be a move, a count or a section."""
    labels, signs = _class_meant(tagging, context), tagging.texts(Label.SIGN)
    if tagging.having(*BOOK):
        return changes("move", tagging, context)
    if signs and not labels:
        is_for_the_last = any(record.sign[0] == signs[0][0].upper() for record in context.held) and context.is_latest
        return changes("resign", tagging, context) if is_for_the_last else CheckLabels(" ".join(signs))
    if not labels:
        return changes("copies", tagging, context) if tagging.having(Label.COUNT) else None
    label = labels[-1]
    if context.waiting:
        return with_details(EditBook(context.waiting, class_index=label, copies=count_in(tagging)), tagging)
    if not label:
        return SetSection(label)
    elsewhere = tuple(one.id for one in context.held if class_key(one.book.class_index) != class_key(label))
    options: list[Option] = [EditBook(elsewhere, class_index=label)] if elsewhere else []
    if len(context.held) == 1 and label.isdecimal() and 0 < int(label) <= MOST_COPIES:
        options.append(EditBook((context.held[0].id,), copies=int(label), seen_copies=context.held[0].copies))
    options += [SetSection(label), *([Find(class_index=label)] if class_key(label) in context.shelves else [])]
    return [Guess(option, 1 / max(len(options), 2), needs_a_yes=True) for option in options]


def _section(tagging: Tagging, context: Context) -> _Meaning:
    """Bare «Раздел Р2» also stores the look-up that has just asked for a class."""
    labels = classes_in(tagging)
    is_bare = class_of(tagging.line) is not None and context.is_latest
    return SetSection(labels[-1], books=context.waiting if is_bare else ()) if labels else SetSection()


def _merge(tagging: Tagging, context: Context) -> _Meaning:
    labels = classes_in(tagging)
    others = [label for label in map(class_of, other_numbers(tagging)) if label and label not in labels[-1:]]
    sources = [*others, *labels[:-1]]
    if not (labels and sources):
        return changes("move", tagging, context) if labels else Help("merge")
    return [Guess(requests.MoveClass(sources[0], labels[-1]), needs_a_yes=class_key(labels[-1]) not in context.shelves)]


def _undo(tagging: Tagging, context: Context) -> _Meaning:
    if tagging.having(*BOOK) and not named_among(tagging, context.held):
        return changes("remove", tagging, context)
    if len(context.waiting) == 1 and context.waiting[0] in context.photos and not context.question:
        return requests.AnswerPhoto(context.waiting[0], Step.DECLINE)
    return (None if context.question else context.said_as(Word.UNDO)) or Courtesy("cancel")


def _restore(tagging: Tagging, context: Context) -> _Meaning:
    """«Верни» never removes a book that has just been stored."""
    removed = [record for record in context.alike if record.state is State.REMOVED]
    named = list(named_among(tagging, removed))
    if not named and (press := context.said_as(Word.RESTORE) or context.said_as(Word.UNDO)):
        return None if press.data.startswith(("remove:", "unenter:")) else press
    books = named or removed[:1]
    return [Guess(requests.Undo(book=one.id), 1 / len(books), needs_a_yes=True) for one in books] or Help("no-removed")


def _yes(_: Tagging, context: Context) -> _Meaning:
    if context.photos and not context.offers_a_choice:
        return requests.ShowBook(context.photos[0])
    return context.said_as(Word.YES) or Courtesy("yes")


def _add(_: Tagging, context: Context) -> _Meaning:
    """«Запиши» is a yes to the look-up in hand."""
    if len(context.waiting) != 1 or not context.is_latest:
        return Help("add")
    return context.said_as(Word.YES) or EditBook(context.waiting, missing=requests.Field.CLASS)


def _no(tagging: Tagging, context: Context) -> _Meaning:
    is_of_a_card = context.is_latest and len(context.held) == 1 and not (context.waiting or context.question)
    if press := context.said_as(Word.NO):
        return press
    return changes("mistake", tagging, context) if is_of_a_card and not context.offers_a_choice else Courtesy("no")


def _find(tagging: Tagging, context: Context) -> _Meaning:
    labels, signs = classes_in(tagging), tagging.texts(Label.SIGN)
    if copy := _copy_named(tagging, context):
        return copy
    if tagging.having(*BOOK):
        return Find(_words(tagging))
    if labels and class_key(labels[0]) in context.shelves:
        return Find(class_index=labels[0])
    return Find(" ".join([*signs, *labels, *other_numbers(tagging), *tagging.texts(*DETAILS)][:1]))


def _copy_named(tagging: Tagging, context: Context) -> FindCopy | None:
    """Whatever the one thing that she asks for was taken for, it is a number if the library has it."""
    named = [span for span in tagging.spans if span.label is not Label.FILLER]
    numbers = numbers_in(tagging, *(span.label for span in named)) if len(named) == 1 else ()
    if not numbers or (named[0].label is Label.CLASS and class_key(numbers[0]) in context.shelves):
        return None
    is_one = tagging.having(Label.COPY, Label.INVENTORY) or owners_of(numbers, context) or is_only_a_number(numbers[0])
    return FindCopy(numbers[0]) if is_one else None


def _numbering(begins_with_it: bool) -> Callable[[Tagging, Context], _Meaning]:
    def numbering(tagging: Tagging, context: Context) -> _Meaning:
        numbers = numbers_in(tagging, Label.INVENTORY, Label.COPY) or other_numbers(tagging)
        if len(numbers) != 1 or not read_numbers(numbers[0], 1):
            return Numbering()
        is_the_first = begins_with_it and not _LATEST.search(tagging.line)
        request = numbering_from(numbers[0]) if is_the_first else Numbering(after=numbers[0])
        return [Guess(request, needs_a_yes=not isinstance(context.question, Numbering))]

    return numbering


def _books(tagging: Tagging, context: Context) -> _Meaning:
    if _WORTH.search(" ".join(tagging.texts(Label.FILLER))):
        return count_asked_in(tagging)
    return _find(tagging, context) if classes_in(tagging) or _stored_named(tagging, context) else Find()


def _where(tagging: Tagging, context: Context) -> _Meaning:
    is_named = tagging.having(*BOOK, Label.SIGN, Label.CLASS, Label.COPY, Label.INVENTORY)
    books = _stored_named(tagging, context) if is_named else [one for one in context.held if one.state is State.STORED]
    return requests.Locate(tuple(record.id for record in books)) if books else _find(tagging, context)


def spines_of(tagging: Tagging) -> str:
    """The names, signs and classes of a sentence about labels."""
    kept = [name_in(tagging, span).strip("?!.") for span in tagging.having(*BOOK, Label.SIGN, Label.CLASS)]
    return tagging.line if is_plain(tagging) else " ".join(kept)


def _check(tagging: Tagging, context: Context) -> _Meaning:
    signs = tagging.texts(Label.SIGN) or [word for word in other_numbers(tagging) if is_sign(word)]
    if not signs and (named := _stored_named(tagging, context)):
        return CheckLabels("\n".join(f"{record.book.author or record.book.title} {record.sign}" for record in named))
    if not signs and context.checked:
        return requests.Order(context.checked)
    return CheckLabels(spines_of(tagging) if signs else "")


def _any_classes(tagging: Tagging) -> list[str]:
    """With those that were taken for filler, as all but one of several are."""
    texts: list[str] = []
    for span in tagging.having(Label.CLASS, Label.FILLER):
        numbered = [token.text for token in span.tokens if any(map(str.isdigit, token.text))]
        texts += numbered if span.label is Label.FILLER else [tagging.text(span)]
    return [label for text in texts for label in classes_alone(text) or filter(None, [class_of(text)])]


def _order(tagging: Tagging, context: Context) -> _Meaning:
    names = [name_in(tagging, span).strip("?!") for span in tagging.having(*AUTHORS) or tagging.having(*BOOK)]
    if len(tagging.having(Label.SIGN)) > 1:
        return requests.Order(spines_of(tagging))
    if len(labels := _any_classes(tagging)) > 1 and not names:
        return requests.Order("; ".join(labels))
    if len(names) > 1:
        return requests.Order(names=tuple(names[:10]))
    if names or classes_in(tagging):
        return _where(tagging, context) if _stored_named(tagging, context) or not names else Help("shelving")
    return requests.Order(context.checked)


def _index(tagging: Tagging, context: Context) -> _Meaning:
    """A whole book is looked up, so that a tap on a suggestion stores it."""
    if tagging.having(*AUTHORS) and tagging.having(Label.TITLE):
        return LookUp((f"{_names_in(tagging, *AUTHORS)}; {_names_in(tagging, Label.TITLE)}",))
    named = SCHEME.search(tagging.line)
    scheme = f"{named[0].strip(' :.')} " if named else ""
    if tagging.having(*BOOK):
        return AskClass(scheme + _words(tagging))
    if labels := _any_classes(tagging):
        is_of_that_scheme = named and tagging.line[named.end() :][:1].isdigit()
        return AskClass((scheme if is_of_that_scheme else "") + "; ".join(labels))
    is_of_a_look_up = len(context.held) == 1 and context.waiting == (context.held[0].id,)
    return EditBook(context.waiting, missing=requests.Field.CLASS, confirmed=True) if is_of_a_look_up else AskClass()


def _labels(tagging: Tagging, context: Context) -> _Meaning:
    from_a_cell, used = _FROM_A_CELL.search(tagging.line), _USED_CELLS.search(tagging.line)
    cell = number_in(from_a_cell[0]) if from_a_cell else (number_in(used[1]) or 0) + 1 if used else None
    named, labels, count = _stored_named(tagging, context), classes_in(tagging), count_in(tagging)
    sheet = next((word for word in re.findall("[0-9]+", tagging.line) if word in _PAPERS), "")
    if context.printing and not (named or labels):
        return replace(context.printing, step=Step.SET, cell=cell or context.printing.cell, sheet=sheet)
    if named:
        scopes = {one.id: f"book-{count}" if count and count < one.copies and not cell else "book" for one in named}
        return [Guess(Print(Step.SET, scope, book, cell=cell), 1 / len(named)) for book, scope in scopes.items()]
    return Help("unstored-labels") if tagging.having(*AUTHORS) else Print(class_index=labels[0] if labels else None)


def _language(tagging: Tagging, _: Context) -> _Meaning:
    named = [language for language, stems in _LANGUAGES.items() if re.search(stems, tagging.line, re.I)]
    is_wanted = len(named) == 1 and not re.search(r"\b(?:не|not)\b", tagging.line, re.I)
    return requests.Settings("language", named[0] if is_wanted else None, shows_all=False)


def _stocktake(stage: Stage) -> Callable[[Tagging, Context], _Meaning]:
    return lambda tagging, _: requests.Stocktake(stage, class_index=next(iter(classes_in(tagging)), None))


def _begin_or_resume(tagging: Tagging, context: Context) -> _Meaning:
    return _stocktake(Stage.RESUME if _GO_ON.search(tagging.line) else Stage.BEGIN)(tagging, context)


def _finish(stage: Stage | None) -> Callable[[Tagging, Context], _Meaning]:
    """«Всё, закончила» ends whichever is going on. With no `stage`, her words are rather of a section."""

    def finish(tagging: Tagging, context: Context) -> _Meaning:
        if stage is None and context.has_a_stocktake and context.section is None:
            return [Guess(requests.Stocktake(Stage.END), needs_a_yes=True)]
        if stage is None or (context.section is not None and not context.has_a_stocktake):
            return SetSection(ends=True)
        return _stocktake(stage)(tagging, context)

    return finish


_MEANINGS: dict[str, Callable[[Tagging, Context], _Meaning]] = {
    "book": _book,
    "sign": _sign,
    "next_volume": _next_volume,
    "value": _value,
    "section": _section,
    "finish": _finish(None),
    "merge": _merge,
    "undo": _undo,
    "restore": _restore,
    "add": _add,
    "yes": _yes,
    "no": _no,
    "search": _find,
    "books": _books,
    "count": lambda tagging, _: count_asked_in(tagging),
    "inventory": lambda *_: requests.Inventory(),
    "number_from": _numbering(begins_with_it=True),
    "number_after": _numbering(begins_with_it=False),
    "number_off": lambda *_: [Guess(Numbering(ends=True), needs_a_yes=True)],
    "label_numbers": lambda *_: [Guess(Numbering(on_labels=True), needs_a_yes=True)],
    "label_no_numbers": lambda *_: [Guess(Numbering(on_labels=False), needs_a_yes=True)],
    "where": _where,
    "check": _check,
    "order": _order,
    "stocktake": _begin_or_resume,
    "stocktake_report": _stocktake(Stage.REPORT),
    "stocktake_end": _finish(Stage.END),
    "stocktake_pause": _finish(Stage.PAUSE),
    "stocktake_anew": _stocktake(Stage.ASK_DISCARD),
    "checklist": _stocktake(Stage.CHECKLIST),
    "index": _index,
    "labels": _labels,
    "paper": _labels,
    "labels_except": lambda *_: Print(Step.LIST, "except"),
    "export": lambda *_: requests.Export(),
    "settings": lambda *_: requests.Settings(),
    "language": _language,
    "forget": lambda *_: requests.Forget(),
    "sharing": lambda *_: requests.People(),
}


def meanings(intent: str, tagging: Tagging, context: Context) -> list[Guess]:
    """Each with its probability, given that intent and that tagging. They need not add up to 1."""
    is_of_the_question = not tagging.having(*BOOK) or bool(named_among(tagging, context.held))
    may_answer = intent in _ANSWERS.get(type(context.question), ("value", "section", "move"))
    if may_answer and is_of_the_question and (answer := tagged_answer(tagging, context)):
        return [Guess(with_details(answer, tagging), needs_a_yes=isinstance(answer, requests.WriteOff))]
    if intent == "volume" and not tagging.having(Label.FILLER) and context.last and context.last.entry.part:
        intent = "next_volume"  # a bare number does not replace the one that the last book has
    if intent in CHANGES:
        return changes(intent, tagging, context)
    if intent not in _MEANINGS:
        return [Guess(Courtesy(intent) if intent in _COURTESIES else Help(intent))]
    meaning = _MEANINGS[intent](tagging, context)
    return meaning if isinstance(meaning, list) else [Guess(meaning)] if meaning else []
