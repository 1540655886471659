"""Fits the models that suggest a class."""
