# The first that is installed and within the `requires-python` of pyproject.toml.
IS_SUPPORTED := -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))'
PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11 python; do \
	$$name $(IS_SUPPORTED) 2>/dev/null && echo $$name && break; done)
VENV ?= .venv
export PATH := $(abspath $(VENV))/bin:$(PATH)
BIN := $(VENV)/bin
PIP ?= $(BIN)/pip

.PHONY: install demo docs generated traceability test test-slow test-integration test-portability test-long test-spark lint benchmark

install: $(VENV)/.installed

$(VENV)/.installed: pyproject.toml
	@$(or $(PYTHON),false) $(IS_SUPPORTED) || { \
		echo "ercot-das needs Python 3.11, 3.12 or 3.13. Install 3.13, or name one: make PYTHON=/path/to/python"; exit 1; }
	$(PYTHON) -m venv $(VENV)
	$(PIP) install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q scripts
	touch $@

$(VENV)/.with-%: $(VENV)/.installed
	$(PIP) install --quiet --editable '.[$*]'
	touch $@

demo: install
	$(BIN)/ercot-das demo --workspace demo

docs: demo
	$(BIN)/ercot-das docs --workspace demo

generated: install
	PYTHONPATH=scripts $(BIN)/python -m macro_docs
	PYTHONPATH=scripts $(BIN)/python -m listed_models
	PYTHONPATH=scripts $(BIN)/python -m traceability.mart_pages
	$(MAKE) traceability

traceability: install
	PYTHONPATH=scripts $(BIN)/python -m traceability

test: install
	$(BIN)/pytest --quiet --numprocesses 2 --dist loadfile --no-loadscope-reorder

test-slow: install
	$(BIN)/pytest --quiet -m slow --numprocesses 2 --dist loadfile

test-portability: $(VENV)/.with-spark
	$(BIN)/pytest --quiet -m portability

test-spark: $(VENV)/.with-spark
	$(BIN)/pytest --quiet -m 'spark or portability' --numprocesses 2

# The last commit as a dbt package and as a Python package, other readers of the marts, and the page in a browser.
test-integration: $(VENV)/.with-integration
	$(BIN)/pytest --quiet -m integration --numprocesses 2 --dist loadfile

# test-slow and test-integration as one, which makes the demo once and keeps both cores busy.
# Reordering would leave the files with one long test to the end.
test-long: $(VENV)/.with-integration
	$(BIN)/pytest --quiet -m 'slow or integration' --numprocesses 2 --dist loadfile --no-loadscope-reorder

# For example: make benchmark ARGS='day --premises 1000000'
benchmark: $(VENV)/.with-benchmark
	PYTHONPATH=scripts $(BIN)/python -m benchmark $(ARGS)

lint: install
	$(BIN)/sqlfluff lint models tests/audits analyses
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
