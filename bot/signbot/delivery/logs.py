"""Logging that shows no secret, and by default none of the users' text."""

import logging
import traceback
from typing import Any

from signbot.codes import concealed
from signbot.config import Config


class DiscreetFormatter(logging.Formatter):
    def __init__(self, config: Config) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")
        self._secrets = sorted((secret for secret in config.secrets if len(secret) > 3), key=len, reverse=True)
        self._with_text = config.log_text

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None
        if not self._with_text and not record.name.startswith("signbot"):
            # Libraries put whole updates and requests into their messages.
            first_line, _, _ = self._hidden(str(record.msg)).partition("\n")
            record.msg, record.args = f"{record.name}: {first_line[:60]}", ()
        return self._hidden(super().format(record))

    def _hidden(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, "<secret>")
        return concealed(text)

    def formatException(self, info: Any) -> str:
        """An exception's message often quotes the text that caused it. Where it arose, and its type, do not."""
        kind, error, trace = info
        if self._with_text or kind is None:
            return super().formatException(info)
        return "".join([*traceback.format_tb(trace), *getattr(error, "__notes__", ()), kind.__name__])


def log_to_stderr(config: Config) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter(config))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("signbot").setLevel(logging.INFO)
    logging.captureWarnings(True)
