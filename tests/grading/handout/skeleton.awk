# Writes $SRC/allocator.c, with an empty function for each call, and prints their prototypes. A call that
# no header declares goes into allocator.h. If the course asks for a main, it writes $SRC/main.c too.
# It needs calls.awk, comments.awk and prototypes.awk before it.

FNR == 1 {
    header = FILENAME
    sub(/.*\//, "", header)
    includes = includes "#include \"" header "\"\n"
}

function usual_prototype(role,    words, total, i, list) {
    total = split(arguments[role], words, ",")
    for (i = 1; i <= total; i++)
        list = list (i > 1 ? ", " : "") (words[i] ~ /^[0-9]/ ? "int argument" i : \
            (words[i] == "ptr" ? "void *" : words[i] == "file" ? "char *" : words[i] == "stream" ? "FILE *" : \
            words[i] ~ /^(total|free|holes)$/ ? "uintptr_t *n_" : "int ") words[i])
    return (role ~ /^alloc(-|$)/ ? "void *" : role ~ /^(dump|stats)$/ ? "void " : "int ") call[role] "(" (total ? list : "void") ")"
}

END {
    for (i = 1; i <= role_count; i++) {
        if (call[roles[i]] in prototype_of) {
            prototype = prototype_of[call[roles[i]]]
        } else {
            prototype = usual_prototype(roles[i])
            undeclared = undeclared prototype ";\n"
        }
        print prototype ";"
        bodies = bodies "\n" prototype " {\n    /* Your code goes here. */\n" \
            (prototype ~ /^[^(]*\*/ ? "    return NULL;\n" : prototype ~ /^void / ? "" : "    return -1;\n") "}\n"
    }
    if (undeclared != "") {
        printf "#include <stdint.h>\n#include <stdio.h>\n\n%s", undeclared >(ENVIRON["SRC"] "/allocator.h")
        includes = includes "#include \"allocator.h\"\n"
    }
    printf "#include <stddef.h>\n\n%s%s", includes, bodies >(ENVIRON["SRC"] "/allocator.c")
    if (setting["asks-for"] == "fork")
        printf "#include <stdio.h>\n#include <sys/wait.h>\n#include <unistd.h>\n\n%s\nint main(void) {\n" \
            "    /* Your code goes here: fork P1 to P4, and wait for each. */\n    return 0;\n}\n", includes >(ENVIRON["SRC"] "/main.c")
}
