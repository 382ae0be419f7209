/* Feeding, stops, replies, resizing and time. */

#include "check.h"

static void stops(void) {
    vt520_terminal *term = terminal(20, 2, "");
    size_t taken;
    uint32_t stop;
    OK(vt520_feed_until_stop(term, BYTES("\033_ping\033\\\033[5n"), &taken, &stop));
    CHECK(taken == 8 && stop == VT520_STOP_EVENT);
    OK(vt520_send_reply(term, BYTES("pong")));
    OK(vt520_feed_until_stop(term, BYTES("\033[5n"), &taken, &stop));
    CHECK(taken == 4 && stop == VT520_STOP_NONE);
    REPLIES(term, "pong\033[0n");
    EQUAL(vt520_take_replies(term, &scratch), VT520_NOTHING);
    CHECK(!scratch.data && !scratch.len);

    OK(vt520_feed_until_stop(term, BYTES("\033[?2026hx\033[?2026ly"), &taken, &stop));
    CHECK(taken == 17 && stop == VT520_STOP_FRAME_END);

    static char flood[1 << 18];
    memset(flood, 'x', sizeof flood);
    OK(vt520_feed_until_stop(term, flood, sizeof flood, &taken, &stop));
    CHECK(taken < sizeof flood && stop == VT520_STOP_WORK);

    vt520_smooth_scroll scroll = {.size = sizeof scroll};
    EQUAL(vt520_take_smooth_scroll(term, &scroll), VT520_NOTHING);
    OK(vt520_feed_until_stop(term, BYTES("\033[?4h\n\n"), &taken, &stop));
    CHECK(taken == 6 && stop == VT520_STOP_SCROLL);
    OK(vt520_take_smooth_scroll(term, &scroll));
    CHECK(scroll.row == 0 && scroll.rows == 2 && scroll.col == 0 && scroll.cols == 20);
    CHECK(scroll.is_up && scroll.lines_per_second == 9);
    vt520_terminal_free(term);
}

static void in_the_middle_of_a_sequence(void) {
    vt520_terminal *term = terminal(20, 2, "\033]0;my ti"), *copy;
    OK(vt520_feed_local(term, BYTES("[local]")));
    OK(vt520_terminal_clone(term, &copy));
    feed(term, "tle\a");
    GIVES(vt520_get_string(term, VT520_STRING_TITLE, &scratch), "my title");
    vt520_terminal_free(term);
    feed(copy, "me\a");
    GIVES(vt520_get_string(copy, VT520_STRING_ICON_NAME, &scratch), "my time");
    LINE(copy, 0, "[local]");
    vt520_terminal_free(copy);
}

static void the_line_and_the_printer(void) {
    vt520_terminal *term =
        configured((vt520_config){.profile = VT520_PROFILE_DEC, .answerback = "me"});
    feed(term, "\033[?100h\033[7i\033P2rHello\033\\");
    OK(vt520_set_connected(term, false));
    OK(vt520_set_connected(term, true));
    REPLIES(term, "me");
    GIVES(vt520_get_string(term, VT520_STRING_BANNER, &scratch), "Hello");

    /* A buffer's length counts the NULs in it. */
    OK(vt520_printer_input(term, BYTES("a\0b")));
    OK(vt520_take_replies(term, &scratch));
    CHECK(scratch.len == 3 && memcmp(scratch.data, "a\0b", 4) == 0);
    vt520_buffer_free(&scratch);
    vt520_terminal_free(term);
}

static void resizing(void) {
    vt520_terminal *term = terminal(20, 3, "a line of 19 cells.");
    OK(vt520_resize(term, 10, 4));
    vt520_state state = state_of(term);
    CHECK(state.cols == 10 && state.rows == 4 && state.cursor_row == 1 && state.cursor_col == 9);
    LINE(term, state.top_line, "a line of");
    LINE(term, state.top_line + 1, "19 cells.");
    vt520_terminal_free(term);
}

