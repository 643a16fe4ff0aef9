"""Locales, wording and number formats. Imports nothing heavy."""
