# Copies a record, but shows each compiler error only once. An error is repeated if two files include the same
# wrong header, or if the student's main is in the same file as the allocator.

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
