"""`authorsign file`: signs and audits a list. It does not open the database."""

import asyncio
import re
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path

from authorsign import EDITIONS
from authorsign.lookup import SigningRules, edition_named
from signbot.cli.own_table import load_table
from signbot.config import ConfigError
from signbot.console import ProgressBar, locale_language, read_file, write_new
from signbot.files.audit import LibrarySettings
from signbot.files.contents.columns import ROLES
from signbot.files.contents.decisions import Decision
from signbot.files.labels import SHEETS
from signbot.files.report import Report, Request, sign_file
from signbot.files.sheet import column_place
from signbot.files.summary import summary
from signbot.jobs import Jobs
from signbot.language import Translator, translator

_MOST_SHEETS = 256


def _chosen_columns(options: list[str]) -> dict[str, int]:
    chosen = {}
    for option in options:
        match = re.fullmatch(rf"({'|'.join(ROLES)})=(?:none|([A-Za-z]{{1,3}}))", option)
        if not match:
            raise ConfigError(f"--column takes one of {', '.join(ROLES)}, then = and a column's letter or none.")
        chosen[match[1]] = column_place(match[2] or "")
    return chosen


def file(arguments: Namespace) -> int:
    output: Path | None = arguments.output
    suffix = output.suffix.lower().lstrip(".") if output else ""
    if suffix not in ("", "xlsx", "csv", "tsv"):
        raise ConfigError("-o takes a name that ends in .xlsx, .csv or .tsv. For a PDF of labels use --labels.")
    if any(path and path.resolve() == arguments.file.resolve() for path in (output, arguments.labels)):
        raise ConfigError("The result would overwrite the list itself. Give it another name.")
    if not 0 < arguments.start <= SHEETS[arguments.sheet].cells:
        raise ConfigError(f"--start must be from 1 to {SHEETS[arguments.sheet].cells} for this sheet.")
    if any(Decision(name).opposite in arguments.read for name in arguments.read):
        raise ConfigError("--read was given a decision and its opposite.")
    t = translator(arguments.language or locale_language())
    table = load_table(arguments.table, arguments.edition)[0] if arguments.table else None
    rules_by_edition = {
        name: SigningRules(edition_named(name), table if name == arguments.edition else None) for name in EDITIONS
    }
    chosen = _chosen_columns(arguments.column)
    request = Request(
        read_file(arguments.file),
        LibrarySettings(t.language, arguments.edition, rules_by_edition),
        chosen={str(sheet): chosen for sheet in range(_MOST_SHEETS) if chosen},
        decided=frozenset(map(Decision, arguments.read)),
        table=suffix if output or not (arguments.json or arguments.labels) else None,
        labels=(arguments.sheet, arguments.start) if arguments.labels else None,
        as_json=arguments.json,
    )
    report = asyncio.run(_run(request, t))
    print(str(summary(t, report)), file=sys.stderr)
    for layout in report.layouts:
        if layout.doubt:
            print(
                t.plain("columns-guessed", role=t.plain(f"column-{layout.doubt}"), option=layout.doubt), file=sys.stderr
            )
    if output:
        output.write_bytes(report.table.content)
    elif report.table.content:
        print(
            f"📎 {write_new(f'{arguments.file.stem}-signed.{report.table.suffix}', report.table.content)}",
            file=sys.stderr,
        )
    if arguments.labels:
        arguments.labels.write_bytes(report.labels)
    sys.stdout.write(report.json_lines)
    return 0


async def _run(request: Request, t: Translator) -> Report:
    with closing(ProgressBar()) as bar:
        return await Jobs().run(
            sign_file, (request,), lambda stage, done, total: bar(t.plain(f"stage-{stage}"), done, total)
        )
