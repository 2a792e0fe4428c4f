# make             build the libraries
# make example     minimise a test function with each solver, and solve a control problem
# make test        run all the tests
# make install     honours PREFIX, LIBDIR, INCLUDEDIR, DESTDIR and ABI; so does make uninstall
# make compare     check against GALAHAD's own binary (needs Python)
# make bench       time against GALAHAD and SciPy (needs Python)
# make headers     generate include/ again

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
ABI ?= 5.5.3
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
PYTHON ?= python3

RELEASE_5.5.3 := 5.5.3
RELEASE_5.2 := 5.5.1
RELEASE_4.1 := 5.1.1
RELEASE := $(RELEASE_$(ABI))
ifeq ($(RELEASE),)
$(error ABI is "$(ABI)", but it must be 5.5.3, 5.2 or 4.1)
endif

# A relative PREFIX is taken from here, and a relative LIBDIR or INCLUDEDIR from PREFIX.
absolute = $(if $(filter /%,$(firstword $(1))),$(1),$(2)/$(1))
prefix := $(call absolute,$(PREFIX),$(CURDIR))
libdir := $(call absolute,$(LIBDIR),$(if $(filter file,$(origin LIBDIR)),$(CURDIR),$(prefix)))
includedir := $(call absolute,$(INCLUDEDIR),$(if $(filter file,$(origin INCLUDEDIR)),$(CURDIR),$(prefix)))
datadir := $(prefix)/share/galahad

