/*
 * Tests every function of vt520.h. What the terminal must reply is from DEC's manuals, xterm's
 * "Control Sequences" and kitty's protocols.
 */

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "check.h"

static int checks, failures;
vt520_buffer scratch;

void check_number(int64_t got, int64_t expected, const char *what, const char *file, int line) {
    checks++;
    if (got != expected) {
        failures++;
        printf("%s:%d: %s is %" PRId64 ", not %" PRId64 "\n", file, line, what, got, expected);
    }
}

static void print_escaped(const char *text) {
    for (; *text; text++) {
        printf((unsigned char)*text < ' ' ? "\\%03o" : "%c", *text);
    }
}

void check_text(const char *got, const char *expected, const char *what, const char *file,
                int line) {
    checks++;
    if (!got || strcmp(got, expected) != 0) {
        failures++;
        printf("%s:%d: %s is '", file, line, what);
        print_escaped(got ? got : "NULL");
        printf("', not '");
        print_escaped(expected);
        printf("'\n");
    }
}

const char *take_scratch(void) {
    static char copy[8192];
    snprintf(copy, sizeof copy, "%s", scratch.data ? scratch.data : "");
    EQUAL(scratch.len, strlen(copy));
    vt520_buffer_free(&scratch);
    return copy;
}

vt520_terminal *configured(vt520_config config) {
    vt520_terminal *term;
    config.size = sizeof config;
    config.cols = config.cols ? config.cols : 20;
    config.rows = config.rows ? config.rows : 3;
    if (vt520_terminal_new(&config, &term) != VT520_OK) {
        printf("no terminal: %s\n", vt520_error_message());
        exit(1);
    }
    return term;
}

vt520_terminal *terminal(size_t cols, size_t rows, const char *text) {
    vt520_terminal *term = configured((vt520_config){.cols = cols, .rows = rows});
    feed(term, text);
    return term;
}

void feed(vt520_terminal *term, const char *text) {
    OK(vt520_feed(term, text, strlen(text)));
}

vt520_state state_of(const vt520_terminal *term) {
    vt520_state state = {.size = sizeof state};
    OK(vt520_get_state(term, &state));
    return state;
}

int main(void) {
    TEXT(vt520_error_message(), "");
    test_config();
    test_errors();
    test_events();
    test_frames();
    test_growth();
    test_host();
    test_input();
    test_null();
    test_snapshots();
    test_text();
    printf("%d checks, %d failed\n", checks, failures);
    return failures > 0;
}
