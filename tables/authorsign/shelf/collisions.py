"""Finds what collides among the books of one class under one letter and number, and the remedy for it."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from authorsign.model import BookType, Edition, Sign
from authorsign.shelf.entries import Entry, may_be_one_person, same_book
from authorsign.shelf.marks import first_word_marks, initial_marks, work_marks
from authorsign.shelf.signs import SERIAL, with_serial_number


class Kind(StrEnum):
    COPY = "copy"
    SAME_AUTHOR = "same-author"
    NAMESAKE = "namesake"
    SAME_FIRST_WORD = "same-first-word"
    OTHER_WORD = "other-word"
    SAME_SERIAL = "same-serial"


ALARMS = frozenset({Kind.NAMESAKE, Kind.SAME_FIRST_WORD, Kind.OTHER_WORD, Kind.SAME_SERIAL})


class WorkMarks(StrEnum):
    EDITION = "edition"
    SECOND_TITLE = "second-title"
    NEVER = "never"


def gives_marks(edition: Edition, marks: WorkMarks) -> bool:
    """Whether a book may get marks that the librarian has not asked for."""
    return edition.prescribes_remedies or marks is WorkMarks.SECOND_TITLE


@dataclass(frozen=True, slots=True)
class Remedy:
    """Books are named by their places in the group."""

    signs: dict[int, Sign] = field(default_factory=dict)
    """The signs that would change."""
    missing: tuple[int, ...] = ()
    """A book of each person or title that no mark can be made for."""
    prescribed: bool = False
    """The remedy is the answer, not just an offer."""


_Word = tuple[BookType, str]
_Owner = tuple[BookType, str, object]
"""Whose books these are: one person's or one body's; or the volumes of one title."""


class Group:
    """The books of one class that share a place, in the order of their arrival. Building it takes linear time."""

    def __init__(
        self,
        entries: Sequence[Entry],
        edition: Edition,
        marks: WorkMarks = WorkMarks.EDITION,
        free_serial: int = 0,
        three_digits: Sequence[str] = (),
    ) -> None:
        """`free_serial` is the class's next serial number, which is the remedy where two works share one.

        `three_digits` has each book's number in a three-digit table, which is the remedy where two words share a row.
        """
        self._three_digits = three_digits
        self._free_serial = free_serial
        self.entries = entries
        self._edition = edition
        self._marks = marks
        self._vague: set[_Owner] = set()
        self._initials: dict[_Owner, str] = {}
        self._owner = self._owners()
        self._books: dict[_Owner, list[int]] = defaultdict(list)
        self._works: dict[_Owner, dict[str, list[int]]] = defaultdict(dict)
        self._by_word: dict[_Word, dict[_Owner, None]] = defaultdict(dict)
        self._alike: dict[str, list[int]] = defaultdict(list)
        self._biographers: dict[tuple[str, str], int] = defaultdict(int)
        for place, (entry, owner) in enumerate(zip(entries, self._owner, strict=True)):
            if entry.by is BookType.BIOGRAPHY and owner not in self._books:
                self._biographers[entry.word, entry.biographer] += 1
            self._books[owner].append(place)
            self._works[owner].setdefault(entry.work, []).append(place)
            self._by_word[owner[:2]][owner] = None
            self._alike[entry.identity].append(place)
        self._words = {word for _, word in self._by_word}
        self._types = {by for by, _ in self._by_word} - {BookType.BIOGRAPHY}
        self._remedies: dict[tuple[Kind, object], Remedy] = {}

    def kind(self, place: int) -> Kind | None:
        """What is to be said of a book. An owner's first book carries the alarms; later ones only join it."""
        entry, owner = self.entries[place], self._owner[place]
        if self._books[owner][0] == place and (alarm := self._alarm(place)):
            return alarm
        if self._first_copy(place) != place:
            return Kind.COPY
        return Kind.SAME_AUTHOR if len(self._works[owner]) > 1 and self._works[owner][entry.work][0] == place else None

    def _first_copy(self, place: int) -> int:
        entry = self.entries[place]
        return next(other for other in self._alike[entry.identity] if same_book(self.entries[other], entry))

    def _alarm(self, place: int) -> Kind | None:
        entry, owner = self.entries[place], self._owner[place]
        if entry.sign.letter == SERIAL:
            return Kind.SAME_SERIAL if len(self._books) > 1 else None
        if entry.by is BookType.BIOGRAPHY:
            clash = len(self._words) > 1 or self._biographers[entry.word, entry.biographer] > 1
            return Kind.OTHER_WORD if clash else None
        if len(self._by_word[owner[:2]]) > 1:
            return Kind.NAMESAKE if entry.by is BookType.AUTHOR else Kind.SAME_FIRST_WORD
        return Kind.OTHER_WORD if len(self._words) > 1 or len(self._types) > 1 else None

    def alarmed(self) -> dict[int, Kind]:
        """The books that raise an alarm which marks have not yet answered."""
        found = {}
        for first, *_ in self._books.values():
            if alarm := self._alarm(first):
                remedy = self.remedy(first, alarm)
                if remedy.signs or remedy.missing:
                    found[first] = alarm
        return found

    def others(self, place: int, kind: Kind) -> list[int]:
        """The books that this one collides with in this way."""
        entry, owner = self.entries[place], self._owner[place]
        if kind is Kind.COPY:
            return [self._first_copy(place)]
        if kind is Kind.SAME_AUTHOR:
            return [other for other in self._books[owner] if self.entries[other].work != entry.work]
        if kind is not Kind.OTHER_WORD:
            return [book for other in self._by_word[owner[:2]] if other != owner for book in self._books[other]]
        return [
            other
            for other, (book, its_owner) in enumerate(zip(self.entries, self._owner, strict=True))
            if its_owner != owner and _differ_in_word(entry, book)
        ]

    def signs_for(self, fresh: Collection[int]) -> dict[int, Sign]:
        """The signs that change as these books, which have no label yet, join the others.

        A book takes the marks that its author or another volume of it has already, and any remedy that is prescribed.
        """
        signs = {place: entry.sign for place, entry in enumerate(self.entries)}
        for place in sorted(fresh):
            sign, owner = signs[place], self._owner[place]
            volume = self._works[owner][self.entries[place].work][0]
            if volume != place:
                signs[place] = replace(signs[volume], edition=sign.edition)
            else:
                signs[place] = self._with_marks(place, sign.marked(signs[self._books[owner][0]].capital, sign.small))
        return self._changed(signs)

    def _with_marks(self, place: int, sign: Sign) -> Sign:
        if not gives_marks(self._edition, self._marks):
            return sign
        first = self._books[self._owner[place]][0] == place
        alarm = self._alarm(place) if first else None
        if alarm and (remedy := self.remedy(place, alarm)).prescribed:
            sign = remedy.signs.get(place, sign)
        several = len(self._works[self._owner[place]]) > 1
        if several and (remedy := self.remedy(place, Kind.SAME_AUTHOR)).prescribed and place in remedy.signs:
            sign = sign.marked(sign.capital, remedy.signs[place].small)
        return sign

    def remedy(self, place: int, kind: Kind) -> Remedy:
        owner = self._owner[place]
        key = (kind, owner if kind in (Kind.SAME_AUTHOR, Kind.SAME_SERIAL) else owner[:2])
        if key not in self._remedies:
            if kind is Kind.SAME_AUTHOR:
                self._remedies[key] = self._work_remedy(owner)
            elif kind is Kind.SAME_SERIAL and self._free_serial:
                signs = {
                    book: with_serial_number(self.entries[book].sign, self._free_serial) for book in self._books[owner]
                }
                self._remedies[key] = Remedy(signs)
            elif kind is Kind.OTHER_WORD and all(self._three_digits) and len(set(self._three_digits)) > 1:
                numbered = enumerate(zip(self.entries, self._three_digits, strict=True))
                signs = {book: replace(entry.sign, digits=digits) for book, (entry, digits) in numbered}
                self._remedies[key] = Remedy(self._changed(signs))
            elif kind in (Kind.NAMESAKE, Kind.SAME_FIRST_WORD) and self.entries[place].sign.letter:
                self._remedies[key] = self._owner_remedy(list(self._by_word[owner[:2]]))
            else:
                return Remedy(missing=(place,))
        return self._remedies[key]

    def _work_remedy(self, owner: _Owner) -> Remedy:
        works = self._works[owner]
        by_edition = self._marks is WorkMarks.EDITION
        titles = len(works) - ("" in works)
        if self._marks is WorkMarks.NEVER or titles < (self._edition.work_marks_from if by_edition else 2):
            return Remedy()
        marks = work_marks(works, self._edition.language)
        signs = {}
        for work, mark in marks.items():
            for book in works[work]:
                sign = self.entries[book].sign
                signs[book] = sign.marked(sign.capital, mark)
        return Remedy(self._changed(signs), prescribed=not by_edition or self._edition.prescribes_remedies)

    def _owner_remedy(self, owners: list[_Owner]) -> Remedy:
        by = owners[0][0]
        firsts = [self.entries[self._books[owner][0]] for owner in owners]
        if by is BookType.AUTHOR:
            named = [owner for owner in owners if owner not in self._vague]
            marks = dict(zip(named, initial_marks([self._initials[owner] for owner in named]), strict=True))
            unmarked = [owner for owner in owners if not marks.get(owner)]
        else:
            texts = [entry.name if by is BookType.CORPORATE else entry.work for entry in firsts]
            by_text = first_word_marks(texts, self._edition.language)
            marks = {owner: by_text[text] for owner, text in zip(owners, texts, strict=True)}
            holders: dict[str, _Owner] = {}
            unmarked = [owner for owner in owners if holders.setdefault(marks[owner], owner) != owner]
        signs = {}
        is_capital = by in (BookType.AUTHOR, BookType.CORPORATE)
        for owner, mark in marks.items():
            for book in self._books[owner] if mark else ():
                sign = self.entries[book].sign
                signs[book] = sign.marked(mark.upper(), sign.small) if is_capital else sign.marked(sign.capital, mark)
        missing = tuple(self._books[owner][0] for owner in unmarked)
        return Remedy(self._changed(signs), missing, self._edition.prescribes_remedies)

    def _changed(self, signs: dict[int, Sign]) -> dict[int, Sign]:
        return {book: sign for book, sign in signs.items() if sign != self.entries[book].sign}

    def _owners(self) -> list[_Owner]:
        keys = [
            self._person_key(place) if entry.by is BookType.AUTHOR and entry.sign.letter != SERIAL else None
            for place, entry in enumerate(self.entries)
        ]
        people: dict[tuple[str, int], dict[str, list[tuple[_Owner, str, str]]]] = defaultdict(lambda: defaultdict(list))
        owner_of: dict[tuple[str, int, str, str], _Owner] = {}
        # The fullest names come first, so that a bare surname joins its person, or is seen to fit several.
        for key in sorted(dict.fromkeys(filter(None, keys)), key=lambda key: (-len(key[2]), not key[3])):
            word, namesake, initials, given = key
            known = people[word, namesake]
            near = known[initials[0]] if initials else [person for some in known.values() for person in some]
            fitting = [owner for owner, *name in near[:200] if may_be_one_person(initials, given, *name)]
            owner = owner_of[key] = fitting[0] if len(fitting) == 1 else (BookType.AUTHOR, word, key)
            if len(fitting) > 1:
                self._vague.add(owner)
            elif not fitting:
                known[initials[:1]].append((owner, initials, given))
                self._initials[owner] = initials
        return [
            owner_of[key] if key else _impersonal_owner(entry) for key, entry in zip(keys, self.entries, strict=True)
        ]

    def _person_key(self, place: int) -> tuple[str, int, str, str]:
        entry = self.entries[place]
        # Once the initials tell a namesake apart, the librarian's word for it is no longer needed.
        needed = entry.namesake and any(
            other.word == entry.word and may_be_one_person(entry.initials, entry.given, other.initials, other.given)
            for other in self.entries[:place]
        )
        return entry.word, entry.namesake if needed else 0, entry.initials, entry.given


def _impersonal_owner(entry: Entry) -> _Owner:
    if entry.sign.letter == SERIAL:
        return BookType.TITLE, "", entry.work_key
    if entry.by is BookType.CORPORATE:
        return entry.by, entry.word, entry.name
    # Two editions of a classic's work are told apart by the librarian (ru-1948 27).
    return entry.by, entry.word, (entry.name, entry.work, entry.printing if entry.by is BookType.CLASSIC else None)


def _differ_in_word(entry: Entry, other: Entry) -> bool:
    if entry.word != other.word:
        return True
    if BookType.BIOGRAPHY in (entry.by, other.by):
        return entry.by is other.by and entry.biographer == other.biographer
    return entry.by is not other.by
