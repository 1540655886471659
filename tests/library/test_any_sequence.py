"""Random sequences of everything that changes a shelf, through the dialog and real SQLite, against a plain model.

Two members of one library take turns. The model knows one shelf, and not who did what to it.
"""

import sqlite3
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import combinations

import pytest
from hypothesis import strategies as st
from hypothesis.stateful import (
    initialize,
    invariant,
    precondition,
    rule,
)

from signbot.events import Press, Text
from signbot.library import writer
from signbot.store.migrations.keys import derive_keys
from tests.library.playing import COLLEAGUE, FOUNDER, Playing, people, pick, picks, play

# No two are the same book, and most collide with another: namesakes, first words, one row, volumes, serial numbers.
BOOKS = [
    ("Иванов А. Б.", "Весенние воды"),
    ("Иванов А. Б.", "Дальние страны"),
    ("Иванов П. П.", "Весенние воды"),
    ("", "История древней России"),
    ("", "История новой Сибири"),
    ("Лондон Д.", "Морской волк"),
    ("Лонгфелло Г.", "Песнь о Гайавате"),
    ("Моро М. И.", "Математика. Ч. 1. 1 класс"),
    ("Моро М. И.", "Математика. Ч. 1. 2 класс"),
    ("Twain M.", "Letters from the Earth"),
    ("Adams R.", "Watership Down"),
]
LABELS = ["63", "84", "9"]
lines = st.tuples(st.sampled_from(BOOKS), st.sampled_from(LABELS)).map(lambda drawn: (*drawn[0], drawn[1]))


@dataclass(frozen=True)
class Book:
    author: str
    title: str
    label: str
    copies: int = 1
    stored: bool = True
    sign: str | None = None
    """None where the bot is free to choose it."""

    @property
    def which(self):
        return self.author, self.title, self.label


