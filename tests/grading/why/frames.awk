# awk -f frames.awk FILES BACKTRACE: prints up to five frames of gdb's or lldb's backtrace, each with its line
# of code. It keeps only the frames in $PROGRAM, or in the student's files, which FILES lists under $CODE.

# The one file that a debugger may mean by this name. lldb gives no folders.
function file_for(name,    i, found) {
    sub(/^(\.\/)+/, "", name)
    for (i = 1; i <= count; i++) {
        if (files[i] == name)
            return name
        if (substr(files[i], length(files[i]) - length(name)) == "/" name)
            found = found == "" ? files[i] : "/"
    }
    return found == "/" ? "" : found
}

function code_at(path, number,    line) {
    while (number-- > 0 && (getline line <path) > 0)
        continue
    close(path)
    gsub(/^[ \t]+|\r/, "", line)
    return line
}

FILENAME == ARGV[1] {
    files[++count] = substr($0, 3)
    next
}

/^#[0-9]|^ *\*? *frame #[0-9]/ && match($0, / at .*:[0-9]+$/) && shown < 5 {
    place = substr($0, RSTART + 4)
    match($0, /#[0-9]+/)
    if (is_told[substr($0, RSTART, RLENGTH)]++) # lldb gives the first twice
        next
    sub(/^[^`]*`|^#[0-9]+ +(0x[0-9a-f]+ in )?/, "")
    sub(/[ (].*/, "")
    match(place, /:[0-9]+(:[0-9]+)?$/)
    number = substr(place, RSTART + 1) + 0
    file = $0 == "main" ? ENVIRON["PROGRAM"] : file_for(substr(place, 1, RSTART - 1))
    if (file == "")
        next
    print "  " (shown++ ? "called from " : "in ") $0 ", at " file ":" number
    print "      " code_at($0 == "main" ? file : ENVIRON["CODE"] "/" file, number)
}
