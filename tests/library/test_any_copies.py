"""Random sequences of deliveries, numbers, prices, write-offs, merges and undoing, against a plain ledger of copies."""

import json
from collections import Counter
from typing import NamedTuple

from hypothesis import strategies as st
from hypothesis.stateful import initialize, invariant, precondition, rule

from signbot.events import Press, Sender
from tests.library.playing import FOUNDER, Playing, people, pick, picks, play

BOOKS = st.sampled_from(["Гоголь Н. В.; Нос", "Лондон Д.; Морской волк", "Лонгфелло Г.; Песнь о Гайавате"])
LABELS = st.sampled_from(["63", "84"])
NUMBERS = st.lists(st.integers(101, 125).map(str), max_size=3, unique=True)
PRICES = st.sampled_from([None, 320, 450])
_BOOKS = """SELECT b.id, title, stock FROM books b JOIN members m USING (library_id) JOIN accounts a ON member_id = m.id
    WHERE state IN (1, 3) AND a.user = {!r}"""


class Copy(NamedTuple):
    title: str
    number: str
    price: int | None
    is_gone: bool = False


class Keepers(Playing):
    def __init__(self):
        super().__init__()
        self.ledger, self.undos, self.last_change = Counter(), [], None

    def copies(self, user=FOUNDER.id):
        """By a book's id."""
        return {
            book_id: [
                Copy(title, lot.get("number", ""), lot.get("price"), "written_off" in lot)
                for lot in json.loads(stock)
                for _ in range(lot.get("copies", 1))
            ]
            for book_id, title, stock in self.query(_BOOKS.format(user))
        }

    def actual(self, user=FOUNDER.id):
        return Counter(copy for copies in self.copies(user).values() for copy in copies)

    def on_hand(self):
        here = {key: [copy for copy in copies if not copy.is_gone] for key, copies in self.copies().items()}
        return {key: copies for key, copies in here.items() if copies}

    def expect(self, gained=(), lost=()):
        before, self.ledger = self.ledger, self.ledger + Counter(gained) - Counter(lost)
        assert self.actual() == self.ledger
        self.undos += self.shown("undo")
        if undo := self.shown("undo") + self.shown("unenter"):
            self.last_change = self.who, undo[0], before
        elif before != self.ledger:
            self.last_change = None

    def say_yes(self):
        self.send(Press(next(one.data for row in self.replies[0].buttons for one in row if one.label == "Да")))

    @initialize()
    def begin(self):
        self.invite_the_colleague()

    @rule(who=people, book=BOOKS, label=LABELS, numbers=NUMBERS, price=PRICES)
    def deliver(self, who, book, label, numbers, price):
        self.who, title = who, book.partition("; ")[2]
        said = [f"инв {', '.join(numbers)}" if numbers else "2 экз.", *([f"по {price} руб"] if price else [])]
        books = self.copies()
        self.say(f"{book}; {label}; {', '.join(said)}")
        own = set()
        if self.shown("another"):
            own = {copy.number for copy in books[int(self.shown("book")[0].split(":")[1])]}
            if further := self.shown("join") or self.shown("recount"):
                self.send(Press(further[0]))
        taken = {copy.number for copy in self.ledger}
        new = [number for number in numbers if number not in own] if numbers else ["", ""]
        assert ("уже занят" in str(self.replies[0].text)) is any(number and number in taken for number in new)
        self.expect([Copy(title, "" if number in taken else number, price and price * 100) for number in new])

    @precondition(on_hand)
    @rule(who=people, which=picks, price=st.sampled_from([90, 500]))
    def set_a_price(self, who, which, price):
        self.who = who
        book_id, copies = pick(self.on_hand().items(), which)
        self.send(Press(f"field:{book_id}:price"))
        self.say(str(price))
        self.expect([copy._replace(price=price * 100) for copy in copies], copies)

    @precondition(lambda self: any(copy.number and not copy.is_gone for copy in self.ledger))
    @rule(who=people, which=picks)
    def write_off_a_number(self, who, which):
        self.who = who
        copy = pick([copy for copy in self.ledger if copy.number and not copy.is_gone], which)
        self.say(f"спиши инв {copy.number}")
        assert self.actual() == self.ledger
        self.say_yes()
        self.expect([copy._replace(is_gone=True)], [copy])

    @precondition(on_hand)
    @rule(who=people, which=picks)
    def delete(self, who, which):
        self.who = who
        book_id, copies = pick(self.on_hand().items(), which)
        self.send(Press(f"remove:{book_id}"))
        self.expect(lost=copies)

    @precondition(on_hand)
    @rule(who=people, which=picks, into=LABELS)
    def merge(self, who, which, into):
        self.who = who
        ((class_id,),) = self.query(f"SELECT class_id FROM books WHERE id = {pick(self.on_hand(), which)}")
        self.send(Press(f"rename:{class_id}"))
        self.say(into)
        for question in self.shown("mergeinto"):
            self.send(Press(question))
        self.expect()

    @precondition(lambda self: self.last_change)
    @rule()
    def undo_the_last_change(self):
        self.who, undo, before = self.last_change
        self.send(Press(undo))
        self.expect(before, self.ledger)

    @precondition(lambda self: self.undos)
    @rule(who=people, which=picks)
    def press_an_old_undo(self, who, which):
        """The ledger cannot say what that leaves, but the invariant must still hold."""
        self.who = who
        self.send(Press(pick(self.undos, which)))
        self.expect(self.actual(), self.ledger)
        self.last_change = None

    @precondition(lambda self: self.ledger)
    @rule()
    def export_into_another_library(self):
        self.say("/export csv")
        content, mover = self.replies[0].document.content, str(1000 + next(self.origins))
        self.who = Sender("telegram", mover, "ru")
        self.upload(content)
        self.send(Press(self.shown("takein")[0]))
        assert self.actual(mover) == self.ledger
        self.who = FOUNDER

    @invariant()
    def a_number_is_given_once_and_finds_its_book(self):
        numbers = [(copy.number, key) for key, copies in self.copies().items() for copy in copies if copy.number]
        sql = "SELECT key, book_id FROM numbers WHERE library_id = (SELECT min(library_id) FROM members) ORDER BY key"
        assert sorted(numbers) == self.query(sql)

    @invariant()
    def a_book_is_on_the_shelf_while_it_has_copies(self):
        assert self.query("SELECT id FROM books WHERE state IN (1, 3) AND (state = 1) != (copies > 0)") == []


def test_any_sequence_keeps_every_copy(monkeypatch):
    play(Keepers, monkeypatch, 1916)
