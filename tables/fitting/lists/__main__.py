"""`python -m fitting.lists` writes the judges' weights anew. The same examples give the same."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random

import signbot.files.contents
from authorsign.lookup import edition_named
from fitting.chains import Case, fit_chain, weights_of, with_unseen
from fitting.lists.examples import Document, groups, written_lists, written_others
from fitting.lists.lines import list_of_lines, other_lines
from fitting.lists.style import ListStyle
from fitting.lists.tables import UNKNOWN, other_table, table_of_books
from fitting.messages import EDITIONS
from fitting.weights import write
from signbot.files.contents.column_features import column_features, features_of_a_name, sample_of, share
from signbot.files.contents.columns import LABELS, find_layouts
from signbot.files.contents.documents import document_features
from signbot.files.contents.grid import Grid
from signbot.files.contents.headers import cell_features, filled_cells, header_of
from signbot.files.contents.kinds import verdicts_on
from signbot.files.contents.row_features import RowTraits, TableProfile, row_features, seen

DATA = Path(signbot.files.contents.__file__).parent / "data"
_MADE = {list_of_lines: 2200, table_of_books: 2200, other_lines: 500, other_table: 600}
_TIMES_WRITTEN = 4
"""A whole document that was written counts for so many that are put together."""
_TIMES_NAMED = 6
_SETTINGS = {
    "headers": (0.15, 0.05, 0.5),
    "columns": (0, 0.1, 0.5),
    "rows": (0.2, 0.2, 2),
    "documents": (0.15, 0.05, 8),
}
"""The share of items whose words are hidden, and the L1 and L2 penalties."""
_LEXICAL = ("w ", "s ", "is ", "opens ", "ends ", "titled ", "beside ", "under ")
_NEED_NO_NAME = ("author", "surname", "forename", "title", "whole", "bbk", "udc", "class", "mark", "sign")


def documents() -> list[Document]:
    found = []
    for make, count in _MADE.items():
        for number in range(count):
            chance = Random(f"{make.__name__} {number}")
            found.append(make(ListStyle(chance.choices(list(EDITIONS), (2, 1, 1))[0], chance)))
    written = [one for language in EDITIONS for one in (*written_lists(language), *written_others(language))]
    return [*found, *written, *written_others("en")]


def header_cases(document: Document) -> Iterator[Case]:
    """The rows at the top, where a header is looked for."""
    rows = document.sheet.rows
    places = [place for place in range(len(rows)) if filled_cells(rows, place)]
    is_labelled = document.roles or "foreign" not in document.kinds or max(map(len, rows)) == 1
    for rank, place in enumerate(places if is_labelled else ()):
        if rank < 4 or rank % 4 == 0 or document.kinds[place] not in ("book", "work"):
            numbers_columns = all(map(str.isdigit, filled_cells(rows, place).values()))
            is_a_header = document.kinds[place] == "header" and not numbers_columns
            features = cell_features(rows, place, rank)
            yield list(map(_known, features)), ["name" if is_a_header else "value"] * len(features)


def _known(features: list[str]) -> list[str]:
    return [feature for feature in features if UNKNOWN not in feature]


def _label(role: str, name: str, values: list[str]) -> str:
    """Without a name, little but the book and its call number can be told for sure."""
    label = {"item": "whole", "section": "class"}.get(role, role)
    if name:
        return label if label in LABELS else "other"
    if label in _NEED_NO_NAME:
        return {"surname": "author", "bbk": "class", "udc": "class"}.get(label, label)
    if label == "copies" and share(values, lambda text: text == "1") > 0.2:
        return label
    if label in ("grade", "copies") and share(values, lambda text: text[-1].isalpha() or text[-1] == ".") > 0.7:
        return label
    return "other"


def column_cases(document: Document) -> Iterator[Case]:
    rows, kinds = document.sheet.rows, document.kinds
    if document.roles:
        first = kinds.index("header") if "header" in kinds else None
        is_double = first is not None and kinds[first + 1] == "header" and rows[first + 1][0] != "1"
        header = None if first is None else header_of(rows, first, 2 if is_double else 1)
        names = header.names if header else {}
        columns = sample_of(rows[header.row + header.height :] if header else rows)
        features = column_features(names, columns, edition_named(EDITIONS[document.language]))
        features = {column: _known(own) for column, own in features.items()}
        roles = dict(enumerate(document.roles))
        if {"author", "surname"} & {*document.roles}:
            roles |= {column: "title" for column, role in roles.items() if role == "item"}
        names = {column: name for column, name in names.items() if name != UNKNOWN}
        labels = [_label(roles.get(one, "other"), names.get(one, ""), columns.get(one, [])) for one in features]
        yield list(features.values()), labels


def name_cases() -> Iterator[Case]:
    """Each name by itself, since the tables that are made up have most names only once or twice."""
    for language in (*EDITIONS, "en"):
        for role, names in groups(language, "columns").items():
            for label in ("title", "whole") if role == "item" else [_label(role, "named", [])]:
                yield from (([features_of_a_name(name)], [label]) for name in names)


def _seen(document: Document) -> tuple[Grid, list[RowTraits]] | None:
    """The later judges learn from the columns as they are judged, and so learn those mistakes."""
    sheet, edition = document.sheet, edition_named(EDITIONS.get(document.language, "ru"))
    layout = find_layouts([sheet], edition, {})[0][0]
    if not layout.roles.keys() & {"author", "title"}:
        return None
    grid = Grid(sheet, layout, edition, range(len(sheet.rows)))
    rows = [seen(grid, grid.row(place)) for place in grid.places if place != layout.header and grid.cells(place)]
    return (grid, rows) if rows else None


def row_cases(document: Document) -> Iterator[Case]:
    if "foreign" not in document.kinds and (found := _seen(document)):
        grid, rows = found
        features = [sorted(own) for own in row_features(rows, TableProfile(grid, rows))]
        yield features, [document.kinds[one.row.place] for one in rows]


def document_cases(document: Document) -> Iterator[Case]:
    """A document that was written whole also counts with some of its rows left out."""
    if found := _seen(document):
        (grid, rows), chance = found, Random(str(document.sheet.rows))
        parts = [[one for one in rows if chance.random() < 0.75] for _ in range(3 * document.is_written)]
        kinds = {place: verdict.kind for place, verdict in verdicts_on(rows, TableProfile(grid, rows)).items()}
        label = "other" if "foreign" in document.kinds else "list"
        for part in [rows, *(part for part in parts if len(part) > 3)]:
            yield [sorted(document_features(grid.layout, part, kinds))], [label]


_CASES = {"headers": header_cases, "columns": column_cases, "rows": row_cases, "documents": document_cases}


def _listed(job: tuple[str, Document]) -> list[Case]:
    model, document = job
    return list(_CASES[model](document)) * (_TIMES_WRITTEN if document.is_written else 1)


def cases_of(model: str, made: list[Document]) -> list[Case]:
    with ProcessPoolExecutor(2) as pool:
        cases = [case for own in pool.map(_listed, ((model, one) for one in made), chunksize=100) for case in own]
    return cases + list(name_cases()) * _TIMES_NAMED if model == "columns" else cases


def fit(model: str, cases: list[Case]) -> None:
    chance, (unseen, sparseness, smoothness) = Random(0), _SETTINGS[model]
    cases = [(with_unseen(items, _LEXICAL, unseen, chance), labels) for items, labels in cases]
    tagger = fit_chain(cases, {"c1": sparseness, "c2": smoothness, "max_iterations": 150})
    write(DATA / f"{model}.tsv", weights_of(tagger, 0.02), "python -m fitting.lists")


if __name__ == "__main__":
    made = documents()
    for name in _CASES:
        fit(name, cases_of(name, made))
