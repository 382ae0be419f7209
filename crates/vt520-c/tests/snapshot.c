/*
 * Makes and reads snapshots, to exchange them with other languages.
 *
 *     snapshot save COLS ROWS < STREAM > SNAPSHOT
 *     snapshot show < SNAPSHOT                      prints each row's text
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <vt520.h>

static vt520_config config = {.size = sizeof config, .picture_quota = 64 << 20};
static char bytes[65536];

static vt520_status check(vt520_status status) {
    if (status < 0) {
        fprintf(stderr, "snapshot: %s\n", vt520_error_message());
        exit(1);
    }
    return status;
}

static int save(void) {
    vt520_terminal *term;
    vt520_buffer saved;
    check(vt520_terminal_new(&config, &term));
    for (size_t len; (len = fread(bytes, 1, sizeof bytes, stdin)) > 0;) {
        check(vt520_feed(term, bytes, len));
    }
    check(vt520_snapshot(term, &saved));
    fwrite(saved.data, 1, saved.len, stdout);
    vt520_buffer_free(&saved);
    vt520_terminal_free(term);
    return 0;
}

static int show(void) {
    vt520_restorer *restorer;
    vt520_terminal *term;
    check(vt520_restorer_new(&config, &restorer));
    for (size_t len, taken; (len = fread(bytes, 1, sizeof bytes, stdin)) > 0;) {
        check(vt520_restorer_feed(restorer, bytes, len, &taken));
    }
    check(vt520_restorer_finish(restorer, &term));
    vt520_restorer_free(restorer);
    if (!term) {
        fprintf(stderr, "snapshot: the snapshot is cut short\n");
        return 1;
    }
    vt520_state state = {.size = sizeof state};
    check(vt520_get_state(term, &state));
    for (size_t row = 0; row < state.rows; row++) {
        vt520_buffer text;
        check(vt520_line_text(term, state.top_line + row, &text));
        puts(text.data);
        vt520_buffer_free(&text);
    }
    vt520_terminal_free(term);
    return 0;
}

int main(int argc, char **argv) {
    if (argc == 4 && strcmp(argv[1], "save") == 0) {
        config.cols = strtoul(argv[2], NULL, 10);
        config.rows = strtoul(argv[3], NULL, 10);
        return save();
    }
    if (argc == 2 && strcmp(argv[1], "show") == 0) {
        return show();
    }
    fprintf(stderr, "usage: snapshot save COLS ROWS < STREAM, or snapshot show < SNAPSHOT\n");
    return 2;
}
