# awk -f redirect.awk SYMBOLS N.s: prints that assembly, changed so that each use of a function NAME
# goes to probe_watch_NAME. A linker cannot do this for a call of a function in the same file.
#
# SYMBOLS is what `nm -P` prints of the watchers of the C library, then of the student's own names, and
# then of the watchers of the allocator. So a student's own variable or function `wait` is left alone.

FILENAME == ARGV[1] {
    if (match($1, /^_?probe_watch_/) && $2 == "T")
        watcher_of[($1 ~ /^_/ ? "_" : "") substr($1, RLENGTH + 1)] = $1 # a Mac puts _ before each name
    else if ($2 != "U")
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
