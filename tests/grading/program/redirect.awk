# nm -Pg OBJECT... | awk -f redirect.awk - N.s N.s: prints that assembly, changed so that each use of a
# function NAME goes to probe_watch_NAME, if one of the objects defines that. A linker cannot do this
# for a call of a function in the same file. Definitions keep their names.

FNR == 1 {
    pass++
}

pass == 1 {
    if ($2 == "T" && match($1, /^_?probe_watch_/))
        watcher_of[($1 ~ /^_/ ? "_" : "") substr($1, RLENGTH + 1)] = $1 # a Mac puts _ before each name
    next
}

# A static function may have the name of one in the C library, such as wait.
pass == 2 {
    if ($1 ~ /^\.(globl|global|weak)/)
        is_global[$2]
    else if (sub(/:$/, "", $1) && !($1 in is_global))
        delete watcher_of[$1]
    next
}

# An instruction, or a pointer in the data. A label and any other directive stay as they are.
$1 !~ /:$/ && ($1 !~ /^\./ || $1 ~ /^\.(quad|long|x?word|dword|[48]byte)$/) {
    for (line = ""; match($0, /[A-Za-z0-9_.]+/); $0 = substr($0, RSTART + RLENGTH)) {
        word = substr($0, RSTART, RLENGTH)
        line = line substr($0, 1, RSTART - 1) (word in watcher_of ? watcher_of[word] : word)
    }
    $0 = line $0
}

{
    print
}
