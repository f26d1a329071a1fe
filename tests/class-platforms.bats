#!/usr/bin/env bats
# The platforms' downloads, worksheets and uploads. Each mark reaches its own student.
load helper
load clerk

@test "on seeded rosters that collide, each mark is on its own row or is listed, and no other cell changes" {
    run -0 "$BUILT/plain/rosters" 500 1
    [[ $output =~ [0-9]{3}\ marks\ and\ [0-9]{3}\ feedback ]]
}

@test "Moodle's comment goes under its own heading, and never into Outcomes or a TA's column" {
    put class/Ann_7_assignsubmission_file/a.c two
    for heading in 'Identifier,Full name,Status,Grade,Maximum grade,Changes,Handed in,Graded,Feedback comments,Outcomes' \
        'ID,Name,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Geändert,Feedback als Kommentar,Mein Kommentar'; do
        printf '%s\n' "$heading" 'Tn7,Ann,ok,,"14,00",Ja,-,-,old,mine' >sheet.csv
        run_class WORKSHEET=sheet.csv
        same "$(sed 1d results/moodle.csv)" 'Tn7,Ann,ok,4,"14,00",Ja,-,-,"Points lost: one (1), four (4).",mine'
        printf '%s\n' "${heading%,*,*},Lernziele" 'Tn7,Ann,ok,,14.00,Ja,-,-,' >sheet.csv
        run -0 run_class WORKSHEET=sheet.csv
        same "$(sed 1d results/moodle.csv)" 'Tn7,Ann,ok,4,14.00,Ja,-,-,'
        has "$output" 'moodle.csv has only the marks'
    done
}

@test "a Moodle group's mark goes to its members, and its feedback to the group's own id" {
    put 'class/Takım 1_7_assignsubmission_file/a.c' one
    put 'class/Varsayılan grup_assignsubmission_file/a.c' two
    put 'class/Mia M_9_assignsubmission_file/a.c' four
    cat >sheet.csv <<'END'
Tanımlayıcı,"Tam adı",Durum,Grup,Değerlendirici,Not,"En yüksek not",Değiştirilebilir,Gönderim,Düzenleme
Katılımcı7,"Ali K",Yok,"Takım 2","Mia M",,"35,00",Evet,-,-
Katılımcı8,"Can D",Tamam,"Takım 1",,"3,00","35,00",Evet,"1 Ocak 2026, 10:00","2 Ocak 2026, 11:00"
Katılımcı9,"Ayşe Y",Tamam,"Varsayılan grup",,,"35,00",Evet,"1 Ocak 2026, 10:00",-
Katılımcı11,"Ece B",Tamam,"Takım 1",,,"35,00",Evet,"1 Ocak 2026, 10:00",-
END
    run -0 run_class WORKSHEET=sheet.csv
    same "$(cat results/moodle.csv)" "$(sed '2d; 3s/"3,00"/5/; 4s/,,,/,,10,/; 5s/,,,/,,5,/' sheet.csv)"
    has "$output" $'not in moodle.csv:\n  Mia M_9\n'
    has "$output" $'as they were:\n  Katılımcı7, Ali K\n'
    has "$output" $'does not give it:\n  Varsayılan grup\n'
    same "$(members_of results/moodle-feedback.zip)" 'Takım 1_7_assignsubmission_file_/feedback.txt'
    run -0 run_class
    has "$output" 'moodle.csv needs a WORKSHEET'
    [ ! -e results/moodle.csv ]
}

@test "an older Moodle's folder for each member, and a blind one, go by the participant's id" {
    put 'class/Team-Ann A_7_assignsubmission_file_/a.c' one
    put 'class/Participant_8_assignsubmission_file_a.c' two
    printf '%s\n' 'Identifier,Full name,Group,Grade,Maximum Grade' 'Participant 7,Ann A,Team,,7' 'Sum 3,,,,' 'Participant 8,,,,7' >sheet.csv
    run_class WORKSHEET=sheet.csv
    same "$(cut -d , -f 4 results/moodle.csv | xargs)" 'Grade 1 2'
    same "$(members_of results/moodle-feedback.zip | cut -d _ -f 2 | xargs)" '8 7'
}

