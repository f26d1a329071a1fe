# Reads the course's headers, which are the files after calls.txt. It needs calls.awk and comments.awk
# before it. It fills these arrays for the script that follows:
#   prototype_of[NAME], parameters_of[NAME]   for each function, in the order of functions[]
#   line_of[NAME]                             "FILE:NUMBER: TEXT" of the first line that has this word

FNR == 1 {
    in_comment = is_directive = 0
}

{
    sub(/\r$/, "")
    code = without_comments($0, 1)
    total = split(code, words, /[^A-Za-z0-9_]+/)
    for (i = 1; i <= total; i++)
        if (!(words[i] in line_of))
            line_of[words[i]] = FILENAME ":" FNR ": " $0
    is_directive = is_directive || code ~ /^[ \t]*#/
    if (!is_directive)
        text = text " " code
    is_directive = is_directive && code ~ /\\$/
    for (; index(text, ";") > 0; text = substr(text, index(text, ";") + 1))
        note_statement(substr(text, 1, index(text, ";") - 1))
}

function note_statement(statement,    name) {
    gsub(/[ \t]+/, " ", statement)
    gsub(/^(.*[{}])? ?(extern )?| $/, "", statement)
    if (statement !~ /^[A-Za-z_][A-Za-z0-9_ *]*[ *][A-Za-z0-9_]+ ?\([^()]*\)$/ || statement ~ /^(typedef|return|else) /)
        return
    name = statement
    sub(/ ?\(.*/, "", name)
    sub(/.*[ *]/, "", name)
    functions[++function_count] = name
    prototype_of[name] = statement
    gsub(/^.*\( ?| ?\)$/, "", statement)
    parameters_of[name] = statement
}
