# Mends the compiler's description of stack frames, so that GDB finds its way through an interrupt. No code changes.

# GDB looks a caller up one byte before its return address. An interrupt comes after any instruction, a push too,
# so each change of the frame is dated one byte earlier.
/^\.LCFI[0-9]+:$/ { print substr($0, 1, length($0) - 1) " = . - 1"; next }

/^[A-Za-z_][A-Za-z0-9_]*:$/ { name = $0 }
/^#(NO_)?APP/ { in_inline_assembly = $1 == "#APP" }
/^\.LFB[0-9]+:$/ { number = substr($0, 5, length($0) - 5) }

# The compiler takes a handler for a called function, but under the return address lies the status word, and for a
# bus or address error four words more.
$1 == "rte" && !in_inline_assembly { words[".LFE" number "-.LFB" number] = name ~ /^on_(bus|address)_error:/ ? 5 : 1 }

$1 == ".section" || $1 == ".text" { in_frames = $2 ~ /^\.debug_frame/ }

{ print }

# Offsets count words downward from 4 bytes above the handler's first stack pointer.
in_frames && $1 == ".long" && ($2 in words) {
    print "\t.byte 0x11, 24\n\t.sleb128 " (2 - words[$2])   # DW_CFA_offset_extended_sf: where the return address is
    print "\t.byte 0x15, 15\n\t.sleb128 " (0 - words[$2])   # DW_CFA_val_offset_sf: the interrupted stack pointer
}