@test "Canvas gets the identity columns and ours, for the rows that have a mark" {
    for name in group_1_4005_9007_mem.c team_red_4006_9008_mem.c leee_4007_9009_150200001_hw.c \
        anon_k3X_9010_mem.c exg_4008_9011_mem.c 150200009.c; do
        put "class/$name" two
    done
    cat >sheet.csv <<'END'
Student,ID,SIS User ID,SIS Login ID,Section,Group,HW; 1; a; b (70),HW 2 (77),Current Score,,
    Points Possible,,,,,,10.00,35.00,(read only),,
"Poe, A",1,,,S,,9,3,1,,
"Doe, B",4005,,,S,one,8,,2,,
"Roe, C",4015,,,S,one,8,,2,,
"Moe, D",4006,,,S,,7,,3,,
"Lee, E",4007,,,S,,6,1,4,,
"Ex, G",4008,,,S,,6,EX,4,,
"Noe, H",9009,150200009,,S,,6,,4,,
END
    run -2 run_class WORKSHEET=sheet.csv
    has "$output" $'set ASSIGNMENT to the heading of one assignment:\n  HW; 1; a; b (70)\n  HW 2 (77)'
    run -0 run_class WORKSHEET=sheet.csv ASSIGNMENT='HW 2'
    same "$(cat results/canvas.csv)" <<'END'
Student,ID,"SIS User ID","SIS Login ID",Section,"HW 2 (77)"
"    Points Possible",,,,,35.00
"Doe, B",4005,,,S,10
"Roe, C",4015,,,S,10
"Moe, D",4006,,,S,10
"Lee, E",4007,,,S,10
"Noe, H",9009,150200009,,S,10
END
    has "$output" $'not in canvas.csv:\n  anon_k3X\n'
    has "$output" $'not in canvas.csv:\n  Ex, G: EX\n'
    has "$output" $'as in the download:\n  team_red_4006\n'
    run -0 run_class
    same "$(cut -d , -f 2 results/canvas.csv | xargs)" 'ID 4008 4005 4006'
    has "$output" $'in no file to upload:\n  anon_k3X\n  leee_4007\n'
}

@test "a student's former name on Canvas is not taken for a group's" {
    put class/smithal_4010_9001_a.c one
    printf '%s\n' 'Student,ID,Section,Group,HW (7)' 'Points Possible,,,,7' '"One, Al",4010,S,Owls,' '"Two, Bo",4011,S,Owls,' >sheet.csv
    run -0 run_class WORKSHEET=sheet.csv
    same "$(sed 1,2d results/canvas.csv)" '"One, Al",4010,S,1'
    has "$output" $'as in the download:\n  smithal_4010\n'
    mv class/smithal_4010_9001_a.c class/owls_4010_9001_a.c
    run_class WORKSHEET=sheet.csv
    same "$(sed 1,2d results/canvas.csv)" $'"One, Al",4010,S,1\n"Two, Bo",4011,S,1'
}

@test "a number that is one student's own and another's in Moodle fits neither" {
    put class/101/a.c one
    printf '%s\n' 'Identifier,ID number,Grade,Maximum grade' 'Participant 101,5,,7' 'Participant 103,101,,7' >sheet.csv
    run -0 run_class WORKSHEET=sheet.csv
    has "$output" '101: it fits more than one'
    same "$(cut -d , -f 3 results/moodle.csv | xargs)" Grade
}

@test "a worksheet that a spreadsheet has spoilt is refused, with the line" {
    put class/a/a.c one
    canvas=$'Student,ID,Section,HW (7)\nPoints Possible,,,7\n' moodle=$'Identifier,Grade,Maximum grade\nParticipant 1,,7\n'
    for pair in "${canvas}A,4007.0,S,:is not a Canvas ID" "${canvas}Lee, A,4007,S,1:more cells" \
        "${moodle}Participant 2,,8:the same on every row" "$moodle\"Participant 2,,7:never closed"; do
        echo "${pair%:*}" >sheet.csv
        run -2 run_class WORKSHEET=sheet.csv
        has "$output" 'sheet.csv:3: '
        has "$output" "${pair##*:}"
    done
    [ ! -e results ]
}

