PYTHON ?= python3
BIN := .venv/bin

.PHONY: grade review serve test lint bench

grade: .venv/.installed  ## Grade the sample class into reports/
	$(BIN)/grade submissions

review: .venv/.installed-web  ## Open the marking desk on the sample class
	$(BIN)/grade review submissions

serve: .venv/.installed-web  ## Serve the sample class's answer sheet, with a Check button
	$(BIN)/grade serve -a submissions/assignment.yaml

test: .venv/.installed-dev  ## Run the tests
	$(BIN)/python -m pytest -n auto

lint: .venv/.installed-dev  ## Check style, types and the import layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.installed-dev  ## Measure speed, side by side with other tools
	$(BIN)/python -m benchmarks

# A venv whose making was cut short has a python and no pip. An old pip cannot make an editable install.
$(BIN)/pip:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet "pip>=22"

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.installed-web: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[web]"
	touch .venv/.installed $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch .venv/.installed $@
