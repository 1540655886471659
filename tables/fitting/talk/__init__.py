"""Fits the bot's tagger and classifier on the model-made examples. Not installed with the bot."""
