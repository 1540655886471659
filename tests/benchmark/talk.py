"""How often real books are taken for talk, and talk that the bot has not seen for books."""

import random
import re
from unittest.mock import patch

from signbot.dialog.talk import examples
from signbot.dialog.talk.shape import shape_of
from signbot.dialog.talk.words import hear
from tests.cases import OUTSIDE, catalogue

FILLED = {"A": "Распутин", "T": "Степные боги", "B": "Геласимов Степные боги", "C": "63.3", "N": "12", "S": "Ш78"}
FORMS = {"Surname Title": "{0} {1}", "Title Surname": "{1} {0}", "Title 84": "{1} 84", "Title": "{1}"}


def is_talk(text):
    return shape_of(text).book is None or not hear(text).runs


def report(name, texts, *tests):
    shares = (100 * sum(map(test, texts)) / len(texts) for test in tests)
    print(f"{name:34}{len(texts):7}" + "".join(f"{share:9.1f}" for share in shares))


async def talk(_):
    lines = list(examples.examples())
    random.Random(1).shuffle(lines)
    held_out = [(intent, re.sub("{(.)}", lambda found: FILLED[found[1]], line)) for intent, line in lines[:700]]
    said = {text: intent for intent, text in held_out if intent is not examples.Intent.BOOK}
    tests = (is_talk, lambda text: is_talk(text) or shape_of(text).is_faint)
    print(f"{'':34}{'count':>7}{'talk':>9}{'section':>9}{'other':>9}")
    with patch.object(examples, "examples", lambda: iter(lines[700:])):
        report(
            "Hidden examples; intent right", list(said), *tests, lambda text: examples.intents_of(text)[0] is said[text]
        )
        report(
            "The same; intent in first five",
            list(said),
            *tests,
            lambda text: said[text] in examples.intents_of(text)[:5],
        )
        books = [(book["surname"], book["title"]) for book in catalogue("shop-books.tsv")] if OUTSIDE.is_dir() else []
        for name, form in FORMS.items() if books else ():
            texts = [form.format(*book) for book in books]
            report(f"{name}; cut", texts, *tests, lambda text: shape_of(text).book not in (None, text))
        if books:
            texts = [" ".join(book).lower() for book in books]
            report("surname title; cut", texts, *tests, lambda text: shape_of(text).book not in (None, text))
