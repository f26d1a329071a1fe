# awk -v folders='A B' -f include.awk page.html: replaces each line @FILE@ with the text of FILE from
# those folders. The editor's files are in web/. Without that folder, the page has no editor.
!/^@.*@$/ {
    print
    next
}

{
    count = split(folders, folder, " ")
    for (i = 1; i <= count; i++)
        while ((getline line <(folder[i] "/" substr($0, 2, length($0) - 2))) > 0)
            print line
}