@test "Blackboard's files become one submission for each student, the latest attempt" {
    put class/HW_2_ann_lee_attempt_2026-01-09-10-00-00.txt $'Name: Ann Lee (ann_lee)\r'
    put class/HW_2_ann_lee_attempt_2026-01-09-10-00-00_a.c four
    put class/HW_2_ann_lee_attempt_2026-01-10-09-00-00.txt 'Name: Ann Lee (ann_lee)'
    put class/HW_2_ann_lee_attempt_2026-01-10-09-00-00_a.c one
    put class/HW_2_ann_lee_attempt_2026-01-10-09-00-00_b_1.h two
    put class/HW_2_150200_poging_2026-01-10-09-00-00.txt 'Naam: Bo (150200)'
    put class/HW_2_150200_poging_2026-01-10-09-00-00_a.c four
    put class/HW2_cy_attempt_2026-01-10-09-00-00_a.c four
    put class/HW2_cy_attempt_2026-01-11-09-00-00_report.pdf PDF
    run -0 run_class
    same "$(totals)" $'cy=\n\'150200=4\nann_lee=3'
    same "$(cd results && echo sources/ann_lee/* ./*.csv)" \
        'sources/ann_lee/a.c sources/ann_lee/b_1.h sources/ann_lee/receipt.txt ./gradebook.csv ./to-mark.csv'
    has "$output" 'ann_lee: only the latest of its 2 attempts was graded: 2026-01-10-09-00-00'
    has "$(cat results/cy.txt)" 'an earlier attempt may have the code'
}

@test "so do Brightspace's, in whichever order their times sort as text" {
    put class/index.html one
    for time in 'Sep 9, 2026 1159 PM' 'Dec 30, 2025 111 PM' 'Oct 1, 2026 1201 AM' 'Oct 1, 2026 959 AM' 'Oct 1, 2026 1230 PM'; do
        put "class/11-5 - Mary-Ann S - $time/a.c" one
    done
    put 'class/11-5 - Mary-Ann S - Oct 1, 2026 111 PM/a.c' two
    put 'class/12-5 - Earth, Wind - Leah P - 2 October, 2026 9:05 AM - a - b.c' one
    put 'class/12-5 - Earth, Wind - Omar Q - 10 October, 2026 8:05 AM - a - b.c' four
    put 'class/13-5 - Luc R - 2 mai 2026 0905/a.c' one
    put 'class/13-5 - Luc R - 3 juin 2026 0905/a.c' one
    run -0 run_class
    same "$(totals)" $'Mary-Ann S_11=2\nEarth, Wind_12=4\nLuc R_13='
    [ -f 'results/sources/Earth, Wind_12/a - b.c' ]
    has "$output" 'it is not clear which attempt is the latest'
}

@test "a person's marks find a name whether its accents are composed or not" {
    put $'class/Nguye\xcc\x82\xcc\x83n O\xcc\x88/a.c' one
    printf 'name,item,points\nNguyễn Ö,four,3\n' >marks.csv
    run_class MARKS=marks.csv
    has "$(totals)" '=4'
}

@test "a group whose name Moodle changes for its folder gets its mark, unless two names become one" {
    printf '%s\n' Identifier,Full\ name,Group,Grade,Maximum\ grade 'Participant 1,A,Ann & Bo,,7' 'Participant 2,B,Why? *Stars*,,7' \
        'Participant 3,C,x<3,,7' 'Participant 4,D,Who?,,7' 'Participant 5,E,Who*,,7' >sheet.csv
    for folder in 'Ann amp; Bo_7' 'Why_ _Stars__8' 'xlt;3_9' Who__10; do put "class/${folder}_assignsubmission_file/a.c" two; done
    run -0 run_class WORKSHEET=sheet.csv
    same "$(sed 1d results/moodle.csv | cut -d , -f 2,4 | xargs)" 'A,2 B,2 C,2'
    has "$output" 'fits more than one'
}
