# The report's tables, figures and verdicts, each under the name that template.md calls it by.

function find(traces, own, all) {
    traces = ENVIRON["TRACE_NAMES"]
    gsub(/ /, ",", traces)
    own = ENVIRON["OWN_NAMES"] # each has a space before it
    gsub(/ /, ",", own)
    all = "memgrind-a,memgrind-b,memgrind-c,memgrind-d,memgrind-e,memgrind-f,memgrind-g,bench,stress," traces own
    text["seeds"] = seeds["bench"]
    text["trace steps"] = value("gcc", 1, "best", "steps")

    snapshots("four-ways")
    snapshots("homework")
    text["textbook"] = excerpt("textbook", "^holes")
    compare("utilization", all, "utilization", "%.1f%%", 1)
    compare("fragmentation", all, "mean_external_fragmentation", "%.1f%%", -1)
    compare("failures", all, "failed", "%.1f", -1)
    compare("search", all, "examined_per_request", "%.1f", -1)
    ranking(traces)
    layouts(traces own)
    own_pictures(own)
    next_fit_claim("bench,stress," traces)
    worst_fit_claim("stress,stress of small blocks")
    knuth_claim(traces)
    pctget_claim()
}

# The demo's own output, from the line that matches `start` to the end.
function excerpt(scenario, start, file, line, lines, started) {
    file = ENVIRON["WORK"] "/" scenario ".txt"
    while ((getline line < file) > 0)
        if ((started += line ~ start) > 0)
            lines = lines "\n" line
    close(file)
    return "```text" lines "\n```"
}

# The steps, without the PIDs, which change, and without the summary.
function snapshots(scenario, lines) {
    lines = excerpt(scenario, "^The strategies agree")
    lines = substr(lines, 1, index(lines, "\n\nSummary")) "```"
    while (match(lines, / [(]pid [0-9]+[)]/))
        lines = substr(lines, 1, RSTART - 1) sprintf("%" RLENGTH "s", "") substr(lines, RSTART + RLENGTH)
    gsub(/ +\n/, "\n", lines)
    text[scenario] = lines
}

function mean_over(workloads, fit, metric, list, count, w, sum) {
    count = split(workloads, list, ",")
    for (w = 1; w <= count; w++)
        sum += mean(list[w], fit, metric)
    return sum / count
}

function ranking(traces, s, used, looked, most, least) {
    begin_table("ranking", "strategy|utilization on the traces|failures under stress|blocks examined on the traces")
    for (s = 1; s <= 4; s++) {
        used[s] = mean_over(traces, strategy[s], "utilization")
        looked[s] = mean_over(traces, strategy[s], "examined_per_request")
        add_row(sprintf("%s|%.1f%%|%.0f|%.0f", strategy[s], 100 * used[s],
                        mean("stress", strategy[s], "failed"), looked[s]))
        most = s == 1 || used[s] > used[most] ? s : most
        least = s == 1 || looked[s] < looked[least] ? s : least
    }
    text["tightest"] = strategy[most]
    text["shortest"] = strategy[least]
    text["surest"] = leader("stress", "failed", "%f", -1)
}

# The CSV has both tables: the traces' utilization, and the one-byte blocks of memgrind-g.
function layouts(traces, trace, count, layout, blocks, heading, start, cells, l, t) {
    count = split(traces, trace, ",")
    blocks = "|one-byte blocks in " value("memgrind-g", 1, "best", "peak_heap") " bytes"
    for (t = 1; t <= count; t++)
        heading = heading "|utilization on " trace[t]
    begin_table("layouts", "header|align" heading, "header|align" blocks heading)
    text["memgrind layouts"] = markdown_heading("header|align" blocks)
    for (l = 1; l <= split(ENVIRON["LAYOUTS"], layout, " "); l++) {
        start = layout[l]
        sub(/\//, "|", start)
        blocks = "|" value("memgrind-g " layout[l], 1, "best", "live_blocks")
        cells = ""
        for (t = 1; t <= count; t++)
            cells = cells "|" ((trace[t] " " layout[l]) in seeds ? show(value(trace[t] " " layout[l], 1, "best", "utilization"), "%.1f%%") : "-")
        add_row(start cells, start blocks cells)
        text["memgrind layouts"] = text["memgrind layouts"] "\n" markdown(start blocks)
    }
}

function own_pictures(own, name, count, i, lines) {
    count = split(own, name, ",")
    for (i = 2; i <= count; i++)
        lines = lines "\n\n`" name[i] "`:\n\n![Its heap under each strategy](pictures/" name[i] ".svg)"
    text["own"] = lines == "" ? "`make report TRACES='mine.rep steps.txt'` adds your own traces or scripts to these tables, with a picture for each." : \
        "These workloads are from `TRACES`. They are in the tables above, also where the strategies tie, but not in the ranking or the claims.\n" \
        "In the next table they run on a growing heap, with that row's header and alignment. A dash marks one that cannot, such as one with `holes`." lines
}

# One rule for every claim, so that no verdict is a matter of taste.
function verdict(held, runs) {
    return sprintf("**%s** It held in %d of %d runs.",
                   held >= 0.9 * runs ? "True." : held <= 0.1 * runs ? "False." : "Only sometimes.",
                   held, runs)
}

# The verdict on "the metric is higher under one strategy than under another", over every seed.
function exceeds(workloads, metric, higher, lower, list, w, seed, held, runs) {
    for (w = split(workloads, list, ","); w > 0; w--)
        for (seed = 1; seed <= seeds[list[w]]; seed++) {
            runs++
            held += value(list[w], seed, higher, metric) > value(list[w], seed, lower, metric)
        }
    return verdict(held, runs)
}

# The verdict on "the metric lies between low and high", over every seed and strategy.
function within(workloads, metric, low, high, list, w, seed, s, number, held, runs) {
    for (w = split(workloads, list, ","); w > 0; w--)
        for (seed = 1; seed <= seeds[list[w]]; seed++)
            for (s = 1; s <= 4; s++) {
                number = value(list[w], seed, strategy[s], metric)
                runs++
                held += number > low && number < high
            }
    return verdict(held, runs)
}

function next_fit_claim(workloads) {
    text["next fit verdict"] = exceeds(workloads, "mean_external_fragmentation", "first", "next")
}

function worst_fit_claim(workloads) {
    compare("largest-hole", "memgrind-f," workloads, "mean_largest_free", "%.0f", 1)
    text["worst fit verdict"] = exceeds(workloads, "mean_largest_free", "worst", "best")
}

function knuth_claim(traces, metric) {
    metric = "mean_holes/mean_live_blocks"
    compare("holes-per-block", "many sizes,four sizes," traces, metric, "%.2f", 0)
    text["knuth verdict"] = within("many sizes", metric, 0.45, 0.55)
    text["knuth verdict, four sizes"] = within("four sizes", metric, 0.45, 0.55)
    text["knuth verdict, traces"] = within(traces, metric, 0.45, 0.55)
}

function pctget_claim() {
    compare("free-blocks", "pctget 10,pctget 50", "holes", "%.1f", 0)
    text["pctget 10 verdict"] = within("pctget 10", "holes", -1, 10)
    text["pctget 50 verdict"] = within("pctget 50", "holes", 50, 1e9)
}
