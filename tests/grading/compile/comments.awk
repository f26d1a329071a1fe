# Removes the comments from a C or C++ file, a line at a time, for bare.awk, mend.awk and prototypes.awk.

function spaces(text) {
    gsub(/./, " ", text)
    return text
}

# The line with spaces for its comments, and for its strings too if asked. Set in_comment to 0 for a new file.
function without_comments(line, no_strings,    text, end, token) {
    while (line != "") {
        if (in_comment) {
            end = index(line, "*/")
            in_comment = !end
            token = end ? substr(line, 1, end + 1) : line
            text = text spaces(token)
        } else if (!match(line, /\/[\/*]|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'/)) {
            return text line
        } else {
            text = text substr(line, 1, RSTART - 1)
            line = substr(line, RSTART)
            token = line ~ /^\/\// ? line : substr(line, 1, RLENGTH)
            in_comment = token == "/*"
            text = text (token ~ /^\// || no_strings ? spaces(token) : token)
        }
        line = substr(line, length(token) + 1)
    }
    return text
}
