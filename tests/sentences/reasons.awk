# Plays one run on memory.awk's memory, and says what each step did. `row` is the request's in the CSV.

function address(i) {
    return S(off[i] + (on_heap ? 0 : header))
}

# The CSV names a numbered hole and its size. Of two such pieces, next fit takes the one ahead.
function hole_taken(row, strategy,    i, found) {
    if (!numbered)
        return block_at(on_heap ? cell[row, "offset"] : cell[row, "address"] - header)
    for (i = n; i > 0; i--)
        if (who[i] == "" && num[i] == cell[row, "hole"] && size[i] == cell[row, "hole_size"] &&
            !(found && strategy == "next" && end_of(i) <= rover && end_of(found) > rover))
            found = i
    return found
}

function choice(i, strategy,    wraps, inside, tied, j) {
    wraps = end_of(i) <= rover
    inside = !wraps && off[i] < rover
    if (strategy == "next" && fitting > !wraps && on_heap)
        return wraps ? "wraps from rover " rover : inside ? "rover " rover " lies inside it" : "first from rover " rover
    if (strategy == "next" && fitting > !wraps)
        return (inside ? "the rover lies inside this merged hole" : wraps ? "the first that fits, after wrapping around from the rover" : \
            "the first that fits from the rover on") (numbered ? "" : " (it is at " S(rover) ")")
    if (fitting == 1)
        return "the only one that fits"
    for (j = 1; j <= n; j++)
        tied += who[j] == "" && size[j] == size[i]
    return (strategy == "best" ? "smallest" : strategy == "worst" ? "largest" : on_heap ? "lowest" : "first") " of " fitting " that fit" \
        (tied > 1 && strategy ~ /best|worst/ && !on_heap ? ", and the first of " tied " of that size" : "")
}

function grow(request,    more) {
    if (who[n] != "")
        append_block(-header, "", 0)
    more = int((payload_for(request) - size[n] + 4095) / 4096) * 4096
    size[n] += more
    heap += more
}

function place(step, row, strategy,    old, i, text, hole_end, rest) {
    old = block_of(name[step])
    if (!fitting)
        grow(asks[step])
    i = hole_taken(row, strategy)
    text = numbered ? "" : (old ? "moves to " : "at ") address(i) (fitting ? ", " : ": ")
    if (!fitting)
        text = text "no hole fits, so the heap grows to " heap
    else if (numbered)
        text = word " " num[i] " (" (size[i] == first_size[num[i]] ? "" : "a free " S(size[i]) " of its ") S(first_size[num[i]]) "): " choice(i, strategy)
    else
        text = text "hole of " S(size[i]) ": " choice(i, strategy)
    hole_end = end_of(i)
    if (old)
        who[old] = "old"
    rest = fit(i, asks[step])
    who[i] = name[step]
    rover = resumes_after ? hole_end : end_of(i)
    if (!on_heap)
        text = text (rest ? "; splits it, and " S(rest) " stays free" : waste[i] ? "; takes all of it, and wastes " S(waste[i]) : "; fills it exactly")
    if (old)
        release(block_of("old"), step)
    return text
}

function resize(step, i,    grows) {
    if ((grows = asks[step] > size[i]))
        join_next(i)
    if (fit(i, asks[step]) && !grows)
        release(i + 1, step)
    return "stays at " address(i) ": " (grows ? "it grows into the hole after it" : "the block is big enough")
}

function lack_of_room() {
    if (!free)
        return kind == "partitions" ? "every partition is taken" : "nothing is free"
    return S(free) " is free, and the largest " (kind == "partitions" ? "empty partition" : "hole") " is " S(largest)
}

function refuse(step,    room) {
    room = free + holes * header + (most ? most - heap : 0)
    is_fragmented = room >= header + payload_for(asks[step])
    if (on_heap)
        return "FAILS, " (is_fragmented ? "fragmented" : "full") ": " free " bytes free, largest hole " largest
    return "must wait: " lack_of_room()
}

function give_back(step, i,    text) {
    text = numbered ? "frees its block in " word " " num[i] : "frees the block at " address(i)
    i = release(i, step)
    return text "; " (went_left && went_right ? "merges both ways into" : went_left ? "merges left into" : \
        went_right ? "merges right into" : "leaves") " a hole of " S(size[i])
}

# ---- Buddies ----

function buddy_need(request,    span) {
    for (span = smallest; span < request; span *= 2)
        continue
    return span
}

function halve(step, row,    i, j, tied, text) {
    i = hole_taken(row)
    for (j = 1; j <= n; j++)
        tied += who[j] == "" && size[j] == size[i]
    text = "needs a block of " S(buddy_need(asks[step])) ". The smallest free one that fits is " S(size[i]) " at " S(off[i]) \
        (tied > 1 ? ", the lowest of that size." : ".")
    while (size[i] > cell[row, "hole_size"]) {
        text = text " Splits " S(size[i]) " in two: " S(size[i] / 2) " at " S(off[i] + size[i] / 2) " stays free."
        cut(i, size[i] / 2)
    }
    who[i] = name[step]
    waste[i] = cell[row, "left"] + 0
    return text " Takes " S(size[i]) " at " S(off[i]) ", and wastes " (waste[i] ? S(waste[i]) : "nothing") "."
}

function pair_up(i,    text, is_low, at, buddy, j) {
    text = "frees " S(size[i]) " at " S(off[i]) "."
    who[i] = ""
    waste[i] = 0
    while (n > 1) {
        is_low = off[i] / size[i] % 2 == 0
        buddy = block_at(at = off[i] + (is_low ? size[i] : -size[i]))
        if (who[buddy] != "" || size[buddy] != size[i])
            break
        text = text " Its buddy at " S(at) " is free: they merge into " S(2 * size[i]) "."
        join_next(i = is_low ? i : buddy)
    }
    if (n > 1)
        text = text " Its buddy, " S(size[i]) " at " S(at) ", is " (size[buddy] == size[i] ? "in use." : "split, and partly in use.")
    for (j = i - 1; j <= i + 1; j += 2)
        if (j >= 1 && j <= n && who[j] == "")
            text = text " The free " S(size[j]) " beside it, at " S(off[j]) ", is not its buddy, so the two stay apart."
    return text
}

# ---- A step ----

function play(step, row, strategy,    i, text) {
    survey(asks[step])
    i = name[step] != "" ? block_of(name[step]) : 0
    if (op[step] == "compact") {
        slid = compact()
        return (slid ? "slides " S(slid) " down" : "moves nothing") (who[n] == "" ? ", and leaves one hole of " S(size[n]) : ": there is no hole")
    }
    if (op[step] == "f")
        return !i ? "no block to free" : kind == "buddy" ? pair_up(i) : give_back(step, i)
    if (cell[row, "result"] == "skipped")
        return "skipped: it already has its block"
    if (cell[row, "result"] == "failed")
        text = refuse(step)
    else if (i && hole_taken(row) == i)
        text = resize(step, i)
    else
        text = kind == "buddy" ? halve(step, row) : place(step, row, strategy)
    return text (cell[row, "examined"] > 0 ? "; examined " cell[row, "examined"] : "")
}
