"""The stored books of one class, or those of them that a draft has needed so far."""

from collections import defaultdict
from collections.abc import Iterator

from authorsign.shelf import same_book, serial_number
from signbot.flags import by_arrival
from signbot.records import Record


class Shelf:
    def __init__(self, class_id: int, label: str, whole: bool = False) -> None:
        self.id = class_id
        self.label = label
        self.whole = whole
        """No book of the class is missing here."""
        self.whole_places: set[str] = set()
        self.whole_works: set[str] = set()
        self.gone: list[Record] | None = None
        """Those that are removed or written off, once they have been fetched."""
        self._by_place: dict[str, dict[int, Record]] = defaultdict(dict)
        self._by_identity: dict[str, dict[int, Record]] = defaultdict(dict)

    def __iter__(self) -> Iterator[Record]:
        return (record for mates in self._by_place.values() for record in mates.values())

    def add(self, record: Record) -> None:
        self._by_place[record.entry.place][record.id] = record
        self._by_identity[record.entry.identity][record.id] = record

    def drop(self, record: Record) -> None:
        del self._by_place[record.entry.place][record.id]
        del self._by_identity[record.entry.identity][record.id]

    def mates(self, place: str) -> list[Record]:
        """The books of a place, in the order of their arrival."""
        return by_arrival(self._by_place[place].values())

    def copies_of(self, record: Record) -> list[Record]:
        alike = self._by_identity.get(record.entry.identity)
        if not alike:
            return []
        return by_arrival(one for one in alike.values() if one.id != record.id and same_book(one.entry, record.entry))

    def free_serial(self) -> int:
        return max((serial_number(record.entry.sign) for record in self), default=0) + 1
