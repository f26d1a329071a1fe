# awk -f paper.awk -f findings.awk RUNS page=NAME TEMPLATE...: writes each template, with each
# {{name}} filled in, to $WORK/NAME.
# This file reads the runs and sets tables; findings.awk says what goes in them.

FNR == 1 && NR == 1 {
    split($0, column, ",")
    split("best worst first next", strategy, " ")
    next
}

FNR == NR {
    count = split($0, field, ",")
    seeds[field[1]] = field[2] + 0
    for (i = 4; i <= count; i++)
        measured[field[1], field[2], field[3], column[i]] = field[i]
    next
}

!found++ {
    find()
}

{
    while (match($0, /[{][{][^}]*[}][}]/)) {
        key = substr($0, RSTART + 2, RLENGTH - 4)
        if (!(key in text))
            stop("the template asks for " key)
        $0 = substr($0, 1, RSTART - 1) text[key] substr($0, RSTART + RLENGTH)
    }
    print > (ENVIRON["WORK"] "/" page)
}

function stop(message) {
    print "report: " message ", which was not measured" | "cat >&2"
    exit 1
}

# A metric may be a quotient, "a/b".
function value(workload, seed, fit, metric, part) {
    if (split(metric, part, "/") == 2)
        return value(workload, seed, fit, part[1]) / value(workload, seed, fit, part[2])
    if (measured[workload, seed, fit, metric] == "")
        stop("a table asks for " metric " of " workload)
    return measured[workload, seed, fit, metric] + 0
}

function mean(workload, fit, metric, seed, sum) {
    for (seed = 1; seed == 1 || seed <= seeds[workload]; seed++)
        sum += value(workload, seed, fit, metric)
    return sum / seeds[workload]
}

function deviation(workload, fit, metric, seed, sum, centre, gap) {
    centre = mean(workload, fit, metric)
    for (seed = 1; seed <= seeds[workload]; seed++) {
        gap = value(workload, seed, fit, metric) - centre
        sum += gap * gap
    }
    return seeds[workload] > 1 ? sqrt(sum / (seeds[workload] - 1)) : 0
}

# A format that ends in %% shows a fraction as a percentage.
function show(number, format) {
    return sprintf(format, format ~ /%%$/ ? 100 * number : number)
}

function markdown_heading(heading, rule) {
    rule = heading
    gsub(/[^|]+/, "--:", rule)
    sub(/^--:/, "---", rule)
    return markdown(heading) "\n|" rule "|"
}

# A "|" separates cells. The table becomes {{name}}, and tables/name.csv. Its rows for memgrind are
# in that file too, but go to {{memgrind name}}.
function begin_table(name, heading, csv_heading) {
    close(csv)
    table = name
    csv = ENVIRON["WORK"] "/tables/" name ".csv"
    text[table] = table_heading = markdown_heading(heading)
    text["memgrind " table] = "The four strategies tie on every workload."
    print_csv(csv_heading != "" ? csv_heading : heading)
}

function add_row(cells, csv_cells, name) {
    name = (cells ~ /^memgrind-.[|]/ ? "memgrind " : "") table
    text[name] = (text[name] ~ /^[|]/ ? text[name] : table_heading) "\n" markdown(cells)
    print_csv(csv_cells != "" ? csv_cells : cells)
}

function markdown(cells) {
    gsub(/[|]/, " | ", cells)
    return "| " cells " |"
}

function print_csv(cells) {
    gsub(/[|]/, ",", cells)
    print cells > csv
}

# A row a workload and a column a strategy. `better` is 1 or -1 to set the winner in bold, or 0.
# Where a winner is sought, a row whose four means look the same goes into the CSV alone,
# unless it is one of the user's own.
function compare(name, workloads, metric, format, better, list, count, w, s, cells, plain, cell,
                 centre, spread, winner, differs) {
    begin_table(name, "workload|best|worst|first|next",
                "workload|best|best_sd|worst|worst_sd|first|first_sd|next|next_sd")
    count = split(workloads, list, ",")
    for (w = 1; w <= count; w++) {
        cells = plain = list[w]
        differs = 0
        winner = better ? leader(list[w], metric, format, better) : ""
        for (s = 1; s <= 4; s++) {
            centre = mean(list[w], strategy[s], metric)
            spread = deviation(list[w], strategy[s], metric)
            cell = show(centre, format)
            differs += cell != show(mean(list[w], strategy[1], metric), format)
            cells = cells "|" (strategy[s] == winner ? "**" cell "**" : cell)
            cells = cells (seeds[list[w]] > 1 ? " ± " show(spread, format) : "")
            plain = plain sprintf("|%.4f|%.4f", centre, spread)
        }
        if (differs || !better || list[w] ~ /[.]/)
            add_row(cells, plain)
        else
            print_csv(plain)
    }
}

# The strategy with the highest mean (better = 1) or the lowest (-1); "" if two look the same.
function leader(workload, metric, format, better, s, score, top, name) {
    for (s = 1; s <= 4; s++) {
        score = better * show(mean(workload, strategy[s], metric), format)
        if (s == 1 || score >= top) {
            name = s > 1 && score == top ? "" : strategy[s]
            top = score
        }
    }
    return name
}
