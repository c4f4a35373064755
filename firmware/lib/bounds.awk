# Turns the annotations for `flyspot bound` in preprocessed C into marks in the code; see docs/bound.md.
# A mark is an empty `asm volatile`. The compiler may copy or move it, but must pass it as often as the source does.

function mark(kind, argument) {
    return "__asm__ volatile (\"|bound " kind ":" count ":" argument ":" place "\");"
}

# In front of a statement, it is still one statement.
function prefix(kind, argument) { return " if (({ " mark(kind, argument) " 0; })) {} else " }

function refuse(cause) {
    print file ":" line ": " cause > "/dev/stderr"
    exit failed = 1
}

# Puts the mark of a round in front of the body of the loop that is awaited, once its head has ended.
function with_round(text,    i, c) {
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        if (quote != "") {
            if (c == "\\") i++
            else if (c == quote) quote = ""
        } else if (depth < 0 && c !~ /[ \t]/) {
            if (!match(substr(text, i) " ", /^(for|while|do)[^A-Za-z0-9_]/))
                refuse("a loopbound must stand right before for, while or do")
            i += RLENGTH - 2
            depth = 0
            if (c == "d") break
        } else if (c == "\"" || c == "'") quote = c
        else if (c == "(") depth++
        else if (c == ")" && --depth == 0) break
    }
    if (i > length(text))
        return text
    text = substr(text, 1, i) prefix("round", limit) substr(text, i + 1)
    limit = ""
    return text
}

NR == 1 { print "#pragma GCC diagnostic ignored \"-Wdangling-else\"\n#pragma GCC diagnostic ignored \"-Wmisleading-indentation\"" }

/^# [0-9]+ "/ { line = $2 - 1; file = $3; gsub(/"/, "", file); print; next }
{ line++ }

/^#pragma (loopbound|recursionbound|calls)( |$)/ {
    if (limit != "")
        refuse("a loopbound must stand right before for, while or do")
    count++
    place = file ":" line
    sub(/.*\//, "", place)
    gsub(/[^A-Za-z0-9_.:-]/, "_", place)
    if ($2 == "loopbound") {
        if ($0 !~ /^#pragma loopbound +(min +[0-9]+ +)?max +[0-9]+ *$/)
            refuse("write the annotation as \"loopbound min 0 max 64\"")
        print prefix("loop", 0)
        limit = $NF
        depth = -1
    } else if ($2 == "recursionbound") {
        if ($0 !~ /^#pragma recursionbound +max +[0-9]+ *$/)
            refuse("write the annotation as \"recursionbound max 8\"")
        print mark("enter", $NF) " inline __attribute__((always_inline)) void __leave_" count "(char *unused) { (void) unused; " \
            mark("leave", "none") " } char __depth_" count " __attribute__((cleanup(__leave_" count ")));"
    } else {
        if ($0 !~ /^#pragma calls( +[A-Za-z_][A-Za-z0-9_]*)+ *$/)
            refuse("write the annotation as \"calls first second\"")
        marks = ""
        for (i = 3; i <= NF; i++)
            marks = marks (i == 3 ? "" : "\\n") "|bound calls:" count ":" $i ":" place
        print " if (({ __asm__ volatile (\"" marks "\"); 0; })) {} else "
    }
    next
}

# TACLeBench's other annotations are not needed.
/^#pragma (entrypoint|marker|flowrestriction)/ { print ""; next }

{ print limit == "" || /^#/ ? $0 : with_round($0) }
