"""Builds the pack: workers, cache and the files on disk."""
