/*
 * Does one job on one stream through the C library. It prints a line: the nanoseconds that each
 * piece of the stream took, and last a sum of what it read. twin.rs does the same through the Rust
 * API, and `run` compares the two.
 */

#define _POSIX_C_SOURCE 200809L

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <vt520.h>

enum { COLS = 120, ROWS = 40, READ_BYTES = 64 << 10, FRAME_BYTES = 16 << 10 };

typedef struct Pane {
    vt520_terminal *term;
    vt520_frame *frame;
    uint64_t sum;
} Pane;

static bool check(vt520_status status) {
    if (status < 0) {
        fprintf(stderr, "through_c: %s\n", vt520_error_message());
        exit(1);
    }
    return status == VT520_OK;
}

static void drain(Pane *pane) {
    vt520_event event = {.size = sizeof event};
    while (check(vt520_poll_event(pane->term, &event))) {
        pane->sum++;
    }
    vt520_buffer replies;
    if (check(vt520_take_replies(pane->term, &replies))) {
        pane->sum += replies.len;
        vt520_buffer_free(&replies);
    }
}

/* Reads what it takes to draw a row: each run's look, and each cell's text and width. */
static uint64_t read_row(vt520_frame *frame, size_t index) {
    vt520_row row = {.size = sizeof row};
    check(vt520_frame_get_row(frame, index, &row));
    uint64_t sum = 0;
    for (const vt520_run *run = row.runs; run < row.runs + row.run_count; run++) {
        sum += run->cols + run->foreground + run->background + run->underline_color;
        sum += run->attributes + run->underline + (run->link.data != NULL);
    }
    for (const vt520_cell *cell = row.cells; cell < row.cells + row.cell_count; cell++) {
        sum += cell->character + cell->width;
        if (cell->flags & (VT520_CELL_CLUSTER | VT520_CELL_SOFT_GLYPH | VT520_CELL_PLACEHOLDER)) {
            sum += cell->flags & VT520_CELL_CLUSTER ? row.clusters[cell->index].len : 1;
        }
    }
    return sum;
}

/* callgrind counts only in the functions whose names start with `timed_`. */

static void timed_feed(Pane *pane, const char *bytes, size_t len) {
    check(vt520_feed(pane->term, bytes, len));
    drain(pane);
}

static void timed_live(Pane *pane, const char *bytes, size_t len) {
    for (size_t done = 0, taken; done < len; done += taken) {
        check(vt520_feed_until_stop(pane->term, bytes + done, len - done, &taken, NULL));
        drain(pane);
    }
    vt520_damage damage = {.size = sizeof damage};
    check(vt520_frame_refresh(pane->frame, pane->term, &damage));
    for (size_t i = 0; i < damage.row_count; i++) {
        pane->sum += read_row(pane->frame, damage.rows[i]);
    }
}

static void timed_frame(Pane *pane, const char *bytes, size_t len) {
    (void)bytes, (void)len;
    vt520_frame_info info = {.size = sizeof info};
    check(vt520_frame_refresh(pane->frame, pane->term, NULL));
    check(vt520_frame_get_info(pane->frame, &info));
    for (size_t index = 0; index < info.rows; index++) {
        pane->sum += read_row(pane->frame, index);
    }
}

static uint64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

int main(int argc, char **argv) {
    const char *name = argc == 2 ? argv[1] : "";
    /* Volatile, so that the job stays a function of its own. */
    void (*volatile job)(Pane *, const char *, size_t) = strcmp(name, "feed") == 0    ? timed_feed
                                                         : strcmp(name, "live") == 0  ? timed_live
                                                         : strcmp(name, "frame") == 0 ? timed_frame
                                                                                      : NULL;
    if (!job) {
        fprintf(stderr, "usage: through_c feed|live|frame < STREAM\n");
        return 2;
    }
    Pane pane = {.sum = 0};
    vt520_config config = {
        .size = sizeof config, .cols = COLS, .rows = ROWS, .picture_quota = 64 << 20};
    check(vt520_terminal_new(&config, &pane.term));
    check(vt520_frame_new(pane.term, &pane.frame));

    static char bytes[READ_BYTES];
    size_t piece = job == timed_frame ? FRAME_BYTES : READ_BYTES;
    for (size_t len; (len = fread(bytes, 1, piece, stdin)) > 0;) {
        if (job == timed_frame) {
            check(vt520_feed(pane.term, bytes, len));
        }
        uint64_t start = now();
        job(&pane, bytes, len);
        printf("%" PRIu64 " ", now() - start);
    }
    vt520_state state = {.size = sizeof state};
    check(vt520_get_state(pane.term, &state));
    printf("%" PRIu64 "\n", pane.sum + state.end_line + state.cursor_col);
    vt520_frame_free(pane.frame);
    vt520_terminal_free(pane.term);
    return 0;
}
