# Works with GNU make 3.81 and later. `make help` lists the targets.
CFLAGS ?= -O2 -g
BUILD ?= build
DEMO ?= demo/demo

ALL_CPPFLAGS = -Iinclude -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -D_FILE_OFFSET_BITS=64 $(CPPFLAGS)
ALL_CFLAGS = -std=c11 -pthread -Wall -Wextra -Wpedantic $(CFLAGS)
COMPILE = $(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS)
LINK = $(CC) $(ALL_CFLAGS) $(LDFLAGS)

objects = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $1))
LIBRARY = $(BUILD)/libmymalloc.a
ENGINE = src/*.c src/index/*.c

.PHONY: all demo clean help
.DELETE_ON_ERROR:

all: $(LIBRARY) $(DEMO) ## build the library and the demo

demo: all ## run the demo; ARGS='...' passes options
	@$(DEMO) $(ARGS)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(LIBRARY): $(call objects,$(ENGINE))
	rm -f $@ && $(AR) rcs $@ $^

$(DEMO): $(call objects,demo/*.c demo/*/*.c) $(LIBRARY)
	$(LINK) -o $@ $^

READER = demo/read/*.c demo/job.c demo/map.c demo/util.c

$(BUILD)/bench: $(call objects,report/bench/*.c $(READER)) $(LIBRARY)
	$(LINK) -o $@ $^ -lm -ldl

clean: ## remove everything built
	rm -rf $(BUILD) $(DEMO)

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
