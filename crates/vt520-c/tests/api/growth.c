/*
 * Programs that were built with an older or a newer header. Their structures are on the heap and
 * have no byte to spare, so valgrind sees any access past the end.
 */

#include <stdlib.h>

#include "check.h"

/* A structure of `size` bytes that starts as `ours` does, as far as both reach. */
static void *resized(const void *ours, size_t our_size, size_t size) {
    void *theirs = calloc(1, size);
    if (!theirs) {
        abort();
    }
    memcpy(theirs, ours, size < our_size ? size : our_size);
    memcpy(theirs, &size, sizeof size);
    return theirs;
}

static void older(void) {
    vt520_config full = {.cols = 9, .rows = 2, .profile = VT520_PROFILE_DEC};
    vt520_config *config = resized(&full, sizeof full, offsetof(vt520_config, profile));
    vt520_terminal *term;
    OK(vt520_terminal_new(config, &term));
    EQUAL(state_of(term).profile, VT520_PROFILE_XTERM);
    free(config);

    vt520_key_event control_c = {.key = 'c', .modifiers = VT520_MODIFIER_CONTROL};
    vt520_key_event *key = resized(&control_c, sizeof control_c, offsetof(vt520_key_event, action));
    OK(vt520_send_key(term, key));
    REPLIES(term, "\003");
    free(key);

    vt520_state state = {.rows = 77};
    state.size = offsetof(vt520_state, rows);
    OK(vt520_get_state(term, &state));
    CHECK(state.size == offsetof(vt520_state, rows) && state.cols == 9 && state.rows == 77);
    vt520_terminal_free(term);
}

static void newer(void) {
    struct {
        vt520_config known;
        uint64_t added;
    } config = {{.size = sizeof config, .cols = 9, .rows = 2}, 1};
    vt520_terminal *term;
    EQUAL(vt520_terminal_new(&config.known, &term), VT520_ERROR_STRUCT_SIZE);
    config.added = 0;
    OK(vt520_terminal_new(&config.known, &term));

    struct {
        vt520_state known;
        uint64_t added;
    } state = {{.size = sizeof state}, 1};
    OK(vt520_get_state(term, &state.known));
    CHECK(state.known.size == sizeof state && state.known.rows == 2 && state.added == 0);
    vt520_terminal_free(term);
}

/* Makes the call with `structure` at every size up to a little more than ours. */
#define AT_EVERY_SIZE(type, call)                                                                  \
    for (size_t size = sizeof size; size <= sizeof(type) + 16; size += sizeof size) {              \
        type *structure = resized(&size, 0, size);                                                 \
        feed(term, "\a\n");                                                                        \
        OK(call);                                                                                  \
        CHECK(memcmp(structure, &size, sizeof size) == 0);                                         \
        free(structure);                                                                           \
    }

static void every_size(void) {
    vt520_terminal *term = terminal(9, 1, "\033[?4h");
    vt520_frame *frame;
    OK(vt520_frame_new(term, &frame));
    AT_EVERY_SIZE(vt520_event, vt520_poll_event(term, structure));
    AT_EVERY_SIZE(vt520_state, vt520_get_state(term, structure));
    AT_EVERY_SIZE(vt520_window, vt520_get_window(term, structure));
    AT_EVERY_SIZE(vt520_window, vt520_set_window(term, structure));
    AT_EVERY_SIZE(vt520_smooth_scroll, vt520_take_smooth_scroll(term, structure));
    AT_EVERY_SIZE(vt520_damage, vt520_frame_refresh(frame, term, structure));
    AT_EVERY_SIZE(vt520_damage, vt520_frame_damage_since(frame, frame, structure));
    AT_EVERY_SIZE(vt520_frame_info, vt520_frame_get_info(frame, structure));
    AT_EVERY_SIZE(vt520_cursor, vt520_frame_get_cursor(frame, structure));
    AT_EVERY_SIZE(vt520_row, vt520_frame_get_row(frame, 0, structure));
    vt520_frame_free(frame);
    vt520_terminal_free(term);
}

static void a_bad_size_loses_nothing(void) {
    vt520_terminal *term = terminal(9, 1, "\a");
    const size_t sizes[] = {0, sizeof(vt520_event) - 1, SIZE_MAX - 7};
    vt520_event event;
    for (size_t i = 0; i < COUNT(sizes); i++) {
        event.size = sizes[i];
        EQUAL(vt520_poll_event(term, &event), VT520_ERROR_STRUCT_SIZE);
    }
    event.size = sizeof event;
    CHECK(vt520_poll_event(term, &event) == VT520_OK && event.kind == VT520_EVENT_BELL);
    vt520_terminal_free(term);
}

/* What the first release published, for 64-bit machines. None of these numbers may change. */
static void published_layout(void) {
    if (sizeof(size_t) != 8) {
        return;
    }
    EQUAL(offsetof(vt520_config, setting_count), 152);
    EQUAL(offsetof(vt520_event, duration), 84);
    EQUAL(offsetof(vt520_key_event, base_layout), 36);
    EQUAL(offsetof(vt520_mouse_event, y), 28);
    EQUAL(offsetof(vt520_state, wants_mouse), 112);
    EQUAL(offsetof(vt520_window, fullscreen), 36);
    EQUAL(offsetof(vt520_smooth_scroll, lines_per_second), 44);
    EQUAL(offsetof(vt520_damage, is_full), 48);
    EQUAL(offsetof(vt520_frame_info, zero_symbol), 68);
    EQUAL(offsetof(vt520_cursor, text_color), 44);
    EQUAL(offsetof(vt520_row, glyphs), 64);
    CHECK(sizeof(vt520_buffer) == 16 && sizeof(vt520_range) == 32);
    CHECK(sizeof(vt520_palette_entry) == 8 && sizeof(vt520_mode_entry) == 8);
    CHECK(sizeof(vt520_setting_entry) == 24 && sizeof(vt520_history_limit) == 16);
    CHECK(sizeof(vt520_span) == 16 && sizeof(vt520_run) == 48 && sizeof(vt520_cell) == 8);
    CHECK(sizeof(vt520_glyph) == 40 && sizeof(vt520_tile) == 72 && sizeof(vt520_sgr_colors) == 12);
}

void test_growth(void) {
    older();
    newer();
    every_size();
    a_bad_size_loses_nothing();
    published_layout();
}
