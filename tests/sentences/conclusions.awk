# What an answer concludes. A set of runs is a string of their positions, as in "134".

function list_of(set,    text, i) {
    for (i = 1; i <= length(set); i++)
        text = text (i == 1 ? "" : i < length(set) ? ", " : " and ") label[substr(set, i, 1)]
    return kind == "buddy" ? "the buddy system" : text " fit"
}

function is_all(set) {
    return length(set) == runs
}

function names_of(set) {
    return is_all(set) && runs > 1 ? "every strategy" : list_of(set)
}

function capital(text) {
    return toupper(substr(text, 1, 1)) substr(text, 2)
}

function verb(stem, set) {
    return stem (is_all(set) || length(set) == 1 ? "s" : "")
}

# The runs with the least score of that name; or with sign -1, the most. Sets `top` to that score.
function leaders(table, what, sign,    set, run) {
    for (run = 1; run <= runs; run++) {
        if (run == 1 || sign * score[table, what, run] < sign * top) {
            top = score[table, what, run] + 0
            set = ""
        }
        set = set (score[table, what, run] == top ? run : "")
    }
    return set
}

function winner(table, every,    alike, set, refused, asked, text, does, retried, i, by_waste) {
    alike = is_all(leaders(table, "requests", 1))
    set = leaders(table, "refused", 1)
    refused = top
    asked = score[table, "requests", substr(set, 1, 1)]
    if (refused == asked && is_all(set) && alike)
        return "No request is placed."
    does = on_heap ? "served" : verb("place", set)
    text = is_all(set) ? capital(names_of(set)) : !refused ? "Only " list_of(set) : "No strategy " (on_heap ? "served " : "places ") every "; " list_of(set)
    for (i = 1; i <= length(set); i++)
        retried += score[table, "retried", substr(set, i, 1)] > 0
    if (!refused)
        text = text " " does " " every (!retried ? "" : retried == length(set) ? ", with a second try" : ", some with a second try")
    else
        text = text " " does (alike ? " " asked - refused " of the " asked (is_all(set) ? " requests" : "") : " all but " refused)
    if (!is_all(set) || !is_all(leaders(table, "heap", 1)))
        return text "."
    if (!on_heap && !is_all(set = leaders(table, "used", -1)))
        return text "; " list_of(set) " " verb("end", set) " with the most memory in use, " S(top) "."
    by_waste = kind == "partitions"
    set = by_waste ? leaders(table, "waste", 1) : leaders(table, "largest", -1)
    return text (is_all(set) ? "" : "; " list_of(set) " " (by_waste ? verb("waste", set) " least, " : verb("leave", set) " the largest hole, ") S(top)) "."
}

function costs(    text, set, least, worst) {
    set = leaders("csv", "heap", 1)
    least = top
    worst = label[substr(leaders("csv", "heap", -1), 1, 1)]
    if (!is_all(set))
        text = sprintf(" %s needed the smallest heap; %s fit needed %.1f%% more.", capital(list_of(set)), worst, 100 * (top - least) / least)
    set = leaders("csv", "search", 1)
    least = top
    worst = label[substr(leaders("csv", "search", -1), 1, 1)]
    return text (is_all(set) ? "" : sprintf(" %s searched least: %.1f blocks a request, against %.1f for %s fit.", capital(list_of(set)), least, top, worst))
}

function cause_now(request, has_block,    need, besides) {
    need = kind == "buddy" ? buddy_need(request) : payload_for(request)
    if (kind == "partitions")
        return free ? "no empty partition is LIMIT" : "every partition is taken"
    besides = free >= need ? "" : has_block ? ", besides its own block" : header && free + (holes - 1) * header >= need ? ", but as one hole with one header that would do" : ""
    return (need > request && free >= request ? "it needs " S(need) ", and " : "") (!free ? "nothing is free" : free < need ? "only " S(free) " is free in all" : \
        S(free) " is free, but no hole is LIMIT (external fragmentation)") besides
}

function gets_in(run, step,    later) {
    for (later = step + 1; later <= steps; later++)
        if (name[later] == name[step] && (result["csv", run, later] != "failed" || asks[later] != asks[step]))
            return result["csv", run, later] == "ok" && asks[later] == asks[step]
    return 0
}

# The runs from `run` on that have its text in `texts`, at that key.
function alike_from(run, texts, key,    set, other) {
    for (other = 1; other <= runs; other++)
        if (texts[key, other] == texts[key, run] && other < run)
            return ""
        else if (texts[key, other] == texts[key, run])
            set = set other
    return texts[key, run] == "" ? "" : set
}

