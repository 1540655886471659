"""How often the reader is right, and how long it takes."""

import re
import statistics
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from multiprocessing import get_context

from authorsign import Book, SignError, resolve
from authorsign.filing import read_heading
from authorsign.text import fold
from fitting.messages import EDITIONS, HELD_OUT, everyone, messages, share_of
from tests.cases import OUTSIDE, catalogue
from tests.cases.outcomes import Trial, agreement_with_pages, percentages, real_pages, trials

FORMS = [
    "{surname} {initial}.; {title}; 84",
    "{forename} {surname}; {title}; 84",
    "{surname} {forename}; {title}; 84",
    "{forename} {surname}, {title}, 84",
    "{forename} {surname} {title} 84(2Рос=Рус)6",
    "{dictated} 84",
    "{surname} {title}",
    "{forename} {surname}",
    "{title}; {surname} {initial}.; 84",
    "{title} - {forename} {surname}",
    "{title}, {forename} {surname}, 84",
    "«{title}» {forename} {surname}",
    "{title}; 84",
]


def sign_of(word, edition="ru"):
    """By the table alone: a body is filed under its first word, whatever that is."""
    return resolve(Book(word), edition, book_type="corporate").sign


def report(name, some):
    print(f"{name:44}{len(some):7}" + "".join(f"{share:9.2f}" for share in percentages(some).values()))


def typed(form, book):
    dictated = " ".join(re.findall(r"(?:[^\W\d_]|-)+", "{forename} {surname} {title}".format(**book).lower()))
    message = form.format(**book, initial=book["forename"][0], dictated=dictated)
    word = book["title"] if form == "{title}; 84" else book["surname"]
    return Trial("ru", message, sign_of(word), form.rpartition(" ")[2] if "84" in form else "")


def fitted_surnames():
    pool = everyone().part(lambda name: share_of(name) != HELD_OUT)
    names = [row["heading"] for row in pool.authors] + [row["surname"] for row in pool.surnames]
    return {fold(name.partition(",")[0]) for name in names}


def strangers():
    """Books by the authors whom the fitting never saw, with the reader's lists made to lack them too."""
    known = everyone().part(lambda name: share_of(name) != HELD_OUT)
    known.load()
    nobody, unknown = known.part(lambda name: False), everyone().part(lambda name: share_of(name) == HELD_OUT)
    made = []
    for one in messages(10_000, nobody, unknown, held_out=True, seed=1948):
        edition = EDITIONS[one.language]
        with suppress(SignError):  # left out: those whose sign or class is not simply the one that was typed
            sign = sign_of(one.surname.replace(" ", "") or one.author or one.title, edition)
            spoken = "точка" in one.class_index or "десят" in one.class_index
            heading = read_heading(one.author, one.language)
            if not (spoken or heading.et_al or len(heading.people) > 3 or sign == "+Л"):
                made.append(Trial(edition, one.text, sign, one.class_index))
    report("made up, by authors in no list", made)


async def accuracy(folder):
    print(f"{'%':44}{'count':>7}{'right':>9}{'doubted':>9}{'offered':>9}{'silent':>9}", flush=True)
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        pool.submit(strangers).result()
    for name in ("typed-messages.tsv", "new-user-messages.tsv", "hard-messages.tsv", "pasted-pages.tsv"):
        report(name, trials(name))
    if not OUTSIDE.is_dir():
        return
    by_form = {form: [typed(form, book) for book in catalogue("shop-books.tsv")] for form in FORMS}
    for form, some in by_form.items():
        report(form, some)
    report("real books, all forms", [trial for some in by_form.values() for trial in some])
    fitted = fitted_surnames()
    rarer = [book for book in catalogue("shop-books.tsv") if fold(book["surname"]) not in fitted]
    report("real books, surnames never fitted on", [typed(form, book) for book in rarer for form in FORMS])
    results = [resolve(page["text"]) for page in real_pages()]
    signs, classes = agreement_with_pages([(result.sign, result.book.class_index) for result in results])
    print(f"Of {len(results)} real pages, {signs} give the printed sign and {classes} the printed BBK")


async def speed(folder):
    some = trials("typed-messages.tsv") + trials("new-user-messages.tsv")
    for edition in EDITIONS.values():
        resolve("Шолохов Тихий Дон", edition)
    for words in ("new", "seen", "seen"):
        times = []
        for trial in some:
            start = time.perf_counter()
            with suppress(SignError):
                resolve(trial.message, trial.edition)
            times.append(1000 * (time.perf_counter() - start))
        print(f"{words} words: median {statistics.median(times):.2f} ms, mean {statistics.mean(times):.2f} ms")
