# With the three files before it: reads cases, and prints each thing that the demo should have said
# and did not. A case is "@case SCRIPT", then parts that start with "@NAME", then "@end".
# The parts csv, other, kind, resumed and summary are CSV; steps and brief are text.

function read_row(    column, total, i, run, step) {
    total = split($0, column, ",")
    if (column[1] == "strategy") {
        split($0, heading, ",")
        return
    }
    run = column[1] == "buddy" ? 1 : (index("best worstfirstnext", column[1]) + 4) / 5
    label[run] = column[1]
    runs = part == "csv" ? run : runs
    rows++
    for (i = 1; i <= total; i++)
        cell[rows, heading[i]] = column[i] ~ /^[0-9.]+$/ ? column[i] + 0 : column[i]
    if (part == "summary")
        summary[run] = rows
    if (part == "summary" || cell[rows, "op"] == "free")
        return
    for (step = reached[part, run] + 1; op[step] !~ /^[ar]$/; step++)
        continue
    row_of[part, run, reached[part, run] = step] = rows
    result[part, run, step] = cell[rows, "result"]
}

function complain(what) {
    print script "\n    should say: " what "\n    but says:   " substr(text, 1, 400)
    text = ""
    is_wrong = 1
}

# Goes on from there. What follows must not carry on its list or its number.
function expect(fragment,    at) {
    at = index(text, fragment)
    fragments++
    if (!is_wrong && (!at || substr(text, at + length(fragment), 2) ~ /^([^ ]| [0-9])/))
        complain(fragment)
    text = substr(text, at + length(fragment))
}

# A second try has the same name and size as a request that failed.
function count(table, run,    step, outcome, waits_for, is_retry, row) {
    for (step = 1; step <= steps; step++) {
        outcome = result[table, run, step]
        row = row_of[table, run, step]
        is_retry = !on_heap && waits_for[name[step]] == asks[step]
        waits_for[name[step]] = outcome == "failed" ? asks[step] : -1
        if (outcome != "ok" && outcome != "failed")
            continue
        score[table, "requests", run] += !is_retry
        score[table, "refused", run] += (outcome == "failed") - is_retry
        score[table, "retried", run] += is_retry && outcome == "ok"
        score[table, "failures", run] += outcome == "failed"
        score[table, "examined", run] += cell[row, "examined"]
        if (cell[row, "ends"] + 0 > score[table, "done", run] + 0)
            score[table, "done", run] = cell[row, "ends"]
    }
}

function note(title, run, gap, item) {
    listed[title, run] = listed[title, run] (listed[title, run] == "" ? "" : gap) item
}

function play_step(run, step,    row) {
    row = row_of["csv", run, step]
    survey()
    totals[step, run] = free " " largest
    cause[step, run] = result["csv", run, step] == "failed" ? cause_now(asks[step], block_of(name[step])) : ""
    limit[step, run] = "above " S(largest)
    reason[step, run] = play(step, row, label[run])
    holes_then[step, run] = free_list()
    failed += result["csv", run, step] == "failed"
    fragmented += result["csv", run, step] == "failed" && is_fragmented
    if (op[step] == "compact")
        note("Moved by compact", run, ", then ", slid ? S(slid) : "nothing")
    if (header && result["csv", run, step] == "ok")
        note("Blocks placed, header included", run, ", ", name[step] " " header + size[block_of(name[step])])
}

# What a job says that is not loaded as it arrives. `front` is the first of those that wait before it.
function wait_reason(time, front) {
    survey()
    return "waits from " time (front != "" && is_strict ? " behind " front ": the queue is strict." : ": " lack_of_room() ".")
}

# The jobs that end at that time leave, and are named in the order in which they started.
function end_jobs(run, time, in_order, loads,    i, step, names, total) {
    for (i = 1; i <= loads; i++) {
        step = in_order[i]
        if (cell[row_of["csv", run, step], "ends"] != time)
            continue
        release(block_of(name[step]))
        sub(/ and /, ", ", names)
        names = names (total++ ? " and " : "") name[step]
    }
    return names (total > 1 ? " end at " : " ends at ") time "."
}

