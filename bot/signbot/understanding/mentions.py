"""Which of her books a line speaks of, in whatever case it has their words."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from authorsign.filing import read_title, statements
from authorsign.text import clean, fold
from signbot.records import Record
from signbot.understanding.tagger import AUTHORS, BOOK, Label, Span, Tagging, taggings_of
from signbot.understanding.tokens import tokenize
from signbot.understanding.values import classes_in

_LONGEST_LINE = 400
_MOST_WORDS = 16
_LONGEST_ENDING = 3
_FAINT = 0.3
"""What a word counts for in the search if it was not taken for a book's."""
_LEAST_FIT = 0.45
_A_TIE = 0.02
_TELLING = 6
"""A longer word of a title is enough to name its book."""
_PLAIN = {Label.AUTHOR, Label.TITLE, Label.CLASS}


class Clues(NamedTuple):
    """What to look for in her library before a line is decided on."""

    stems: dict[str, float]
    signs: list[str]
    classes: list[str]


def clues_in(text: str) -> Clues | None:
    """None for a plain book, which is understood without her library."""
    line = clean(text).replace("\n", ". ")[:_LONGEST_LINE]
    tagging = taggings_of(line)[0]
    if {span.label for span in tagging.spans} <= _PLAIN and len(tagging.having(*BOOK)) == 2:
        return None
    weighed = [(token.text, 1 if span.label in BOOK else _FAINT) for span in tagging.spans for token in span.tokens]
    weighed = sorted((pair for pair in weighed if len(pair[0]) > 3 or pair[1] == 1), key=lambda pair: -pair[1])
    stems = {_stem(fold(word)): weight for word, weight in reversed(weighed[:_MOST_WORDS]) if len(word) > 1}
    return Clues(stems, tagging.texts(Label.SIGN), classes_in(tagging))


def _stem(word: str) -> str:
    return word[: max(len(word) - _LONGEST_ENDING, min(len(word) - 2, 4), 3)]


def same_word(word: str, other: str) -> float:
    """1 for the same folded word, a little less where only their endings differ, and otherwise 0."""
    shared = next((at for at, pair in enumerate(zip_longest(word, other)) if pair[0] != pair[1]), len(word))
    shorter, longer = sorted((len(word) - shared, len(other) - shared))
    is_declined = shared > 2 and shorter < _LONGEST_ENDING and longer <= _LONGEST_ENDING and word.isalpha()
    return 1 - 0.03 * (shorter + longer) if word == other or is_declined else 0


def _words_of(record: Record) -> list[str]:
    return fold(f"{record.book.author} {record.book.title}").split()


def _match(word: str, own: Iterable[str]) -> float:
    return min(max((same_word(part, other) for other in own), default=0) for part in fold(word).split() or [""])


def _named_fields(words: Sequence[str], record: Record) -> dict[str, list[str]]:
    """The words of the book's author, if these words have one of them; and those of its title, if they have most."""
    names = [word for word in fold(record.book.author).split() if len(word) > 2]
    title = fold(read_title(record.book.title).work).split()
    title = [word for word in title if len(word) > 2] or title
    found = [word for word in title if _match(word, words)]
    is_titled = 2 * len(found) > len(title) or any(len(word) > _TELLING for word in found)
    has_its_author = any(_match(name, words) for name in names)
    return {"author": names if has_its_author else [], "title": title if is_titled or has_its_author else []}


def her_words(line: str, records: Iterable[Record]) -> tuple[str, ...]:
    """For each token of the line: "author" or "title" if it is of one of these books that the line seems to name."""
    words = [fold(token.text) for token in tokenize(line)]
    own: dict[str, list[str]] = {"author": [], "title": []}
    for record in records:
        for field, its_words in _named_fields(fold(line).split(), record).items():
            own[field] += its_words
    return tuple(next((field for field in own if _match(word, own[field])), "") for word in words)


def touched_on(tagging: Tagging, records: Iterable[Record]) -> list[Record]:
    """Those that most of its words fit, whatever these were taken for, unless for a new value."""
    words = [fold(token.text) for span in tagging.spans if span.label is not Label.NEW for token in span.tokens]
    fields = {record: _named_fields(words, record).values() for record in records}
    scores = {one: sum(_match(word, words) for own in fields[one] for word in own) for one in fields}
    best = max(scores.values(), default=0)
    return [record for record, score in scores.items() if score and score >= best - _A_TIE]


def _fit(tagging: Tagging, spans: list[Span], record: Record) -> float:
    """One word of a name is enough, but every word of a title counts."""
    own, fits = _words_of(record), []
    numbering = [range(one.start, one.end) for one in statements(tagging.line)]
    for span in spans:
        tokens = [token for token in span.tokens if not any(token.start in places for places in numbering)]
        words = [token.text for token in tokens if len(token.text) > 2] or [token.text for token in tokens]
        if matches := [_match(word, own) for word in words]:
            fits.append(max(matches) if span.label in AUTHORS else sum(matches) / len(matches))
    part = read_title(tagging.line).part_key
    is_another_part = bool(part and record.entry.part) and part not in record.entry.part
    return sum(fits) / max(len(fits), 1) * (0.9 if is_another_part else 1)


def named_among(tagging: Tagging, records: Iterable[Record]) -> dict[Record, float]:
    """Those that fit its author and title best, each with how well. A sign names a book where no words do."""
    spans, signs = tagging.having(*BOOK), [sign.upper() for sign in tagging.texts(Label.SIGN)]
    fits = {one: _fit(tagging, spans, one) if spans else float(one.sign.upper() in signs) for one in records}
    least = max([_LEAST_FIT, *(fit - _A_TIE for fit in fits.values())])
    return {record: fit for record, fit in fits.items() if fit >= least}
