"""Scores the whole bot on messages as librarians write them: new books, changes, and all that is neither.

A set is a folder of three model-made files. Each message goes to a new library, through the real dialog and SQLite.
"""

import csv
import re
from collections import Counter
from itertools import count

from authorsign.shelf import class_key
from authorsign.text import fold
from signbot.dialog.conversation import Dialog
from signbot.events import Press, Sender, Text
from signbot.store.database import open_database
from tests.harness import stored_books

COLUMNS = "author, title, label, copies, note"
OTHERS = ["Шолохов; Тихий Дон; 84", "Моро; Математика. 1 класс; 22.1; 30 экз.", "Распутин; Живи и помни; 84"]
YES = {"ru": "да", "uk": "так", "bg": "да"}


class Librarian:
    numbers = count(1)

    def __init__(self, db, dialog, language):
        self.db, self.dialog, self.sender = db, dialog, Sender("trial", str(next(self.numbers)), language)

    async def do(self, *events):
        for event in events:
            async with self.db.transaction():
                replies = await self.dialog.respond(self.sender, Text(event) if isinstance(event, str) else event)
        return replies[0]

    @property
    def books(self):
        return stored_books(self.db.path, COLUMNS, self.sender.id)


def rows(folder, name):
    with (folder / f"{name}.tsv").open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def is_right(user, case):
    books = stored_books(user.db.path, f"{COLUMNS} || stock", user.sender.id)  # a number or a price may be in either
    if len(books) != 1:
        return False
    ((author, title, label, copies, note),) = books
    # Brothers are typed in the plural, and labelled in the singular.
    has_its_author = all(f" {word[:-1]}" in f" {fold(author)}" for word in fold(case["surname"]).split())
    numbers = [number for field in ("inventory", "price") for number in re.findall("[1-9][0-9]*", case[field])[:1]]
    is_noted = all(number in note for number in numbers if number in case["message"])
    wanted = (bool(case["surname"]), fold(case["title"]), class_key(case["class"]), int(case["copies"]))
    return has_its_author and is_noted and (bool(author), fold(title), class_key(label), copies) == wanted


async def book(new_librarian, case):
    user = new_librarian()
    reply = await user.do(case["message"])
    if user.books:
        return "right" if is_right(user, case) else "wrong", user.books
    for place in range(sum(map(len, reply.buttons))):
        user = new_librarian()
        buttons = [button for row in (await user.do(case["message"])).buttons for button in row]
        await user.do(Press(buttons[place].data))
        if is_right(user, case):
            return "one tap", reply.text
    return "asked, no tap right", reply.text


async def change(new_librarian, case):
    user = new_librarian()
    await user.do(case["stored"])
    own = len(user.books)
    await user.do(*(other for other in OTHERS if other.partition(";")[0] not in case["stored"]))
    before = user.books
    reply = await user.do(case["message"])
    await user.do(YES[case["language"]])
    after, place = user.books, {"author": 0, "title": 1, "class": 2, "copies": 3}.get(case["field"])
    if after == before:
        return "not made", reply.text
    if place is None:
        return "made" if after == before[own:] else "wrong", reply.text
    same_as = class_key if case["field"] == "class" else fold
    is_made = len(after) == len(before) and same_as(str(after[0][place])) == same_as(case["value"])
    if len(after) == len(before) and case["field"] == "author":
        is_made = set(fold(case["value"]).split()) <= set(fold(after[0][0]).split()) and after[0][0] != before[0][0]
    is_all = is_made and after == [(*before[0][:place], after[0][place], *before[0][place + 1 :]), *before[1:]]
    return "made" if is_all else "wrong", reply.text


async def other(new_librarian, case):
    user = new_librarian()
    await user.do(*OTHERS, "раздел 84")
    before = user.books
    reply = await user.do(case["message"])
    return "not stored" if user.books == before else "stored", reply.text


async def outcomes(folder, database, each=None):
    """The count of each outcome, by file. `each` is called with every case, its outcome and what she was left with."""
    counts = {}
    async with open_database(database) as db:
        dialog = Dialog(db, "")
        for name, trial in (("books", book), ("changes", change), ("not-books", other)):
            counts[name] = Counter()
            for case in rows(folder, name):
                outcome, result = await trial(lambda case=case: Librarian(db, dialog, case["language"]), case)
                counts[name][outcome] += 1
                if each:
                    each(case, outcome, result)
    return counts
