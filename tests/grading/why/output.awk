# Formats the output of the program that `make why` builds. The grader's lines start with ">>> ". All other
# text is from the student's code, and is quoted after "|". That text may lack a line end, or be endless.

function quote(text) {
    repeats = quoted && text == previous ? repeats + 1 : 0
    previous = text
    if (repeats > 3)
        return
    if (++quoted <= 50)
        print "  | " (repeats == 3 ? "(and that again)" : text)
    else if (quoted == 51)
        print "  | (and more)"
}

{
    at = index($0, ">>> ")
    if (at != 1)
        quote(at ? substr($0, 1, at - 1) : $0)
    if (at == 0)
        next
    own = substr($0, at + 4)
    print (NR > 1 && own !~ /^( |memset)/ && last !~ /^total = / ? "\n" : "") own
    last = own
    quoted = repeats = 0
}
