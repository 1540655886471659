"""The classes that the bot suggests and explains."""
