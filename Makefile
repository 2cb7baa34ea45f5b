# QGIS=auto uses the QGIS on PATH, or else conda-forge's. QGIS=system and QGIS=conda insist on one.
QGIS ?= auto
PYTHON ?= python3

RUN := build/env/$(QGIS)/run
LINT := build/env/lint/run
PEERS := build/env/peers/run
BENCH_PEERS := build/env/peers/bench.txt
FRAMES := build/env/frames/run
INSTALLERS := build/env/installers/run
# Tests of one file share fixtures, so they go to one process.
PYTEST := -m pytest -n 2 --dist loadfile
NO_QGIS := $(addprefix tests/,formats models network report solve tools transit)
WITHOUT_QGIS := -p no:cacheprovider -W "ignore:Unknown config option" $(NO_QGIS)
SOURCE := transit_planner_plugin

.PHONY: demo test test-slow test-all test-older test-installers test-windows test-frames lint format package wheel peers bench docs screenshots translations lock clean

demo: $(RUN)
	$(RUN) python -m scripts.demo

test: $(RUN)
	$(RUN) python $(PYTEST) -m "not slow" $(ARGS)

test-slow: $(RUN)
	$(RUN) python $(PYTEST) -m slow $(ARGS)

test-all: $(RUN) peers test-frames test-installers
	$(RUN) python $(PYTEST) $(ARGS)

# For a second QGIS: only what can differ there.
test-older: $(RUN)
	$(RUN) python $(PYTEST) -m "not one_qgis" $(addprefix --ignore=,$(NO_QGIS)) $(ARGS)

test-installers: $(INSTALLERS)
	$(INSTALLERS) python $(PYTEST) $(WITHOUT_QGIS) $(ARGS)

test-windows:
	scripts/windows.sh $(PYTEST) $(WITHOUT_QGIS) $(ARGS)

test-frames: $(FRAMES)
	$(FRAMES) python -m pytest -c tests/frames/pytest.ini tests/frames $(ARGS)

lint: $(LINT)
	$(LINT) ruff check .
	$(LINT) ruff format --check .
	$(LINT) mypy
	$(LINT) lint-imports --no-cache
	$(LINT) bandit -q -r $(SOURCE)
	$(LINT) python -m scripts.check_qt6

format: $(LINT)
	$(LINT) ruff check --fix-only -q .
	$(LINT) ruff format -q .

package:
	$(PYTHON) -m scripts.package

wheel: $(FRAMES)
	$(FRAMES) hatchling build --target wheel

peers: $(PEERS) $(FRAMES)

bench: $(RUN) $(BENCH_PEERS)
	$(RUN) python -m benchmarks $(ARGS)

docs: $(RUN)
	$(RUN) python -m scripts.reference

screenshots: $(RUN)
	$(RUN) python -m scripts.screenshots

translations:
	$(PYTHON) -m scripts.translations $(LANGUAGE_CODE)

lock:
	$(PYTHON) scripts/environment.py lock

clean:
	rm -rf build dist

$(RUN): scripts/environment.py $(filter-out %/bench.txt %/lint.txt %/peers.txt %/frames.txt %/installers.txt,$(wildcard requirements/*.txt))
	$(PYTHON) scripts/environment.py $(QGIS)

$(FRAMES): pyproject.toml

$(BENCH_PEERS): requirements/bench.txt $(PEERS)
	$(PEERS) python -m pip install -q -r $<
	cp $< $@

$(LINT) $(PEERS) $(FRAMES) $(INSTALLERS): build/env/%/run: scripts/environment.py requirements/%.txt
	$(PYTHON) scripts/environment.py $*
