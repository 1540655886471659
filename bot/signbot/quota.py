"""How often somebody may do a thing."""

import time

_MOST_KEYS = 50_000


class Quota:
    """So many times for each key, in a period that begins with the first of them. A restart forgets it."""

    def __init__(self, times: int, seconds: float) -> None:
        self._times = times
        self._seconds = seconds
        self._spent: dict[str, tuple[float, int]] = {}
        """When each key's period ends and how much of it is spent, the earliest first."""

    def is_spent(self, key: str) -> bool:
        self._forget_the_old()
        _, spent = self._spent.get(key, (0, 0))
        return spent >= self._times

    def spend(self, key: str) -> bool:
        """False if there is nothing left."""
        if self.is_spent(key):
            return False
        ends, spent = self._spent.get(key, (time.monotonic() + self._seconds, 0))
        self._spent[key] = ends, spent + 1
        return True

    def _forget_the_old(self) -> None:
        while self._spent:
            key, (ends, _) = next(iter(self._spent.items()))
            if ends > time.monotonic() and len(self._spent) <= _MOST_KEYS:
                return
            del self._spent[key]
