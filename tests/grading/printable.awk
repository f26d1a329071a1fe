# Makes text harmless to a terminal and to XML, and cuts each line at 200 characters. It reads bytes.
# Latin, Greek and Cyrillic letters, arrows and the lines of a table stay. Any other character becomes ?.
{
    rest = $0
    line = ""
    for (count = 0; count < 200 && rest != ""; rest = substr(rest, RLENGTH + 1)) {
        if (match(substr(rest, 1, 200 - count), /^[ -~]+/))
            count += RLENGTH - 1
        else if (!match(rest, /^([\303-\323]|\342[\206\224-\226])[\200-\277]/))
            RLENGTH = sub(/^([\302-\364][\200-\277]+|.)/, "?", rest)
        line = line substr(rest, 1, RLENGTH)
        count++
    }
    print line
}
