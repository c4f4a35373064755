figures_CFLAGS := -Werror
