# Mends the compiler's code where it takes a word or a long from an address that may be odd, which a 68000 cannot do.
# Debian's compiler is made for a 68020 and ignores -mstrict-align. But with -dP it prints what it knows of each access:
# "S4 A8]" is four bytes that are aligned to only 8 bits. Such an operand goes through the stack, a byte at a time.

function may_be_odd(operand) {
    if (operand ~ /^(#|%[a-z0-9]+$)/ || operand ~ /%pc|^-\(%sp\)$|^\(%sp\)\+$/)
        return 0
    return operand !~ /^(-?[0-9]*[02468])?\(%(sp|fp)\)$/
}

function emit(instruction) { print "\t" instruction }

# Pushes the address of an operand, after so many bytes have been pushed.
function push_address(operand, pushed) {
    sub(/^-\(/, "(", operand)
    sub(/\)\+$/, ")", operand)
    if (operand ~ /\(%sp/)
        operand = pushed (operand ~ /^[0-9]/ ? "+" : "") operand
    emit("pea " operand)
}

function register_of(operand) { return substr(operand, index(operand, "%"), 3) }
function step_before(operand) { if (operand ~ /^-\(/) emit("subq.l #" bytes "," register_of(operand)) }
function step_after(operand) { if (operand ~ /\)\+$/) emit("addq.l #" bytes "," register_of(operand)) }

function push_value(operand) {
    step_before(operand)
    push_address(operand, 0)
    emit("jsr __load_unaligned_" bytes)
    if (bytes == 2)
        emit("addq.l #2,%sp")
}

function pop_value(operand) {
    push_address(operand, bytes)
    emit("jsr __store_unaligned_" bytes)
    emit("addq.l #" (4 + bytes) ",%sp")
    step_after(operand)
}

/^#(NO_)?APP/ { in_inline_assembly = $1 == "#APP" }
in_inline_assembly { print; next }

/^\|\(/ { is_suspect = is_constant = 0 }
# A constant word without a name is an entry of a jump table, which is always even.
/^\|.*mem\/u\/c:HI/ { is_constant = 1 }
/^\|/ && is_constant { sub(/\[0  S2 A8\]/, "") }
/^\|/ { is_suspect = is_suspect || / S([2-9]|[1-9][0-9]+) A8\]/; next }
/^\t[a-z]/ { sub(/[ \t]+\|.*/, "") }

is_suspect && $1 ~ /^[a-z]+\.[wl]$/ && $1 !~ /^(movem|link)/ {
    name = substr($1, 1, length($1) - 2)
    bytes = $1 ~ /w$/ ? 2 : 4
    # The operands part at the comma that is in no brackets.
    source = match($2, /^([^,(]|\([^)]*\))*,/) ? substr($2, 1, RLENGTH - 1) : ""
    target = source == "" ? $2 : substr($2, length(source) + 2)
    reads_source = source != "" && may_be_odd(source)
    if (reads_source) {
        push_value(source)
        step_after(source)
        source = "(%sp)+"
    }
    if (may_be_odd(target)) {
        start = $1 " " (source == "" ? "" : source ",")
        if (name == "move" || name == "clr") {
            if (!reads_source)
                emit(start "-(%sp)")
            else
                emit("tst" substr($1, length(name) + 1) " (%sp)")
            step_before(target)
            pop_value(target)
        } else if (source ~ /\(/) {
            print FILENAME ": " $0 ": both operands may be at odd addresses; copy one to a variable" > "/dev/stderr"
            exit 1
        } else if (name == "tst" || name ~ /^cmp/) {
            push_value(target)
            step_after(target)
            emit(start "(%sp)+")
        } else {
            push_value(target)
            emit(start "(%sp)")
            pop_value(target)
        }
        next
    }
    if (reads_source) {
        emit($1 " " source "," target)
        next
    }
}

{ print }
