"""The yardstick: python-telegram-bot as it comes, echoing each message and storing nothing."""

import sys

from telegram.ext import Application, MessageHandler, filters


async def echo(update, _):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    url, token = sys.argv[1:]
    # More updates at once make it slower, not faster.
    application = Application.builder().token(token).base_url(f"{url}/bot").concurrent_updates(8).build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
