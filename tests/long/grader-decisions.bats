#!/usr/bin/env bats
# Slow to compile. A person's decisions: to-mark.csv, the penalty and the class page.
# SEED and DRAWS in the environment give other draws.
# shellcheck disable=SC2034 # clerk.bash reads more_rubric, clerk and script
load ../helper
load ../clerk
load ../grader

IN_PLACE=MARKS=results/to-mark.csv BOM=$'\357\273\277'

# The marks are out of 17. The word "unsure" in a submission leaves the check four unchecked, and
# the file `meanwhile` is run while the class is graded.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    more_rubric='report hand 10' script=$PWD/stand-in.sh
    cat >"$script" <<END
bash "$ROOT/tests/programs/stand-in.sh" "\$@" || exit
[ ! -e meanwhile ] || bash meanwhile
if [ "\$1" = checks ] && grep -rq unsure "\$3/sources"; then
    { sed '\$d' "\$3/record" && printf '%s\n' 'reason: it is <unsure>' 'verdict: unchecked'; } >"\$3/new"
    mv "\$3/new" "\$3/record"
fi
END
}

under_sanitizers() {
    sanitized decisions clerk
    clerk=$BUILT/decisions/clerk
}

total_of() { # NAME
    sed -n 's/^Total: \(.*\) of .*/\1/p' "results/$1.txt"
}

marks() { # ROW...
    printf '%s\n' name,item,points,comment "$@" >marks.csv
}

# enter NAME ITEM POINTS [COMMENT]: into to-mark.csv as the grader wrote it.
enter() {
    sed "s/^\(\"$1\",\"$2\"\),,/\1,$3,${4:-}/" results/to-mark.csv >entered && mv entered results/to-mark.csv
}

# The rows of to-mark.csv, however it was saved, with bars between the cells. No cell has a separator.
cells_of_to_mark() {
    local from=UTF-8
    [ "$(od -An -N1 -tx1 results/to-mark.csv | tr -d ' \n')" != ff ] || from=UTF-16
    { iconv -f $from -t UTF-8 results/to-mark.csv >text 2>/dev/null || iconv -f WINDOWS-1252 -t UTF-8 results/to-mark.csv >text; }
    sed "s/^$BOM//; s/because it is.*/because/; s/checked, /checked /; s/\([0-9]\),\(5\"*[;"$'\t'"]\)/\1.\2/" text | tr -d '"\r' | tr ',;\t' '|||'
}

# save_as_a_spreadsheet FILE: its rows of cells become to-mark.csv, in a drawn way.
save_as_a_spreadsheet() {
    local separator quote end order numbers
    draw , ';' $'\t' && separator=$drawn
    draw '' '"' && quote=$drawn
    draw '' $'\r' && end=$drawn
    draw cat sort 'sort -r' && order=$drawn
    draw text numbers && numbers=$drawn
    { sed 1q "$1" && sed 1d "$1" | $order; } | S=$separator Q=$quote E=$end N=$numbers awk -F '|' '{
        if (ENVIRON["N"] == "numbers") sub(/^\0470*/, "", $1)
        if (ENVIRON["S"] != ",") sub(/[.]/, ",", $3)
        for (i = 1; i <= 6; i++) printf "%s", ENVIRON["Q"] $i ENVIRON["Q"] (i < 6 ? ENVIRON["S"] : ENVIRON["E"] "\n")
    }' >saved
    draw plain marked UTF-16LE WINDOWS-1252
    case $drawn in
    plain) cat saved ;;
    marked) printf %s "$BOM" && cat saved ;;
    UTF-16LE) printf '\377\376' && iconv -f UTF-8 -t "$drawn" saved ;;
    *) iconv -f UTF-8 -t "$drawn" saved ;;
    esac >results/to-mark.csv
}

names_on_page() {
    sed -n 's/^<tr[^>]*><th><a [^>]*>\([^<]*\)<.*/\1/p' results/index.html
}

# The files that the page links to, each followed by a bar.
linked_files() {
    local address
    grep -o 'href="[^"]*"' results/index.html | cut -d '"' -f 2 | while read -r address; do
        [[ $address =~ ^[-A-Za-z0-9._/%]+$ ]] || echo "not encoded: $address"
        printf '%b|' "${address//%/\\x}"
    done
}

