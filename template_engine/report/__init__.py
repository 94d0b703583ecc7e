"""Turns records into HTML, PDF, JSON and the results workbook. It knows no equations."""
