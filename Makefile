# make             build the libraries
# make example     minimise a test function with four solvers, solve a control problem, and fit a curve
# make test        run all the tests
# make test-mpi    run the tests that need MPI, on this machine; honours MPICC and MPIEXEC
# make install     honours PREFIX, LIBDIR, INCLUDEDIR, DESTDIR, ABI, SUFFIXES and QUADRUPLE; so does make uninstall
# make compare     check against GALAHAD's own binary (needs Python)
# make bench       time against GALAHAD, SciPy, CHOLMOD and PETSc (needs Python)
# make headers     generate include/ and specfiles/ again
#
# To cross-build, give TARGET, a Rust target triple, with its CC, AR and OBJCOPY.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
ABI ?= 5.5.3
# make has a variable of this name too, which it only reports.
ifneq ($(filter default undefined,$(origin SUFFIXES)),)
SUFFIXES := yes
endif
TARGET ?=
OBJCOPY ?= objcopy
CARGO ?= cargo
CARGO_FLAGS ?=
CARGO_TARGET_DIR ?= target
PYTHON ?= python3
# Where Debian has several implementations of MPI, MPICH's commands have a suffix.
MPICC ?= $(shell command -v mpicc.mpich || echo mpicc)
MPIEXEC ?= $(shell command -v mpiexec.mpich || echo mpiexec) -hosts 127.0.0.1

RELEASE_5.5.3 := 5.5.3
RELEASE_5.2 := 5.5.1
RELEASE_4.1 := 5.1.1
RELEASE := $(RELEASE_$(ABI))
ifeq ($(RELEASE),)
$(error ABI is "$(ABI)", but it must be 5.5.3, 5.2 or 4.1)
endif
ifeq ($(filter yes no,$(SUFFIXES)),)
$(error SUFFIXES is "$(SUFFIXES)", but it must be yes or no)
endif

# A relative PREFIX is taken from here, and a relative LIBDIR or INCLUDEDIR from PREFIX.
absolute = $(if $(filter /%,$(firstword $(1))),$(1),$(2)/$(1))
prefix := $(call absolute,$(PREFIX),$(CURDIR))
libdir := $(call absolute,$(LIBDIR),$(if $(filter file,$(origin LIBDIR)),$(CURDIR),$(prefix)))
includedir := $(call absolute,$(INCLUDEDIR),$(if $(filter file,$(origin INCLUDEDIR)),$(CURDIR),$(prefix)))
datadir := $(prefix)/share/galahad

