"""Page templates and style sheets."""
