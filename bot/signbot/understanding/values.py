"""The classes, counts and notes that a tagging holds."""

import re
from itertools import groupby

from authorsign.filing import in_nominative, is_listed_surname, ordinal_value
from authorsign.reading import read_class, take_copies, without_shapes
from authorsign.shelf import is_class, normal_class
from authorsign.text import language_of
from signbot.understanding.tagger import DETAILS, Label, Span, Tagging

# The forms that a dictated class never has, and so the reader does not know.
_COUNTS = {
    1: "один одних одни един одна одну одно одного одной одне однієї една едно едната едния",
    2: "дві пару пара парочку двое двух обе оба двоє двох обидва обидві двете двата",
    3: "трое трех трёх троє трьох трите",
    10: "десяток",
}
_NAMED_COUNTS = {word: count for count, words in _COUNTS.items() for word in words.split()}


def number_in(text: str) -> int | None:
    """«3 шт.», «шесть», «одну» or «шестой»."""
    if digits := re.search("[0-9]{1,6}", text):
        return int(digits[0])
    words = text.lower().strip(".!?").split()
    for end in range(len(words), 0, -1):
        if count := take_copies(f"{' '.join(words[:end])} экз.")[1]:
            return count
    return next(filter(None, (_NAMED_COUNTS.get(word) or ordinal_value(word) for word in words)), None)


def count_in(tagging: Tagging) -> int | None:
    return next(filter(lambda count: count is not None, map(number_in, tagging.texts(Label.COUNT))), None)


def other_numbers(tagging: Tagging) -> list[str]:
    """Those that no label explains."""
    words = [token.text for span in tagging.having(Label.FILLER) for token in span.tokens]
    return [word for word in words if word.lower() in _NAMED_COUNTS or (read_class(word) or word)[0].isdigit()]


def class_of(text: str) -> str | None:
    text = text.strip(" .!?")
    if without_shapes(text) != text:
        return None
    joined = text.replace(" ", "")
    return read_class(text) or (normal_class(joined) if is_class(joined) else None)


def classes_in(tagging: Tagging) -> list[str]:
    """The fiction that has no index is an empty one."""
    labels = [label for label in map(class_of, tagging.texts(Label.CLASS)) if label]
    return labels or ([""] if tagging.having(Label.NO_CLASS) else [])


def name_in(tagging: Tagging, span: Span) -> str:
    """A span's words, with a declined name put into the nominative."""
    text = tagging.text(span)
    if span.label is not Label.WHOSE or is_listed_surname(text):
        return text
    return in_nominative(text.rstrip("?!"), language_of(tagging.line, "ru"))


def note_in(tagging: Tagging) -> str:
    """All its details, as they were typed. A number is kept even if taken for filler, and so is a word between two."""
    triples = zip(tagging.spans, tagging.spans[1:], tagging.spans[2:], strict=False)
    links = [one for before, one, after in triples if {before.label, after.label} <= {*DETAILS} and not one.tokens[1:]]

    def is_a_detail(span: Span) -> bool:
        is_kept = span in links or bool(re.search("[0-9]{3}", tagging.text(span)))
        return span.label in DETAILS or (span.label is Label.FILLER and is_kept)

    runs = [list(run) for is_kept, run in groupby(tagging.spans, is_a_detail) if is_kept]
    return ", ".join(tagging.text(run[0], run[-1]).rstrip("!") for run in runs)
