"""anchorsheet verifies anchors in concrete. The names listed here are its whole public API."""

from template_engine.api import Outcome, Result, build, check, new
from template_engine.errors import AnchorsheetError, InputError, Problem
from template_engine.version import VERSION as __version__

__all__ = [
    "AnchorsheetError",
    "InputError",
    "Outcome",
    "Problem",
    "Result",
    "__version__",
    "build",
    "check",
    "new",
]
