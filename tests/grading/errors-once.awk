# Copies a record, without a compiler's error that it has shown already. Two files may include one wrong
# header, and a main may share a file with the allocator.

$1 == "check:" {
    is_main = $2 == "main_builds"
}

$1 != "message:" && !(is_main && $1 == "story:") {
    printf "%s", is_repeat ? "" : context
    if (is_repeat && is_main && !has_new)
        print "story: the compiler's errors are those above"
    print
    context = ""
    is_repeat = has_new = 0
    next
}

# These lines come before the error that they belong to. Any other line belongs to the one before it.
/^[a-z]+: (In file included from| +from )|: (In [a-z ]*function|At top level)/ {
    context = context $0 "\n"
    next
}

/[Ee]rror: / {
    is_repeat = is_shown[substr($0, length($1) + 1)]++
    has_new = has_new || !is_repeat
}

{
    printf "%s", is_repeat ? "" : context $0 "\n"
    context = ""
}
