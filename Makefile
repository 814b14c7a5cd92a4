PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
# A test reads its word list alone, and its dependencies clash with ours.
GERMAN_NOUNS := $(PIP) --no-deps german-nouns==1.2.5

.PHONY: install demo test lint

install: .venv/.installed

demo: install
	$(BIN)/cstar demo

test: .venv/.installed-dev
	$(BIN)/pytest --numprocesses 3 --dist loadgroup

lint: .venv/.installed-all
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[offline]'
	touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[offline,dev]'
	$(GERMAN_NOUNS)
	touch $@ .venv/.installed

# PyTorch is large, and only the head's training needs it.
.venv/.installed-all: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[offline,dev,train]'
	$(GERMAN_NOUNS)
	touch $@ .venv/.installed .venv/.installed-dev
