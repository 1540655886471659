"""Writes the file that `authorsign.text.Weights` reads."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

Weight = tuple[str, str, float]
"""A feature, an outcome, and how much the one speaks for the other."""


def write(path: Path, weights: Iterable[Weight], command: str) -> None:
    rows = defaultdict(list)
    for feature, outcome, weight in sorted(weights):
        rows[feature].append(f"{outcome} {weight:.2f}")
    header = f"# Written by `{command}`. A feature, and then each outcome that it bears on, with its weight.\n"
    path.write_text(
        header + "".join(f"{feature}\t{' '.join(row)}\n" for feature, row in rows.items()), encoding="utf-8"
    )
    print(f"{path.stem}: {sum(map(len, rows.values()))} weights of {len(rows)} features")
