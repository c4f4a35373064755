# Makes each mark of bounds.awk a symbol at the next instruction. If a jump can reach that instruction without passing
# the mark, the mark gets a nop of its own.

$1 == "|bound" { print "\"bound:" ++serial ":" $2 "\":"; is_pending = 1; next }

is_pending && (/^[^\t #|][^ ]*:/ && !/^\.L[A-Z]/ || $1 == ".size" || $1 == ".section") { print "\tnop"; is_pending = 0 }

# Inline assembly may hold a label anywhere.
/^#(NO_)?APP/ { in_inline_assembly = $1 == "#APP" }
is_pending && in_inline_assembly && /^\t[^|]/ { print "\tnop"; is_pending = 0 }

/^\t[a-z]/ { is_pending = 0 }

{ print }
