"""The calculation record: one expression gives both the number and the printed line."""
