# These passes move the loads of an unrolled loop to its top, and the 68000 then runs out of registers.
figures_CFLAGS := -Werror -fno-tree-ter -fno-tree-pre -fno-tree-reassoc -fno-tree-sink -fno-code-hoisting
# This one joins the stores of two bytes into that of a word, even at an odd address.
figures_CFLAGS += -fno-store-merging
