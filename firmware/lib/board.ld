/* Code and constants in ROM, variables at the bottom of RAM, the stack down from its top. */

OUTPUT_ARCH(m68k:68000)
ENTRY(_start)

MEMORY
{
    ROM (rx) : ORIGIN = 0x000000, LENGTH = 512K
    RAM (rw) : ORIGIN = 0x100000, LENGTH = 512K
}

SECTIONS
{
    .text : {
        KEEP(*(.vectors))
        *(.text .text.*)
    } > ROM

    .rodata : ALIGN(4) {
        *(.rodata .rodata.*)
        . = ALIGN(4);
    } > ROM

    /* The constructors and the destructors, each in the order of their priorities. */
    .init_array : {
        __init_array_start = .;
        KEEP(*(.preinit_array))
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) SORT_BY_INIT_PRIORITY(.ctors.*)))
        KEEP(*(.init_array .ctors))
        __init_array_end = .;
    } > ROM

    .fini_array : {
        __fini_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*) SORT_BY_INIT_PRIORITY(.dtors.*)))
        KEEP(*(.fini_array .dtors))
        __fini_array_end = .;
    } > ROM

    .data : ALIGN(4) {
        __data_start = .;
        *(.data .data.*)
        . = ALIGN(4);
        __data_end = .;
    } > RAM AT > ROM
    __data_image = LOADADDR(.data);

    .bss (NOLOAD) : ALIGN(4) {
        __bss_start = .;
        *(.bss .bss.* COMMON)
        . = __bss_start + ALIGN(. - __bss_start, 32);
        __bss_end = .;
    } > RAM AT > RAM

    /* Not cleared at start-up: for large buffers, marked UNCLEARED. */
    .noinit (NOLOAD) : ALIGN(4) {
        *(.noinit .noinit.*)
    } > RAM

    __stack_top = ORIGIN(RAM) + LENGTH(RAM);

    /DISCARD/ : { *(.note .note.* .eh_frame) }
}
