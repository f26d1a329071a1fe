# Holds the page's data against the CSV, and its pictures against its sentences. Prints each fault,
# and then what it has met. A case is "@case SCRIPT", its CSV, "@data", and the data with a line
# for each JSON object. Sizes have no unit.

function need(is_true, fault) {
    if (!is_true)
        print script "\n    step " step ", " strategy ": " fault
}

function member(text, key) {
    if (!match(text, "\"" key "\":(\"[^\"]*\"|[^,}]*)"))
        return ""
    text = substr(text, RSTART + length(key) + 3, RLENGTH - length(key) - 3)
    gsub(/"/, "", text)
    return text
}

function setting(word, otherwise) {
    return match(script, word " [0-9]+") ? substr(script, RSTART + length(word), RLENGTH - length(word)) + 0 : otherwise
}

function csv(column) {
    return cell[strategy, name, column]
}

function is_csv_place(i) {
    if (at[i] == "")
        return hole[i] == csv("hole") && (who[i] != "" || size[i] == csv("hole_size"))
    return at[i] + is_buddy * header == csv(on_heap ? "offset" : "address")
}

# The blocks follow each other, and each one's size, waste and header make up its span.
function check_strip(    i) {
    for (i = 1; i <= blocks; i++) {
        need((is_buddy ? size[i] : size[i] + waste[i] + header) == span[i], "a size is not its block's")
        need(i == 1 || at[i] == "" || at[i] == at[i - 1] + span[i - 1], "an address is not its block's")
    }
}

function check_question(rest,    i, needed, chosen, fitting, waits, why) {
    needed = int((asks + header + align - 1) / align) * align - (is_buddy ? 0 : header)
    for (i = 1; i <= blocks; i++) {
        need((mark[i] == "small") == (who[i] == "" && size[i] < needed), "a hole of " size[i] " is marked '" mark[i] "'")
        fitting += who[i] == "" && size[i] >= needed
        met["exact fits"] += who[i] == "" && size[i] == needed
        chosen = mark[i] == "chosen" ? i : chosen
    }
    waits = csv("result") == "failed" || member(question, "when") + 0 < 100 * csv("loaded")
    met[waits ? "waits" : "placements"]++
    met["named"] += is_named
    why = member(rest, "why")
    need(member(question, "waits") == waits && (why ~ /wait/) == waits, "it should " (waits ? "" : "not ") "wait: " why)
    need(waits ? !chosen : chosen && is_csv_place(chosen), "the wrong hole is chosen")
    need(!match(why, /of [0-9]+ that fit/) || substr(why, RSTART + 3) + 0 == fitting, fitting " fit, but: " why)
    need(is_buddy || member(rest, "rule") !~ /^A (waiting|buddy)/ || waits, "the rule is not the strategy's")
}

function check_dump(dump,    rows, row, i) {
    need(split(dump, rows, /\\u000a/) == blocks + 2, "the dump has other blocks")
    for (i = 1; i <= blocks; i++) {
        split(rows[i + 1], row, " ")
        need(row[1] == at[i] && row[2] == size[i] + waste[i], "the dump has " rows[i + 1])
    }
}

function check_run(rest,    i, own, why) {
    if (on_heap)
        check_dump(member(rest, "dump"))
    if (name == "")
        return
    for (i = 1; i <= blocks; i++)
        own = who[i] == name ? i : own
    why = member(rest, "why")
    need((member(rest, "named") == 1) == is_named, "'named' is wrong")
    need((member(rest, "failed") == 1) == (csv("result") == "failed") && !own == (csv("result") == "failed"), "it is " csv("result"))
    need(!own || (is_csv_place(own) && size[own] == (is_buddy ? csv("hole_size") : asks)), "the block is not the CSV's")
    need(!own || at[own] == "" || index(why, (is_buddy ? "Takes " size[own] " at " : "at ") at[own] ","), "the strip has " at[own] ", but: " why)
    met["too large"] += why ~ /larger than any/
    need(why !~ /larger than any/ || rules ~ /larger than any [a-z]+ at the start fails at once, and holds up nobody/, "no rule says so")
}

/^@case / {
    script = substr($0, 7)
    on_heap = script ~ /^heap/
    is_buddy = script ~ /^buddy/
    header = setting("header", on_heap * 16)
    align = setting("align", on_heap ? 16 : 1)
    split("", cell)
    in_data = 0
    next
}

/^@data/ { in_data = 1 }

!in_data {
    split($0, row, ",")
    for (i = /^strategy/ ? split($0, heading, ",") : 0; i > 0; i--)
        name_at = heading[i] == "name" ? i : name_at
    for (i = 1; i in heading && row[3] != "free"; i++)
        cell[row[1], row[name_at], heading[i]] = row[i]
}

/^"steps"/ {
    rules = member($0, "rules")
    text = substr($0, index($0, "\"strategies\":[") + 14)
    gsub(/"|\].*/, "", text)
    split(text, strategies, ",")
}

/^"step"/ {
    step = member($0, "step")
    split(member($0, "request"), word, " ")
    name = word[1] == "alloc" ? word[2] : ""
    asks = word[3]
    is_named = word[4] ~ /^(best|worst|first|next)$/
    runs_for = member($0, "request")
    sub(/.* for /, "", runs_for)
    run = 0
}

/^"blocks"/ { strategy = strategies[++run] }
/^"blocks"|^"when"/ { question = /^"when"/ ? $0 : ""; blocks = 0 }

/^"arrives"/ {
    need(member($0, "loaded") == csv("loaded") && member($0, "ends") == csv("ends") && \
        member($0, "starts") == csv("ends") - runs_for, "the job's times are not the CSV's")
}

/^"span"/ {
    own = substr($0, 1, index($0, "}"))
    blocks++
    span[blocks] = member(own, "span") + 0; at[blocks] = member(own, "at"); who[blocks] = member(own, "name")
    size[blocks] = member(own, "size") + 0; waste[blocks] = member(own, "waste") + 0
    hole[blocks] = member(own, "hole"); mark[blocks] = member(own, "mark")
    if (substr($0, length(own) + 1, 1) != "]")
        next
    check_strip()
    if (question != "")
        check_question(substr($0, length(own) + 1))
    else
        check_run(substr($0, length(own) + 1))
}

END {
    print "met", met["placements"] + 0, met["waits"] + 0, met["exact fits"] + 0, met["named"] + 0, met["too large"] + 0
}
