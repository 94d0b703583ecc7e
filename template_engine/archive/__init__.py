"""A plain folder of signed packs, chained by hash."""
