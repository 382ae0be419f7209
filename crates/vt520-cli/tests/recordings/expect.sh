#!/bin/sh
# Writes NAME.screens: what the real tmux shows after each quarter of NAME.vt, with its colours
# and its cursor. It stops if the real xterm shows other text.
#
# Usage: xvfb-run -a expect.sh
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C.UTF-8
echo 'set -g status off' >"$work/tmux.conf"

# Shows the part. The reply to DSR comes last, and tells that the terminal has caught up.
cat >"$work/show" <<END
stty raw -echo
cat "$work/part"
printf '\033[5n'
until [ "\$(head -c 1)" = n ]; do :; done
END

in_tmux() {
    tmux -u -S "$work/socket$bytes" -f "$work/tmux.conf" "$@"
}

for recording in *.vt; do
    size=$(wc -c <"$recording")
    for quarter in 1 2 3 4; do
        # Each part ends just before an ESC, so that it cuts nothing in two.
        bytes=$(LC_ALL=C grep -abo "$(printf '\033')" "$recording" |
            awk -F: -v least=$((size * quarter / 4)) '$1 >= least && !found++ { print $1 }')
        bytes=${bytes:-$size}
        head -c "$bytes" "$recording" >"$work/part"

        in_tmux new-session -d -x 120 -y 40 "sh $work/show; tmux wait-for -S shown; sleep 60"
        in_tmux wait-for shown
        in_tmux display-message -p "after $bytes bytes, row #{e|+:#{cursor_y},1} col #{e|+:#{cursor_x},1}"
        in_tmux capture-pane -p -e
        in_tmux capture-pane -p >"$work/tmux"
        in_tmux kill-server

        rm -f "$work/printed"
        xterm -u8 -geometry 120x40 -xrm '*printAttributes: 0' -xrm '*printerAutoClose: true' \
            -xrm "*printerCommand: cat >$work/printing; mv $work/printing $work/printed" \
            -e sh -c "sh $work/show; printf '\033[?19h\033[i'
                until [ -e $work/printed ]; do sleep 0.1; done"
        # xterm prints U+FFFF for the second half of a wide character.
        sed 's/\xef\xbf\xbf//g; s/[ \r]*$//' "$work/printed" | diff "$work/tmux" - >&2
    done >"${recording%.vt}.screens"
done
