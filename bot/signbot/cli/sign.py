"""`authorsign sign`: signs messages. It does not open the database."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator

from authorsign import Result, SignError, resolve
from signbot.cli.own_table import load_table
from signbot.files.formats.encoding import decode
from signbot.language import translator
from signbot.records import DOUBTS, SURPRISES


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
            if note.code in DOUBTS | SURPRISES:
                print(
                    translator("en").plain(f"note-{note.code}", detail=note.detail, word=result.filing_word),
                    file=sys.stderr,
                )
        for other in result.alternatives:
            print(f"Or by {other.reading}: {other.sign}", file=sys.stderr)
        if result.suggested_classes:
            print(f"Its class may be: {', '.join(result.suggested_classes)}", file=sys.stderr)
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
        "suggested_classes": result.suggested_classes,
        "notes": [note.code for note in result.notes],
    }
