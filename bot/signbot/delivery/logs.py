"""Logging that shows no secret, and by default none of the users' text."""

import logging
import re
import traceback
from typing import Any

from signbot.config import Config


class DiscreetFormatter(logging.Formatter):
    def __init__(self, config: Config) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")
        password = re.search(r"//[^:/]*:(.+)@", config.proxy)
        secrets = (config.token, config.token.partition(":")[2], config.webhook_secret, password[1] if password else "")
        self._secrets = [secret for secret in secrets if len(secret) > 3]
        self._with_text = config.log_text

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None
        if not self._with_text and not record.name.startswith("signbot"):
            # Libraries put whole updates and requests into their messages.
            record.msg, record.args = f"{record.name}: {str(record.msg).partition(chr(10))[0][:60]}", ()
        text = super().format(record)
        for secret in self._secrets:
            text = text.replace(secret, "<secret>")
        return text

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
