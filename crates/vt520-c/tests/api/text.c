/* Scrolling, selection, search, addresses and export. */

#include "check.h"

static bool is_range(vt520_range range, uint64_t line, size_t col, uint64_t end_line,
                     size_t end_col) {
    return range.start.line == line && range.start.col == col && range.end.line == end_line &&
           range.end.col == end_col;
}

static void scrolling(void) {
    static const struct {
        uint32_t how;
        uint64_t amount, top_line;
    } STEPS[] = {
        {VT520_SCROLL_UP, 3, 2},
        {VT520_SCROLL_DOWN, 1, 3},
        {VT520_SCROLL_TOP, 0, 0},
        {VT520_SCROLL_NEXT_PROMPT, 0, 1},
        {VT520_SCROLL_BOTTOM, 0, 5},
        {VT520_SCROLL_PREVIOUS_PROMPT, 0, 1},
        {VT520_SCROLL_TO_LINE, 4, 4},
        {VT520_SCROLL_UP, UINT64_MAX, 0},
        {VT520_SCROLL_DOWN, UINT64_MAX, 5},
    };
    vt520_terminal *term = terminal(20, 2, "0\r\n\033]133;A\a1\r\n2\r\n3\r\n4\r\n5\r\n6");
    for (size_t i = 0; i < COUNT(STEPS); i++) {
        OK(vt520_scroll(term, STEPS[i].how, STEPS[i].amount));
        EQUAL(state_of(term).top_line, STEPS[i].top_line);
    }
    EQUAL(vt520_line_text(term, 7, &scratch), VT520_NOTHING);
    vt520_terminal_free(term);
}

static void selecting(void) {
    vt520_terminal *term = terminal(12, 3, "see /usr/share/doc\r\ntoday");
    vt520_range range;
    OK(vt520_select(term, VT520_SELECT_CHARACTER, (vt520_point){0, 0}, VT520_SIDE_RIGHT));
    EQUAL(vt520_selected_text(term, &scratch), VT520_NOTHING);
    OK(vt520_extend_selection(term, (vt520_point){0, 6}, VT520_SIDE_LEFT));
    GIVES(vt520_selected_text(term, &scratch), "ee /u");

    OK(vt520_select(term, VT520_SELECT_WORD, (vt520_point){0, 6}, VT520_SIDE_WHOLE));
    OK(vt520_get_selection(term, &range));
    CHECK(is_range(range, 0, 4, 1, 6));
    GIVES(vt520_range_text(term, &range, &scratch), "/usr/share/doc");

    OK(vt520_select(term, VT520_SELECT_BLOCK, (vt520_point){1, 0}, VT520_SIDE_WHOLE));
    OK(vt520_extend_selection(term, (vt520_point){2, 1}, VT520_SIDE_WHOLE));
    GIVES(vt520_selected_text(term, &scratch), "re\nto");
    OK(vt520_clear_selection(term));
    EQUAL(vt520_get_selection(term, &range), VT520_NOTHING);

    /* A point that is far outside the text counts as the nearest. */
    OK(vt520_select(term, VT520_SELECT_LINE, (vt520_point){UINT64_MAX, SIZE_MAX},
                    VT520_SIDE_RIGHT));
    GIVES(vt520_selected_text(term, &scratch), "today");
    range = (vt520_range){{2, 0}, {UINT64_MAX, SIZE_MAX}};
    OK(vt520_select_range(term, &range));
    GIVES(vt520_selected_text(term, &scratch), "today");
    vt520_terminal_free(term);
}

static void motions(void) {
    /* Each starts from a selection of "bb" on the line 3, in a screen of two rows. */
    static const struct {
        uint32_t motion;
        const char *selected;
    } MOTIONS[] = {
        {VT520_MOTION_LEFT, "b"},
        {VT520_MOTION_RIGHT, "bbb"},
        {VT520_MOTION_WORD_LEFT, NULL},
        {VT520_MOTION_WORD_RIGHT, "bbbb"},
        {VT520_MOTION_LINE_START, "a "},
        {VT520_MOTION_LINE_END, "bbbb c"},
        {VT520_MOTION_UP, "22\na "},
        {VT520_MOTION_DOWN, "bbbb c\n4444"},
        {VT520_MOTION_PAGE_UP, "11\n222222\na "},
        {VT520_MOTION_PAGE_DOWN, "bbbb c\n444444\n5555"},
        {VT520_MOTION_TOP, "0\n111111\n222222\na "},
        {VT520_MOTION_BOTTOM, "bbbb c\n444444\n555555\n6"},
    };
    vt520_terminal *term =
        terminal(9, 2, "0\r\n111111\r\n222222\r\na bbbb c\r\n444444\r\n555555\r\n6");
    for (size_t i = 0; i < COUNT(MOTIONS); i++) {
        OK(vt520_select_range(term, &(vt520_range){{3, 2}, {3, 4}}));
        OK(vt520_move_selection(term, MOTIONS[i].motion));
        EQUAL(vt520_selected_text(term, &scratch), MOTIONS[i].selected ? VT520_OK : VT520_NOTHING);
        TEXT(take_scratch(), MOTIONS[i].selected ? MOTIONS[i].selected : "");
    }
    vt520_terminal_free(term);
}

