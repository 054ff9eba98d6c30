# Every target does its own set-up on Debian or Ubuntu. See docs/development.md.

# The python3 on PATH may not see QGIS.
SYSTEM_PYTHON ?= /usr/bin/python3
QGIS_ROOTS ?= /var/tmp/soilnail-qgis
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)
BIN := .venv/bin
SOURCE := core soilnail_qgis
WITH_ENGINE := SOILNAIL_PYTHON="$(CURDIR)/$(BIN)/python"
PLUGIN_TESTS := $(WITH_ENGINE) .venv-qgis/bin/python -m pytest -o addopts=--import-mode=importlib
SCRIPTS := $(basename $(notdir $(shell grep -l '^if __name__' benchmarks/*.py)))
# ags_agreement needs AGS files of your own.
BENCHMARKS ?= $(filter-out ags_agreement,$(SCRIPTS))

export OPENBLAS_NUM_THREADS := 1

.PHONY: setup system test lint test-engine test-plugin test-newer-qgis demo package bench \
	styles screenshots clean

setup: .venv/.ready .venv-qgis/.ready

system:
	@scripts/system_packages.sh

# The engine gets a clean environment: a distribution's shapely may be too old for it.
.venv/.ready: pyproject.toml | system
	test -x $(BIN)/python || $(SYSTEM_PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet 'pip>=23'
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@

.venv-qgis/.ready: | system
	$(SYSTEM_PYTHON) -m venv --system-site-packages .venv-qgis
	.venv-qgis/bin/python -m pip install --quiet 'pytest>=7' tomlkit
	touch $@

.venv-peers/.ready: | system
	test -x .venv-peers/bin/python || $(SYSTEM_PYTHON) -m venv .venv-peers
	.venv-peers/bin/python -m pip install --quiet xslope==1.1.1 pyslope
	touch $@

test: lint test-engine test-plugin

lint: .venv/.ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/bandit --quiet --recursive $(SOURCE)

test-engine: .venv/.ready
	$(BIN)/pytest --numprocesses auto

test-plugin: setup
	$(PLUGIN_TESTS) tests/plugin

# Debian 13 has QGIS 3.40, and runs without rasterio. Debian sid has 3.44.
test-newer-qgis: system
	@scripts/system_packages.sh debootstrap
	$(SUDO) scripts/qgis_root.sh trixie $(QGIS_ROOTS)/trixie
	$(SUDO) scripts/test_in_root.sh $(QGIS_ROOTS)/trixie
	$(SUDO) scripts/qgis_root.sh sid $(QGIS_ROOTS)/sid python3-rasterio
	$(SUDO) scripts/test_in_root.sh $(QGIS_ROOTS)/sid

demo: setup
	$(WITH_ENGINE) $(SYSTEM_PYTHON) -m scripts.demo demo

package: .venv/.ready
	$(BIN)/python -m scripts.package dist
	$(BIN)/python -m build --wheel --outdir dist .

# One at a time, so that they do not disturb each other. One that fails does not stop the rest.
bench: .venv/.ready .venv-peers/.ready
	@$(MAKE) --no-print-directory --jobs 1 --keep-going $(addprefix bench-,$(BENCHMARKS))

bench-deliverables: .venv/.ready
	mkdir -p build
	$(BIN)/soilnail run sample_data/study.toml -o build/sample.gpkg
	$(BIN)/python -m benchmarks.deliverables build/sample.gpkg

bench-%: .venv/.ready .venv-peers/.ready
	$(BIN)/python -m benchmarks.$*

styles: .venv/.ready
	mkdir -p build
	$(BIN)/soilnail extract sample_data/study.toml --spacing 1000 -o build/layers.gpkg
	PYTHONPATH=core $(SYSTEM_PYTHON) -m scripts.styles build/layers.gpkg
	$(BIN)/python -m scripts.field_docs docs/fields.md

screenshots: setup
	mkdir -p build
	$(PLUGIN_TESTS) --basetemp build/desktop tests/plugin/test_desktop.py
	$(BIN)/python -m scripts.screenshots build/desktop/desktop0 docs/images

clean:
	rm -rf build dist demo
