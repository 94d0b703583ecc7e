"""Compares two JSON results: two revisions, or a stored one with its recalculation."""
