"""Which decisions bore on a file, each with an example from it, for the user to judge."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from authorsign.filing import has_its_own_order, opens_with_surname, read_heading
from authorsign.text import WORD, fold, language_of
from signbot.files.audit import Audited
from signbot.files.contents.decisions import Decision
from signbot.files.contents.pages import Page
from signbot.files.sheet import spread
from signbot.richtext import short

_SEARCHED = 50
_MOST_ROWS = 1200


class Finding(NamedTuple):
    example: str = ""
    rows: int = 0


def findings(
    pages: Sequence[Page], signed: Sequence[Sequence[Audited]], decided: frozenset[Decision]
) -> dict[Decision, Finding]:
    found: dict[Decision, Finding] = {}
    for page, items in zip(pages, signed, strict=True):
        for decision in page.order.decisions if items else ():
            if decision in (Decision.TITLE_FIRST, Decision.TITLE_LAST):
                found[decision] = Finding()
            elif decision not in found and (example := _name_example(items, decision)):
                found[decision] = Finding(example)
    rows = [row for page in pages for row in page.outline.books]
    if headed := [row.texts["heading"] for row in rows if row.texts.get("heading") and not row.texts.get("class")]:
        found[Decision.HEADING_CLASSES] = Finding(first_few_quoted(headed), len(headed))
    outlines = [page.outline for page in pages if page.outline.books]
    if others := [text for one in outlines for row, text in one.others.items() if row not in one.continuing]:
        found[Decision.BOOKS_ONLY] = Finding(
            first_few_quoted([text for text in others if WORD.search(text)] or others), len(others)
        )
    return found | dict.fromkeys(sorted(decided & {Decision.NO_HEADING_CLASSES, Decision.EVERY_ROW}), Finding())


def first_few_quoted(texts: list[str]) -> str:
    different = list(dict.fromkeys(texts))
    return ", ".join(f"«{short(text, 24)}»" for text in different[:2]) + (", …" if len(different) > 2 else "")


def _name_example(items: Sequence[Audited], decision: Decision) -> str:
    """Of the first names that the opposite would change, the short one that the reader alone is least sure of."""
    names = list(islice(_filed_names(items, decision is Decision.SURNAME_FIRST), _SEARCHED))
    return min(names)[1] if names else ""


def _filed_names(items: Sequence[Audited], is_first: bool) -> Iterator[tuple[float, str]]:
    for item in spread(items, _MOST_ROWS):
        author = item.listed.book.author
        people = read_heading(author, language_of(author, "ru")).people if item.record else ()
        if not (people and people[0].others) or has_its_own_order(people[0], "ru"):
            continue
        for way in (people[0], *people[0].others):
            if item.record and opens_with_surname(way) is is_first and fold(way.surname) == item.record.entry.name:
                yield way.likelihood + len(author.split()), f"{short(author, 40)} → {short(way.surname, 24)}"
