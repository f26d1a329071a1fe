# A headless browser, for the suites of the page.
# shellcheck disable=SC2016 # JavaScript

find_browser() {
    local name
    for name in chromium chromium-browser google-chrome; do
        command -v "$name" && return
    done
}

# browse PAGE [#HASH]: runs the JavaScript on standard input in the page, and prints what it `see`s.
browse() {
    local flags=(--headless --disable-gpu --no-first-run --disable-background-networking
        --disable-component-update --user-data-dir="$PWD/profile" --virtual-time-budget=5000 --dump-dom)
    [ "$(id -u)" -ne 0 ] || flags+=(--no-sandbox) # Chromium has no sandbox for root
    {
        cat "$1"
        printf %s '<script>{
            const see = (...texts) => document.body.append(`\nseen: ${texts.join(" | ")}\n`);
            const texts = (query) => [...document.querySelectorAll(query)].map((e) => e.textContent.trim());
            const click = (id) => document.getElementById(id).click();
            const press = (key) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
            const choose = (run, n) => document.querySelectorAll(`.${run} .choices input`)[n].click();
            const later = (action) => setTimeout(action, 1000);
            window.onerror = (message) => see("error", message);'
        cat
        echo '}</script>'
    } >driven.html
    "$(find_browser)" "${flags[@]}" "file://$PWD/driven.html${2:-}" 2>/dev/null |
        sed -n '/^seen: /{ s/^seen: //; s/&lt;/</g; s/&gt;/>/g; s/&nbsp;/ /g; s/&amp;/\&/g; p; }'
}

needs_browser() {
    find_browser >/dev/null || skip 'there is no Chromium to open the page in'
    echo '<body>' >empty.html
    [ "$(browse empty.html <<<'see(1)')" = 1 ] || skip 'Chromium does not start here'
}
