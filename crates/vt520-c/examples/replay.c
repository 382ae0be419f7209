/*
 * Feeds its standard input to a terminal, and prints each row's text.
 *
 *     cc replay.c -o replay $(pkg-config --cflags --libs vt520)
 *     printf 'hello\r\n\033[1mworld' | ./replay 80 24
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <vt520.h>

static void check(vt520_status status) {
    if (status < 0) {
        fprintf(stderr, "replay: %s\n", vt520_error_message());
        exit(1);
    }
}

static bool is_number(const char *text) {
    return *text && strspn(text, "0123456789") == strlen(text);
}

int main(int argc, char **argv) {
    if (argc != 3 || !is_number(argv[1]) || !is_number(argv[2])) {
        fprintf(stderr, "usage: replay COLS ROWS < FILE\n");
        return 2;
    }
    vt520_config config = {
        .size = sizeof config,
        .cols = strtoul(argv[1], NULL, 10),
        .rows = strtoul(argv[2], NULL, 10),
    };
    vt520_terminal *term;
    check(vt520_terminal_new(&config, &term));

    static char bytes[65536];
    size_t len;
    while ((len = fread(bytes, 1, sizeof bytes, stdin)) > 0) {
        check(vt520_feed(term, bytes, len));
    }

    /* The input may have changed the size. */
    vt520_state state = {.size = sizeof state};
    check(vt520_get_state(term, &state));
    for (size_t row = 0; row < state.rows; row++) {
        vt520_buffer text;
        check(vt520_line_text(term, state.top_line + row, &text));
        puts(text.data);
        vt520_buffer_free(&text);
    }
    vt520_terminal_free(term);

    if (ferror(stdin) || fflush(stdout) != 0 || ferror(stdout)) {
        perror("replay");
        return 1;
    }
    return 0;
}
