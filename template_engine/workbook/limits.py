"""How much one workbook may hold."""

from typing import Final

MEGABYTE: Final = 1024 * 1024
MAX_FILE_BYTES: Final = 50 * MEGABYTE
MAX_UNPACKED_BYTES: Final = 250 * MEGABYTE
MAX_ANCHORAGES: Final = 5_000
MAX_LOAD_CASES: Final = 200_000
MAX_PRODUCTS: Final = 5_000
MAX_ANCHORS: Final = 64
MAX_CHARACTERS: Final = 2_000
MAX_CELLS: Final = 4_000_000  # filled ones, on one sheet
MAX_MERGES: Final = 500_000
MAX_OTHER_ROWS: Final = 1_000  # titles, headings and notes, on one sheet
MAX_PROBLEMS: Final = 1_000
MAX_LOGO_BYTES: Final = 10 * MEGABYTE
MAX_LOGO_PIXELS: Final = 16_000_000
