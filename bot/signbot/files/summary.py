"""Says what was made of a file, for the chat and for the terminal."""

from collections.abc import Iterator, Mapping

from authorsign.lookup import Fault
from signbot.files.contents.columns import OF_COPIES, ROLES, Layout
from signbot.files.report import FirstBook, Report
from signbot.files.sheet import column_letter
from signbot.language import Translator
from signbot.richtext import Line, RichText, code, joined, short

_SHEETS_NAMED = 4
_SKIPPED_NAMED = 20
_COUNTS = "books new resigned agrees differs typed collide repeat known elsewhere error doubt".split()
_OF_COPIES = ("numbers", "prices", "written-off")


def column_name(layout: Layout, column: int) -> str:
    sample = layout.samples.get(column)
    return f"{column_letter(column)} «{short(sample, 20)}»" if sample else column_letter(column)


def role_line(t: Translator, layout: Layout, role: str) -> str:
    column = layout.roles.get(role)
    return f"{t.plain(f'column-{role}')}: {t.plain('column-none') if column is None else column_name(layout, column)}"


def _roles_taken(t: Translator, layout: Layout) -> Iterator[str]:
    """A column with two roles is named once."""
    by_column: dict[int, list[str]] = {}
    for role in (*ROLES, "grade"):
        if role in layout.roles and (role not in OF_COPIES or layout.roles[role] in layout.samples):
            by_column.setdefault(layout.roles[role], []).append(t.plain(f"column-{role}"))
    for column, (first, *more) in by_column.items():
        yield f"{', '.join([first, *map(str.lower, more)])}: {column_name(layout, column)}"


def _columns_taken(t: Translator, report: Report) -> list[Line]:
    """A list of lines has no columns to speak of."""
    read = [layout for layout in report.layouts if layout.sheet not in report.skipped]
    lines: list[Line] = []
    for layout in read[:_SHEETS_NAMED]:
        taken = t("columns-taken", columns="; ".join(_roles_taken(t, layout)))
        is_a_table = len(layout.samples) > 1 or layout.header is not None
        if len(report.layouts) > 1:
            lines.append(joined([f"[{short(layout.name, 20)}]", taken if is_a_table else t("columns-lines")], " "))
        elif is_a_table:
            lines.append(taken)
        if layout.not_classes:
            lines.append(
                t("columns-no-class", columns=", ".join(column_name(layout, c) for c in layout.not_classes[:3]))
            )
    if len(read) > _SHEETS_NAMED:
        lines.append(t("and-more", count=len(read) - _SHEETS_NAMED))
    if names := [f"«{short(name, 31)}»" for name in report.skipped.values()]:
        more = t("and-more", count=len(names) - _SKIPPED_NAMED) if len(names) > _SKIPPED_NAMED else None
        lines.append(joined([t("sheets-skipped", names=", ".join(names[:_SKIPPED_NAMED])), more], " "))
    return lines


def _first_book(t: Translator, first: FirstBook) -> RichText:
    """Author and title are set apart, so that a wrong cut shows."""
    book = first.book
    parts = [
        short(book.author, 40) or t.plain("report-no-author"),
        f"«{short(book.title, 40)}»" if book.title else None,
    ]
    return joined([code(first.label), "—", *parts, f"×{first.copies}" if first.copies > 1 else None], " ")


def count_lines(t: Translator, counts: Mapping[str, int]) -> list[RichText]:
    return [t(f"report-{name}", count=counts[name]) for name in _COUNTS if counts.get(name)]


def summary(t: Translator, report: Report) -> RichText:
    counts = report.counts
    lines: list[Line] = [t("report-returned") if report.is_returned else None, *count_lines(t, counts)]
    if taken := [t.plain(f"report-{name}", count=counts[name]) for name in _OF_COPIES if counts[name]]:
        worth = t("count-worth", sum=report.worth) if report.worth else None
        lines.append(joined([t("report-copies", counts=", ".join(taken)), worth], " "))
    lines += [t("report-delivery", text=short(text, 60).rstrip(".")) for text in report.deliveries[:_SHEETS_NAMED]]
    if counts["unread"]:
        lines.append(t("report-unread", count=counts["unread"]))
    lines += [f"• {example}" for example in report.examples]
    if report.first_books:
        lines += ["", t("report-first"), *(_first_book(t, first) for first in report.first_books)]
    decided: list[Line] = [
        t(f"decided-{decision}", example=example, count=counts[decision])
        for decision, example in report.decisions.items()
    ]
    if counts["maybe-books"]:
        decided.append(t("report-maybe-books", count=counts["maybe-books"], example=report.maybe_books))
    decided += [*_columns_taken(t, report), *report.table.losses]
    return joined([*lines, *(["", *decided] if decided else [])])


def fault_lines(t: Translator, faults: list[Fault]) -> list[str]:
    return [t.plain(f"fault-{fault.code}", place=fault.place, detail=fault.detail) for fault in faults]
