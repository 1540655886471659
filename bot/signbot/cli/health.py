"""`authorsign health`: whether the database and every channel still work."""

import time
from argparse import Namespace

from signbot.config import CHANNELS, ConfigError, load_config
from signbot.store.database import damage_note


def health(arguments: Namespace) -> int:
    """It judges the channels that are set up; given only the database, those that have left their marks beside it."""
    config = load_config()
    if damage_note(config.db).exists():
        error = damage_note(config.db).read_text(encoding="utf-8")
        print(f"Unhealthy: the database is damaged ({error}). Stop the bot, and restore {config.db} from a backup.")
        return 1
    channels = config.channels or [channel for channel in CHANNELS if config.heartbeat(channel).exists()]
    if not channels:
        raise ConfigError("The bot has never heard from a messenger with this database, and serves no page from it.")
    failed = False
    for channel in channels:
        heartbeat = config.heartbeat(channel)
        if not heartbeat.exists():
            print(f"Unhealthy: {CHANNELS[channel]} has not been heard from.")
            failed = True
            continue
        age = time.time() - heartbeat.stat().st_mtime
        verdict = "Unhealthy" if age > arguments.max_age else "Healthy"
        print(f"{verdict}: {CHANNELS[channel]} was last heard from {age:.0f} s ago.")
        failed = failed or age > arguments.max_age
    return int(failed)
