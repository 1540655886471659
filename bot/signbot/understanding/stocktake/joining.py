"""Joins the runs that are parts of one book which her library lacks, so that no part is taken for another book.

A known surname with another title must not count as her only book by that author, nor a known title with another
surname as her book of that title.
"""

from dataclasses import replace
from enum import Enum, auto

from authorsign.filing import is_listed_title
from signbot.stocktake.sightings import Mark
from signbot.understanding.stocktake.runs import (
    CONJUNCTIONS,
    Run,
    fit_of,
    is_a_copys_number,
    is_a_surname,
    is_spelt_as,
    opens_as,
)
from signbot.understanding.stocktake.terms import Kind, Term

_LONGEST_BOOK = 40
"""In terms."""


class _Shape(Enum):
    SIGN = auto()
    NAME = auto()
    TITLE = auto()
    WORDS = auto()
    """They are not the title of any book of hers, though they may be in one."""
    BEGUN = auto()
    """A name, and some of a title."""
    WHOLE = auto()
    NUMBER = auto()
    NOTHING = auto()


def _shape_of(run: Run) -> _Shape:
    words = run.having(Kind.WORD)
    if not run.is_begun:
        return _Shape.NOTHING
    if not words and run.having(Kind.SIGN) and not run.having(Kind.NUMBER):
        return _Shape.SIGN
    fits = [fit for book in run.books if not (fit := fit_of(run, book)).is_doubtful or run.slips]
    best = max(fits, key=lambda fit: (fit.is_whole, fit.by_name, fit.title), default=None)
    if best and best.is_whole:
        return _Shape.WHOLE if best.by_number or best.title == 1 else _Shape.BEGUN
    if best and (best.by_name or best.title == 1):
        return _Shape.NAME if best.by_name else _Shape.TITLE
    if not words:
        return _Shape.NUMBER
    names = [is_a_surname(word.value) for word in words]
    return _Shape.NAME if all(names) else _Shape.BEGUN if any(names[:2]) or run.having(Kind.SIGN) else _Shape.WORDS


def _as_said(terms: list[Term]) -> str:
    return " ".join(word for term in terms for word in term.words)


def _is_closed(before: Run, run: Run) -> bool:
    """By her count of it or her word that it is there; or by «и» and a capital letter, beside a book of hers."""
    last = before.terms[-1]
    if last.value in CONJUNCTIONS and run.terms[0].value[0].isupper():
        return bool({_shape_of(one) for one in (before, run) if one.books} & {_Shape.NAME, _Shape.TITLE})
    return bool(before.books) and last.kind in (Kind.MARK, Kind.COUNT) and run.terms[0].is_apart


def _is_a_chance_likeness(run: Run, shape: _Shape) -> bool:
    """A word of an unknown title may be a whole title of hers, or look like a surname in another case."""
    is_one_word = shape is _Shape.TITLE and len(run.having(Kind.WORD)) == 1
    is_declined = bool(run.books) and not any(is_spelt_as(run, book) for book in run.books)
    return is_one_word or (shape in (_Shape.NAME, _Shape.TITLE) and is_declined)


def _is_of_that_book(before: Run, run: Run, is_the_line: bool) -> bool:
    """`is_the_line`: the two are all of a line among others, which is likely to be one book."""
    first, second, is_apart = _shape_of(before), _shape_of(run), run.terms[0].is_apart
    if _Shape.SIGN in (first, second):
        sign, other = (before, run) if first is _Shape.SIGN else (run, before)
        if not other.having(Kind.SIGN) and opens_as(other, sign.having(Kind.SIGN)[0].value):
            return not is_apart or not sign.books or bool(sign.slips)
        return first is _Shape.SIGN and second is _Shape.WORDS and not is_apart
    if _is_closed(before, run):
        return False
    if (
        before.terms[1:]
        and not (before.books or is_apart)
        and is_listed_title(_as_said([*before.terms[1:], *run.terms]))
    ):
        return True
    if second is _Shape.NUMBER:
        has_none = not any(is_a_copys_number(term, None) for term in before.having(Kind.NUMBER))
        is_its_class = not run.books and not is_a_copys_number(run.terms[0], None)
        is_of_its_words = not before.books and bool(before.having(Kind.WORD))
        return is_of_its_words and (is_its_class or (has_none and (is_the_line or not is_apart)))
    if not (before.books or is_apart) and before.having(Kind.WORD) and _is_a_chance_likeness(run, second):
        return True
    if second is _Shape.WORDS:
        is_closed = is_apart and first is not _Shape.NAME and not is_the_line
        return first in (_Shape.NAME, _Shape.BEGUN, _Shape.WORDS, _Shape.TITLE) and not is_closed
    if second is _Shape.TITLE:
        is_unfinished = first in (_Shape.BEGUN, _Shape.WORDS) and not before.books
        return (first is _Shape.NAME and (is_the_line or not is_apart)) or (is_unfinished and is_the_line)
    is_a_lone_name = second is _Shape.NAME and (first in (_Shape.TITLE, _Shape.WORDS) or not before.books)
    return is_the_line and not is_apart and is_a_lone_name and first not in (_Shape.NUMBER, _Shape.NOTHING)


def _as_one(before: Run, run: Run) -> Run:
    """A wrong label leaves the book that the words name."""
    for sign, other in ((before, run), (run, before)):
        if _shape_of(sign) is _Shape.SIGN:
            return Run([*before.terms, *run.terms], other.books, other.slips)
    terms = [*before.terms, *run.terms]
    title = terms[next((place for place, term in enumerate(terms) if term.names_a_book), 0) + 1 :]
    is_by_her_author = any(fit_of(before, book).by_name for book in before.books)
    is_like_a_remark = all(term.value.islower() for term in run.terms) and not is_listed_title(_as_said(title))
    if is_by_her_author and is_like_a_remark:
        return Run(terms, before.books, before.slips, before.inherited, has_words_to_spare=True)
    return Run(terms, inherited=before.inherited)


def joined(runs: list[Run], is_one_of_many: bool) -> list[Run]:
    """`is_one_of_many`: the message has other lines."""
    books: list[Run] = []
    for place, run in enumerate(runs):
        is_the_line = len(books) == 1 and (place == len(runs) - 1 or is_one_of_many)
        if books and books[-1].books and not run.books and any(term.value == Mark.ON_LOAN for term in run.terms):
            # Its other words name the reader.
            books[-1].terms += [one if one.kind is Kind.MARK else replace(one, kind=Kind.TALK) for one in run.terms]
        elif books and len(books[-1].terms) < _LONGEST_BOOK and _is_of_that_book(books[-1], run, is_the_line):
            books[-1] = _as_one(books[-1], run)
        else:
            books.append(run)
    return books
