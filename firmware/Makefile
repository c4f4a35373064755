# Builds images/NAME.elf from each folder NAME that holds C or assembly sources. See docs/firmware.md.
# NAME/program.mk, if there is one, may set NAME_CFLAGS.

CROSS  ?= m68k-linux-gnu-
BUILD  ?= build
IMAGES ?= images

# -mstrict-align: a 68000 faults on a word at an odd address, which this compiler otherwise allows itself.
# -fno-optimize-sibling-calls: a call turned into a jump would be missing from the profile.
TARGET   := -m68000 -mstrict-align -ffreestanding -fno-pic -fno-stack-protector -fno-asynchronous-unwind-tables \
            -fno-optimize-sibling-calls -fno-delete-null-pointer-checks -ffunction-sections -fdata-sections
CFLAGS   ?= -O2
# lib is searched last, so that a program may bring its own string.h.
COMPILE   = $(CROSS)gcc $(TARGET) -std=gnu11 -g -Wall -Wextra -Werror $(CFLAGS) $($(patsubst %/,%,$(dir $<))_CFLAGS) -Ilib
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

$(BUILD)/%.c.o: %.c lib/frames.awk Makefile $(wildcard */program.mk)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -MT $@ -fno-dwarf2-cfi-asm -S $< -o $(@:.o=.s)
	@awk -f lib/frames.awk $(@:.o=.s) > $(@:.o=.frames.s)
	@$(COMPILE) -c $(@:.o=.frames.s) -o $@

$(BUILD)/%.S.o: %.S Makefile $(wildcard */program.mk)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d)
