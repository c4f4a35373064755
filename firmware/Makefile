# Builds images/NAME.elf from each folder NAME that holds C or assembly sources. See docs/firmware.md.
# NAME/program.mk, if there is one, may set NAME_CFLAGS.

CROSS  ?= m68k-linux-gnu-
BUILD  ?= build
IMAGES ?= images

# -mstrict-align: a 68000 faults on a word at an odd address. Debian's compiler ignores this, so lib/align.awk mends its code.
# -fno-optimize-sibling-calls: a call turned into a jump would be missing from the profile.
TARGET   := -m68000 -mstrict-align -ffreestanding -fno-pic -fno-stack-protector -fno-asynchronous-unwind-tables \
            -fno-optimize-sibling-calls -fno-delete-null-pointer-checks -ffunction-sections -fdata-sections
CFLAGS   ?= -O2
# lib is searched last, so that a program may bring its own string.h.
COMPILE   = $(CROSS)gcc $(TARGET) -std=gnu11 -g -Wall -Wextra -Werror $(CFLAGS) $($(patsubst %/,%,$(dir $<))_CFLAGS) -Ilib
# A source with annotations for `flyspot bound` must keep its recursion, and its direct calls, as they are written.
ANNOTATED := --param=max-inline-recursive-depth=0 --param=max-inline-recursive-depth-auto=0 -fno-function-cse \
             -Wno-implicit-fallthrough
ASSEMBLY  := -fno-dwarf2-cfi-asm -dP -S
# Not through gcc, so that its libgcc, which holds 68020 instructions, can never be linked.
LINK      = $(CROSS)ld -T lib/board.ld --gc-sections --build-id=none -z noexecstack -n

sources   = $(sort $(wildcard $(1)/*.c $(1)/*.S))
objects   = $(patsubst %,$(BUILD)/%.o,$(call sources,$(1)))
PROGRAMS := $(filter-out lib,$(sort $(patsubst %/,%,$(dir $(wildcard */*.c */*.S)))))
START    := $(BUILD)/lib/start.S.o
LIBRARY  := $(BUILD)/libboard.a

-include $(wildcard */program.mk)

.PHONY: all clean $(PROGRAMS)
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDEXPANSION:

all: $(PROGRAMS)

$(PROGRAMS): %: $(IMAGES)/%.elf

# The image keeps its symbols, for the profiler. The copy in $(BUILD) also has source lines, for gdb.
$(PROGRAMS:%=$(IMAGES)/%.elf): $(IMAGES)/%.elf: $(BUILD)/%.elf
	@mkdir -p $(@D)
	$(CROSS)objcopy --strip-debug $< $@
	@chmod a-x $@

$(PROGRAMS:%=$(BUILD)/%.elf): $(BUILD)/%.elf: $(START) $$(call objects,$$*) $(LIBRARY) lib/board.ld
	$(LINK) -o $@ $(filter %.o %.a,$^)

$(LIBRARY): $(filter-out $(START),$(call objects,lib))
	@rm -f $@
	$(CROSS)ar rcsD $@ $^

$(BUILD)/%.c.o: %.c $(wildcard lib/*.awk) Makefile $(wildcard */program.mk)
	@mkdir -p $(@D)
	@$(COMPILE) -MMD -MP -MT $@ -E $< -o $(@:.o=.i)
	@echo compiling $<
	@if grep -Eq '^#pragma (loopbound|recursionbound|calls|entrypoint|marker|flowrestriction)' $(@:.o=.i); then \
	  awk -f lib/bounds.awk $(@:.o=.i) > $(@:.o=.marked.i) && \
	  $(COMPILE) $(ANNOTATED) $(ASSEMBLY) $(@:.o=.marked.i) -o $(@:.o=.s); \
	else $(COMPILE) $(ASSEMBLY) $< -o $(@:.o=.s); fi
	@awk -f lib/align.awk $(@:.o=.s) > $(@:.o=.aligned.s)
	@awk -f lib/marks.awk $(@:.o=.aligned.s) | awk -f lib/frames.awk > $(@:.o=.final.s)
	@$(COMPILE) -c $(@:.o=.final.s) -o $@

$(BUILD)/%.S.o: %.S Makefile $(wildcard */program.mk)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d)
