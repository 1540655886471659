"""Tells a list of books from a letter, a plan or an invoice for other goods, by a fitted model of the whole table."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from authorsign.filing import authors, is_listed_surname, listed_writers
from authorsign.text import WORD
from signbot.files.contents.chain import at_least, odds_of, words_of
from signbot.files.contents.columns import Layout
from signbot.files.contents.grid import Grid
from signbot.files.contents.lines import records_in
from signbot.files.contents.row_features import RowTraits

_ROWS_READ = 40
_LIKELY = 0.6
_OF_THE_FORMAT = {"gap above", "gap below", "indented", "set apart", "stressed", "linked", "bullet", "numbered"}


def _evidence(one: RowTraits) -> Iterator[str]:
    yield from (
        one.look,
        *(one.marks - _OF_THE_FORMAT),
        f"opens with {one.word_kinds[:1]}",
        f"has a verb {'verb' in one.word_kinds}",
    )
    yield from (f"{one.look} {mark}" for mark in one.marks & {"listed title", "listed surname", "quoted", "pages"})
    book = one.readings[0].book if one.readings else one.row
    if any(writer in words_of(one.row.text) for writer in listed_writers(book.title)):
        yield "a title with its writer"
    if book.title and any(map(is_listed_surname, WORD.findall(book.author)[:3])):
        yield "a writer with a title"
        if authors().lists(WORD.findall(book.author)[:4]):
            yield "a writer in full with a title"


def document_features(layout: Layout, rows: Sequence[RowTraits], kinds: Mapping[int, str]) -> set[str]:
    """`kinds` are what the rows would be in a list of books, by their places."""
    body = [one for one in rows if one.row.place >= layout.start][:_ROWS_READ]
    counts = Counter(name for one in body for name in {*_evidence(one), f"judged {kinds[one.row.place]}"})
    features = {feature for name, count in counts.items() for feature in at_least(name, count / len(body))}
    features |= {f"{name} twice" for name, count in counts.items() if count > 1}
    features |= {f"rows {min(len(body), 5)}", f"named {layout.is_named}", f"in one cell {layout.in_one_cell}"}
    features |= {f"column {role} {layout.is_named} {layout.in_one_cell}" for role in layout.roles}
    names = layout.samples.values() if layout.is_named else ()
    features |= {f"under {word[:5]}" for name in names for word in words_of(name)}
    features |= {f"titled {word[:5]}" for one in rows[:2] for word in words_of(one.row.text)[:8]}
    words = Counter(word[:5] for one in rows[:_ROWS_READ] for word in set(words_of(one.row.text)[:20]))
    # The words of a long document would outweigh all else.
    return features | {f"w {word}" for word, _ in words.most_common(80)}


def is_a_list(grid: Grid, rows: Sequence[RowTraits], kinds: Mapping[int, str]) -> bool:
    """A table with a column that is called the author's is one, whatever its rows."""
    if grid.layout.names_authors:
        return True
    (odds,) = odds_of("documents", ("list", "other"), [document_features(grid.layout, rows, kinds)])
    # The model sees a cell of several records as one long text.
    several = (len(records_in(one.row.line, grid.edition)) > 1 for one in rows[:_ROWS_READ])
    return odds["list"] > _LIKELY or sum(several) > len(rows[:_ROWS_READ]) / 3