static void passing_time(void) {
    uint64_t time;
    vt520_terminal *term = terminal(20, 2, "");
    EQUAL(vt520_time_to_next_change(term, &time), VT520_NOTHING);
    feed(term, "\033[5-q"); /* DECCRTST: blank the screen after five minutes. */
    OK(vt520_pass_time(term, 299999));
    CHECK(vt520_time_to_next_change(term, &time) == VT520_OK && time == 1);
    EQUAL(state_of(term).saver, VT520_SAVER_AWAKE);
    OK(vt520_pass_time(term, 1));
    EQUAL(state_of(term).saver, VT520_SAVER_SCREEN);
    OK(vt520_pass_time(term, UINT64_MAX));
    EQUAL(state_of(term).saver, VT520_SAVER_ENERGY);
    vt520_terminal_free(term);
}

static void compacting(void) {
    vt520_terminal *term = terminal(60, 2, "");
    for (int line = 0; line < 3000; line++) {
        vt520_feed(term, BYTES("the same line of a long log, again and again\r\n"));
    }
    int steps = 0;
    while (steps < 1000 && vt520_compact(term) == VT520_OK) {
        steps++;
    }
    CHECK(steps > 0);
    EQUAL(vt520_compact(term), VT520_NOTHING);
    LINE(term, 5, "the same line of a long log, again and again");
    vt520_terminal_free(term);
}

static void asking_for_pictures(void) {
    vt520_terminal *term = configured((vt520_config){.picture_quota = 1 << 20,
                                                     .allow = VT520_PERMISSION_PICTURE_FILES,
                                                     .flags = VT520_CONFIG_ITERM2_PICTURES});
    vt520_picture_request request = {.size = sizeof request};
    size_t taken;
    uint32_t stop;
    EQUAL(vt520_get_picture_request(term, &request), VT520_NOTHING);
    EQUAL(vt520_answer_picture(term, NULL, 0), VT520_NOTHING);
    OK(vt520_feed_until_stop(term, BYTES("\033_Gi=1,f=24,s=1,v=1,t=t,O=7;L2E=\033\\"), &taken,
                             &stop));
    EQUAL(stop, VT520_STOP_PICTURE);
    OK(vt520_get_picture_request(term, &request));
    CHECK(request.source == VT520_PICTURE_TEMPORARY_FILE && request.offset == 7);
    CHECK(request.max_bytes == 3 && request.len == 2 && memcmp(request.data, "/a", 2) == 0);
    OK(vt520_answer_picture(term, BYTES("rgb")));
    REPLIES(term, "\033_Gi=1;OK\033\\");

    OK(vt520_feed_until_stop(term, BYTES("\033]1337;File=inline=1:R0lG\a"), &taken, &stop));
    OK(vt520_get_picture_request(term, &request));
    EQUAL(request.source, VT520_PICTURE_ENCODED);
    const uint8_t pixels[] = {255, 0, 0, 255, 0, 0, 255, 255};
    const uint32_t times[] = {30, 70};
    CHECK(vt520_answer_picture_with_pixels(term, 1, 1, pixels, 2, NULL) < 0);
    CHECK(vt520_answer_picture_with_pixels(term, UINT32_MAX, UINT32_MAX, pixels, 2, times) < 0);
    OK(vt520_answer_picture_with_pixels(term, 1, 1, pixels, 2, times));
    OK(vt520_pass_time(term, 40));
    uint64_t milliseconds;
    OK(vt520_time_to_next_change(term, &milliseconds));
    EQUAL(milliseconds, 60);
    vt520_terminal_free(term);
}

static void shells_and_desktops(void) {
    vt520_terminal *term = configured((vt520_config){.flags = VT520_CONFIG_KITTY_NOTIFICATIONS |
                                                              VT520_CONFIG_REPORT_FOCUS_AT_ONCE});
    feed(term, "kept\033[?1049;1004h\033]99;p=?;\a");
    REPLIES(term, "\033[I\033]99;i=0:p=?;o=always,unfocused,invisible:p=title,body,?\a");
    OK(vt520_reset_modes(term));
    LINE(term, 0, "kept");
    EQUAL(vt520_click_at_prompt(term, (vt520_point){0, 5}), VT520_NOTHING);
    feed(term, "\033]133;A;click_events=1\a");
    OK(vt520_click_at_prompt(term, (vt520_point){0, 5}));
    REPLIES(term, "\033[<0;6;1M");
    vt520_terminal_free(term);
}

void test_host(void) {
    asking_for_pictures();
    shells_and_desktops();
    stops();
    in_the_middle_of_a_sequence();
    the_line_and_the_printer();
    resizing();
    passing_time();
    compacting();
}