# In the order of events: at each moment jobs end, and then the others are tried as they arrived.
function play_jobs(run,    time, came, step, row, ended, front, waited, in_order, loads) {
    for (step = 1; step <= steps; step++)
        reason[step, run] = "fails: it is larger than any " word " at the start"
    for (time = 0; time <= score["csv", "done", run] || time < 6; time++) {
        ended = end_jobs(run, time, in_order, loads)
        front = ""
        for (came = 0; came <= time && came < 6; came++)
            for (step = 1; step <= steps; step++) {
                row = row_of["csv", run, step]
                if (cell[row, "arrives"] != came || asks[step] > largest_at_start || (cell[row, "result"] == "ok" && cell[row, "loaded"] < time))
                    continue
                if (cell[row, "result"] == "ok" && cell[row, "loaded"] == time) {
                    in_order[++loads] = step
                    reason[step, run] = (came < time ? waited[step] " " ended " Loaded" : "loaded") " at " time ", runs from " \
                        cell[row, "ends"] - runs_for[step] " to " cell[row, "ends"] "; " play(step, row, label[run])
                    continue
                }
                if (came == time)
                    reason[step, run] = (waited[step] = wait_reason(time, front)) " It fails: it still waits when nothing is left to happen"
                front = front != "" ? front : name[step]
            }
    }
}

# What is left of each numbered hole, or wasted in each partition.
function remains(    i, pieces, text) {
    for (i = 1; i <= n; i++)
        if ((who[i] == "") == (kind == "holes"))
            pieces[num[i]] = (pieces[num[i]] != "" ? pieces[num[i]] "+" : "") S(kind == "holes" ? size[i] : waste[i])
    for (i = 1; i <= num[n]; i++)
        text = text " " (i in pieces ? pieces[i] : kind == "holes" ? 0 : "-")
    return text
}

function play_run(run,    step) {
    start_memory()
    survey()
    largest_at_start = largest
    for (step = 1; step <= steps && !is_timed; step++)
        play_step(run, step)
    if (is_timed)
        play_jobs(run)
    survey()
    totals["end", run] = free " " largest
    score["csv", "largest", run] = largest
    score["csv", "used", run] = used
    score["csv", "waste", run] = wasted
    score["csv", "heap", run] = heap
    score["csv", "search", run] = cell[summary[run], "examined_per_request"]
    if (order)
        listed["Free list, front first", run] = free_list()
    figure["remains", run] = remains()
    figure["memory in use", run] = S(used)
    figure["headers", run] = header ? n * header : ""
    figure["internal fragmentation", run] = kind ~ /partitions|buddy/ || header ? S(wasted) : ""
    figure["free memory", run] = S(free)
    figure["unused in all", run] = kind ~ /partitions|buddy/ || header ? S(wasted + free) : ""
    figure["external fragmentation (free - largest hole)", run] = kind != "partitions" ? S(free - largest) : ""
}

function mean(run, what,    step, row, sum, jobs) {
    for (step = 1; step <= steps; step++) {
        row = row_of["csv", run, step]
        if (cell[row, "result"] != "ok")
            continue
        jobs++
        sum += (what ~ /memory/ ? cell[row, "loaded"] : cell[row, "ends"] - (what ~ /wait/) * runs_for[step]) - cell[row, "arrives"]
    }
    return !jobs ? "-" : (100 * sum % jobs ? "about " : "") int(100 * sum / jobs + 0.5) / 100
}

# Runs that agree may share a column, so each value must come in the order of its first run.
function expect_row(title, values,    run, pattern, is_seen) {
    if (values[title, 1] == "")
        return
    text = substr(text, index(text, " " title " ") + length(title) + 1)
    for (run = 1; run <= runs; run++)
        pattern = pattern "( " values[title, run] ")" (is_seen[values[title, run]]++ ? "?" : "")
    if (!is_wrong && text !~ "^" pattern " [^0-9]")
        complain(title ":" pattern)
}

# With numbered holes, the table at the end may have a row for each strategy, which ends in the figures.
function expect_turned(titles,    run, i, row, shown) {
    expect(" at the")
    shown = text ~ /^[^.]* every strategy [-0-9]/ ? 1 : runs
    for (run = 1; run <= shown; run++) {
        row = ""
        for (i = 1; i in titles; i++)
            row = row (figure[titles[i], run] == "" ? "" : " " figure[titles[i], run])
        expect(figure["remains", run] row)
    }
}

