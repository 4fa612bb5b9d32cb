CIERZO := node dist/cli/main.js

.PHONY: run cluster test test-system test-crashes simulate surface bench build build-tests lint format clean

# Not for the targets that run a venue or measure one, which get Node as it comes.
test test-system lint build node_modules/.package-lock.json: \
	export NODE_OPTIONS := $(NODE_OPTIONS) --require "$(CURDIR)/scripts/optimise-later.cjs"

## Start a fresh sandbox market with simulated traders.
run: build
	@exec $(CIERZO) demo $(ARGS)

## Start the Emergency System on loopback: see docs/emergency-system.md. Needs nats-server.
cluster: build
	@exec node dist/perf/cluster/main.js

## Lint, types and tests. Needs only Node and make.
test:
	@$(MAKE) --no-print-directory --jobs=2 lint build-tests
	node scripts/run-tests.js dist/test

## Tests that need Debian packages or outside data, less any named in WITHOUT: see docs/development.md.
test-system: build-tests
	node scripts/run-tests.js dist/test/system $(addprefix --without=,$(WITHOUT))

## Long runs of the fault simulator: see docs/development.md.
simulate: build-tests
	node dist/test/simulation/main.js $(ARGS)

## Record what has been added to the public surface: see docs/development.md.
surface: build-tests
	node dist/test/surface/refresh.js $(ARGS)

## Kill a venue under load 100 times, or KILLS times: see docs/runbook.md.
KILLS ?= 100
test-crashes: build-tests
	CIERZO_KILLS=$(KILLS) TAP_TIMEOUT=3600 node dist/test/system/crashes.test.js

## Measure Cierzo beside its peers: see docs/performance.md.
bench: build
	$(CIERZO) bench --peers $(ARGS)

build: node_modules/.package-lock.json
	@npm run --silent build

build-tests: build
	@node scripts/build-tests.js

lint: node_modules/.package-lock.json
	npx tsc --project web
	npx eslint .
	npx prettier --check --log-level warn .

format: node_modules/.package-lock.json
	npx prettier --write --log-level warn .

clean:
	rm -rf dist .tap

# No dependency needs its install script: the native ones ship prebuilt.
node_modules/.package-lock.json: package-lock.json
	npm ci --ignore-scripts
	@touch $@
