"""How often somebody may do a thing."""

from dataclasses import dataclass

from cachetools import TTLCache

_MOST_KEYS = 50_000


@dataclass
class _Period:
    spent: int = 0


class Quota:
    """So many times for each key, in a period that begins with the first of them. A restart forgets it."""

    def __init__(self, times: int, seconds: float) -> None:
        self._times = times
        # A count is changed in place, since to store it again would begin its period anew.
        self._periods: TTLCache[str, _Period] = TTLCache(_MOST_KEYS, seconds)

    def is_spent(self, key: str) -> bool:
        return self._periods.get(key, _Period()).spent >= self._times

    def spend(self, key: str) -> bool:
        """False if there is nothing left."""
        period = self._periods.setdefault(key, _Period())
        period.spent += 1
        return period.spent <= self._times
