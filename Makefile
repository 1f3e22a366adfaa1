# make run        open the window on a working copy of the sample pages; with no display, segment them
# make test       run the tests
# make lint       ruff, mypy and import-linter
# make wheel      build the wheel, and try it and an install from git in a new environment
# make app        build the self-contained app, in dist/
#
# Slower checks, which CI leaves out:
# make app-check  use the app as on a computer without Python
# make lowest     run the tests with the lowest versions that pyproject.toml allows
# make neighbours let OCR-D and kraken judge what Rastrum writes

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
ONE_THREAD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

.PHONY: run test lint wheel app app-check lowest neighbours clean

run: $(VENV)/.installed
	-@sh scripts/debian-packages qt
	$(BIN)/rastrum demo demo

test: $(VENV)/.installed-dev
	-@sh scripts/debian-packages qt fonts
	$(ONE_THREAD) $(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadfile $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel: $(VENV)/.installed-dev
	$(BIN)/python scripts/check_install.py

app: $(VENV)/.installed
	-@sh scripts/debian-packages qt fonts app
	$(BIN)/pip install --quiet --editable ".[app]"
	$(BIN)/python app/build.py

app-check: $(VENV)/.installed
	-@sh scripts/debian-packages app-check
	xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24" $(BIN)/python app/check.py $(ARGS)

lowest: build/lowest/.torch
	build/lowest/bin/pip install --quiet uv
	build/lowest/bin/uv pip install --quiet --compile-bytecode --python build/lowest --resolution lowest-direct --editable ".[dask]"
	build/lowest/bin/uv pip install --quiet --compile-bytecode --python build/lowest --editable ".[dask,dev]"
	$(ONE_THREAD) build/lowest/bin/pytest $(ARGS)

# kraken's reader needs little of what kraken depends on.
neighbours: $(VENV)/.installed build/neighbours/.torch
	build/neighbours/bin/pip install --quiet ocrd iso639-lang regex
	build/neighbours/bin/pip install --quiet --no-deps kraken==7.1.1
	$(BIN)/python scripts/check_neighbours.py build/neighbours/bin/ocrd build/neighbours/bin/python

clean:
	rm -rf .venv build dist

.PRECIOUS: %/.torch
%/.torch:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Rastrum needs Python 3.11 or newer: make PYTHON=...")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh scripts/debian-packages venv
	$(PYTHON) -m venv $*
	@$*/bin/python scripts/install_torch.py
	@touch $@

$(VENV)/.installed: pyproject.toml $(VENV)/.torch
	$(BIN)/pip install --quiet --editable .
	@$(BIN)/python -m compileall -q engine gui
	@touch $@

$(VENV)/.installed-dev: pyproject.toml $(VENV)/.torch
	$(BIN)/pip install --quiet --editable ".[dask,dev]"
	@$(BIN)/python -m compileall -q engine gui
	@touch $@ $(VENV)/.installed
