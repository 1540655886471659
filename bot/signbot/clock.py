"""The date and the time where the librarian is, which the server may not share."""

from contextvars import ContextVar
from datetime import date, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

zone: ContextVar[str] = ContextVar("zone", default="")
"""The name of her time zone, for as long as she is being answered. Empty if no browser of hers has told it."""

known_zones = cache(available_timezones)


def _her_zone() -> ZoneInfo | None:
    return ZoneInfo(zone.get()) if zone.get() and zone.get() in known_zones() else None


def today() -> date:
    return datetime.now(_her_zone()).date()


def when(moment: int) -> str:
    """With no zone of hers it is the server's time, and says which that is."""
    if hers := _her_zone():
        return f"{datetime.fromtimestamp(moment, hers):%d.%m.%Y %H:%M}"
    local = datetime.fromtimestamp(moment).astimezone()
    offset = local.isoformat()[-6:]
    return f"{local:%d.%m.%Y %H:%M} UTC{offset.removesuffix(':00').removeprefix('+00')}"
