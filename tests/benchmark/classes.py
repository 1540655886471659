"""How often a suggested class is the cataloguer's, and what a suggestion costs."""

import re
import statistics
import subprocess
import sys
import time
from collections import Counter, defaultdict

from authorsign import Book, resolve
from authorsign.classes import OwnBook, OwnBooks, Shelves, suggest
from authorsign.lookup import Choices, SigningRules, edition_named, resolve_book
from authorsign.shelf import entry_of, normal_class
from tests.cases import OUTSIDE, catalogue

EDITION = edition_named("ru")
ALL_SUBJECTS = "Russian State Library for Young Adults"
FOLDS = 10
MEMORY = """
from authorsign import resolve
def resident():
    return int(open("/proc/self/statm").read().split()[1]) * 4096 / 2**20
resolve("Петров Иван; Учёт в саду; 84")
before = resident()
resolve("Петров Иван; Учёт в саду")
from authorsign.classes import Scheme, classes_about
classes_about("огород", Scheme.BBK)
print(f"{resident() - before:.1f}")
"""


def division(label):
    return "84" if label[:1] in ("Р", "И", "С") else label[:2]


def origin(label):
    """Russian or foreign, where an index of fiction says."""
    if re.match(r"Р|84\(2|84 ?Р", label):
        return "Russian"
    return "foreign" if re.match(r"И|84[(.][3-8]", label) else None


def rows_by_sample():
    samples = defaultdict(list)
    for row in catalogue("classed-ru.tsv"):
        samples["all subjects" if row["catalogue"] == ALL_SUBJECTS else "public libraries"].append(row)
    return samples


def in_an_empty_library(rows):
    return [(row["class"], resolve(Book(row["author"], row["title"])).suggested_classes) for row in rows]


def beside_their_own(rows):
    """Each tenth of a library's books, with the other nine on its shelves. A second copy is no evidence."""
    answers = []
    for library in dict.fromkeys(row["catalogue"] for row in rows):
        books = [
            Book(row["author"], row["title"], normal_class(row["class"])) for row in rows if row["catalogue"] == library
        ]
        entries = [entry_of(resolve_book(book, SigningRules(EDITION), Choices()), EDITION) for book in books]
        own = [
            OwnBook(one.name, one.initials, one.given, one.work, book.class_index)
            for one, book in zip(entries, books, strict=True)
        ]
        for fold in range(FOLDS):
            asked = {(one.name, one.work) for one in own[fold::FOLDS]}
            others = [one for one in own if (one.name, one.work) not in asked]
            shelves, evidence = Shelves(EDITION, Counter(one.label for one in others)), OwnBooks(others)
            answers += [
                (one.class_index, suggest(Book(one.author, one.title), shelves, evidence)) for one in books[fold::FOLDS]
            ]
    return answers


def figures(answers):
    """In per cent."""

    def share(facts):
        return round(100 * statistics.mean(facts), 1)

    divisions = [(division(right), [division(one) for one in given]) for right, given in answers]
    fiction = [(origin(right), given) for right, given in answers if origin(right)]
    return {
        "first": share(right in given[:1] for right, given in divisions),
        "among three": share(right in given for right, given in divisions),
        "whole index among three": share(normal_class(right) in given for right, given in answers),
        "none": share(not given for _, given in answers),
        "fiction": len(fiction),
        "origin": share(right == next(filter(None, map(origin, given)), None) for right, given in fiction),
        "origin first": share(right in map(origin, given[:1]) for right, given in fiction),
    }


async def classes(_):
    memory = subprocess.run([sys.executable, "-c", MEMORY], capture_output=True, text=True, check=True).stdout
    print(f"The schedule and the weights take {memory.strip()} MiB")
    if not OUTSIDE.exists():
        return
    for name, rows in rows_by_sample().items():
        print(f"{name}, {len(rows)} books\n  empty library: {figures(in_an_empty_library(rows))}")
        print(f"  with its own books: {figures(beside_their_own(rows))}")
    times, shelves = [], Shelves(EDITION)
    for row in catalogue("classed-ru.tsv"):
        start = time.perf_counter()
        suggest(Book(row["author"], row["title"]), shelves)
        times.append(1000 * (time.perf_counter() - start))
    slow = statistics.quantiles(times, n=100)[-1]
    print(f"A suggestion takes {statistics.median(times):.2f} ms; 1 in 100 takes {slow:.2f}")
