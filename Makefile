# Every target does its own set-up on Debian or Ubuntu. See docs/development.md.

# The python3 on PATH may not see QGIS.
SYSTEM_PYTHON ?= /usr/bin/python3
# Other platforms and versions, a few GB in all. They need micromamba.
ENVS ?= /var/tmp/soilnail
NEWER_QGIS ?= 3.44.7
NEWEST_PYTHON ?= 3.15
CONDA_CREATE := micromamba create --quiet --yes --channel conda-forge --prefix
BIN := .venv/bin
SOURCE := core soilnail_qgis
WITH_ENGINE := SOILNAIL_PYTHON="$(CURDIR)/$(BIN)/python"
PLUGIN_TESTS := $(WITH_ENGINE) .venv-qgis/bin/python -m pytest -o addopts=--import-mode=importlib
SCRIPTS := $(basename $(notdir $(shell grep -l '^if __name__' benchmarks/*.py)))
# ags_agreement needs AGS files of your own.
BENCHMARKS ?= $(filter-out ags_agreement,$(SCRIPTS))
# Where the engine meets the system and its libraries: the command, the readers and the writers.
EDGE_TESTS := tests/cli tests/survey tests/output/deliverables tests/output/test_reruns.py \
	tests/corridor/test_scheduling.py

export OPENBLAS_NUM_THREADS := 1

.PHONY: setup system test lint test-engine test-plugin test-newer-qgis test-windows \
	test-versions test-oldest test-newest demo package bench styles screenshots clean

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
	.venv-qgis/bin/python -m pip install --quiet 'pytest>=7'
	touch $@

.venv-peers/.ready: | system
	test -x .venv-peers/bin/python || $(SYSTEM_PYTHON) -m venv .venv-peers
	.venv-peers/bin/python -m pip install --quiet xslope==1.1.1 pyslope
	touch $@

# The plugin's tests mostly wait on one process, so the engine's run beside them.
test: setup lint
	@$(MAKE) --no-print-directory --jobs 2 --output-sync --keep-going test-engine test-plugin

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

# With the packages that OSGeo4W ships, so rasters go through osgeo.gdal. The rest are the ZIP's
# spares, which a checkout's engine has to borrow.
$(ENVS)/qgis-$(NEWER_QGIS)/.ready:
	$(CONDA_CREATE) $(@D) qgis=$(NEWER_QGIS) pytest \
		scipy shapely pyogrio pyproj pydantic matplotlib-base jinja2 openpyxl
	$(@D)/bin/python -m pip install --quiet --no-deps --target $(@D)/borrowed tomlkit ezdxf
	touch $@

test-newer-qgis: .venv/.ready $(ENVS)/qgis-$(NEWER_QGIS)/.ready
	PYTHONPATH=$(ENVS)/qgis-$(NEWER_QGIS)/borrowed micromamba run --prefix $(ENVS)/qgis-$(NEWER_QGIS) \
		python -m pytest -o addopts=--import-mode=importlib $(or $(TESTS),tests/plugin)

$(ENVS)/windows/.ready: | .venv/.ready
	@scripts/system_packages.sh wine wine64
	scripts/windows_layout.sh $(@D) $(BIN)/python
	touch $@

test-windows: $(ENVS)/windows/.ready
	scripts/wine_python.sh $(<D) -m pytest -p no:cacheprovider \
		$(or $(TESTS),$(EDGE_TESTS) tests/packaging/test_osgeo4w.py)

test-versions: test-oldest test-newest

test-oldest: PYTHON_VERSION := 3.10
test-newest: PYTHON_VERSION := $(NEWEST_PYTHON)
test-newest: LEFT_OUT := -k 'not a.laz'
test-oldest test-newest: test-%: .venv/.ready
	test -x $(ENVS)/$*/bin/python || $(CONDA_CREATE) $(ENVS)/$* python=$(PYTHON_VERSION) pip
	$(BIN)/python -m scripts.requirements $* > $(ENVS)/$*/requirements.txt
	$(ENVS)/$*/bin/python -m pip install --quiet --upgrade --prefer-binary --no-compile \
		--requirement $(ENVS)/$*/requirements.txt
	PYTHONPATH="$(CURDIR)/core" $(ENVS)/$*/bin/python -m pytest --numprocesses auto \
		--ignore tests/packaging $(LEFT_OUT) $(TESTS)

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
	@scripts/system_packages.sh chromium poppler-utils fonts-liberation
	mkdir -p build
	SOILNAIL_WHOLE_SAMPLE=1 $(PLUGIN_TESTS) --basetemp build/desktop tests/plugin/test_desktop.py
	$(BIN)/python -m scripts.screenshots build/desktop/desktop0 docs/images

clean:
	rm -rf build dist demo
