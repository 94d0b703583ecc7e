"""The design methods. Each runs on plain numbers or writes a record, by the same code."""
