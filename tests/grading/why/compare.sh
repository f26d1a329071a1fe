#!/usr/bin/env bash
# compare.sh WORK: plays $STEPS, or the demo's built-in scenario, on $SUBMISSION with each strategy.
# STEPS names a file. If it has a ';', it may also be the steps themselves. grade.sh starts this.
set -u
WORK=$1
# shellcheck source=tests/grading/run-probe.bash
. "${0%/*/*}/run-probe.bash"

stop() {
    echo "compare: $1" >&2
    exit 2
}

origin=STEPS
if [[ -e ${STEPS:-} && ! -d $STEPS ]]; then
    origin=$STEPS
    { cat -- "$STEPS" >"$WORK/steps" && "$GRADER_TOOLS/clerk" utf8 "$WORK/steps" >/dev/null; } || stop "cannot read $STEPS"
elif [[ ${STEPS:-} == *\;* ]]; then
    printf '%s\n' "$STEPS" >"$WORK/steps"
elif [ -n "${STEPS:-}" ]; then
    stop "STEPS: '$STEPS' is not a file."$'\n'"  Give a file, or steps with a ';', as in STEPS='alloc A 100; free A'"
fi
width=$([ -t 2 ] && stty size <&2 2>/dev/null)
width=${width#* }
[[ $width =~ ^[4-9][0-9]$|^1[0-9][0-9]$ ]] || width=80

build_or_explain
trouble=$(run_probe compare "$width")
case $?:$trouble in
0:) printable <"$WORK/told" ;;
2:) stop "$origin: $(printable <"$WORK/told")" ;;
*) stop "the grader itself failed${trouble:+: $trouble}" ;;
esac