# `taken` bytes of the paragraph come before these sentences.
function waits(taken,    text, sentence, told, step, run, set, before, at_first, is_past, i, other, bound) {
    for (step = 1; step <= steps; step++) {
        before = told
        for (run = 1; run <= runs; run++) {
            if ((set = alike_from(run, cause, step)) == "")
                continue
            at_first = 1
            is_past = 0
            bound = limit[step, run]
            for (i = 1; (other = substr(set, i, 1)) != ""; i++) {
                at_first = at_first && gets_in(other, step)
                bound = limit[step, other] == bound ? bound : "large enough"
                is_past += totals[step, other] != totals["end", other]
            }
            sentence = " " (told++ == before ? name[step] : "It") " must wait" (at_first ? " at first" : "") \
                (is_all(set) ? "" : " under " list_of(set)) ": " (is_past ? "at that moment, " : "") cause[step, run] "."
            sub(/LIMIT/, bound, sentence)
            if (text != "" && taken + length(text sentence) > 190)
                return text " --steps explains the other waits."
            text = text sentence
        }
    }
    return text
}

function lines_for(title,    text, run, set) {
    for (run = 1; run <= runs; run++)
        if ((set = alike_from(run, listed, title)) != "")
            text = text " " title (is_all(set) ? "" : ", under " list_of(set)) ": " listed[title, run] "."
    return text
}

function is_same(table, run, other_table, other_run, step, columns,    column, i) {
    for (i = split(columns, column); i > 0; i--)
        if (cell[row_of[table, run, step], column[i]] != cell[row_of[other_table, other_run, step], column[i]])
            return 0
    return 1
}

function other_reading(table,    run, step, waits_differ, holes_differ) {
    for (run = 1; run <= runs; run++)
        for (step = 1; step <= steps; step++) {
            waits_differ += (result["csv", run, step] == "failed") != (result[table, run, step] == "failed") || !is_same("csv", run, table, run, step, "loaded")
            holes_differ += !is_same("csv", run, table, run, step, "hole")
        }
    return !waits_differ && !holes_differ ? "" : " If your book " (kind == "holes" ? "puts only one job in each" : "reuses what a job leaves") \
        ", the " (waits_differ ? "waits" : "places") " differ."
}

function other_rover(    step, row, here, there) {
    for (step = 1; step <= steps && is_same("csv", 4, "resumed", 4, step, "result hole address loaded ends" (numbered ? " hole_size" : "")); step++)
        continue
    row = row_of["resumed", 4, step]
    here = score["csv", "failures", 4] + 0
    there = score["resumed", "failures", 4] + 0
    return step > steps ? "" : " With 'resume " (resumes_after ? "inside" : "after") "', next fit would " \
        (is_timed ? "give " name[step] " another place or time" : "put " name[step] (numbered ? " in " (is_same("csv", 4, "resumed", 4, step, "hole") ? "another part of " : "") "hole " cell[row, "hole"] : " at " S(cell[row, "address"]))) \
        (here == there ? "." : !there ? ", and place every request." : there < here ? ", and fewer would wait." : ", and more would wait.")
}

# ---- With times ----

function endings(table, wanted,    text, time, run, set) {
    for (time = 0; time <= 100; time++) {
        set = ""
        for (run = 1; run <= runs; run++)
            set = set (index(wanted, run) && score[table, "done", run] == time ? run : "")
        if (set != "")
            text = text (text == "" ? " at " : ", and at ") time " under " names_of(set)
    }
    return text "."
}

function all_run(table) {
    leaders(table, "failures", -1)
    return top == 0
}

function timed_conclusion(    text, step, run, large, first, never, later, differs) {
    leaders("csv", "failures", 1)
    text = top == steps ? "No job is loaded." : (all_run("csv") ? "All is done" : "The jobs that run are done") endings("csv", "1234")
    for (step = 1; step <= steps; step++) {
        first = asks[step] > largest_at_start && !large++ ? name[step] : first
        for (run = 1; run <= runs; run++) {
            never += result["csv", run, step] == "failed" && asks[step] <= largest_at_start
            differs += !is_same("csv", run, "other", run, step, "result hole address loaded ends")
        }
    }
    for (run = 1; run <= runs; run++)
        later = later (score["csv", "done", run] != score["other", "done", run] ? run : "")
    if (large)
        text = text " " first (large > 1 ? " and " large - 1 " more fit" : " fits") " in no " word ", and hold" (large > 1 ? "" : "s") " up nobody."
    return text (never ? " A job that is never loaded still waits when nothing is left to happen." : "") \
        (never || large ? " The figures count the jobs that ran." : "") \
        (cpus ? " Loaded jobs start in the order of loading, " cpus " at a time. A wait lasts until the start." : "") \
        (is_strict ? " A waiting job holds up those behind it. With 'queue overtake'" : " A waiting job does not hold up those behind it. With 'queue strict'") \
        (later != "" ? ", " (all_run("other") ? "all" : "the jobs that run") " would be done" endings("other", later) : \
        differs ? ", some jobs would have other times or places, but the last would end at the same time." : " the answer is the same.")
}
