# awk -f calls.awk -f comments.awk -f mend.awk CALLS FILES: edits the files that FILES lists, which are
# copies, so that they build here as they did for the student. It prints "fixed: ..." for each change,
# "absent: NAME" for a header that may not have been handed in, and "result: ROLE VOID" or "result: ROLE
# VALUE" to say whether one of the course's calls returns a value.

function base(path) {
    sub(/.*[\/\\]/, "", path)
    return path
}

function folder(path) {
    return substr(path, 1, length(path) - length(base(path)))
}

# A platform or a browser numbers a file that it has seen before: alloc-1.h, alloc (2).h, alloc-1.v2.h.
# After seven numbers, Canvas takes a UUID. This takes one number off.
function less_numbered(name) {
    name = tolower(name)
    sub(/(-[0-9a-f]+-[0-9a-f]+-[0-9a-f]+-[0-9a-f]+-[0-9a-f]+|-[0-9]+| ?\([0-9]+\))\./, ".", name)
    return name
}

function unnumbered(name) {
    return less_numbered(name) == name ? name : unnumbered(less_numbered(name))
}

function resolves(from, name,    path, i) {
    path = folder(from) name
    while (sub(/\/\.\//, "/", path) || sub(/\/[^\/.][^\/]*\/\.\.\//, "/", path))
        continue
    for (i = 1; i <= count && !(path in handed); i++)
        if (substr(files[i], length(files[i]) - length(name)) == "/" name)
            return 1
    return path in handed
}

function look_alike(name,    i, file, renamed, found) {
    for (i = 1; i <= count; i++) {
        file = base(files[i])
        if (tolower(file) == tolower(name))
            return file
        if (less_numbered(file) == tolower(name))
            renamed = file
        if (unnumbered(file) == unnumbered(name))
            found = file
    }
    return renamed != "" ? renamed : found
}

function mend_include(file, line,    quoted, name, found) {
    match(line, /["<][^">]*[">]/)
    quoted = substr(line, RSTART, 1) == "\""
    name = substr(line, RSTART + 1, RLENGTH - 2)
    if (RSTART == 0 || resolves(file, name))
        return line
    found = quoted || name ~ /[A-Z\\]|^\// ? look_alike(base(name)) : ""
    if (found == "" && name ~ /^(\/|[A-Za-z]:|~)/)
        found = base(name)
    if (found == "" && !quoted && name ~ /[A-Z\\]/) {
        found = tolower(name)
        gsub(/\\+/, "/", found)
    }
    if (found == "" || found == base(name))
        print "absent: " (found != "" ? found : name)
    if (found == "")
        return line
    print "fixed: " substr(file, 3) " includes " name ", which was read as " found
    return "#include \"" found "\""
}

# The call that a line declares or defines, if it starts a statement that is static or inline.
function hidden_call(line, next_line) {
    if (line !~ /^[ \t]*([a-z_]+[ \t*]+)*(static|inline)([ \t\r]|$)/)
        return ""
    if (line !~ /[(;=]/)
        line = line " " next_line
    if (!sub(/[ \t]*\(.*/, "", line) || line ~ /[=;{]/)
        return ""
    sub(/.*[^A-Za-z0-9_]/, "", line)
    return plain(line) in role_of ? line : ""
}

# Notes whether the line starts a call's definition or declaration as void, or as giving a value.
function note_result(line, next_line,    name) {
    if (line ~ /^[ \t]*(void|int)[ \t\r]*$/)
        line = line " " next_line
    if (!match(line, /(^|[;} \t])(void|int|long|bool|char|short|size_t)[ \t\r]+[A-Za-z_][A-Za-z0-9_]*[ \t]*\(/))
        return
    name = line = substr(line, RSTART, RLENGTH - 1)
    sub(/[ \t]+$/, "", name)
    sub(/.*[ \t\r]/, "", name)
    if (plain(name) in role_of)
        print "result: " role_of[plain(name)] " " (line ~ /^.?void[ \t\r]/ ? "VOID" : "VALUE")
}

# The line with spaces for all that is not compiled: comments, strings, and what is under #if 0.
function code_in(line) {
    line = without_comments(line, 1)
    if (line ~ /^[ \t]*#[ \t]*if/)
        skipping += skipping || line ~ /^[ \t]*#[ \t]*if[ \t]+0[ \t\r]*$/
    else if (skipping && (line ~ /^[ \t]*#[ \t]*endif/ || (skipping == 1 && line ~ /^[ \t]*#[ \t]*el/)))
        skipping--
    return skipping ? "" : line
}

function mend(file,    lines, code, total, i, before, changed, name) {
    in_comment = skipping = 0
    while ((getline before <file) > 0) {
        lines[++total] = before
        code[total] = code_in(before)
    }
    close(file)
    for (i = 1; i <= total; i++) {
        before = lines[i]
        note_result(code[i], code[i + 1])
        if (code[i] ~ /^(\357\273\277)?[ \t]*#[ \t]*include/) {
            lines[i] = mend_include(file, before)
        } else if ((name = hidden_call(code[i], code[i + 1])) != "") {
            while (match(" " code[i] " ", /[ \t](static|inline)[ \t\r]/)) {
                lines[i] = substr(lines[i], 1, RSTART - 1) substr(lines[i], RSTART + 6)
                code[i] = substr(code[i], 1, RSTART - 1) substr(code[i], RSTART + 6)
            }
            if (!((file, name) in told))
                print "fixed: " name " is static or inline in " substr(file, 3) ", and was made global"
            told[file, name]
        }
        changed = changed || lines[i] != before
    }
    for (i = 1; i <= total && changed; i++)
        print lines[i] >file
    close(file)
}

{
    files[++count] = $0
    handed[$0]
}

END {
    for (n = 1; n <= count; n++)
        mend(files[n])
}
