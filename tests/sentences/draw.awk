# awk -v seed=N -v count=N -v kinds='A B' -f draw.awk: prints seeded exercises and scripts, as
# KIND|SCRIPT|OTHER|RESUMED. The last two are the same under another reading, or empty.

function below(n) {
    seed = seed * 16807 % 2147483647
    return int(seed / 7) % n
}

function size(least, most) {
    return (least + below(most - least + 1)) * step unit
}

function sizes(count, least, most,    text) {
    while (count-- > 0)
        text = text " " size(least, most)
    return text
}

# Frees are of names that have asked. A name may ask again in an exercise, with its size or another.
function steps(count, most, extras,    text, live, total, asked, i, name, roll) {
    for (total = 0; count-- > 0;) {
        roll = below(12)
        i = below(total ? total : 1)
        if (roll < 4 && total > 0) {
            text = text "; f " live[i]
            live[i] = live[--total]
        } else if (roll == 4 && total > 0 && extras ~ /retry/) {
            text = text "; a " live[i] " " (below(3) ? asked[live[i]] : size(1, most))
        } else if (roll == 7 && total > 1 && extras ~ /retry/) { # room is made for the last request
            text = text "; f " live[0] (extras ~ /compact/ ? "; compact" : "") "; a " live[total - 1] " " asked[live[total - 1]]
            live[0] = live[--total]
        } else if (roll == 5 && total > 0 && extras ~ /realloc/) {
            text = text "; r " live[i] " " size(1, most)
        } else if (roll == 6 && extras ~ /compact/) {
            text = text "; compact"
        } else {
            live[total++] = name = "P" ++names
            text = text "; a " name " " (asked[name] = size(1, most))
        }
    }
    return text
}

function map(    text, i) {
    for (i = 0; i < 3; i++)
        text = text (i ? ", " : "map ") substr("XYZ", i + 1, 1) " " size(1, 9) ", free " size(2, 14)
    return text "; last " substr("XYZ", 1 + below(3), 1)
}

function jobs(count,    text) {
    while (count-- > 0)
        text = text "; a P" ++names " " size(1, 13) " at " below(6) " for " (1 + below(7))
    return text
}

function emit(kind, start, rest, other_start, other_rest,    resumes) {
    resumes = kind != "heap" && start !~ /^partitions|^buddy|order/
    if (resumes && below(3) == 0)
        print kind "|" start "; resume after" rest "|" (other_start ? other_start "; resume after" other_rest : "") "|" start rest
    else
        print kind "|" start rest "|" other_start other_rest "|" (resumes ? start "; resume after" rest : "")
}

# For the page: any memory, with sizes that are not aligned, perhaps a header, and requests that may
# name their strategy. Jobs in time may arrive late, and some fit nowhere.
function mixed(has_times,    start, rest, late, i, parts, total, strategies) {
    step = 1
    start = below(6)
    start = start == 0 ? "holes" sizes(4, 3, 14) : start == 1 ? "partitions" sizes(4, 3, 14) : start == 2 ? map() : \
        start == 3 ? "memory 60" : has_times ? "partitions" sizes(2, 8, 14) : start == 4 ? "buddy 64" : "heap 256"
    if (start !~ /^heap/)
        start = start (below(2) ? "; header " (1 + below(4)) : "") (below(3) ? "" : "; align 4")
    late = below(2) * 900
    for (i = 1; i <= 6 && has_times; i++)
        rest = rest "; a P" i " " (below(6) ? size(1, 13) : 99) " at " (late + below(5)) " for " (1 + below(7))
    total = split(has_times ? rest : steps(11, start ~ /^heap/ ? 40 : 9), parts, "; ")
    split("best worst first next", strategies)
    for (i = 2; i <= total; i++) {
        if (start !~ /^buddy/ && !below(4))
            sub(/^a [^ ]+ [0-9]+/, "& " strategies[1 + below(4)], parts[i])
        start = start "; " parts[i]
    }
    print (start ~ /^heap/ ? "heap|" : "solve|") start (has_times && below(2) ? "; queue strict" : "") (has_times && !below(3) ? "; cpus 1" : "") "||"
}

function draw(kind,    start, rest, queue) {
    names = 0
    step = 10
    unit = kind ~ /holes|partitions|map|buddy/ && below(2) ? "K" : ""
    if (kind ~ /^mixed/) {
        mixed(kind ~ /times/)
    } else if (kind == "holes") {
        emit("solve", "holes" sizes(4, 2, 12), steps(7, 10, "retry"))
    } else if (kind == "partitions") {
        rest = steps(6, 10, "retry")
        start = sizes(4, 2, 12)
        emit("solve", "partitions" start, rest, "holes" start, rest)
    } else if (kind == "map") {
        emit("solve", map() (below(4) ? "" : "; merge off"), "; f Y" steps(8, 14, "retry realloc compact"))
    } else if (kind == "order") {
        split("lifo fifo size size-desc", orders)
        emit("solve", map() "; order " orders[1 + below(4)], "; f X" steps(7, 8, "compact"))
    } else if (kind == "header") {
        step = 1
        emit("solve", "memory 128; header 4; align 8", steps(9, 44, "retry realloc compact"))
    } else if (kind == "buddy") {
        step = 1
        emit("solve", "buddy 128" unit " smallest 2" unit, steps(9, 40, "retry"))
    } else if (kind == "times") {
        start = (below(2) ? "partitions" sizes(3, 4, 14) : below(2) ? "memory 200" : "holes" sizes(2, 6, 14) "; merge off") \
            (below(3) ? "" : "; cpus 2")
        rest = jobs(5)
        queue = below(2)
        emit("solve", start, rest (queue ? "; queue strict" : ""), start, rest (queue ? "" : "; queue strict"))
    } else {
        step = 37
        emit("heap", "heap 4096" (kind == "growing" ? "; max-heap 65536" : ""), steps(kind == "growing" ? 40 : 14, kind == "growing" ? 110 : 32, "realloc"))
    }
}

BEGIN {
    seed = seed * 7919 + 1
    total = split(kinds, kind)
    for (n = 0; n < count; n++)
        draw(kind[1 + n % total])
}
