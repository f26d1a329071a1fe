# Works with GNU make 3.81 and later. `make help` lists the targets.
# For a debugger: make CFLAGS='-O0 -g'
USUAL_CFLAGS = -O2
CFLAGS ?= $(USUAL_CFLAGS)
BUILD ?= build
DEMO ?= demo/demo
PREFIX ?= /usr/local

VERSION := $(shell sed -n 's/.*define MY_MALLOC_VERSION "\(.*\)"/\1/p' include/my_heap.h)
MAJOR := $(firstword $(subst ., ,$(VERSION)))
SYSTEM := $(shell uname -s)

ALL_CPPFLAGS = -Iinclude -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -D_FILE_OFFSET_BITS=64 $(CPPFLAGS)
ALL_CFLAGS = -std=c11 -pthread -fPIC -fvisibility=hidden -Wall -Wextra -Wpedantic $(CFLAGS)
COMPILE = $(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS)
LINK = $(CC) $(ALL_CFLAGS) $(LDFLAGS)

objects = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $1))
LIBRARY_OBJECTS = $(call objects,src/all.c src/compat/m*.c)
PAPER = $(patsubst %,demo/%/*.c,base model read read/* paper)
GENERATORS = $(filter-out %/puzzles.c,$(wildcard demo/generate/*.c)) demo/children/heap.c
PORTABLE = $(PAPER) demo/show/*.c demo/show/*/*.c $(filter-out %/html.c,$(wildcard demo/page/*.c))
CLERK = $(patsubst %,tests/grading/clerk/%/*.c,base zip score roster upload)
LIBRARY = $(BUILD)/libmymalloc.a

ifeq ($(SYSTEM),Darwin)
SHARED = libmymalloc.$(VERSION).dylib
SHARED_LINKS = libmymalloc.$(MAJOR).dylib libmymalloc.dylib
SHARED_FLAGS = -dynamiclib -install_name @rpath/$(firstword $(SHARED_LINKS))
else
SHARED = libmymalloc.so.$(VERSION)
SHARED_LINKS = libmymalloc.so.$(MAJOR) libmymalloc.so
SHARED_FLAGS = -shared -Wl,-soname,$(firstword $(SHARED_LINKS))
endif
PRELOAD = $(if $(filter Linux,$(SYSTEM)),libmymalloc-preload.so)

# The scripts read these from the environment, where a path with spaces or quotes stays text.
export CC CFLAGS CPPFLAGS LDFLAGS BUILD DEMO PREFIX DESTDIR
# With CDPATH, cd may print a path or go elsewhere.
unexport CDPATH
text = $(if $(filter command line,$(origin $1)),$(eval override $1 := $$(value $1)))$(eval export $1)
$(foreach name,SUITES STRATEGY SUBMISSION CLASS FORMAT RESULTS RUBRIC COURSE ASSIGNMENT WORKSHEET MARKS CHECK STEPS TRACES,$(call text,$(name)))

.PHONY: start all demo test test-all testable plain-clerk fuzz report bench grade why compare gradescope handout web install uninstall dist clean help always
.DELETE_ON_ERROR:

# Plain `make`.
start:
	@$(MAKE) $(ON_EVERY_CORE) all
	$(call say,Done. To run the demo: make demo    (or: cd demo && ./demo))

all: $(LIBRARY) $(DEMO) $(addprefix $(BUILD)/,$(SHARED) $(PRELOAD)) ## build the libraries and the demo
	@:

# Builds on every core, unless this make was given a -j of its own.
export JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
ON_EVERY_CORE = --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j $(JOBS))

demo: ## run the demo; ARGS='...' passes options
	@$(MAKE) $(ON_EVERY_CORE) all
	@$(DEMO) $(ARGS)

test: testable ## run the quick tests; SUITES='a b', STRATEGY=worst narrow them
	@sh tests/run.sh tests

test-all: testable ## run those, and the long ones in tests/long
	@sh tests/run.sh tests/long tests

testable:
	@$(MAKE) $(ON_EVERY_CORE) -s all $(BUILD)/cases plain-clerk

# Its tests need no optimizer.
plain-clerk:
	@$(MAKE) BUILD=$(BUILD)/plain CFLAGS="$$CFLAGS -O0" $(BUILD)/plain/clerk $(BUILD)/plain/rosters

fuzz: ## fuzz the readers of scripts, CSV and zip; ROUNDS=N, SEED=N
	@$(MAKE) BUILD=$(BUILD)/address CFLAGS='$(SANITIZE)' $(addprefix $(BUILD)/address/,fuzz fuzz-clerk)
	$(BUILD)/address/fuzz $(or $(ROUNDS),300000) $(or $(SEED),1) demo/examples/*.txt tests/programs/*.txt
	gzip -n <demo/examples/four-children.c | $(BUILD)/address/fuzz-clerk $(or $(ROUNDS),300000) $(or $(SEED),1)
SANITIZE = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
export SANITIZE

report: ## regenerate the report; TRACES='a.rep b.txt' adds workloads
	@$(MAKE) $(ON_EVERY_CORE) all
	@sh report/report.sh

bench: all $(BUILD)/bench ## measure this machine into report/bench.md; TRACES='...'
	@sh report/bench.sh

grade: ## grade SUBMISSION=path or CLASS=path; see docs/grading.md
	@bash tests/grading/grade.sh

why: ## show a failed check call by call: CHECK=name SUBMISSION=path
	@bash tests/grading/grade.sh why

compare: ## show SUBMISSION=path's own dumps side by side; STEPS=file
	@bash tests/grading/grade.sh compare

handout: $(BUILD)/clerk ## pack the kit for students as build/handout.zip; COURSE=name
	@bash tests/grading/handout/pack.sh

gradescope: $(BUILD)/clerk ## pack the grader as build/autograder.zip
	@bash tests/grading/gradescope/pack.sh

web: ## write build/mymalloc.html, which solves exercises as you type
	@sh demo/page/web/build.sh demo/page/web/web.c demo/generate/puzzles.c $(PORTABLE)

# Objects depend on this file, which changes only when the compiler or its flags do.
$(BUILD)/flags: export FLAGS_NOW = $(COMPILE) $(LDFLAGS)
$(BUILD)/flags: always
	@mkdir -p $(@D) && { echo "$$FLAGS_NOW" | cmp -s - $@ || echo "$$FLAGS_NOW" >$@; }

# $(call say,TEXT) shows progress, except under make -s. V=1 shows every command too.
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,@echo '$1' >&2)
step = $(if $(V),,@)$1

# A few files stand for the rest, so that progress takes a few lines.
$(BUILD)/src/all.o: PART = the library
$(BUILD)/demo/main.o: PART = the demo (1 of 3): its commands and children
$(BUILD)/demo/read/script.o: PART = the demo (2 of 3): reading and solving
$(BUILD)/demo/show/csv.o: PART = the demo (3 of 3): its formats
$(BUILD)/tests/grading/clerk/main.o: PART = the grader

# Only the library must be as fast as it can be. The rest builds sooner with less optimizing, and
# the parts that a long trace hardly uses get none. A user's own CFLAGS hold for every file.
ifeq ($(CFLAGS),$(USUAL_CFLAGS))
SELDOM_RUN = demo/commands/% demo/generate/% demo/page/% demo/read/question/% demo/show/%
$(BUILD)/demo/%.o: OWN_FLAGS = $(if $(filter $(SELDOM_RUN),$<),-O0,-O1)
$(BUILD)/tests/%.o: OWN_FLAGS = -O1
endif

$(BUILD)/%.o: %.c $(BUILD)/flags
	$(if $(PART),$(call say,Compiling $(PART) ...))
	@mkdir -p $(@D)
	$(call step,$(COMPILE) $(OWN_FLAGS) -MMD -MP -c -o $@ $<)

# own_header.c says why it is first.
$(LIBRARY): $(call objects,src/compat/own_header.c) $(LIBRARY_OBJECTS)
	$(call step,rm -f $@ && $(AR) rcs $@ $^)

$(BUILD)/$(SHARED): $(LIBRARY_OBJECTS)
	$(call step,$(LINK) $(SHARED_FLAGS) -o $@ $^)

# Or the compiler may turn one of malloc's family into a call to another, or to itself.
$(BUILD)/src/preload/malloc.o: OWN_FLAGS = -fno-builtin
PRELOAD_FLAGS = -shared -Wl,--exclude-libs,ALL -Wl,-z,now

$(BUILD)/libmymalloc-preload.so: $(call objects,src/preload/*.c) $(LIBRARY)
	$(call step,$(LINK) $(PRELOAD_FLAGS) -o $@ $^)

# page.html, with the files that it names, becomes the array `page`. The demo's built-in scenario
# becomes the array `scenario`.
PAGE = demo/page
as_array = { echo 'const unsigned char $1[] = {' && od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g' && echo '0};'; }
$(BUILD)/demo/texts.o: $(wildcard $(addprefix $(PAGE)/*.,html css js awk)) demo/examples/four-ways.txt $(BUILD)/flags
	@mkdir -p $(@D) && awk -v folders=$(PAGE) -f $(PAGE)/include.awk $(PAGE)/page.html | $(call as_array,page) >$(@:.o=.c)
	@$(call as_array,scenario) <demo/examples/four-ways.txt >>$(@:.o=.c)
	$(call step,$(COMPILE) -c -o $@ $(@:.o=.c))

$(DEMO): $(call objects,demo/*.c demo/commands/*.c demo/children/*.c demo/generate/*.c demo/page/html.c $(PORTABLE)) $(BUILD)/demo/texts.o $(LIBRARY)
	$(call step,$(LINK) -o $@ $^)

$(BUILD)/bench: $(call objects,report/bench/*.c $(PAPER) $(GENERATORS)) $(LIBRARY)
	$(call step,$(LINK) -o $@ $^ -lm -ldl)

$(BUILD)/cases: $(call objects,tests/cases/*.c $(PAPER)) $(LIBRARY)
	$(call step,$(LINK) -o $@ $^)

$(BUILD)/fuzz: $(call objects,tests/programs/fuzz.c $(PORTABLE))
	$(call step,$(LINK) -o $@ $^)

$(BUILD)/clerk: $(call objects,tests/grading/clerk/main.c $(patsubst %,tests/grading/clerk/%/*.c,commands results) $(CLERK))
	$(call step,$(LINK) -o $@ $^)

$(BUILD)/rosters $(BUILD)/fuzz-clerk: $(BUILD)/%: $(BUILD)/tests/programs/%.o $(call objects,$(CLERK))
	$(call step,$(LINK) -o $@ $^)

ROOT = "$$DESTDIR$$PREFIX"
HEADERS = $(wildcard include/*.h)
COMPAT_HEADERS = $(wildcard include/compat/*.h)
MAN_LINKS = InitMyMalloc MyMalloc MyFree DumpFreeList
INSTALLED = bin/mymalloc-demo $(HEADERS) $(COMPAT_HEADERS:include/%=include/mymalloc/%) \
	$(addprefix lib/,libmymalloc.a $(SHARED) $(SHARED_LINKS) $(PRELOAD) pkgconfig/mymalloc.pc) \
	share/man/man1/mymalloc-demo.1 $(patsubst %,share/man/man3/%.3,my_malloc $(MAN_LINKS))

install: all ## install under PREFIX (default /usr/local); DESTDIR stages
	for folder in $(sort $(dir $(INSTALLED))); do install -d $(ROOT)/$$folder || exit; done
	install -m 755 $(DEMO) $(ROOT)/bin/mymalloc-demo
	install -m 644 $(HEADERS) $(ROOT)/include
	install -m 644 $(COMPAT_HEADERS) $(ROOT)/include/mymalloc/compat
	install -m 644 $(LIBRARY) $(addprefix $(BUILD)/,$(SHARED) $(PRELOAD)) $(ROOT)/lib
	for link in $(SHARED_LINKS); do ln -sf $(SHARED) $(ROOT)/lib/$$link || exit; done
	{ printf 'prefix=%s\n' "$$PREFIX" | sed 's/[ #]/\\&/g'; \
	  sed 's/@VERSION@/$(VERSION)/' src/api/mymalloc.pc.in; } >$(BUILD)/mymalloc.pc
	install -m 644 $(BUILD)/mymalloc.pc $(ROOT)/lib/pkgconfig
	install -m 644 docs/mymalloc-demo.1 $(ROOT)/share/man/man1
	install -m 644 docs/my_malloc.3 $(ROOT)/share/man/man3
	for call in $(MAN_LINKS); do ln -sf my_malloc.3 $(ROOT)/share/man/man3/$$call.3 || exit; done

uninstall: ## remove what install put there
	for file in $(INSTALLED); do rm -f $(ROOT)/$$file || exit; done
	rmdir $(ROOT)/include/mymalloc/compat $(ROOT)/include/mymalloc 2>/dev/null || true

DIST = mymalloc-$(VERSION)
dist: ## pack the sources as build/mymalloc-VERSION.tar.gz
	rm -rf $(BUILD)/$(DIST) && mkdir -p $(BUILD)/$(DIST)
	cp -R Makefile README.md .ci .clang-format .clang-tidy .gitattributes .gitignore \
	  include src demo tests report docs $(BUILD)/$(DIST)
	cd $(BUILD) && rm -f $(DIST)/demo/demo && tar -czf $(DIST).tar.gz $(DIST) && rm -r $(DIST)

# A class's results have the file that a TA types into, so they stay.
clean: ## remove everything built
	rm -f $(DEMO)
	@has_results() { [ -n "$$(find "$$1" -name to-mark.csv -o -name .grader-files 2>/dev/null)" ]; }; \
	if has_results "$(BUILD)" && [ ! -e "$(BUILD)/.grader-files" ]; then set -- "$(BUILD)"/*; else set -- "$(BUILD)"; fi; \
	for entry; do \
	  if has_results "$$entry"; then echo "Left $$entry: it may hold your marks."; else rm -rf "$$entry" || exit; fi; \
	done

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile

-include $(wildcard $(addprefix $(BUILD)/,src/*.d src/*/*.d demo/*.d demo/*/*.d demo/*/*/*.d report/*/*.d tests/*/*.d tests/*/clerk/*.d tests/*/clerk/*/*.d))