# The quadruple variants are a family of their own, which a second make builds and installs.
FAMILY :=
COMPILED := $(CARGO_TARGET_DIR)/abi-$(ABI)$(FAMILY:%=-%)$(TARGET:%=-%)
BUILD := $(COMPILED)$(if $(filter no,$(SUFFIXES)),/no-suffixes)
CARGO_OUTPUT := $(CARGO_TARGET_DIR)/$(TARGET:%=%/)release
VARIANTS := $(if $(FAMILY),quadruple quadruple_64,double single double_64 single_64)
# Every library has all the variants of its family. The names differ so that each has the SONAME that its callers expect;
# libgalahad_rs is for use beside GALAHAD's own libraries.
NAMES := $(VARIANTS:%=galahad_%) $(if $(FAMILY),,galahad_rs)
OLD_NAMES := $(if $(FAMILY),,galahad galahad_c)
HEADERS := $(notdir $(wildcard include/*.h))
TEMPLATES := $(notdir $(wildcard specfiles/*.template))
NOTICES := THIRD-PARTY-NOTICES
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
C_FLAGS := -std=c11 -O2 -Wall -Wextra -Werror

MACHINE := $(or $(TARGET),$(shell uname -s))
SYSTEM := $(if $(findstring windows,$(MACHINE))$(findstring MINGW,$(MACHINE)),windows,$(if $(findstring arwin,$(MACHINE)),darwin,elf))
include packaging/$(SYSTEM).mk

# The type must be there, and so must glibc's functions for it.
QUADRUPLE ?= $(shell $(CC) -fsyntax-only packaging/has_quadruple.c 2>/dev/null && echo yes || echo no)
ifeq ($(filter yes no,$(QUADRUPLE)),)
$(error QUADRUPLE is "$(QUADRUPLE)", but it must be yes or no)
endif
for_quadruple = $(if $(FAMILY)$(filter no,$(QUADRUPLE)),,$(MAKE) --no-print-directory FAMILY=quadruple $(1))

fill = sed -e 's|@PREFIX@|$(prefix)|g; s|@LIBDIR@|$(libdir)|g; s|@INCLUDEDIR@|$(includedir)|g; s|@SO@|$(SO)|g' \
	-e 's|@RELEASE@|$(RELEASE)|g; s|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|g'

.PHONY: family all example test test-mpi test-packaging test-cross install uninstall compare bench lint lint-python headers clean
.SUFFIXES:
.DELETE_ON_ERROR:
.SECONDARY:

all: family
	@+$(call for_quadruple,family)

family: $(NAMES:%=$(BUILD)/lib%.$(SO)) $(LINK_FILES) $(HEADERS:%=$(BUILD)/include/%) $(COMPILED)/$(NOTICES)

$(COMPILED)/rust.a: $(SOURCES)
	GALAHAD_ABI=$(ABI) GALAHAD_FAMILY=$(FAMILY) $(CARGO) rustc --release --locked --lib --crate-type staticlib --target-dir $(CARGO_TARGET_DIR) \
		--config 'build.rustflags = ["--cfg", "galahad_c_only"]' $(TARGET:%=--target %) $(CARGO_FLAGS)
	@mkdir -p $(@D)
	cp $(CARGO_OUTPUT)/libgalahad.a $@

# The functions that the headers declare for this layout.
$(COMPILED)/symbols: $(COMPILED)/include/galahad_c.h $(COMPILED)/include/galahad_abi.h
	@$(CC) -E -P $(if $(FAMILY),-DQUAD_REALS_EXIST) $< | sed -nE 's/^(void |const char \*)([a-z][a-z0-9_]+)\(.*/\2/p' | \
		grep -E '$(if $(FAMILY),_q$$|_q_64$$|^version_,.)' | sort -u > $@

# Lines "new old": without suffixes, the names that a library gives to its own variant's functions.
$(BUILD)/%.aliases: $(COMPILED)/symbols packaging/aliases.sh
	@mkdir -p $(@D)
	@sh packaging/aliases.sh $(SUFFIXES) $* < $< > $@

$(COMPILED)/$(NOTICES): $(COMPILED)/rust.a packaging/notices.sh
	@sh packaging/notices.sh $(CARGO_OUTPUT) $(CARGO) $(TARGET:%=--target %) > $@

install_header = mkdir -p $(@D) && sed 's/^\#define GALAHAD_ABI_5_5_3$$/\#define GALAHAD_ABI_$(subst .,_,$(ABI))$(1)/' $< > $@
$(COMPILED)/include/%.h: include/%.h
	@$(call install_header)

$(COMPILED)/no-suffixes/include/%.h: include/%.h
	@$(call install_header,\n\#define GALAHAD_NO_SUFFIXES)

$(BUILD)/example-%: examples/%.c $(BUILD)/libgalahad_double.$(SO) $(HEADERS:%=$(BUILD)/include/%)
	$(CC) $(C_FLAGS) -I$(BUILD)/include $< -L$(BUILD) -Wl,-rpath,"$(call absolute,$(BUILD),$(CURDIR))" -lgalahad_double -lm -o $@

example: $(BUILD)/example-rosenbrock $(BUILD)/example-control $(BUILD)/example-curve_fit
	@for program in $^; do $$program || exit; done

test:
	$(CARGO) test --locked

test-mpi: all
	MPICC="$(MPICC)" MPIEXEC="$(MPIEXEC)" sh c_tests/mpi.sh "$(call absolute,$(BUILD),$(CURDIR))" \
		$(if $(filter yes,$(QUADRUPLE)),"$(call absolute,$(subst $(COMPILED),$(COMPILED)-quadruple,$(BUILD)),$(CURDIR))")

test-packaging:
	sh packaging/test.sh

test-cross:
	sh packaging/test-cross.sh

install: family
	install -d "$(DESTDIR)$(libdir)/pkgconfig" "$(DESTDIR)$(libdir)/cmake/GALAHAD" "$(DESTDIR)$(includedir)" "$(DESTDIR)$(datadir)"
	install -m 644 $(HEADERS:%=$(BUILD)/include/%) "$(DESTDIR)$(includedir)"
	install -m 644 LICENSE $(COMPILED)/$(NOTICES) $(TEMPLATES:%=specfiles/%) "$(DESTDIR)$(datadir)"
	@$(remove_libraries)
	$(install_libraries)
	@set -e; for variant in $(VARIANTS); do \
		defines=; case $$variant in single*) defines=-DREAL_32;; quad*) defines=-DREAL_128;; esac; \
		case $$variant in *_64) defines="$$defines -DINTEGER_64";; esac; \
		$(fill) -e "s|@VARIANT@|$$variant|g; s|@DEFINES@|$$defines|" packaging/galahad.pc.in > "$(DESTDIR)$(libdir)/pkgconfig/galahad_$$variant.pc"; \
	done; \
	for file in GALAHADConfig GALAHADConfigVersion; do \
		$(fill) packaging/$$file.cmake.in > "$(DESTDIR)$(libdir)/cmake/GALAHAD/$$file.cmake"; \
	done
	@+$(call for_quadruple,install)

