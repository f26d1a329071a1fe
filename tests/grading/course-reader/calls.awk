# Reads a course's calls.txt, which is the first file, for the script that follows this one.
# source_of[WORD] is "FILE:NUMBER: TEXT" of the line that starts with that word.

function stop(message) {
    print "grade: " message | "cat >&2"
    broken = 1
    exit 2
}

# How a name is compared: MyFree, myFree and my_free are one.
function plain(name) {
    gsub(/_/, "", name)
    return tolower(name)
}

BEGIN {
    split("best worst first next", strategies, " ")
}

function add_call(role, text) {
    call[role] = substr(text, 1, index(text, "(") - 1)
    if (call[role] ~ /^(malloc|calloc|realloc|free|aligned_alloc|posix_memalign|sbrk|mmap|main)$/)
        stop(source_of[role] "\nThe grader needs the C library's function of that name. Give the call another name,\n" \
            "such as my_" call[role] ". The header can then have '#define " call[role] " my_" call[role] "'.")
    roles[++role_count] = role
    arguments[role] = substr(text, index(text, "(") + 1, length(text) - index(text, "(") - 1)
    role_of[plain(call[role])] = role
    if (role ~ /^alloc(-|$)/ && alloc_role == "")
        alloc_role = role
    if (role ~ /^alloc-/) {
        strategy_name[substr(role, 7)] = call[role]
        strategy_number[substr(role, 7)] = 0
    }
    has_free = has_free || (role ~ /^free/ && role != "free-bytes")
}

FILENAME == ARGV[1] {
    sub(/^\357\273\277/, "")
    sub(/[#\r].*/, "")
    source_of[$1] = FILENAME ":" FNR ": " $0
    rest = $0
    sub(/^[ \t]*[^ \t]+/, "", rest)
    gsub(/[ \t]/, "", rest)
    if ($1 ~ /^(init|(alloc|free)(-(best|worst|first|next))?|dump|stats|holes|(allocated|free)-bytes|largest-hole|small-holes|is-allocated)$/ &&
        rest ~ /^[A-Za-z_][A-Za-z0-9_]*\(((size|strategy|ptr|file|line|stream|total|free|holes|[0-9]+),?)*\)$/) {
        add_call($1, rest)
    } else if ($1 ~ /^(best|worst|first|next)$/ && NF == 3 && $2 ~ /^[A-Za-z0-9_]+$/ && $3 ~ /^-?[0-9]+$/) {
        if (($3 + 0) in numbered && numbered[$3 + 0] != $1)
            stop("two strategies have the same number:\n  " source_of[numbered[$3 + 0]] "\n  " source_of[$1])
        numbered[$3 + 0] = $1
        strategy_name[$1] = $2
        strategy_number[$1] = $3
    } else if (NF == 2 && ($1 $2 ~ /^(heap(given|learnt|grows)|bad-free(either|returns|prints))$/ ||
                           ($1 == "asks-for" && $2 ~ /^[A-Za-z_0-9]+$/))) {
        setting[$1] = $2
    } else if (NF > 0 && $1 != "by-hand") {
        stop(FILENAME ":" FNR ": write a call, as in 'alloc MyMalloc(size, strategy)', " \
            "a strategy, as in 'best BEST_FIT 0', or a setting, as in 'heap grows'")
    }
    next
}

END {
    if (!broken && (alloc_role == "" || !has_free))
        stop(ARGV[1] ": a course needs alloc and free")
    if (broken)
        exit 2
}
