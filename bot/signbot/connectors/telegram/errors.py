"""Turns python-telegram-bot's errors into delivery's."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from telegram.error import BadRequest, Conflict, Forbidden, RetryAfter, TelegramError

from signbot.config import TOKEN_HELP, ConfigError
from signbot.delivery.connector import BlockedError, RefusedError, TooLargeError, TryLaterError, WaitError


class TokenError(TelegramError):
    """Unlike the library's InvalidToken, it is never raised for a 404, nor turned into "endpoint not found"."""


class UploadTooLargeError(TelegramError):
    """A 413 for a file, from Telegram or from a relay."""


@contextmanager
def channel_errors() -> Iterator[None]:
    try:
        yield
    except TokenError:
        raise ConfigError(f"Telegram does not accept AUTHORSIGN_TOKEN.\n{TOKEN_HELP}") from None
    except UploadTooLargeError:
        raise TooLargeError from None
    except RetryAfter as error:
        wait = error.retry_after
        raise WaitError(wait.total_seconds() if isinstance(wait, timedelta) else wait) from None
    except Conflict:
        raise TryLaterError(
            "Another program is taking this bot's updates. Stop it: only one can run for a token."
        ) from None
    except Forbidden as error:
        raise BlockedError(error.message) from None
    except BadRequest as error:
        raise RefusedError(error.message) from None
    except TelegramError as error:
        raise TryLaterError(error.message) from None
