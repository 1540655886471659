"""The worked examples of the printed editions, and the real files that stay outside the project."""

import csv
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
OUTSIDE = ROOT.parent / "shared" / "outside"
needs_outside = pytest.mark.skipif(not OUTSIDE.is_dir(), reason="the real catalogues are not part of the project")


def cases(name):
    with (HERE / name).open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def catalogue(name):
    with (OUTSIDE / name).open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def collision_groups():
    groups = {}
    for case in cases("printed-collisions.tsv"):
        groups.setdefault(case["group"], []).append(case)
    return list(groups.values())


def letter_and_two_digits(sign):
    return sign.replace(" ", "").replace("-", "")[:3]
