"""Says what was made of a file, for the chat and for the terminal."""

from authorsign.lookup import Fault
from signbot.files.columns import ROLES, Layout
from signbot.files.report import Report
from signbot.files.sheet import column_letter
from signbot.language import Translator
from signbot.richtext import RichText, joined, short

_SHEETS_NAMED = 4


def column_name(layout: Layout, column: int) -> str:
    sample = layout.samples.get(column)
    return f"{column_letter(column)} «{short(sample, 20)}»" if sample else column_letter(column)


def role_line(t: Translator, layout: Layout, role: str) -> str:
    column = layout.roles.get(role)
    return f"{t.plain(f'column-{role}')}: {t.plain('column-none') if column is None else column_name(layout, column)}"


def columns_taken(t: Translator, layouts: list[Layout]) -> RichText:
    lines = []
    for layout in layouts[:_SHEETS_NAMED]:
        roles = "; ".join(role_line(t, layout, role) for role in ROLES if role in layout.roles)
        taken = t("columns-taken", columns=roles) if roles else t("columns-skipped")
        lines.append(joined([f"[{short(layout.name, 20)}]" if len(layouts) > 1 else None, taken], " "))
    return joined([*lines, t("and-more", count=len(layouts) - len(lines)) if len(layouts) > len(lines) else None])


def summary(t: Translator, report: Report) -> RichText:
    counts = report.counts
    lines = [
        t(f"report-{name}", count=counts[name])
        for name in ("books", "new", "agrees", "differs", "collide", "repeat", "known", "elsewhere", "error")
        if counts[name]
    ]
    return joined([*lines, *(f"• {example}" for example in report.examples), columns_taken(t, report.layouts) or None])


def fault_lines(t: Translator, faults: list[Fault]) -> list[str]:
    return [t.plain(f"fault-{fault.code}", place=fault.place, detail=fault.detail) for fault in faults]
