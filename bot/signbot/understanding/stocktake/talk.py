"""What is said around the books: which words are only talk, and whether a book is there, absent or on loan."""

from itertools import pairwise

from authorsign.filing import is_listed_surname, is_listed_title
from authorsign.text import traits
from signbot.stocktake.catalogue import ListedBook
from signbot.stocktake.sightings import Mark
from signbot.understanding.stocktake.runs import Run, fit_of, is_spelt_as
from signbot.understanding.stocktake.terms import Kind, Term
from signbot.understanding.tagger import Label, taggings_of

_STEP = 100
"""A long line is tagged in overlapping stretches of three such steps."""


def talk_in(line: str, runs: list[Run]) -> set[int]:
    """Where the words begin that the tagger takes for talk, among those that may name no book of hers."""
    talk: set[int] = set()
    for before, run in pairwise([Run(), *runs]):
        words = [term for term in run.having(Kind.WORD, Kind.FORENAME) if not _is_a_name(term, line)]
        if not words or any(_is_surely_of(run, book) for book in run.books):
            continue
        start = line.rfind(" ", 0, max(run.terms[0].start // _STEP - 1, 0) * _STEP) + 1
        spans = taggings_of(line[start:][: 3 * _STEP], (), "seen")[0].having(Label.FILLER, Label.NOTE)
        places = {start + place for span in spans for place in range(span.tokens[0].start, span.tokens[-1].end)}
        talk.update(word.start for word in words if word.start in places or _is_an_epithet(run, before))
    return talk


def _is_a_name(term: Term, line: str) -> bool:
    """A listed surname, or a word with a capital letter that no sentence begins with."""
    opens_a_sentence = line[: term.start].rstrip()[-1:] in ".!?"
    return is_listed_surname(term.value) or (term.value.istitle() and not opens_a_sentence)


def _is_surely_of(run: Run, book: ListedBook) -> bool:
    """Or else it is a name at least, and worth a question."""
    fit, is_a_name = fit_of(run, book), any(term.value[0].isupper() for term in run.having(Kind.WORD))
    return fit.by_name or fit.by_number or (is_spelt_as(run, book) and (is_a_name or not fit.is_doubtful))


def _is_an_epithet(run: Run, before: Run) -> bool:
    """«Потрёпанная», after a book. The tagger takes it for the end of the title."""
    word, *others = [term.value for term in run.having(Kind.WORD, Kind.FORENAME)]
    follows_a_title = any(fit_of(before, book).is_whole and fit_of(before, book).title == 1 for book in before.books)
    is_alone = not others and follows_a_title and word.islower() and not is_listed_title(word)
    return is_alone and traits(word, "ru").part_of_speech in ("adjective", "verb")


def marks_of(runs: list[Run], mark: Mark) -> list[Mark]:
    """A word that opens a list holds for all of it. One that closes it holds for the names that are declined to it."""
    own = [run.besides_the_title(Kind.MARK) for run in runs]
    marks: list[Mark] = []
    for run, terms in zip(runs, own, strict=True):
        values = [term.value for term in terms]
        said = next((one for one in (Mark.ON_LOAN, Mark.ABSENT, Mark.HERE) if one in values), mark)
        opens = terms and all(terms[0].start < term.start for term in run.terms if term.names_a_book)
        mark = said if opens else mark
        marks.append(said)
    for place in reversed(range(len(runs) - 1)):
        is_declined = runs[place].books and not is_spelt_as(runs[place], runs[place].books[0])
        if not own[place] and marks[place + 1] is Mark.ABSENT and is_declined:
            marks[place] = Mark.ABSENT
    return marks