@test "to-mark.csv has a row for each open line, with its worth and its reason, and empty rows change nothing" {
    put class/a/x 'one two four' && put class/b_LATE_101_900_x.c 'one unsure' && put class/c/x broken
    run_class
    same "$(cat results/to-mark.csv)" <<END
${BOM}name,item,points,comment,out_of,why
"a","report",,,10,"marked by hand"
"b_101","four",,,4,"not checked, because it is <unsure>"
"b_101","report",,,10,"marked by hand"
"b_101","penalty",,,,"handed in late"
"c","unchecked",,,7,"not graded: "
"c","report",,,10,"marked by hand"
END
    before=$(cat results/*.*)
    { cat results/to-mark.csv && printf '%s\n' gone,report a,style a,report; } >marks.csv
    run_class MARKS=marks.csv
    alike "$(cat results/*.*)" "$before"
    marks a,report,0, b_101,four,,look b_101,penalty,0, c,one,1,
    run_class MARKS=marks.csv
    same "$(sed 1d results/to-mark.csv | cut -d , -f 1,2 | xargs)" 'b_101,four b_101,report c,two c,four c,report'
}

@test "saved in place in any way, run after run as the class grows, every entry counts and every open line has one row" {
    under_sanitizers
    names=(007 Zoë '=a' 0042 '@b' 'Müller X' '-c' 12 '+d' É) wanted=()
    for ((round = 0; round < ${DRAWS:-10} && round < ${#names[@]}; round++)); do
        put "class/${names[round]}/x" 'one unsure' && wanted[round]=10
        [ $round -gt 0 ] && run_class $IN_PLACE >said 2>&1 || run_class >said
        cells_of_to_mark >cells
        same "$(sed 1d cells | cut -d '|' -f 1,2 | sed "s/^'*0*//" | sort -u | grep -c .) $(grep -c . cells)" "$((2 * round + 2)) $((2 * round + 3))"
        for ((i = 0; i <= round; i++)); do
            same "$(total_of "${names[i]}")" "$(sed 's/\(.\)$/.\1/; s/\.0$//' <<<"${wanted[i]}")"
            lacks "$(grep comment "results/${names[i]}.txt")" 'marked by hand'
            draw four report && item=$drawn
            draw 5 20 35 0 && tenths=$drawn
            N=${names[i]#00} awk -F '|' -v OFS='|' -v item="$item" -v points="$((tenths / 10)).$((tenths % 10))" '
                { name = $1; sub(/^\047*0*/, "", name); sub(/[.]0$/, "", points) }
                name == ENVIRON["N"] && $2 == item && $3 == "" { $3 = points; $4 = "très bien"; is_new = 1 }
                { print } END { exit !is_new }' cells >new && wanted[i]=$((wanted[i] + tenths))
            mv new cells
        done
        save_as_a_spreadsheet cells
    done
    has "$(cat results/007.txt)" 'comment: très bien'
}

@test "in place, rows are only added, under the TA's own columns, and the earlier file is kept" {
    put class/a/x one
    run_class
    printf 'My marks\r\nPoints;mine;Item;Name\r\n7,5;ask;report;a' | tee before >results/to-mark.csv
    run_class $IN_PLACE
    cmp before results/to-mark.csv
    put class/Ş𝒳/x two && put class/$'M\374ller'/x two || skip 'names must be UTF-8 here'
    run -0 run_class $IN_PLACE
    has "$output" 'Rows added at the end of to-mark.csv: 2.'
    same "$(cat results/to-mark.csv)" "$BOM$(cat before)"$'\r\n;;"report";"Müller"\r\n;;"report";"Ş𝒳"\r'
    cmp before results/kept/1/to-mark.csv
    cp results/to-mark.csv extended
    run_class $IN_PLACE
    cmp extended results/to-mark.csv
    { printf '\377\376' && iconv -f UTF-8 -t UTF-16LE before; } >results/to-mark.csv
    run_class $IN_PLACE
    has "$(iconv -f UTF-16 -t UTF-8 results/to-mark.csv)" '"Ş𝒳"'
    run -0 run_class $IN_PLACE
    lacks "$output" 'Rows added'
}

@test "a run that would not use an entry of to-mark.csv is refused, and nothing is touched" {
    put class/a_LATE_101_900_x.c one && put class/b/x two
    run_class
    enter a_101 report 7 good && enter a_101 penalty 10%
    run_class $IN_PLACE
    before=$(cat results/*.*)
    run -2 run_class
    has "$output" $'results/to-mark.csv:2: this entry is not in MARKS, so it would not be used.\nGive MARKS=results/to-mark.csv'
    for rows in b,report,7,good 'a_101,report,6,good a_101,penalty,10%' 'a_101,report,7 a_101,penalty,10%' \
        'a_101,report,7,good a_101,penalty,10'; do
        # shellcheck disable=SC2086 # a list of rows
        marks $rows
        run -2 run_class MARKS=marks.csv
        has "$output" 'Copy the entries to your MARKS'
    done
    put other/c/x one
    run -2 run_class CLASS=other
    alike "$(cat results/*.*)" "$before"
    cp results/to-mark.csv marks.csv
    run -0 run_class MARKS=marks.csv
    cmp marks.csv results/kept/1/to-mark.csv
    same "$(sed 1d results/to-mark.csv | cut -d , -f 1)" '"b"'
    run -2 run_class MARKS=results/index.html
    has "$output" 'a file that the grader writes'
}

@test "a file that is saved during the run, or is a link, is left alone, and outdated rows are told" {
    put class/a/x unsure
    run_class
    enter a report 7
    put class/b/x one
    sed 's/,7,/,8,/' results/to-mark.csv >later
    echo 'cp later results/to-mark.csv' >meanwhile
    run -0 run_class $IN_PLACE
    has "$output" 'was saved during this run'
    cmp later results/to-mark.csv
    rm meanwhile results/to-mark.csv && ln -s ../later results/to-mark.csv
    put class/a/x four
    run -0 run_class MARKS=later
    has "$output" 'Rows that to-mark.csv lacks: 1.'
    has "$output" 'whose check now has a result: 1.'
    [ -L results/to-mark.csv ]
    same "$(total_of a)" 12
}

@test "what a spreadsheet made unclear is refused, with the way to write it" {
    put class/7/x one && put class/007/x one && put class/=a/x one
    run_class
    same "$(sed 1d results/to-mark.csv | cut -d '"' -f 2)" $'\'007\n\'7\n\'=a'
    for pair in '7,report,1:with the apostrophe and any leading zeros' "'7,penalty,0.1:Write '10%' or '0.1 points'" \
        "'7,report,1,#NAME?:a spreadsheet's error" '?ule,report,1:save the file as CSV UTF-8' \
        "'7,penalty,-5:is not a penalty" "'7,penalty,101%:is not a penalty" "'7,report,10%:from 0 to 10"; do
        printf '%s\n' name,item,points,comment,out_of "${pair%:*}" >marks.csv
        run -2 run_class MARKS=marks.csv
        has "$output" 'marks.csv:2: '
        has "$output" "${pair##*:}"
        [ "$(widest <<<"$output")" -le 80 ]
    done
    printf '%s\n' name,item,points,comment,out_of "'7,report,1,'-9 for no figures" 007,report,2 >marks.csv
    run_class MARKS=marks.csv
    has "$(cat results/7.txt)" 'comment: -9 for'
    same "$(total_of 7) $(total_of 007)" '2 3'
    marks 7,report,5 # a person typed this one
    run_class MARKS=marks.csv
    same "$(total_of 7) $(total_of 007)" '6 1'
}

@test "a penalty takes points or a share off, down to 0, alike in the gradebook, the feedback and the uploads" {
    under_sanitizers
    echo 'name;item;points;comment' >marks.csv
    echo 'Identifier,Full name,Grade,Maximum grade,Feedback comments' >sheet.csv
    printf '%s\n' 'Student,ID,Section,HW (7)' 'Points Possible,,,34' >canvas.csv
    for ((i = 10; i < 10 + ${DRAWS:-30}; i++)); do
        draw 0:none 1:one 6:two-four 7:one-two-four && put "class/s$i/x" "${drawn/none/-}" && earned=${drawn%:*}
        draw 0 3 10 && earned=$((earned + drawn)) && echo "s$i;report;$drawn" >>marks.csv
        draw 1 5 10 25 50 100 && number=$drawn
        draw N N.00 'N points' N% N.00% 'N,00 %' %N
        echo "s$i;Penalty;${drawn/N/$number};<late>" >>marks.csv
        [[ $drawn == *%* ]] && left=$((earned * (100 - number))) || left=$(((earned - number) * 100))
        echo "s$i $earned $((left < 0 ? 0 : left))" >>wanted
        echo "Participant $i,s$i,,17," >>sheet.csv && echo "s$i,$i,S," >>canvas.csv
    done
    run_class MARKS=marks.csv WORKSHEET=canvas.csv
    alike "$(sed 1,2d results/canvas.csv | cut -d , -f 4)" "$(awk '{ print $3 / 50 }' wanted)"
    run_class MARKS=marks.csv WORKSHEET=sheet.csv
    totals=$(awk '{ print $3 / 100 }' wanted | xargs)
    alike "$(cells total <results/gradebook.csv)" "$totals"
    alike "$(cells penalty <results/gradebook.csv)" "$(awk '{ print ($2 * 100 - $3) / 100 }' wanted | xargs)"
    alike "$(cells Grade <results/moodle.csv)" "$totals"
    alike "$(while read -r name _; do total_of "$name"; done <wanted | xargs)" "$totals"
    same "$(grep -l 'comment: <late>' results/s*.txt | grep -c .) $(grep -c 'penalty: &lt;late&gt;' results/moodle.csv) $(grep -c ',"<late>"$' results/gradebook.csv)" \
        "$((i - 10)) $((i - 10)) $((i - 10))"
}

@test "a student reads what the penalty took, also where nothing is marked by hand" {
    more_rubric=''
    put class/A_1_assignsubmission_file/x 'two four' && put class/b/x one && put class/c/x x && put class/d/x broken
    marks A_1,penalty,10%,late b,penalty,5 c,one,0.1 c,two,0.2 'c,penalty,0.3 points' d,penalty,1
    run_class MARKS=marks.csv
    has "$(cat results/A_1.txt)" $'\nPenalty: 10% off, which is 0.6 points\n      comment: late\n\nTotal: 5.4 of 7'
    has "$(cat results/moodle.csv)" ',5.4,-,"Points lost: one (1). Penalty: 10% off, which is 0.6 points. About the penalty: late."'
    has "$(cat results/b.txt)" 'Penalty: 5 points off, down to 0, which is 1 point'
    same "$(cells total <results/gradebook.csv)" '5.4 0 0 -'
}

@test "a rubric's own line named penalty keeps its meaning, and the gradebook its columns" {
    more_rubric='penalty hand 3'
    put class/a_LATE_101_900_x.c one
    run_class
    same "$(grep -c penalty results/to-mark.csv)" 1
    marks a_101,penalty,0.5
    run_class MARKS=marks.csv
    same "$(totals)" a_101=1.5
    marks a_101,penalty,10%
    run -2 run_class MARKS=marks.csv
    has "$output" "rename the rubric's item 'penalty'"
}

@test "review repeats what Moodle's status says of lateness, and no mark changes" {
    for id in 1 2 3; do put "class/S${id}_${id}_assignsubmission_file/x" one; done
    printf '%s\n' 'Identifier,Full name,Status,Grade,Maximum grade' 'Participant 1,S1,Submitted for grading - 2 days 3 hours late - Graded,,17' \
        'Participant 2,S2,Submitted for grading - Extension granted until: 3 May 2026,,17' 'Participant 3,S3,Draft - Assignment is overdue by: 1 day,,17' >sheet.csv
    run_class WORKSHEET=sheet.csv
    same "$(cells review <results/gradebook.csv)" '"handed in 2 days 3 hours late" - -'
    printf '%s\n' 'ID,Name,Status,Gruppe,Bewertung,Bestwertung,Änderbar,Abgabe,Geändert' 'Tn1,S1,Abgegeben - Bewertet,Di - 3b,,17,Ja,-,-' \
        'Tn2,S2,Abgegeben - 2 Tage später - Bewertet,,,17,Ja,-,-' 'Tn3,S3,Abgegeben - Verlängert bis: 3. Mai 2026,,,17,Ja,-,-' >sheet.csv
    run_class WORKSHEET=sheet.csv
    same "$(cells review <results/gradebook.csv)" "- \"it may be late: Moodle says '2 Tage später'\" -"
    same "$(cells total <results/gradebook.csv)" '1 1 1'
    lacks "$(cat results/S2_2.txt)" late
}

@test "the page puts first those who need a person, and the last lines count the marks that are not final" {
    under_sanitizers
    marks
    echo 'Identifier,Full name,Grade,Maximum grade' >sheet.csv
    uploaded=0 unfinished=0
    for ((i = 10; i < 10 + ${DRAWS:-30}; i++)); do
        draw 1:broken:open 2:unsure:open 3:unsure:marked 4:one:open 5:PDF:marked 6:one:marked
        IFS=: read -r rank word report <<<"$drawn"
        put "class/s$i/x" "$word" && echo "$rank s$i" >>ranks
        [ "$report" = open ] || echo "s$i,report,0" >>marks.csv
        draw enrolled enrolled absent
        [ "$drawn" = enrolled ] || continue
        echo "Participant $i,s$i,,17" >>sheet.csv
        uploaded=$((uploaded + (rank > 1))) unfinished=$((unfinished + (rank > 1 && rank < 5)))
    done
    run -0 run_class MARKS=marks.csv WORKSHEET=sheet.csv
    alike "$(names_on_page)" "$(sort ranks | cut -d ' ' -f 2)"
    has "$(cat results/index.html)" "come first: $(grep -c '^[1-4]' ranks) of $(grep -c . ranks)."
    has "$(tail -n 2 <<<"$output")" "Marks to upload with unchecked points or items to mark by hand: $unfinished of $uploaded."
    [ "$(sed -n '/^Wrote/,$p' <<<"$output" | widest)" -le 80 ]
    run -0 run_class MARKS=marks.csv
    has "$output" "in the gradebook with unchecked points or items to mark by hand: $(grep -c '^[234]' ranks) of $(grep -vc ^1 ranks)."
}

@test "each kind of upload counts its own marks" {
    put class/a_101_900_x.c one && put class/b_102_900_x.c one && put class/C_3_assignsubmission_file/x one && put class/d/x one
    marks a_101,report,1
    has "$(run_class MARKS=marks.csv)" 'to upload with unchecked points or items to mark by hand: 2 of 3.'
    printf '%s\n' 'Student,ID,Section,HW (7)' 'Points Possible,,,17' a,101,S, b,102,S,EX >sheet.csv
    has "$(run_class MARKS=marks.csv WORKSHEET=sheet.csv)" 'to upload with unchecked points or items to mark by hand: 0 of 1.'
}

@test "names stay text on the page, and each link leads to its file" {
    under_sanitizers
    for ((i = 0; i < ${DRAWS:-20}; i++)); do
        name=''
        for _ in 1 2 3 4; do
            draw '<i>' '&lt;' '"' "'" ' ' '#' '?' %41 javascript: é '\w' '\n' '<!--' && name+=$drawn
        done
        put "class/$name$i/$name.c" unsure && put "class/$name$i/$name.pdf" %PDF-1.4
        printf '%s\n' "$name$i.txt" "sources/$name$i/$name".{c,pdf} >>files
        printf '%s\n' "$name$i" >>names
    done
    run_class
    alike "$(linked_files | tr '|' '\n' | sort)" "$(sort files)"
    alike "$(names_on_page | sed "s/&#60;/</g; s/&#62;/>/g; s/&#34;/\"/g; s/&#39;/'/g; s/&#38;/\\&/g" | sort)" "$(sort names)"
    run -1 grep -E '<(i>|!--|unsure)|&lt;' results/index.html
}

@test "the page links to nothing that a browser may take for a student's page, and says who has no report" {
    for file in index.html figure.svg fake.pdf page.c page.txt; do put "class/a/$file" "$BOM <script>%PDF"; done
    for file in a.html.c page.xhtml noending; do put "class/a/$file" 'text <script>'; done
    put class/a/src/heap.c one && put class/a/doc/Report.PDF %PDF-1.4
    put class/b/input.txt 1 && put class/b/report.c one && put class/c/answers.docx PK
    run_class
    same "$(linked_files | tr '|' '\n' | sort | xargs)" \
        'a.txt b.txt c.txt sources/a/doc/Report.PDF sources/a/src/heap.c sources/b/input.txt sources/b/report.c sources/c/answers.docx'
    has "$(cat results/index.html)" 'fake.pdf (not a PDF)'
    has "$(grep 'no report' results/index.html)" '>b</a>'
    same "$(grep -c 'no report' results/index.html)" 1
}

@test "a report without code is told so everywhere, and the page shows a real class" {
    put class/A_1_assignsubmission_file/report.pdf %PDF-1.4
    submit class/b NO_WRAP
    sed 's|../../src/core/||' "$ROOT/demo/examples/four-children.c" >class/b/main.c
    cp "$ROOT/tests/grading/courses/mymalloc/homework.h" class/b
    grade_briefly CLASS="$PWD/class" FORMAT=tap
    why dump SUBMISSION="$PWD/results/sources/A_1" >why.txt
    for file in results/{A_1.txt,A_1.tap,moodle.csv} why.txt; do
        has "$(cat "$file")" 'has no code'
        run -1 grep 'not buil' "$file"
    done
    has "$(cat results/index.html)" '<td>no code<'
    has "$(cat results/index.html)" '>next_fit_wraps</div><td>ok <a href="runs/b.txt">'
}

@test "make clean leaves the results of a class" {
    put built/grades/a.txt feedback && put built/.x.o object
    make -s -C "$ROOT" clean BUILD="$PWD/built" DEMO="$PWD/built/demo"
    [ ! -e built ]
    put 'built/hw 2/late/to-mark.csv' mine && put built/older/.grader-files list && put built/src/x.o object
    run -0 make -s -C "$ROOT" clean BUILD="$PWD/built" DEMO="$PWD/built/demo"
    has "$output" 'hw 2: it may hold your marks'
    same "$(find built -type f | sort)" $'built/hw 2/late/to-mark.csv\nbuilt/older/.grader-files'
    put built/older/kept/1/notes.txt mine
    run -0 make -s -C "$ROOT" clean BUILD="$PWD/built/older" DEMO="$PWD/built/demo"
    same "$(cat built/older/kept/1/notes.txt)" mine
}

@test "points in the wrong column stop the run, or are told" {
    put class/a_LATE_101_900_x.c one
    for row in 'penalty,,10%,,' 'report,,7,10,' '7,,,10,' 'report,,,10,"7,5"'; do
        printf '%s\n' name,item,points,comment,out_of,why "a_101,$row" >marks.csv
        run -2 run_class MARKS=marks.csv
        has "$output" "and the column 'points' is empty"
    done
    printf '%s\n' name,item,points,comment,out_of a_101,penalty,,,10% a_101,report,,,7 a_101,one,,,1.00 a_101,two,1,2,9 >marks.csv
    run -0 run_class MARKS=marks.csv
    has "$output" "line 2 of MARKS has no points for penalty, but '10%' under out_of; line 3 of MARKS has no points for report, but '7' under out_of"$'\n'
    has "$output" 'Late submissions whose penalty is not decided: 1.'
    marks a_101,report,,7 a_101,penalty,0 # without out_of, a number may be a comment
    run -0 run_class MARKS=marks.csv
    lacks "$output" 'is not decided'
}

@test "a line of the rubric may be named by a number, with or without its apostrophe" {
    put class/a/x.c one
    more_rubric=$'1 hand 5\n2 hand 5\n3 hand 5\n4 hand 5'
    run_class
    enter a "'1" 3
    enter a "'2" 4
    sed "s/\"'\([24]\)\"/\1/" results/to-mark.csv >saved
    cp saved results/to-mark.csv
    run -0 run_class $IN_PLACE
    same "$(total_of a)" 8
    has "$output" 'Rows to decide: 2,'
    cmp saved results/to-mark.csv
}

@test "a run warns of the last run's decisions that it lacks, and of points below a pass" {
    put class/a/x two && put class/b/x broken
    marks a,report,7 a,penalty,1 a,one,0.5 a,two,2 b,one,1
    run -0 run_class MARKS=marks.csv
    lacks "$output" Warning
    lacks "$output" passes
    has "$(cat results/b.txt)" 'The checks could not run'
    has "$(grep '>b</a>' results/index.html)" 'not known'
    put class/a/x 'one two'
    marks a,report,8 a,one,0.5 b,one,1
    run -0 run_class MARKS=marks.csv
    has "$output" 'a: one passes, but MARKS gives it 0.5 of 1'
    same "$(tail -n 4 <<<"$output")" $'Warning: decisions that the last run used, but this run does not: 2.\n  a: two\n  a: penalty\nThe last run had MARKS=marks.csv'
    has "$(run_class)" 'but this run does not: 3.'
}
