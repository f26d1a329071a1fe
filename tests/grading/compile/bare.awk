# awk -f comments.awk -f bare.awk FILE: prints C or C++ without its comments, and with one space for each run
# of spaces. With NO_STRINGS set in the environment, the strings are removed too.
{
    text = without_comments($0, ENVIRON["NO_STRINGS"])
    gsub(/[ \t\r\f]+/, " ", text)
    print text
}
