#!/bin/sh
# Records NAME.vt again: sessions of the real vim, less and tmux at 120x40, on made-up text.
# Run expect.sh afterwards.
#
# Usage: record.sh PATH_TO_VT520
set -eu
vt520=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
work=$(mktemp -d)
trap 'tmux -S "$work/socket" kill-server 2>/dev/null; rm -rf "$work"' EXIT
cd "$work"
export HOME="$work" LC_ALL=C.UTF-8 LESSHISTFILE=-
unset LESS LESSOPEN ENV

awk 'BEGIN {
    split("apple pear quince medlar damson greengage mulberry", fruit)
    split("crisp and sweet|りんごと梨を数える|Äpfel, poires et coings|사과와 배|яблоки и груши|苹果和梨", note, "|")
    for (i = 1; i <= 120; i++) {
        name = fruit[i % 7 + 1]
        printf "/* Row %d of the orchard: %s */\n", i, note[i % 6 + 1] > "orchard.c"
        printf "static int count_%s_%d(const char *basket, int limit)\n{\n", name, i > "orchard.c"
        printf "\tint total = %d;\n\tfor (int i = 0; i < limit; i++)\n", i * 37 % 101 > "orchard.c"
        printf "\t\tif (strcmp(basket + i, \"%s\\n\") == 0)\n", name > "orchard.c"
        printf "\t\t\ttotal += 0x%x;\n\treturn total;\n}\n\n", i * 7919 > "orchard.c"
    }
    split("32mINFO |36mDEBUG|32mINFO |1;33mWARN |1;37;41mERROR", level, "|")
    for (i = 1; i <= 1500; i++) {
        printf "\033[2m%02d:%02d\033[m \033[%s\033[m \033[38;5;%dm%-9s\033[m crate %4d: %s", \
            i / 60, i % 60, level[i * i % 11 % 5 + 1], 130 + i % 90, fruit[i % 7 + 1], i, \
            note[i % 6 + 1] > "harvest.log"
        for (j = 0; j < (i % 13 ? i % 4 : 16); j++)
            printf " \033[4m%s\033[m=%d", fruit[(i + j) % 7 + 1], i * j % 97 > "harvest.log"
        printf "\n" > "harvest.log"
    }
}'

# Prints a script that presses KEY COUNT times, and lets the program draw after each.
again() {
    for _ in $(seq "$2"); do printf 'press %s\nwait-idle 0.05\n' "$1"; done
}

record() {
    name=$1
    shift
    "$vt520" run --size 120x40 --script - --record "$here/$name.vt" -- "$@" >/dev/null
}

record vim vim -u DEFAULTS -i NONE -n -c 'set number cursorline hlsearch laststatus=2' \
    -c 'colorscheme desert' orchard.c <<END
wait "count_pear_1"
$(again ctrl+f 8; again ctrl+e 60; again ctrl+u 8; again ctrl+y 30)
type "/basket\n"
$(again n 15)
type "ototal *= 2; /* 二倍 */\e"
$(again 'd d' 6; again u 3)
type ":vsplit\n"
$(again ctrl+d 5; again j 20)
type ":split\nG"
$(again ctrl+b 3; again ctrl+y 6)
type "V5k"
wait "VISUAL LINE"
wait-idle 1
stop
END

record less less -R harvest.log <<END
wait "harvest.log"
$(again Space 12; again j 80; again k 50; again b 4)
type "/quince\n"
$(again n 20; again d 6)
type "-S\n"
$(again Right 1; again Space 3; again Left 1; again G 1; again u 3)
wait-idle 1
stop
END

cat >tmux.conf <<'END'
set -g default-command "PS1='> ' exec sh"
set -g status-right 'orchard 果樹園'
set -g automatic-rename off
END
cat >trickle <<'END'
sed -n "$1p" harvest.log | while IFS= read -r line; do printf '%s\n' "$line"; sleep 0.01; done
echo "end of $1"
END
record tmux tmux -u -S socket -f tmux.conf new-session -s farm -n shell <<END
timeout 120
wait "> "
type "sh trickle 1,300\n"
wait "end of 1,300"
press ctrl+b '"'
type "sh trickle 301,500\n"
wait "end of 301,500"
press ctrl+b %
type "sh trickle 501,560\n"
wait "end of 501,560"
press ctrl+b Up
sleep 1
type "less -R harvest.log\n"
wait "crate    1:"
$(again Space 8; again k 20; again 'ctrl+b z' 2)
press ctrl+b c
type "vim -u DEFAULTS -i NONE -n orchard.c\n"
wait "count_pear_1"
$(again ctrl+f 5; again ctrl+e 20)
press ctrl+b p
wait-idle 1
stop
END