class Librarians(Playing):
    def __init__(self):
        super().__init__()
        self.books = {}
        """The model: every book that has been stored, by its id."""
        self.apart = set()
        self.messages, self.authors = [], {}
        self.buttons = {}
        """Every button ever shown that changes books, with what the model knew when it was shown."""
        self.shown_to = {}

    def actual(self):
        rows = self.query(
            "SELECT b.id, author, title, label, copies, state = 1, sign FROM books b JOIN classes c ON c.id = class_id"
        )
        return {book_id: Book(*fields[:4], bool(fields[4]), fields[5]) for book_id, *fields in rows}

    def expect(self, changed=None, new=(), wish=None):
        """These books have changed and these are new, in this order. Every other book is exactly as it was."""
        before, actual = dict(self.books), self.actual()
        new_ids = sorted(actual.keys() - before.keys())
        expected = before | (changed or {}) | dict(zip(new_ids, new, strict=True))
        for book_id, book in expected.items():
            found = actual[book_id]
            # A removed book follows its class when that is renamed, and the model does not care.
            label = book.label if book.stored else found.label
            assert found == replace(book, sign=book.sign or found.sign, label=label)
            if book_id in before and found.stored and found.sign != before[book_id].sign:
                said = " ".join(str(reply.text) for reply in self.replies)
                assert before[book_id].sign in said or "…и ещё" in said
        self.books = actual
        for data in self.shown("undo"):
            self.buttons.setdefault(data, (before, actual))
        for verb in ("remove", "restore", "copy", "count", "accept", "leave", "another", "anotherof", "join"):
            for data in self.shown(verb):
                self.buttons.setdefault(data, wish)
                self.shown_to.setdefault(data, self.who)
        return new_ids

    # The model's rules

    def stored(self):
        return {book_id: book for book_id, book in self.books.items() if book.stored}

    def twin(self, book, book_id=None, books=None):
        for other_id, other in (books or self.books).items():
            told_apart = book_id in self.apart and other_id in self.apart
            if other.stored and other.which == book.which and other_id != book_id and not told_apart:
                return other_id
        return None

    def unless_twin(self, book_id, book):
        if self.twin(book, book_id):
            assert self.shown("another") or self.shown("anotherof"), "there is no way to say that it is another book"
            return {}
        return {book_id: book}

    def coming_back(self, book):
        """A serial number that has been given away since is replaced."""
        others = [other.sign for other in self.stored().values() if other.label == book.label]
        taken = book.sign.startswith("+Л") and book.sign in others
        return replace(book, stored=True, sign=None if taken else book.sign)

    # What they do

    @initialize(edition=st.sampled_from(["ru", "ru-1948", "bg-1981"]))
    def choose_the_edition_and_invite_a_colleague(self, edition):
        self.send(Press(f"set:edition:{edition}"))
        self.invite_the_colleague()

    @rule(who=people, message=st.lists(lines, min_size=1, max_size=4, unique_by=lambda line: line[:2]))
    def add(self, who, message):
        self.who, origin = who, str(next(self.origins))
        self.authors[origin] = who
        self.send(Text(text_of(message), origin, source="test"))
        fresh = [line for line in message if not self.twin(Book(*line))]
        assert bool(self.shown("another") + self.shown("anotherof") + self.shown("twins")) is (fresh != message)
        ids = dict(zip(fresh, self.expect(new=[Book(*line) for line in fresh]), strict=True))
        # The line of a twin may be given a book later, which the model does not follow.
        if fresh == message:
            self.messages.append((origin, [[line, ids[line]] for line in message]))

    @precondition(lambda self: self.messages)
    @rule(which=picks, place=picks, how=st.sampled_from(["reaction", "typo", "delete", *LABELS]))
    def edit(self, which, place, how):
        origin, message = pick(self.messages, which)
        self.who, entry = self.authors[origin], pick(message, place)
        (author, title, label), book_id = entry
        book = self.books[book_id]
        if how == "delete" and len(message) > 1:
            message.remove(entry)
            self.send(Text(text_of(line for line, _ in message), origin, edited=True, source="test"))
            self.expect({book_id: replace(book, stored=False)})
            return
        if how == "typo":
            entry[0] = author, with_or_without_a_typo(title), label
            wanted = replace(book, title=entry[0][1])
        else:
            entry[0] = author, title, how if how in LABELS else label
            wanted = replace(book, label=entry[0][2])
        self.send(Text(text_of(line for line, _ in message), origin, edited=True, source="test"))
        if entry[0] == (author, title, label):
            self.expect()
        elif book.stored:
            changed = self.unless_twin(book_id, wanted)
            self.expect(changed, wish=(book_id, book, wanted))
            if not changed:
                self.messages.remove((origin, message))
        elif entry[0] == book.which or self.twin(Book(*entry[0])):
            self.expect()
            self.messages.remove((origin, message))
        else:
            (entry[1],) = self.expect(new=[Book(*entry[0])])

    @precondition(stored)
    @rule(who=people, which=picks, label=st.sampled_from(LABELS))
    def move(self, who, which, label):
        self.who = who
        book_id, book = pick(self.stored().items(), which)
        self.send(Press(f"move:{book_id}"))
        self.say(label)
        moved = replace(book, label=label)
        self.expect(self.unless_twin(book_id, moved), wish=(book_id, book, moved))

    @precondition(stored)
    @rule(who=people, which=picks, digit=st.sampled_from(["", "1", "2"]))
    def type_a_sign(self, who, which, digit):
        self.who = who
        book_id, book = pick(self.stored().items(), which)
        sign = "+Л2" if book.title.isascii() else f"И20{digit}"
        self.send(Press(f"sign:{book_id}"))
        self.say(sign)
        self.expect({book_id: replace(book, sign=sign)})

    @precondition(stored)
    @rule(who=people, which=picks, verb=st.sampled_from(["card", "book"]))
    def open_a_book(self, who, which, verb):
        self.who = who
        self.send(Press(f"{verb}:{pick(self.stored(), which)}"))
        self.expect()

    @precondition(stored)
    @rule(who=people, which=picks)
    def delete(self, who, which):
        self.who = who
        self.press(f"remove:{pick(self.stored(), which)}")

    @precondition(lambda self: self.books != self.stored())
    @rule(who=people, which=picks)
    def restore(self, who, which):
        self.who = who
        self.press(f"restore:{pick(sorted(self.books.keys() - self.stored().keys()), which)}")

    @precondition(stored)
    @rule(who=people, which=picks, into=st.sampled_from(LABELS))
    def merge(self, who, which, into):
        self.who = who
        source = pick(self.stored().values(), which).label
        self.send(Press(f"rename:{self.query(f'SELECT id FROM classes WHERE label = {source!r}')[0][0]}"))
        self.say(into)
        if question := self.shown("mergeinto"):
            self.expect()
            self.send(Press(question[0]))
        changed = {}
        for book_id, book in self.stored().items():
            if book.label == source != into:
                moved = replace(book, label=into)
                changed[book_id] = replace(book, stored=False) if self.twin(moved, book_id) else moved
        # Of twins that were told apart, any may take the copies; no copy may be lost.
        actual = self.actual()
        assert copies_by_book(actual) == copies_by_book(
            {key: replace(book, label=into) if key in changed else book for key, book in self.books.items()}
        )
        staying = {key: book for key, book in self.stored().items() if book.label == into}
        self.expect({key: replace(book, copies=actual[key].copies) for key, book in staying.items()} | changed)

    @rule(
        who=people,
        rows=st.lists(st.tuples(lines, st.integers(1, 3)), min_size=1, max_size=5),
        meanwhile=st.none() | lines,
    )
    def take_in_a_file(self, who, rows, meanwhile):
        self.who = who
        table = "\n".join(["Автор;Заглавие;Раздел;Экз.", *(f"{';'.join(line)};{copies}" for line, copies in rows)])
        self.upload(table.encode())
        self.expect()
        for _ in range(2):
            if not (take := self.shown("takein")):
                return
            signed = self.replies[1].document.content.decode().splitlines()[1:]
            if meanwhile:
                self.add(COLLEAGUE if who is FOUNDER else FOUNDER, [meanwhile])
                self.who, meanwhile = who, None
            self.send(Press(take[0]))
            if not self.shown("takein") and len(self.replies) == 1:
                break
            self.expect()
        new = {}
        for (line, copies), row in zip(rows, signed, strict=True):
            if not self.twin(Book(*line)):
                sign = row.split(";")[4].strip('="')
                new[line] = Book(*line, copies + (new[line].copies if line in new else 0), sign=sign)
        self.expect(new=new.values())

    @precondition(lambda self: self.buttons)
    @rule(which=picks)
    def press_any_old_button(self, which):
        data = pick(self.buttons, which)
        self.who = self.shown_to.get(data, self.who)
        self.press(data)

    @precondition(lambda self: any(data.startswith("undo") for data in self.buttons))
    @rule(who=people, which=picks)
    def press_an_old_undo(self, who, which):
        self.who = who
        self.press(pick([data for data in self.buttons if data.startswith("undo")], which))

    def press(self, data):
        self.send(Press(data))
        verb, *numbers = data.split(":")
        if verb == "undo":
            self.check_undo(*self.buttons[data])
        elif verb in ("another", "anotherof", "join"):
            self.check_twin(verb, self.buttons[data])
        else:
            self.expect(self.after_press(verb, int(numbers[0]), numbers[1:]))

    def after_press(self, verb, book_id, arguments):
        book = self.books[book_id]
        if verb == "restore":
            return {} if book.stored else self.unless_twin(book_id, self.coming_back(book))
        if not book.stored or verb == "leave":
            return {}
        if verb == "remove":
            return {book_id: replace(book, stored=False)}
        if verb == "accept":
            # A remedy changes marks or a serial number, and only of the books under this number.
            start = "+Л" if book.sign.startswith("+Л") else book.sign[:3]
            mates = {key: one for key, one in self.stored().items() if one.label == book.label}
            mates = {key: replace(one, sign=None) for key, one in mates.items() if one.sign.startswith(start)}
            return mates if self.shown("undo") else {}
        wanted = int(arguments[-1])
        seen = wanted - 1 if verb == "copy" else int(arguments[0])
        return {book_id: replace(book, copies=wanted)} if book.copies == seen else {}

    def check_twin(self, verb, wish):
        """It stores, moves or joins one book, or does nothing; and makes no copy appear but those of that book."""
        actual = self.actual()
        differing = {key: book for key, book in actual.items() if self.books.get(key) != book}
        if verb == "join":
            assert sum(copies_by_book(actual).values()) == sum(copies_by_book(self.books).values())
            assert sorted(book.stored for book in differing.values()) in ([], [False, True])
            # Where an undo has offered it, the model does not know which of the two is to go.
            assert not (differing and wish and actual[wish[0]].stored)
            self.expect({key: replace(book, sign=self.books[key].sign) for key, book in differing.items()})
            return
        assert len(differing) <= 1
        for key, book in differing.items():
            if twins := {other for other, one in self.stored().items() if one.which == book.which}:
                self.apart |= {key, *twins}
            if wish:
                assert (key, book.copies, book.sign) == (wish[0], self.books[key].copies, self.books[key].sign)
        known = {key: book for key, book in differing.items() if key in self.books}
        self.expect(known, new=[book for key, book in differing.items() if key not in known])

    def check_undo(self, before, after):
        """Each field is as it is now, or goes back to what it was before that change. Nothing else may happen."""
        actual, untouched = self.actual(), self.books == after
        for key, book in actual.items():
            now, then = self.books[key], after.get(key)
            was = before.get(key) or (then and replace(then, stored=False))
            if untouched and self.shown("undo") and was.stored and not self.twin(was, key, before | after):
                assert book == was
            for field in ("author", "title", "label", "copies", "stored", "sign"):
                if getattr(book, field) == getattr(now, field) or (field == "label" and not now.stored):
                    continue
                if field == "copies" and not was.stored and book.copies < now.copies:
                    continue  # an entry is taken back, and a colleague's copies stay
                if field == "sign" and book.stored != now.stored and now.sign.startswith("+Л"):
                    continue
                assert getattr(book, field) == getattr(was, field) != getattr(then, field) == getattr(now, field)
        # To undo a merge is to part copies, never to make or lose any.
        if (
            sum(copies_by_book(before).values()) == sum(copies_by_book(after).values())
            and before.keys() == after.keys()
        ):
            assert sum(copies_by_book(actual).values()) == sum(copies_by_book(self.books).values())
        self.expect(actual)

    # What must always hold

    @invariant()
    def no_book_is_doubled(self):
        assert [book for book_id, book in self.stored().items() if self.twin(book, book_id)] == []

    @invariant()
    def flags_and_keys_are_as_if_computed_from_scratch(self):
        sql = "SELECT id, collides, identity, shelf_key FROM books ORDER BY id"
        with closing(sqlite3.connect(self.path)) as real, closing(sqlite3.connect(":memory:")) as copy:
            real.backup(copy)
            derive_keys(copy)
            assert real.execute(sql).fetchall() == copy.execute(sql).fetchall()

    @invariant()
    def two_authors_under_one_sign_are_flagged_or_left_so(self):
        noticed = self.query("SELECT id, collides OR left_so FROM books")
        noticed = {(self.books[key].label, self.books[key].sign[:3]) for key, so in noticed if so}
        for one, other in combinations(self.stored().values(), 2):
            if (one.label, one.sign) == (other.label, other.sign) and one.author != other.author:
                assert (one.label, one.sign[:3]) in noticed


def text_of(message):
    return "\n".join("; ".join(line) for line in message)


def with_or_without_a_typo(title):
    """In its second word, which gives no sign."""
    first, _, rest = title.partition(" ")
    return f"{first} {rest.removeprefix('zz ')}" if rest.startswith("zz ") else f"{first} zz {rest}"


def copies_by_book(books):
    counted = {}
    for book in books.values():
        if book.stored:
            counted[book.which] = counted.get(book.which, 0) + book.copies
    return counted


@pytest.mark.parametrize("few", [writer.FEW, -1], ids=["at once", "in jobs"])
def test_any_sequence_keeps_the_shelf_whole(monkeypatch, few):
    monkeypatch.setattr(writer, "FEW", few)
    play(Librarians, monkeypatch, 1948 + few)
