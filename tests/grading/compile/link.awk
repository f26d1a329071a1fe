# nm -APg N.o... | awk -f calls.awk -f link.awk CALLS -: finds the course's calls in the objects,
# under whatever name the compiler gave them. In the current folder it reads `sources`, whose line
# N + 1 is the source of N.o, and `results`, from mend.awk. It writes:
#   course.c   the Course of probe/trial/course.h
#   watched.c  for each call, a wrapper that passes the call to program/watcher.c
#   declared.h the calls and strategies, for the program that `make why` leaves
#   weak.h     a "#pragma weak" for each name that two objects define, so that they can be linked
#   needed     the objects that have the calls or a main that was not renamed, and the objects that they use
#   others     the rest. They may belong to another project, so they are linked after the C library
# It prints "fixed: ...", "missing: CALL", and "twins: N M" if two objects both define the allocator.

# C++ writes MyFree(void *) as _Z6MyFreePv.
function spelling(symbol) {
    if (!match(symbol, /^_Z[0-9]+/))
        return symbol
    return substr(symbol, RLENGTH + 1, substr(symbol, 3, RLENGTH - 2) + 0)
}

function before(a, b) {
    if (merit[a] != merit[b])
        return merit[a] > merit[b]
    return length(folder[a]) != length(folder[b]) ? length(folder[a]) < length(folder[b]) : a + 0 < b + 0
}

BEGIN {
    type_of["size"] = "long "
    type_of["strategy"] = type_of["line"] = "int "
    type_of["ptr"] = "void *"
    type_of["file"] = "const char *"
    type_of["stream"] = "FILE *"
    type_of["total"] = type_of["free"] = type_of["holes"] = "uintptr_t *"
    for (n = 0; (getline line <"sources") > 0; n++) {
        sub(/[^\/]*$/, "", line)
        folder[n] = line
    }
    while ((getline <"results") > 0)
        result[$1] = definitions[$1]++ ? "UNKNOWN" : $2
}

{
    object = $1 + 0
    symbol = substr($2, 1 + (ENVIRON["SYSTEM"] == "Darwin"))
    if (!(object in merit))
        merit[objects[++count] = object] = 0
    if ($3 == "U")
        uses[object] = uses[object] " " symbol
    else
        defines[object, symbol] = $3
    if ($3 ~ /^[TDBRS]$/ && defined[symbol]++ == 1)
        print "#pragma weak " symbol >"weak.h"
    if ($3 !~ /^[TW]$/)
        next
    name = spelling(symbol)
    if (name ~ /^unused_main_/)
        merit[object] -= 1
    if (name == "main") { # it may include a copy of the calls
        merit[object] += 100
        needed[object]
    }
    if (plain(name) in role_of) {
        role = role_of[plain(name)]
        merit[object] += (object, role) in found ? 0 : 2
        if (name == call[role] || !((object, role) in found))
            found[object, role] = symbol
    }
}

# An older copy or a skeleton may lie in another folder, so the chosen object's own comes first.
function object_for(role,    i, best, most, fit) {
    best = most = -1
    for (i = 1; i <= count; i++) {
        if (!((objects[i], role) in found))
            continue
        fit = (spelling(found[objects[i], role]) == call[role]) + 2 * (chosen != "" && chosen in folder && folder[objects[i]] == folder[chosen])
        if (fit > most) {
            best = objects[i]
            most = fit
        }
    }
    return best
}

function is_supplied(symbol,    object) {
    for (object in needed)
        if ((object, symbol) in defines)
            return 1
    return 0
}

# A variable is taken from any folder, as some archivers do not list one that has no value.
function add_helpers(object,    symbols, total, i, j, other) {
    total = split(uses[object], symbols, " ")
    for (i = 1; i <= total; i++)
        for (j = 1; j <= count && !is_supplied(symbols[i]); j++) {
            other = objects[j]
            if ((other, symbols[i]) in defines && (folder[other] == folder[object] || defines[other, symbols[i]] == "C")) {
                needed[other]
                add_helpers(other)
            }
        }
}

# Every argument and result travels as a long, which suits an int, an enum, a size_t and a pointer.
function write_call(role, symbol,    words, word, total, i, comma, format, told, types, passed) {
    total = split(arguments[role], words, ",")
    for (i = 1; i <= total; i++) {
        word = words[i]
        if (word ~ /^(size|strategy|ptr)$/) {
            format = format comma (word == "size" ? "%ld" : "%s")
            told = told ", a." word (word == "size" ? "" : "_text")
        } else if (word ~ /^(file|line)$/) {
            format = format comma (word == "file" ? "\\\"%s\\\"" : "%d")
            told = told ", CALLER_" toupper(word)
        } else {
            format = format comma (word ~ /^[0-9]/ ? word : word == "stream" ? "stdout" : "&" word)
        }
        types = types comma "long"
        passed = passed comma "(long)" (word ~ /^[0-9]/ ? word : word ~ /^(file|line)$/ ? "CALLER_" toupper(word) : "a." word)
        comma = ", "
    }
    printf "long %s(%s);\nstatic long run_%s(Arguments a) {\n", symbol, total ? types : "void", symbol >"course.c"
    printf "    probe_tell_step(\"%s(%s)\"%s);\n    return %s(%s);\n}\n", call[role], format, told, symbol, passed >"course.c"
}

