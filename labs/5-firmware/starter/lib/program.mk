# Keeps every function and variable visible in the debugger.
CFLAGS := -Og -fno-inline
