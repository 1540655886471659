"""`authorsign sign` and `authorsign file`. Neither opens the database."""

import asyncio
import json
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from authorsign import EDITIONS, Result, SignError, Table, resolve
from authorsign.lookup import Practice, edition_named, table_faults
from signbot._cli.terminal import ProgressBar, locale_language, read_file, write_new
from signbot._config import ConfigError
from signbot._files.audit import Habits
from signbot._files.columns import ROLES
from signbot._files.encoding import decode
from signbot._files.labels import SHEETS
from signbot._files.reading import read_own_table
from signbot._files.sheet import column_place
from signbot._files.signing import Report, Request, sign_file
from signbot._files.summary import fault_lines, summary
from signbot._jobs import Jobs
from signbot._language import Translator, translator, without_markup
from signbot._records import SHOWN_NOTES

_MOST_SHEETS = 256


def load_table(path: Path, edition: str) -> tuple[Table, int]:
    """Reads a table and reports its faults on standard error. Returns it and their number."""
    rows, faults = read_own_table(None, read_file(path))
    table = Table(rows)
    lines = fault_lines(translator("en"), [*faults, *table_faults(table, edition_named(edition))])
    for line in lines:
        print(f"{path.name}: {line}", file=sys.stderr)
    return table, len(lines)


def _input_lines() -> Iterator[str]:
    """Line by line while the input is UTF-8, so that a pipe is answered at once; else by the encoding of the rest."""
    for line in sys.stdin.buffer:
        try:
            if b"\0" in line or b"\r" in line.rstrip(b"\r\n"):
                raise UnicodeError
            yield line.decode("utf-8-sig").rstrip("\r\n")
        except UnicodeError:
            yield from decode(line + sys.stdin.buffer.read()).splitlines()


def sign(arguments: Namespace) -> int:
    table = load_table(arguments.table, arguments.edition)[0] if arguments.table else None
    failed = False
    # In an ASCII locale Python passes on the bytes of an argument undecoded.
    typed = " ".join(arguments.message).encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    for message in [typed] if arguments.message else _input_lines():
        try:
            result = resolve(
                message, arguments.edition, book_type=arguments.type, subject=arguments.subject, table=table
            )
        except SignError as error:
            failed = True
            if arguments.json:
                print(json.dumps({"error": str(error), "code": error.code}, ensure_ascii=False), flush=True)
            else:
                print(f"authorsign: {message[:40]!r}: {error}", file=sys.stderr)
                print(end="" if arguments.message else "\n", flush=True)
            continue
        if arguments.json:
            print(json.dumps(_as_json(result), ensure_ascii=False), flush=True)
            continue
        print(result.call_number.replace("\n", " "), flush=True)
        for note in result.notes:
            if note.code in SHOWN_NOTES:
                print(
                    translator("en").plain(f"note-{note.code}", detail=note.detail, word=result.filing_word),
                    file=sys.stderr,
                )
        for other in result.alternatives:
            print(f"Or by {other.reading}: {other.sign}", file=sys.stderr)
    return int(failed)


def _as_json(result: Result) -> dict[str, object]:
    return {
        "sign": result.sign,
        "class": result.book.class_index,
        "filing_word": result.filing_word,
        "author": result.book.author,
        "title": result.book.title,
        "volume": result.volume,
        "edition": result.edition,
        "type": result.book_type,
        "row": result.row and result.row.syllable,
        "guessed": result.guessed,
        "alternatives": [{"reading": other.reading, "sign": other.sign} for other in result.alternatives],
        "notes": [note.code for note in result.notes],
    }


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
    t = translator(arguments.language or locale_language())
    table = load_table(arguments.table, arguments.edition)[0] if arguments.table else None
    practices = {name: Practice(edition_named(name), table if name == arguments.edition else None) for name in EDITIONS}
    chosen = _chosen_columns(arguments.column)
    request = Request(
        read_file(arguments.file),
        Habits(t.language, arguments.edition, practices),
        chosen={str(sheet): chosen for sheet in range(_MOST_SHEETS) if chosen},
        table=suffix if output or not (arguments.json or arguments.labels) else None,
        labels=(arguments.sheet, arguments.start) if arguments.labels else None,
        as_json=arguments.json,
    )
    report = asyncio.run(_run(request, t))
    print(without_markup(summary(t, report)), file=sys.stderr)
    for layout in report.layouts:
        if layout.doubt:
            print(
                t.plain("columns-guessed", role=t.plain(f"column-{layout.doubt}"), option=layout.doubt), file=sys.stderr
            )
    if output:
        output.write_bytes(report.table)
    elif report.table:
        print(f"📎 {write_new(f'{arguments.file.stem}-signed.{report.suffix}', report.table)}", file=sys.stderr)
    if arguments.labels:
        arguments.labels.write_bytes(report.labels)
    sys.stdout.write(report.json_lines)
    return 0


async def _run(request: Request, t: Translator) -> Report:
    with closing(ProgressBar()) as bar:
        return await Jobs().run(
            sign_file, (request,), lambda stage, done, total: bar(t.plain(f"stage-{stage}"), done, total)
        )
