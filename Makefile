# `make help` lists the targets. Each installs the Debian packages that it lacks.
BENCH := build/bin/rgif-bench
RESULTS ?= results
NEED := tools/install-packages.sh
JOBS ?= $(shell nproc)
# More flags for `rgif-bench run`, such as --threads 4.
FLAGS ?=
# For `lint` and `clang`: only paths that hold one of these words.
ONLY ?=
# For `profile`: a command line of rgif, without the program's name.
ARGS ?=
ART := $(or $(RGIF_DATA_DIR),datasets)/middlebury-tof/art
# Shorter tests run the same code.
TOO_LONG_TO_SANITIZE := *Float64ReferenceCases:Bm3d.Gains*

PAPER := upsampling upsampling-blind park convergence convergence-texture ablation \
  bandwidth depth-published depth-retuned depth-8x depth-noise solvers solvers-factors solvers-whole \
  solvers-full solvers-radius solvers-residuals noise-illustration \
  denoise enhance tonemap detexture dejpeg plus-ablation plus-robustness sensors
FIGURES := $(patsubst configs/figures/%.yaml,%,$(subst -0,-,$(wildcard configs/figures/*.yaml)))
FIGURE := $(BENCH) figure --out $(RESULTS)/paper --store $(RESULTS)/store --jobs $(JOBS) $(FLAGS)
EXPERIMENTS := $(PAPER) field field-kernels field-old kitti tofmark kinect-noise \
  cameras stereo video video-tum norms phases harm harm-denoise harm-dejpeg uncertainty flash jpeg jpeg-colour hdr

.NOTPARALLEL:
.PHONY: build help quick test data paper figures report verify tune fit bench profile package \
  format lint clang sanitize fuzz coverage test-install test-slurm \
  test-arm test-debian13 test-libcxx $(EXPERIMENTS) $(FIGURES)

build: ## build build/bin/rgif and build/bin/rgif-bench
	@$(NEED) build
	@test -f build/build.ninja || cmake --preset default
	@cmake --build build -j $(JOBS) --target rgif-command rgif-bench-command

help:
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/  make \1\t\2/p' Makefile | expand -t 22
	@echo "  make figure-N       the paper's figure 1 to 17 in results/paper; make table-1 for its table"
	@echo "  make EXPERIMENT     one of: $(EXPERIMENTS)"

quick: build ## a table and a picture from generated scenes, with no download
	@$(BENCH) run configs/experiments/quick.yaml --out $(RESULTS)/quick $(FLAGS)

test: ## every test that needs no dataset
	@$(NEED) build test
	cmake --preset test
	cmake --build build -j $(JOBS)
	ctest --test-dir build --output-on-failure -j $(JOBS)

data: build ## fetch and verify every dataset
	$(BENCH) data

$(EXPERIMENTS): build
	$(BENCH) run configs/experiments/$@.yaml --out $(RESULTS)/$@ --store $(RESULTS)/store \
	  --jobs $(JOBS) $(FLAGS)

harm: harm-denoise harm-dejpeg ## every default against its input or plain interpolation
flash: ## guided denoising on real flash pairs, beside a trained network
jpeg: jpeg-colour ## JPEG restoration on live1, beside trained networks
convergence: convergence-texture
solvers: solvers-factors solvers-whole solvers-full solvers-radius solvers-residuals ## direct against PCG
norms: ## the error with each robust norm, in the data term and in the smoothness term
phases: override FLAGS += --repeats 5
phases: ## where the time goes, as stacked phases and as error against time
cameras: ## flat surfaces in real cameras' frames, beside librealsense's filters
stereo: ## a stereo matcher's errors on nine blind scenes
video: video-tum ## flicker on generated recordings and on a Kinect's
field: field-kernels field-old ## the tables on clean depth, beside trained networks

$(FIGURES): build
	$(FIGURE) $@

paper: $(PAPER) ## the paper's experiments, the claims, the report, and a page of all its figures
	@$(MAKE) --no-print-directory report
	$(FIGURE) all

figures: build ## redraw every table and figure from the store
	$(BENCH) report $(RESULTS)

report: build ## results/claims.md, results/retuning.md and results/report/index.html
	$(BENCH) report $(RESULTS) --no-redraw --claims configs/retuning.yaml --claims-out $(RESULTS)/retuning.md
	$(BENCH) report $(RESULTS) --no-redraw --claims-out $(RESULTS)/claims.md --html $(RESULTS)/report

verify: build ## rerun Art at 8x and the synthetic applications against results/
	$(BENCH) verify configs/experiments/upsampling.yaml results/upsampling/scores.csv \
	  --only scene=art --only factor=8 --quiet
	for task in denoise enhance tonemap detexture dejpeg; do \
	  $(BENCH) verify configs/experiments/$$task.yaml results/$$task/scores.csv \
	    --only scene=varied-1 --tolerance 0.02 --quiet || exit 1; done

tune: build ## search every tuned parameter again, into configs/methods
	for config in configs/tuning/*.yaml; do $(BENCH) tune $$config || exit 1; done

fit: build ## search the numbers of rgif-plus again, into lib/plus/fitted.cpp; FIT names the config
	@$(NEED) test lint
	@cmake --preset test >/dev/null
	cmake --build build -j $(JOBS) --target fit-probe
	$(BENCH) data middlebury-30 middlebury-tof middlebury-park nyu-sample middlebury-2014 kitti tofmark
	PYTHONPATH=tools/fit /usr/bin/python3 -B -m plus_fit configs/fit/$(or $(FIT),all).yaml \
	  --data $(or $(RGIF_DATA_DIR),datasets) --jobs $(JOBS) $(FLAGS)
	clang-format -i lib/plus/reading/fitted_kernels.cpp

bench: build ## the Google Benchmark suite; without FLAGS, it rewrites docs/performance.md's ratios
	@$(NEED) test
	@cmake --preset test >/dev/null
	cmake --build build -j $(JOBS) --target rgif-microbench
	@mkdir -p $(RESULTS)/bench
	build/bin/rgif-microbench --benchmark_enable_random_interleaving=true \
	  $(or $(FLAGS),--save $(RESULTS)/bench/times.md docs/performance.md)

profile: build ## call stacks and a timeline of `rgif $(ARGS)`; default: RGIF on Art at 8x
	@$(NEED) profile
	@$(if $(ARGS),,$(BENCH) data middlebury-tof)
	/usr/bin/python3 tools/scripts/profile_command.py build/profile build/bin/rgif \
	  $(or $(ARGS),upsample $(ART)/x8.png --guide $(ART)/guide.png -o build/profile/result.pfm)

package: build ## a .deb in build/
	@$(NEED) package
	cd build && cpack

format: ## apply clang-format
	@$(NEED) lint
	tools/scripts/check-style.sh --fix

lint: ## clang-format, clang-tidy, flake8 and mypy
	@$(NEED) build test lint
	@cmake --preset lint >/dev/null
	JOBS=$(JOBS) tools/scripts/check-style.sh $(ONLY)

clang: ## check with Clang 19 that every file compiles by itself
	@$(NEED) build test clang
	@cmake --preset clang >/dev/null
	JOBS=$(JOBS) tools/scripts/check-syntax.sh build-clang $(ONLY)

sanitize: ## the unit tests, built by Clang 19 with the address and undefined-behaviour sanitizers
	@$(NEED) build test clang
	cmake --preset sanitize
	cmake --build build-sanitize -j $(JOBS) --target unit-tests
	GTEST_FILTER='-$(TOO_LONG_TO_SANITIZE)' LSAN_OPTIONS=suppressions=$(CURDIR)/tools/scripts/leaks.supp \
	  ctest --test-dir build-sanitize --output-on-failure -j $(JOBS) -R '_tests$$'

fuzz: ## fuzz the decoders of every file format for SECONDS (default 20)
	@$(NEED) build clang
	cmake --preset fuzz
	cmake --build build-fuzz -j $(JOBS) --target decoders-fuzzer
	mkdir -p build-fuzz/corpus
	build-fuzz/bin/decoders-fuzzer -max_total_time=$(or $(SECONDS),20) -max_len=2048 -verbosity=0 \
	  -print_final_stats=1 -artifact_prefix=build-fuzz/ build-fuzz/corpus lib/io/fuzz/seeds \
	  2>build-fuzz/log || { tail -n 60 build-fuzz/log; exit 1; }
	@grep executed_units build-fuzz/log

coverage: ## the lines that the tests reach; fails under 90% of lib/, baselines/ or experiments/
	@$(NEED) build test coverage
	cmake --preset coverage
	cmake --build build-coverage -j $(JOBS)
	find build-coverage -name '*.gcda' -delete
	ctest --test-dir build-coverage --output-on-failure -j $(JOBS)
	tools/scripts/report-coverage.sh build-coverage

test-install: package ## use the .deb, the CMake package, FetchContent and pip from outside the checkout
	@$(NEED) test
	tools/tests/install.sh

test-slurm: build ## start a one-node Slurm on loopback (as root), and run a job array on it
	@$(NEED) test slurm
	tools/tests/with-slurm.sh /usr/bin/python3 -m pytest -q tools/tests/slurm_check.py

test-arm: build ## cross-build for arm64, and run the library's tests and `rgif depth` under qemu
	@$(NEED) python
	JOBS=$(JOBS) tools/tests/other-system.sh arm

test-debian13: ## run `make test` and pip in a Debian 13 root (as root)
	JOBS=$(JOBS) tools/tests/other-system.sh debian13

test-libcxx: ## check with Clang 19 and libc++ that everything compiles
	JOBS=$(JOBS) tools/tests/other-system.sh libc++
