"""One event at a time in each library. Long work lets others at the database, but not at its half-changed books."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager


class InUseError(Exception):
    """The event has written nothing, and begins again once the library is `freed`.

    It gives up whatever it holds meanwhile, so two that need each other's libraries cannot wait for ever.
    """

    def __init__(self, freed: asyncio.Event) -> None:
        self.freed = freed


class LibraryLocks:
    def __init__(self) -> None:
        self._held: dict[int, asyncio.Event] = {}

    @contextmanager
    def on(self, library_id: int) -> Iterator[None]:
        if library_id in self._held:
            raise InUseError(self._held[library_id])
        self._held[library_id] = asyncio.Event()
        try:
            yield
        finally:
            self._held.pop(library_id).set()