BUILD := $(CARGO_TARGET_DIR)/abi-$(ABI)
VARIANTS := double single double_64 single_64
# Every library has all four variants. The names differ so that each has the SONAME that its callers expect;
# libgalahad_rs is for use beside GALAHAD's own libraries.
NAMES := $(VARIANTS:%=galahad_%) galahad_rs
OLD_NAMES := galahad galahad_c
SYMBOLS := gltr_* glrt_* trs_* rqs_* galahad_* version_galahad*
HEADERS := $(notdir $(wildcard include/*.h))
TEMPLATES := $(notdir $(wildcard specfiles/*.template))
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
C_FLAGS := -std=c11 -O2 -Wall -Wextra -Werror

ifeq ($(shell uname -s),Darwin)
SO := dylib
SYSTEM_LIBS := -lSystem -lm
link = $(CC) $(LDFLAGS) -dynamiclib -Wl,-install_name,@rpath/$(@F) -Wl,-headerpad_max_install_names -Wl,-dead_strip \
	$(SYMBOLS:%='-Wl,-exported_symbol,_%') -Wl,-force_load,$< -o $@
else
SO := so
SYSTEM_LIBS := -lpthread -ldl -lm
link = echo '{ global: $(SYMBOLS:%=%;) local: *; };' > $@.map && \
	$(CC) $(LDFLAGS) -shared -static-libgcc -Wl,-soname,$(@F) -Wl,--version-script=$@.map -Wl,--gc-sections \
	-Wl,--no-undefined -Wl,-z,noexecstack -Wl,--strip-debug -Wl,--whole-archive $< -Wl,--no-whole-archive $(SYSTEM_LIBS) -o $@
endif

fill = sed -e 's|@PREFIX@|$(prefix)|g; s|@LIBDIR@|$(libdir)|g; s|@INCLUDEDIR@|$(includedir)|g; s|@SO@|$(SO)|g' \
	-e 's|@RELEASE@|$(RELEASE)|g; s|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|g'

.PHONY: all example test test-packaging install uninstall compare bench lint-python headers clean
.DELETE_ON_ERROR:

all: $(NAMES:%=$(BUILD)/lib%.$(SO)) $(HEADERS:%=$(BUILD)/include/%)

$(BUILD)/libgalahad.a: $(SOURCES)
	GALAHAD_ABI=$(ABI) $(CARGO) rustc --release --locked --lib --crate-type staticlib --target-dir $(CARGO_TARGET_DIR)
	@mkdir -p $(@D)
	cp $(CARGO_TARGET_DIR)/release/libgalahad.a $@

$(BUILD)/lib%.$(SO): $(BUILD)/libgalahad.a
	@echo "linking $@"
	@$(link)

$(BUILD)/include/%.h: include/%.h
	@mkdir -p $(@D)
	@sed 's/^#define GALAHAD_ABI_5_5_3$$/#define GALAHAD_ABI_$(subst .,_,$(ABI))/' $< > $@

$(BUILD)/%: examples/%.c $(BUILD)/libgalahad_double.$(SO) $(HEADERS:%=$(BUILD)/include/%)
	$(CC) $(C_FLAGS) -I$(BUILD)/include $< -L$(BUILD) -Wl,-rpath,"$(call absolute,$(BUILD),$(CURDIR))" -lgalahad_double -lm -o $@

example: $(BUILD)/rosenbrock $(BUILD)/control
	@$(BUILD)/rosenbrock
	@$(BUILD)/control

test:
	$(CARGO) test --locked

test-packaging:
	sh packaging/test.sh

install: all
	install -d "$(DESTDIR)$(libdir)/pkgconfig" "$(DESTDIR)$(libdir)/cmake/GALAHAD" "$(DESTDIR)$(includedir)" "$(DESTDIR)$(datadir)"
	install -m 644 $(HEADERS:%=$(BUILD)/include/%) "$(DESTDIR)$(includedir)"
	install -m 644 LICENSE $(TEMPLATES:%=specfiles/%) "$(DESTDIR)$(datadir)"
	install -m 755 $(NAMES:%=$(BUILD)/lib%.$(SO)) "$(DESTDIR)$(libdir)"
	install -m 644 $(BUILD)/libgalahad.a "$(DESTDIR)$(libdir)/libgalahad_double.a"
	@set -e; cd "$(DESTDIR)$(libdir)"; \
	for name in $(filter-out galahad_double,$(NAMES)) $(OLD_NAMES); do ln -sf libgalahad_double.a lib$$name.a; done; \
	for name in $(OLD_NAMES); do ln -sf libgalahad_double.$(SO) lib$$name.$(SO); done
ifeq ($(SO),dylib)
	for name in $(NAMES); do install_name_tool -id "$(libdir)/lib$$name.dylib" "$(DESTDIR)$(libdir)/lib$$name.dylib" || exit; done
endif
	@set -e; for variant in $(VARIANTS); do \
		defines=; case $$variant in single*) defines=-DREAL_32;; esac; case $$variant in *_64) defines="$$defines -DINTEGER_64";; esac; \
		$(fill) -e "s|@VARIANT@|$$variant|g; s|@DEFINES@|$$defines|" packaging/galahad.pc.in > "$(DESTDIR)$(libdir)/pkgconfig/galahad_$$variant.pc"; \
	done; \
	for file in GALAHADConfig GALAHADConfigVersion; do \
		$(fill) packaging/$$file.cmake.in > "$(DESTDIR)$(libdir)/cmake/GALAHAD/$$file.cmake"; \
	done

uninstall:
	@for name in $(NAMES) $(OLD_NAMES); do rm -f "$(DESTDIR)$(libdir)/lib$$name.$(SO)" "$(DESTDIR)$(libdir)/lib$$name.a"; done
	@for variant in $(VARIANTS); do rm -f "$(DESTDIR)$(libdir)/pkgconfig/galahad_$$variant.pc"; done
	@for file in $(HEADERS); do rm -f "$(DESTDIR)$(includedir)/$$file"; done
	@for file in LICENSE $(TEMPLATES); do rm -f "$(DESTDIR)$(datadir)/$$file"; done
	@for file in GALAHADConfig GALAHADConfigVersion; do rm -f "$(DESTDIR)$(libdir)/cmake/GALAHAD/$$file.cmake"; done
	@rmdir "$(DESTDIR)$(libdir)/cmake/GALAHAD" "$(DESTDIR)$(datadir)" 2>/dev/null || true

# GALAHAD's own binary, SciPy and the Python linters, in an environment of their own.
VENV := $(CARGO_TARGET_DIR)/venv
$(VENV)/ready: compare/requirements.txt
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --only-binary :all: -r $<
	touch $@

compare: all $(VENV)/ready
	$(VENV)/bin/python -B -m compare $(BUILD)

bench: all $(VENV)/ready
	$(VENV)/bin/python -B -m bench $(BUILD) $(BENCH_FLAGS)

lint-python: $(VENV)/ready
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy --strict --ignore-missing-imports compare bench

headers:
	UPDATE_HEADERS=1 $(CARGO) test --locked --test headers

clean:
	$(CARGO) clean
