# awk -v folder=FOLDER -f slips.awk SOURCE: writes a copy of the source for each slip of one token or
# one line in a function's body, as FOLDER/NAME-FUNCTION-LINE-NUMBER.c. NAME is given with -v too.

# Each rule has the old text, a colon, and the new text.
BEGIN {
    rule_count = split(" < : <= ; <= : < ; > : >= ; >= : > ; < : > ; > : < ; <= : >= ; >= : <= ; == : != ; != : == ;" \
        " + : - ; - : + ; && : || ; || : && ; += : = ; += : -= ; -= : += ; / : * ;true:false;false:true;" \
        " = 1: = 0; = 0: = 1;return 0:return 1;return -1:return 0;(!:(; !: ;->next:;(char *):", rules, ";")
}

{
    lines[NR] = $0
    if (/^[a-z].*\) \{$/) {
        called = $0
        sub(/\(.*/, "", called)
        sub(/.*[ *]/, "", called)
    } else if (/^}/) {
        called = ""
    } else if (called != "") {
        function_at[NR] = called
    }
}

function write_slip(number, text,    file, i) {
    file = folder "/" name "-" function_at[number] "-" number "-" ++slips[number] ".c"
    for (i = 1; i <= NR; i++)
        print (i == number ? text : lines[i]) >file
    close(file)
}

function replace_each(number, code, old, new,    done, at) {
    while ((at = index(substr(code, done + 1), old)) > 0) {
        write_slip(number, substr(code, 1, done + at - 1) new substr(code, done + at + length(old)))
        done += at
    }
}

# Such as " - size" or " + sizeof(Header)".
function forget_each_term(number, code,    done) {
    while (match(substr(code, done + 1), / [-+] (sizeof\([A-Za-z]+\)|[a-z_]+(->[a-z]+)?)/)) {
        write_slip(number, substr(code, 1, done + RSTART - 1) substr(code, done + RSTART + RLENGTH))
        done += RSTART + RLENGTH - 1
    }
}

END {
    for (number = 1; number <= NR; number++) {
        if (!(number in function_at))
            continue
        code = lines[number]
        sub(/ *\/\*.*/, "", code)
        for (i = 1; i <= rule_count; i++) {
            split(rules[i], texts, ":")
            replace_each(number, code, texts[1], texts[2])
        }
        forget_each_term(number, code)
        if (code ~ /^ +[a-z_*>-]+( [-+]?= |\().*;$/)
            write_slip(number, ";")
    }
}
