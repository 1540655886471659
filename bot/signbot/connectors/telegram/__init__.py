"""The Telegram connector: the only package that imports `telegram`."""
