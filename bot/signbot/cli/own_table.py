"""A table named on the command line."""

import sys
from pathlib import Path

from authorsign import Table
from authorsign.lookup import edition_named, table_faults
from signbot.console import read_file
from signbot.files.formats.recognition import read_own_table
from signbot.files.summary import fault_lines
from signbot.language import translator


def load_table(path: Path, edition: str) -> tuple[Table, int]:
    """Reads a table and reports its faults on standard error. Returns it and their number."""
    rows, faults = read_own_table(None, read_file(path))
    table = Table(rows)
    lines = fault_lines(translator("en"), [*faults, *table_faults(table, edition_named(edition))])
    for line in lines:
        print(f"{path.name}: {line}", file=sys.stderr)
    return table, len(lines)
