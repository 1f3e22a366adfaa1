# make run     open the window on a working copy of the sample pages; with no display, segment them
# make test    run the tests
# make lint    ruff, mypy and import-linter
# make wheel   build the wheel, and try it and an install from git in a new environment

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
TORCH := 2.13.0
# On Linux, set this to PyTorch's CPU index to be sure of the small build: see docs/install.md.
TORCH_INDEX ?=

.PHONY: run test lint wheel clean

run: $(VENV)/.installed
	-@sh scripts/debian-packages qt
	$(BIN)/rastrum demo demo

test: $(VENV)/.installed-dev
	-@sh scripts/debian-packages qt fonts
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadfile $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel: $(VENV)/.installed-dev
	$(BIN)/python scripts/check_install.py

clean:
	rm -rf .venv build dist

$(VENV)/.torch:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Rastrum needs Python 3.11 or newer: make PYTHON=...")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh scripts/debian-packages venv
	$(PYTHON) -m venv $(VENV)
	@echo "Installing torch $(TORCH) for the CPU"
	@$(BIN)/pip install --quiet $(if $(TORCH_INDEX),--extra-index-url $(TORCH_INDEX)) torch==$(TORCH)+cpu 2>/dev/null || { \
		echo "pip sees no build marked +cpu, so it takes the standard one (on Linux a large download)"; \
		$(BIN)/pip install --quiet torch==$(TORCH); }
	@touch $@

$(VENV)/.installed: pyproject.toml $(VENV)/.torch
	$(BIN)/pip install --quiet --editable .
	@$(BIN)/python -m compileall -q engine gui
	@touch $@

$(VENV)/.installed-dev: pyproject.toml $(VENV)/.torch
	$(BIN)/pip install --quiet --editable ".[dask,dev]"
	@$(BIN)/python -m compileall -q engine gui
	@touch $@ $(VENV)/.installed
