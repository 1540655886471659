"""Judges the reader on messages whose sign and class are known."""

import json
from collections import Counter
from typing import NamedTuple

from authorsign import SignError, resolve
from authorsign.shelf import class_key, normal_class
from tests.cases import OUTSIDE, cases, letter_and_two_digits


class Trial(NamedTuple):
    edition: str
    message: str
    sign: str
    class_index: str


def trials(name):
    return [
        Trial(case["edition"], case["message"].replace("\\n", "\n").replace("\\t", "\t"), case["sign"], case["class"])
        for case in cases(name)
    ]


def same_class(one, other):
    return class_key(normal_class(one)) == class_key(normal_class(other))


def outcome(trial):
    """Right and `sure`; right but `doubted`; wrong, with the right sign `offered` in a guess; or `silent`."""
    try:
        result = resolve(trial.message, trial.edition)
    except SignError:
        return "silent"
    wanted = letter_and_two_digits(trial.sign)
    signs = [letter_and_two_digits(one.sign) for one in (result, *result.alternatives)]
    if signs[0] == wanted and same_class(result.book.class_index, trial.class_index):
        return "doubted" if result.guessed else "sure"
    return "offered" if result.guessed and wanted in signs else "silent"


def percentages(some):
    counts = Counter(map(outcome, some))
    counts["right"] = counts["sure"] + counts["doubted"]
    return {name: 100 * counts[name] / len(some) for name in ("right", "doubted", "offered", "silent")}


def real_pages():
    return [json.loads(line) for line in (OUTSIDE / "imprints.jsonl").read_text(encoding="utf-8").splitlines()]


def agreement_with_pages(read):
    """How many real pages give their printed sign, and how many their printed BBK. `read` gives a sign and a class."""
    signs = classes = 0
    for page, (sign, class_index) in zip(real_pages(), read, strict=True):
        signs += bool(page["printed_sign"]) and letter_and_two_digits(sign) == letter_and_two_digits(
            page["printed_sign"]
        )
        classes += bool(page["bbk"]) and same_class(class_index, page["bbk"])
    return signs, classes