function expect_tables(    titles, i, run) {
    split(is_timed ? (cpus ? "mean wait for memory|" : "") "mean wait|mean turnaround|" (all_run("csv") ? "all done at" : "the last ends at") : \
        "memory in use|headers|internal fragmentation|free memory|unused in all|external fragmentation (free - largest hole)", titles, "|")
    if (!is_timed && !index(text, " at the end "))
        return expect_turned(titles)
    if (!is_timed)
        expect(" at the end")
    for (i = 1; i in titles; i++) {
        for (run = 1; run <= runs && is_timed; run++)
            figure[titles[i], run] = titles[i] ~ /^mean/ ? mean(run, titles[i]) : score["csv", "failures", run] == steps ? "-" : score["csv", "done", run]
        expect_row(titles[i], figure)
    }
}

function buddy_ending(    span, i, lists, list, wasters) {
    for (span = smallest; span <= heap; span *= 2) {
        list = ""
        for (i = 1; i <= n; i++)
            list = list (who[i] == "" && size[i] == span ? (list == "" ? "" : ", ") S(off[i]) : "")
        lists = lists (list == "" ? "" : (lists == "" ? "" : "; ") S(span) " at " list)
    }
    for (i = 1; i <= n; i++)
        wasters = wasters (waste[i] ? (wasters == "" ? ". Internal fragmentation in each block: " : ", ") who[i] " " S(waste[i]) : "")
    return " Free lists: " (lists == "" ? "all empty" : lists) wasters "."
}

function conclusion(    step, run, skips, every, skipped, examined) {
    if (on_heap)
        return winner("csv", "every request") (failed && failed == fragmented ? \
            " At each failure there was room, but not in one piece: that is external fragmentation." : "") costs() \
            " --verbose shows every step in full, and --summary every figure."
    if (is_timed)
        return timed_conclusion() (numbered ? other_reading("kind") : "") (("resumed", 4) in reached ? other_rover() : "")
    for (step = steps; step >= 1; step--) {
        for (run = skips = 0; run++ < runs;)
            skips += result["csv", run, step] == "skipped"
        if (skips == runs)
            skipped = " " name[step] " asks for " S(asks[step]) " when it already has a block, so that is skipped: a second block needs a name of its own."
    }
    every = skipped ? "each request that is tried" : "every request"
    for (run = 1; run <= runs; run++)
        examined = examined (run > 1 ? ", " : " Holes examined: ") label[run] " " score["csv", "examined", run]
    return winner("csv", every) skipped waits(length(winner("csv", every) skipped)) (kind == "partitions" ? other_reading("other") : "") (("resumed", 4) in reached ? other_rover() : "") \
        lines_for("Blocks placed, header included") lines_for("Moved by compact") lines_for("Free list, front first") \
        (kind == "buddy" ? buddy_ending() : examined ".")
}

function check_case(    run, step, ending, examined) {
    for (run = 1; run <= runs; run++) {
        count("csv", run)
        count("other", run)
        count("resumed", run)
        examined += cell[summary[run], "examined"]
    }
    for (run = 1; run <= runs; run++)
        play_run(run)
    text = said["steps"]
    while (on_heap && match(text, /; examined [0-9]+/)) {
        examined -= substr(text, RSTART + 11, RLENGTH - 11)
        text = substr(text, 1, RSTART - 1) substr(text, RSTART + RLENGTH)
    }
    if (examined)
        complain("in all, as many blocks examined as the summary has")
    for (step = 1; step <= steps; step++) {
        text = substr(text, index(text, " Step " step ": "))
        for (run = 1; run <= runs; run++)
            expect(" " label[run] " " reason[step, run] (on_heap || is_timed ? "" : " free" (order ? " list: " : ": ") holes_then[step, run]))
    }
    if (on_heap)
        text = said["brief"]
    else
        expect_tables()
    ending = " " conclusion()
    sub(/ Type this instead: [^A-Z]*(P[0-9][^A-Z]*|K[^A-Z]*)*/, " ", text) # advice.bats follows that line
    sub(/ $/, "", text)
    text = substr(text, length(text) > length(ending) ? length(text) - length(ending) + 1 : 1)
    if (!is_wrong && text != ending)
        complain(ending)
}

/^@case / {
    split("", cell); split("", score); split("", result); split("", reached); split("", row_of)
    split("", listed); split("", said); split("", summary)
    rows = is_wrong = failed = fragmented = 0
    read_script(script = substr($0, 7))
}

/^@/ {
    part = substr($1, 2)
    if (part == "end")
        check_case()
    next
}

part ~ /^(csv|other|kind|resumed|summary)$/ {
    read_row()
}

part ~ /^(steps|brief)$/ && NF > 0 {
    $1 = $1
    said[part] = said[part] " " $0
}

END {
    print fragments + 0, "reasons"
}
