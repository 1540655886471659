"""Parts a message of several lines into its books, the headings that give them a class, and the talk around them."""

import re
from dataclasses import replace
from typing import NamedTuple

from authorsign.reading import book_lines, read_class
from authorsign.shelf import SCHEME
from signbot.records import MessageLine
from signbot.requests import AddBooks, CheckLabels, Order, Request
from signbot.understanding.books import book_in, lines_of
from signbot.understanding.classifier import Situation
from signbot.understanding.context import Context
from signbot.understanding.copies import typed_line
from signbot.understanding.exact import record_in
from signbot.understanding.guesses import likely_intents, taggings_for
from signbot.understanding.meanings import spines_of
from signbot.understanding.spines import are_labels
from signbot.understanding.tagger import BOOK, Label, taggings_of
from signbot.understanding.tokens import tokenize
from signbot.understanding.values import classes_in

_LIST_MARK = re.compile(r"^(?:[0-9]{1,4}[.)]|[•*–—-]) ")
_LONGEST_TAGGED = 300
_A_BOOK_AT_AN_EDGE, _A_BOOK_INSIDE = 0.25, 0.03
"""Talk comes before a list and after it, so a line inside needs less to be taken for a book."""
_SILENT = ("greeting", "thanks", "bye", "ok", "add", "yes")


class _Line(NamedTuple):
    text: str
    intent: str = "book"
    heading: str | None = None


def list_in(typed: list[str], context: Context) -> Request | None:
    """None where the lines are one sentence or one book with its remarks."""
    language = context.rules.edition.language
    if are_labels("\n".join(typed), context.rules):
        return _labels(typed, context)
    whole = book_lines("\n".join(typed), language)
    lines = [_judged(text, place in (0, len(typed) - 1), len(whole) > 2) for place, text in enumerate(typed)]
    books = [line for line in lines if line.intent == "book"]
    if not books or (len(books) == 1 and all(line.heading is None for line in lines)):
        return None
    # A class that comes last, with none first, closes the books above it.
    headings = [line.heading for line in lines if line.heading is not None or line.intent == "book"]
    closes = headings[0] is None and headings[-1] is not None
    entered: list[MessageLine] = []
    block: list[str] = []
    heading = None
    for line in [*lines, _Line("", "end", "")]:
        if line.intent == "book":
            block.append(line.text)
        elif line.heading is not None:
            section = line.heading if closes and line.text else context.section if heading is None else heading
            for text in book_lines("\n".join(block), language) if block else ():
                entered += _books(_LIST_MARK.sub("", text), context, section, entered)
            block, heading = [], line.heading if line.text and not closes else heading
    skipped = [line.text for line in lines if line.heading is None and line.intent not in ("book", *_SILENT)]
    return AddBooks(tuple(entered), heading, tuple(skipped))


def _labels(typed: list[str], context: Context) -> Request:
    """Talk may come before the first label and after the last."""
    wants_order = isinstance(context.question, Order)
    for edge in (0, -1):
        tagging = taggings_of(typed[edge][:_LONGEST_TAGGED])[0]
        if tagging.having(Label.FILLER) and len(typed[edge]) < _LONGEST_TAGGED:
            intents = likely_intents(tagging.line, Situation())
            wants_order = wants_order or intents.get("order", 0) > intents.get("check", 0)
            typed[edge] = spines_of(tagging) if tagging.having(Label.SIGN) else ""
    text = "\n".join(filter(None, typed))
    return Order(text) if wants_order else CheckLabels(text)


def _judged(text: str, is_at_an_edge: bool, is_in_a_list: bool) -> _Line:
    line = _LIST_MARK.sub("", text)
    if label := read_class(line):
        # A bare class heads or closes a list. «ББК …» and «УДК …» are rather lines of one book's imprint.
        is_named = read_class(line.partition(" ")[2]) == label and len(line.partition(" ")[0]) > 3
        is_a_heading = (is_named or (is_at_an_edge and is_in_a_list)) and not SCHEME.match(line)
        return _Line(text, "section", label) if is_a_heading else _Line(text)
    if len(line) > _LONGEST_TAGGED or record_in(line, None) or not tokenize(line):
        return _Line(text)
    tagging = taggings_of(line)[0]
    intents, labels = likely_intents(line, Situation(has_section=True)), classes_in(tagging)
    least = _A_BOOK_AT_AN_EDGE if is_at_an_edge else _A_BOOK_INSIDE
    if intents.get("book", 0) + intents.get("sign", 0) >= least and not line.endswith(":"):
        return _Line(text)
    intent = next((intent for intent in intents if intent != "book"), "chatter")
    return _Line(text, intent, labels[-1] if labels and not tagging.having(*BOOK) else None)


def _books(text: str, context: Context, section: str | None, before: list[MessageLine]) -> list[MessageLine]:
    if record := record_in(text, section):
        return [record]
    as_typed = [typed_line(text, section)]
    if "\n" in text or len(text) > _LONGEST_TAGGED or not tokenize(text):
        return as_typed
    tagging = taggings_for(text, (), "book")[0]
    previous = context.last.book if context.last else None
    if before and tagging.having(Label.SAME_AUTHOR, Label.SAME_CLASS):
        previous = book_in(before[-1], context)
    return lines_of(tagging, replace(context, section=section), section, previous) or as_typed