static void searching(void) {
    vt520_terminal *term = terminal(8, 2, "ab AB  ab\r\nE42 ab");
    vt520_search *search;
    vt520_range found[8];
    size_t count;
    OK(vt520_search_new(BYTES("ab"), 0, &search));
    OK(vt520_search_find(search, term, NULL, VT520_DIRECTION_FORWARD, found, 8, &count));
    CHECK(count == 3 && is_range(found[0], 0, 0, 0, 2) && is_range(found[1], 0, 7, 1, 1));
    OK(vt520_search_find(search, term, NULL, VT520_DIRECTION_BACKWARD, found, 1, &count));
    CHECK(count == 1 && is_range(found[0], 2, 4, 2, 6));
    OK(vt520_search_find(search, term, NULL, VT520_DIRECTION_FORWARD, NULL, 0, &count));
    EQUAL(count, 0);

    /* A match that only reaches into the range counts. The range may be where matches go. */
    found[0] = (vt520_range){{1, 0}, {2, 4}};
    OK(vt520_search_find(search, term, found, VT520_DIRECTION_FORWARD, found, 8, &count));
    CHECK(count == 1 && is_range(found[0], 0, 7, 1, 1));
    vt520_search_free(search);

    OK(vt520_search_new(BYTES("ab"), VT520_SEARCH_IGNORE_CASE, &search));
    vt520_range rest = {{0, 0}, {UINT64_MAX, 0}};
    int steps = 0;
    for (count = 1; count == 1 && steps < 9; steps += (int)count) {
        OK(vt520_search_find(search, term, &rest, VT520_DIRECTION_FORWARD, found, 1, &count));
        rest.start = found[0].end;
    }
    EQUAL(steps, 4);
    vt520_search_free(search);

    OK(vt520_search_new(BYTES("e\\d+"), VT520_SEARCH_REGEX | VT520_SEARCH_IGNORE_CASE, &search));
    OK(vt520_search_find(search, term, NULL, VT520_DIRECTION_FORWARD, found, 8, &count));
    CHECK(count == 1 && is_range(found[0], 2, 0, 2, 3));
    vt520_search_free(search);
    EQUAL(vt520_search_new(BYTES("(a"), VT520_SEARCH_REGEX, &search), VT520_ERROR_PATTERN);
    CHECK(!search && strstr(vt520_error_message(), "unclosed group"));
    vt520_terminal_free(term);
}

static void addresses(void) {
    vt520_terminal *term = terminal(30, 2, "at https://example.org/a.");
    vt520_range range;
    GIVES(vt520_url_at(term, (vt520_point){0, 9}, &scratch, &range), "https://example.org/a");
    CHECK(is_range(range, 0, 3, 0, 24));
    GIVES(vt520_url_at(term, (vt520_point){0, 9}, &scratch, NULL), "https://example.org/a");
    EQUAL(vt520_url_at(term, (vt520_point){0, 0}, &scratch, NULL), VT520_NOTHING);
    EQUAL(vt520_url_at(term, (vt520_point){0, SIZE_MAX}, &scratch, NULL), VT520_NOTHING);
    vt520_terminal_free(term);
}

static void exporting(void) {
    vt520_terminal *term = terminal(20, 1, "old\r\n\033[1m<new>"), *other = terminal(20, 1, "");
    GIVES(vt520_export(term, VT520_FORMAT_TEXT, VT520_EXTENT_SCREEN, &scratch), "<new>\n");
    GIVES(vt520_export(term, VT520_FORMAT_TEXT, VT520_EXTENT_WITH_HISTORY, &scratch),
          "old\n<new>\n");
    OK(vt520_export(term, VT520_FORMAT_HTML, VT520_EXTENT_SCREEN, &scratch));
    CHECK(strstr(take_scratch(), "&lt;new&gt;"));

    OK(vt520_export(term, VT520_FORMAT_ANSI, VT520_EXTENT_SCREEN, &scratch));
    feed(other, take_scratch());
    feed(other, "\033P$qm\033\\");
    LINE(other, state_of(other).top_line, "<new>");
    REPLIES(other, "\033P1$r0;1m\033\\");
    vt520_terminal_free(other);
    vt520_terminal_free(term);
}

void test_text(void) {
    scrolling();
    selecting();
    motions();
    searching();
    addresses();
    exporting();
}
