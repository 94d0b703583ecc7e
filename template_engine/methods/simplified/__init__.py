"""The manufacturers' methods for a rectangular group under concentric load."""
