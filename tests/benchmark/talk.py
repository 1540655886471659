"""All of understanding, through the whole bot: freely written messages, real books typed plainly, time, memory."""

import os
import time
from collections import Counter
from statistics import median

from authorsign.text import fold
from signbot.dialog.conversation import Dialog
from signbot.store.database import open_database
from tests.benchmark import mebibytes
from tests.cases import HERE, OUTSIDE, catalogue, conversations

FORMS = {
    "Surname Title 84": "{0} {1} 84",
    "Surname Title": "{0} {1}",
    "Title Surname 84": "{1} {0} 84",
    "Title 84": "{1} 84",
}


def shares(counts):
    return ", ".join(
        f"{outcome} {count} ({100 * count / counts.total():.1f}%)" for outcome, count in counts.most_common()
    )


async def typed_plainly(db, dialog, texts_and_titles):
    """Under a section, so that every form is stored if it is understood."""
    counts, times = Counter(), []
    for text, title in texts_and_titles:
        user = conversations.Librarian(db, dialog, "ru")
        await user.do("раздел 84")
        started = time.perf_counter()
        await user.do(text)
        times.append(time.perf_counter() - started)
        stored = [fold(book[1]) for book in user.books]
        counts["right" if stored == [fold(title)] else "another title" if stored else "not stored"] += 1
    return f"{shares(counts)}; median {1000 * median(times):.1f} ms"


async def talk(folder):
    async with open_database(folder / "plain.db") as db:
        dialog = Dialog(db, "")
        user = conversations.Librarian(db, dialog, "ru")
        await user.do("Шолохов; Тихий Дон; 84")
        size, started = mebibytes(os.getpid()), time.perf_counter()
        await user.do("а сколько у меня теперь книг?")
        print(f"The first sentence: {time.perf_counter() - started:.2f} s, {mebibytes(os.getpid()) - size:.0f} MiB")
        books = [(book["surname"], book["title"]) for book in catalogue("shop-books.tsv")] if OUTSIDE.is_dir() else []
        forms = {name: [(form.format(*book), book[1]) for book in books] for name, form in FORMS.items()}
        forms["surname title 84"] = [(text.lower(), title) for text, title in forms["Surname Title 84"]]
        for name, cases in forms.items() if books else ():
            print(f"{name}: {await typed_plainly(db, dialog, cases)}")
    for number, cases in enumerate(sorted((HERE / "talk").iterdir())):
        for name, counts in (await conversations.outcomes(cases, folder / f"{number}.db")).items():
            print(f"{cases.name}, {counts.total()} {name}: {shares(counts)}")
