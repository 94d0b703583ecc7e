"""Turns pages of HTML into one PDF/A file."""