remove_libraries = for name in $(NAMES) $(OLD_NAMES); do \
	rm -f "$(DESTDIR)$(libdir)/lib$$name.$(SO)" "$(DESTDIR)$(libdir)/lib$$name.a" "$(DESTDIR)$(libdir)/lib$$name.dll.a" "$(DESTDIR)$(prefix)/bin/lib$$name.dll"; done

uninstall:
	@+$(if $(FAMILY),,$(MAKE) --no-print-directory FAMILY=quadruple uninstall)
	@$(remove_libraries)
	@for variant in $(VARIANTS); do rm -f "$(DESTDIR)$(libdir)/pkgconfig/galahad_$$variant.pc"; done
	@for file in $(HEADERS); do rm -f "$(DESTDIR)$(includedir)/$$file"; done
	@for file in LICENSE $(NOTICES) $(TEMPLATES); do rm -f "$(DESTDIR)$(datadir)/$$file"; done
	@for file in GALAHADConfig GALAHADConfigVersion; do rm -f "$(DESTDIR)$(libdir)/cmake/GALAHAD/$$file.cmake"; done
	@rmdir "$(DESTDIR)$(libdir)/cmake/GALAHAD" "$(DESTDIR)$(datadir)" 2>/dev/null || true

# GALAHAD's own binary, SciPy and the Python linters, in an environment of their own.
VENV := $(CARGO_TARGET_DIR)/venv
$(VENV)/ready: compare/requirements.txt
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --only-binary :all: -r $<
	touch $@

compare: family $(VENV)/ready
	$(VENV)/bin/python -B -m compare $(BUILD)

bench: all $(VENV)/ready
	$(VENV)/bin/python -B -m bench $(BUILD) $(BENCH_FLAGS)

# `cargo fmt` does not see a module that a macro declares.
lint:
	rustfmt --edition 2024 --check $$(git ls-files '*.rs')
	clang-format --dry-run --Werror $$(git ls-files '*.c' 'c_tests/*.h' 'bench/*.h' 'examples/*.h')

lint-python: $(VENV)/ready
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy --strict --ignore-missing-imports compare bench

headers:
	UPDATE_HEADERS=1 $(CARGO) test --locked --test headers --lib committed_

clean:
	$(CARGO) clean
