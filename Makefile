# Each target first installs what it needs into .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: test demo lint benchmark

test: .venv/installed
	$(BIN)/pytest -q -n auto --dist loadfile

demo: .venv/installed
	$(BIN)/anchorsheet build samples/design-template.xlsx
	$(BIN)/anchorsheet build samples/project.xlsx

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/installed
	$(BIN)/python benchmarks/run.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
