"""Long polling. The next request confirms a batch, so it is made only once the batch is on disk."""

from functools import partial

from telegram import Bot
from telegram.error import Conflict

from signbot.connectors.telegram.errors import channel_errors
from signbot.connectors.telegram.incoming import KINDS, hand_over, is_update
from signbot.delivery.connector import Intake
from signbot.delivery.waits import Waits, retry_forever


async def poll(bot: Bot, intake: Intake, waits: Waits) -> None:
    await retry_forever(partial(_remove_webhook, bot), waits)
    offset = None
    while True:
        intake.note_alive()
        await intake.room()
        offset = await retry_forever(partial(_take_batch, bot, intake, offset, waits), waits)


async def _remove_webhook(bot: Bot) -> None:
    with channel_errors():
        await bot.delete_webhook()


async def _take_batch(bot: Bot, intake: Intake, offset: int | None, waits: Waits) -> int | None:
    """Returns the offset that confirms it."""
    fields = {"offset": offset, "timeout": waits.poll, "allowed_updates": KINDS}
    with channel_errors():
        try:
            # Raw, because one update that the library cannot parse would make it fetch the same batch for ever.
            batch = await bot.do_api_request("getUpdates", fields, read_timeout=waits.poll + waits.call)
        except Conflict as conflict:
            if "webhook" in conflict.message.lower():
                await bot.delete_webhook()
            raise
    await hand_over(batch, intake)
    # No offset once all is confirmed: ids start anew after an idle week, and an old offset would drop them.
    ids = [raw["update_id"] for raw in batch if is_update(raw)]
    return ids[-1] + 1 if ids else None
