# A headless browser, for the suites of the page.
# shellcheck disable=SC2016 # JavaScript

find_browser() {
    local name
    for name in chromium chromium-browser google-chrome; do
        command -v "$name" && return
    done
}

in_chromium() {
    local flags=(--headless --disable-gpu --no-first-run --disable-background-networking
        --disable-component-update --user-data-dir="$PWD/profile")
    [ "$(id -u)" -ne 0 ] || flags+=(--no-sandbox) # Chromium has no sandbox for root
    "$(find_browser)" "${flags[@]}" "$@" 2>/dev/null
}

# drive PAGE [#HASH]: writes window.html, which shows that page WIDTH pixels wide and runs the
# JavaScript on standard input in it. A browser's own window cannot be as narrow as a phone.
drive() {
    { cat "$1" && echo '<script>{' && cat "$ROOT"/tests/browser/{hands,eyes,student}.js - && echo '}</script>'; } >driven.html
    printf '<body><script>onmessage = ({ data }) => document.body.append(data)</script>
        <iframe width=%s height=740 src="driven.html%s"></iframe>' "${WIDTH:-1400}" "${2:-}" >window.html
}

seen() {
    sed -n '/^seen: /{ s/^seen: //; s/&lt;/</g; s/&gt;/>/g; s/&nbsp;/ /g; s/&amp;/\&/g; p; }'
}

# browse PAGE [#HASH]: runs the JavaScript on standard input in the page, and prints what it `see`s.
browse() {
    drive "$@"
    in_chromium --virtual-time-budget=9000 --dump-dom "file://$PWD/window.html" | seen
}

# The same, for a script that does not wait.
browse_in_firefox() {
    drive "$@"
    mkdir -p fox
    printf 'user_pref("%s", %s);\n' browser.dom.window.dump.enabled true network.dns.disabled true \
        network.captive-portal-service.enabled false network.connectivity-service.enabled false >fox/user.js
    HOME=$PWD "$(command -v firefox firefox-esr | head -n 1)" --headless --no-remote --profile "$PWD/fox" \
        --screenshot "$PWD/fox.png" "file://$PWD/window.html" 2>/dev/null | seen
}

needs_browser() {
    find_browser >/dev/null || skip 'there is no Chromium to open the page in'
    echo '<body>' >empty.html
    [ "$(browse empty.html <<<'see(1)')" = 1 ] || skip 'Chromium does not start here'
}

PAGE=$BUILT/mymalloc.html

# The page that has the editor.
needs_page() {
    needs_browser
    [ -e "$BATS_FILE_TMPDIR/made" ] || make -s -C "$ROOT" web >"$BATS_FILE_TMPDIR/made" 2>&1 || true
    ! grep -q 'make web needs' "$BATS_FILE_TMPDIR/made" || skip 'there is no WebAssembly toolchain'
    has "$(cat "$BATS_FILE_TMPDIR/made")" Wrote
}

# editing [#HASH]: browse that page.
editing() {
    browse "$PAGE" "$@"
}
