"""`authorsign health`: whether the bot still hears from Telegram."""

import time
from argparse import Namespace

from signbot.config import ConfigError, load_config


def health(arguments: Namespace) -> int:
    heartbeat = load_config().heartbeat("telegram")
    if not heartbeat.exists():
        raise ConfigError("The bot has never heard from Telegram with this database.")
    age = time.time() - heartbeat.stat().st_mtime
    print(f"{'Unhealthy' if age > arguments.max_age else 'Healthy'}: Telegram was last heard from {age:.0f} s ago.")
    return int(age > arguments.max_age)
