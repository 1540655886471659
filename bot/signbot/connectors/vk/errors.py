"""Turns VK's errors into delivery's, and words those that the operator has to mend."""

from collections.abc import Iterator
from contextlib import contextmanager

import aiohttp

from signbot.config import ConfigError
from signbot.delivery.connector import BlockedError, RefusedError, TryLaterError, WaitError

API_MENU = "Управление → Дополнительно → Работа с API"
KEY_HELP = (
    f"In the community, open {API_MENU} → Ключи доступа, and make a key that may manage the community "
    "and use its messages and documents.\n"
    "Then put the line AUTHORSIGN_VK_TOKEN=<the key> into a file named .env, or into the environment."
)
BOT_FEATURES_HELP = (
    "The VK community's bot features are off, so VK refuses buttons.\n"
    "Turn on Управление → Сообщения → Настройки для бота → Возможности ботов."
)

WRONG_SHAPE = (AttributeError, LookupError, TypeError, ValueError, RecursionError)
"""What the reading of JSON raises, when that is not as VK describes it."""

BAD_PARAMETER = 100
BOT_FEATURES_OFF = 912
DENIED = frozenset({7, 15, 203})
NOT_FOR_THIS_KEY = 27
"""One method is closed to communities, or the key has been revoked. The code does not say which."""
_BAD_KEY = frozenset({5, 28})
_TOO_MANY_A_SECOND = 6
_FLOOD = 9
_PASSING = frozenset({1, 10, 14, 29, 32, 36, 43, 995})
"""A fault of VK's own, a captcha, a daily limit, "wait", a time-out, a section or messages that are off for a while."""
_CANNOT_WRITE = frozenset({18, 900, 901, 902, 936})
"""She is deleted, banned by the community or gone, or has forbidden its messages."""


class VkRefusedError(RefusedError):
    def __init__(self, code: int, text: str) -> None:
        super().__init__(text)
        self.code = code
        self.add_note(text)  # the log hides an exception's message, but this one quotes nobody


class FloodError(TryLaterError):
    """Too many calls of one kind. VK does not say for how long."""


def error_for(method: str, code: int) -> Exception:
    """Only the code is told: VK's own words may quote the call."""
    text = f"VK answered {method} with error {code}"
    if code in _BAD_KEY:
        return ConfigError(f"VK does not accept AUTHORSIGN_VK_TOKEN.\n{KEY_HELP}")
    if code == NOT_FOR_THIS_KEY:
        text += " (that method is closed to communities, or AUTHORSIGN_VK_TOKEN has been revoked)"
    if code == _TOO_MANY_A_SECOND:
        return WaitError(1)
    if code == _FLOOD:
        return FloodError(text)
    if code in _PASSING:
        return TryLaterError(text)
    if code in _CANNOT_WRITE:
        return BlockedError(text)
    return VkRefusedError(code, text)


@contextmanager
def network_errors() -> Iterator[None]:
    try:
        yield
    except TimeoutError:
        raise TryLaterError("VK did not answer in time") from None
    except (aiohttp.ClientError, OSError, EOFError, UnicodeError) as error:
        # Its text may hold the address, and with it the key for polling or for a user's file.
        raise TryLaterError(f"No connection to VK ({type(error).__name__})") from None


@contextmanager
def strange_answers() -> Iterator[None]:
    """Around the reading of an answer: one of another shape is an outage, and must not end the process."""
    try:
        yield
    except WRONG_SHAPE as error:
        raise TryLaterError(f"The answer is not VK's ({type(error).__name__})") from None
