# These passes move the loads of an unrolled loop to its top, and the 68000 then runs out of registers.
figures_CFLAGS := -Werror -fno-tree-ter -fno-tree-pre -fno-tree-reassoc -fno-tree-sink -fno-code-hoisting
