# `make report` and `make test` work on a fresh clone: they set up .venv, and Pango where they can.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PROTOCOL ?= protocols/berlin-2005.yaml

.PHONY: report test test-quick lint benchmark pictures test-install test-oldest tools verapdf browsers

report: $(VENV)/product
	@scripts/system-packages.sh report $(BIN)/python
	$(BIN)/labreport build $(PROTOCOL)

test: tools
	$(BIN)/pytest -n auto

# All from the protocol to the document's blocks. It leaves out the writers, the commands, the browser,
# and the longest simulations.
QUICK := core numerics hydraulics i18n protocol evaluation charts schematic report
LONG := evaluation/test_calibration evaluation/test_any_campaign protocol/test_properties report/test_length
test-quick: tools
	$(BIN)/pytest -n auto labreport $(addprefix tests/,$(QUICK)) $(LONG:%=--ignore=tests/%.py)

lint: $(VENV)/development $(VENV)/javascript
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

test-install: tools
	scripts/try-install.sh $(BIN)/python

test-oldest: tools
	scripts/try-oldest.sh $(BIN)/python

benchmark: tools
	$(BIN)/pip install --quiet --editable '.[benchmark]'
	$(BIN)/python -m benchmarks

# Renews docs/pictures. PARTS="lab marking" renews only those.
pictures: tools
	$(BIN)/python -m scripts.pictures $(PARTS)

# With it, `make test` also validates PDFs of both engines as PDF/A-3. It takes micromamba, mamba or conda.
verapdf: $(VENV)/development
	@scripts/install-verapdf.sh $(VENV)

# With them, `make test` also tries the lab page in Firefox and WebKit, and behind nginx.
browsers: $(VENV)/development
	@scripts/system-packages.sh browsers $(BIN)/python

tools: $(VENV)/development
	@scripts/system-packages.sh test $(BIN)/python

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || scripts/system-packages.sh venv $(PYTHON)
	$(PYTHON) -m venv $(VENV)

$(VENV)/product: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@$(BIN)/python -m compileall -q labreport
	@touch $@

$(VENV)/development: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	@$(BIN)/python -m compileall -q labreport
	@touch $@ $(VENV)/product

$(VENV)/javascript: package.json | $(BIN)/pip
	@scripts/system-packages.sh lint $(BIN)/python
	npm install --no-package-lock --no-audit --no-fund
	@touch $@