# With the types that suit most declarations, as the student's own header may be anywhere, or nowhere.
function declare(role, symbol,    words, word, total, i, list, given) {
    total = split(arguments[role], words, ",")
    for (i = 1; i <= total; i++) {
        word = words[i]
        list = list (i > 1 ? ", " : "") (word ~ /^[0-9]/ ? "long" : type_of[word] word)
        given = given (i > 1 ? ", " : "") (word ~ /^[0-9]/ ? word : word == "stream" ? "stdout" : 0)
    }
    if (symbol != call[role])
        print "#define " call[role] " " symbol >"declared.h"
    print (role ~ /^alloc(-|$)/ ? "void *" : role ~ /^(dump|stats)$/ || (role in result && result[role] == "VOID") ? "void " : \
        role == "is-allocated" ? "char " : "int ") call[role] "(" (total ? list : "void") ");" >"declared.h"
    if (role == "dump")
        dumping = "\nstatic inline void dump_heap(void) {\n    " call[role] "(" given ");\n}\n"
}

function declare_strategies(    i, fit) {
    for (i = 1; i <= 4; i++)
        if ((fit = strategies[i]) in source_of && strategy_name[fit] !~ /^[0-9]/)
            print "#define " strategy_name[fit] " " strategy_number[fit] >"declared.h"
}

# Six longs carry whatever arguments the student's own main passes.
function watch(role, symbol,    words, total, i, j, kind, size, fit) {
    kind = role
    if (!sub(/-(best|worst|first|next)$/, "", kind) && kind !~ /^(init|alloc|free|dump)$/)
        return
    size = 0
    fit = "FIT_OF_THE_HEAP"
    for (j = 1; j <= 4; j++)
        fit = role == "alloc-" strategies[j] ? j - 1 : fit
    total = split(arguments[role], words, ",")
    for (i = 1; i <= total; i++) {
        size = words[i] == "size" ? "(int)a" i : size
        for (j = 0; j <= 4 && words[i] == "strategy"; j++)
            fit = j == 0 ? "UNKNOWN_FIT" : strategies[j] in source_of ? "(int)a" i " == " strategy_number[strategies[j]] " ? " (j - 1) " : " fit : fit
    }
    printf "Watched %s;\nlong probe_watch_%s(long a1, long a2, long a3, long a4, long a5, long a6) {\n" \
        "    return probe_watch(CALL_%s, %s, (long[]){a1, a2, a3, a4, a5, a6}, %s, %s);\n}\n",
        symbol, symbol, toupper(kind), symbol, size, fit >"watched.c"
}

function link_role(role,    object, symbol, constant) {
    if ((object = object_for(role)) < 0) {
        print "missing: " call[role]
        print "__attribute__((weak)) long " call[role] "(void) { return 0; }" >"course.c" # for its main
    } else {
        write_call(role, symbol = found[object, role])
        if (spelling(symbol) != call[role])
            print "fixed: " spelling(symbol) " was used as " call[role]
        needed[object]
        watch(role, symbol)
        declare(role, symbol)
    }
    constant = toupper(role)
    gsub(/-/, "_", constant)
    return sprintf("    .calls[%s] = {\"%s\", %s, RETURNS_%s},\n", constant, call[role],
        symbol != "" ? "run_" symbol : "0", role in result ? result[role] : "UNKNOWN")
}

function write_course(calls,    name, fits) {
    for (name in strategy_name)
        fits = fits sprintf("    .strategies[%s] = {\"%s\", %s},\n", toupper(name), strategy_name[name], strategy_number[name])
    if (fits == "")
        fits = "    .strategies[FIRST] = {\"\", 0}, .any_strategy = 1,\n"
    printf "const Course probe_course = {\n%s%s    .fixed_strategy = %d, .heap = HEAP_%s, .bad_free = BAD_FREE_%s};\n",
        calls, fits, (arguments[alloc_role] !~ /strategy/),
        toupper(("heap" in setting) ? setting["heap"] : ("init" in call) ? "given" : "learnt"),
        toupper(("bad-free" in setting) ? setting["bad-free"] : "either") >"course.c"
}

END {
    for (i = 2; i <= count; i++)
        for (j = i; j > 1 && before(objects[j], objects[j - 1]); j--) {
            object = objects[j]
            objects[j] = objects[j - 1]
            objects[j - 1] = object
        }
    chosen = object_for(alloc_role)
    for (i = 1; i <= count && chosen >= 0; i++)
        if (objects[i] != chosen && (objects[i], alloc_role) in found &&
            spelling(found[objects[i], alloc_role]) == spelling(found[chosen, alloc_role]))
            print "twins: " chosen " " objects[i]

    print "#include \"probe/trial/trial.h\"" >"course.c"
    for (i = 4; i >= 1; i--)
        fit_bits = 2 * fit_bits + (strategies[i] in strategy_name)
    print "#include \"program/table.h\"\nconst uint32_t probe_fits = " fit_bits ";" >"watched.c"
    print "\n/* ---- Your calls. A size is passed as a long, which suits an int and a size_t. ---- */\n" >"declared.h"
    declare_strategies()
    for (i = 1; i <= role_count; i++)
        calls = calls link_role(roles[i])
    printf "%s", dumping >"declared.h"
    write_course(calls)
    for (i = 1; i <= count; i++)
        if (objects[i] in needed)
            add_helpers(objects[i])
    for (i = 1; i <= count; i++)
        print objects[i] ".o" >((objects[i] in needed) ? "needed" : "others")
}
