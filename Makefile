PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: setup
setup: $(READY)

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt -e .
	touch $@
