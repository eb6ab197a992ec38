# The everyday commands. docs/development.md describes them.
VENV ?= .venv
BIN := $(VENV)/bin
# The linters and Sphinx look on PATH for other programs in the environment.
export PATH := $(abspath $(BIN)):$(PATH)

.PHONY: build install test lint site benchmark

build: # Compiles the core in place, rebuilding only what has changed.
	DAYFRAC_REQUIRE_EXTENSIONS=1 $(BIN)/pip install --quiet --no-build-isolation --no-deps -e .

install: # Creates the environment, with everything that the other targets need.
	python3 -m venv $(VENV)
	$(BIN)/pip install --quiet --upgrade pip
	DAYFRAC_REQUIRE_EXTENSIONS=1 $(BIN)/pip install -e ".[benchmark,spark]" --group lint --group docs

test: build
	$(BIN)/pytest -n auto

lint:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	git ls-files -z '*.pyx' '*.pxd' | xargs -0 $(BIN)/cython-lint
	$(BIN)/lint-imports
	$(BIN)/python scripts/check_rule_order.py
	$(BIN)/mypy
	@# The run above checks these modules' stubs, and not the modules themselves.
	$(BIN)/mypy $(patsubst %.pyi,%.py,$(wildcard src/dayfrac/*.pyi src/dayfrac/jit/*.pyi src/dayfrac/reference/*.pyi))

site: build
	$(BIN)/python scripts/build_site.py build/site

benchmark: build
	$(BIN)/python -m benchmarks
