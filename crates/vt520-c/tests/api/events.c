/* Every kind of event, with all its fields. */

#include "check.h"

enum { ALL_PERMISSIONS = 0x7f };

static const struct {
    const char *input;
    vt520_event event;
} CASES[] = {
    {"\a", {.kind = VT520_EVENT_BELL}},
    {"\033[5;8;13,~", {.kind = VT520_EVENT_SOUND, .volume = 5, .duration = 8, .note = 13}},
    {"\033]2;tïtle\a", {.kind = VT520_EVENT_TITLE, .text = "tïtle"}},
    {"\033]1;icon\a", {.kind = VT520_EVENT_ICON_NAME, .text = "icon"}},
    {"\033]7;file:///a\a", {.kind = VT520_EVENT_WORKING_DIRECTORY, .text = "file:///a"}},
    {"\033[8;5;30t", {.kind = VT520_EVENT_RESIZED, .cols = 30, .rows = 5}},
    {"\033[2$~", {.kind = VT520_EVENT_STATUS_LINE, .value = 1}},
    {"\033[2t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_ICONIFY, .value = 1}},
    {"\033[3;7;9t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_MOVE, .x = 7, .y = 9}},
    {"\033[5t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_RAISE}},
    {"\033[6t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_LOWER}},
    {"\033[7t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_REFRESH}},
    {"\033[9;2t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_MAXIMIZE, .y = 1}},
    {"\033[10;1t", {.kind = VT520_EVENT_WINDOW, .detail = VT520_WINDOW_FULLSCREEN, .value = 1}},
    {"\033]4;1;#123456\a", {.kind = VT520_EVENT_PALETTE_CHANGED}},
    {"\033]22;hand2\a", {.kind = VT520_EVENT_POINTER_SHAPE, .text = "pointer"}},
    {"\033]52;p;aGk=\a",
     {.kind = VT520_EVENT_SET_CLIPBOARD, .detail = VT520_CLIPBOARD_PRIMARY, .text = "hi"}},
    {"\033]52;c;?\a", {.kind = VT520_EVENT_READ_CLIPBOARD, .detail = VT520_CLIPBOARD_STANDARD}},
    {"\033]777;notify;make;done\a",
     {.kind = VT520_EVENT_NOTIFICATION, .heading = "make", .text = "done"}},
    {"\033]9;4;0\a", {.kind = VT520_EVENT_PROGRESS, .detail = VT520_PROGRESS_NONE, .value = -1}},
    {"\033]9;4;1;40\a",
     {.kind = VT520_EVENT_PROGRESS, .detail = VT520_PROGRESS_RUNNING, .value = 40}},
    {"\033]9;4;2\a", {.kind = VT520_EVENT_PROGRESS, .detail = VT520_PROGRESS_FAILED, .value = -1}},
    {"\033]9;4;3\a",
     {.kind = VT520_EVENT_PROGRESS, .detail = VT520_PROGRESS_INDETERMINATE, .value = -1}},
    {"\033]9;4;4;9\a", {.kind = VT520_EVENT_PROGRESS, .detail = VT520_PROGRESS_PAUSED, .value = 9}},
    {"\033]133;A\a$ \033]133;B\amake\r\n\033]133;C\a\033]133;D;2\a",
     {.kind = VT520_EVENT_COMMAND_FINISHED, .text = "make", .value = 2}},
    {"\033[2q", {.kind = VT520_EVENT_LEDS, .value = 2}},
    {"\033[5ipaper\033[4i", {.kind = VT520_EVENT_PRINT, .text = "paper"}},
    {"\033[2;5H\033]1337;x\a",
     {.kind = VT520_EVENT_UNKNOWN_STRING,
      .detail = VT520_INTRODUCER_OSC,
      .text = "1337;x",
      .x = 4,
      .y = 1}},
    {"\033P=9zx\033\\",
     {.kind = VT520_EVENT_UNKNOWN_STRING, .detail = VT520_INTRODUCER_DCS, .text = "=9zx"}},
    {"\033_x\033\\",
     {.kind = VT520_EVENT_UNKNOWN_STRING, .detail = VT520_INTRODUCER_APC, .text = "x"}},
    {"\033[&x", {.kind = VT520_EVENT_SESSION_ENABLED}},
};

/* The next event of a kind, or one of the kind 0 if there is none. */
static vt520_event next_of(vt520_terminal *term, uint32_t kind) {
    vt520_event event = {.size = sizeof event};
    while (vt520_poll_event(term, &event) == VT520_OK) {
        if (event.kind == kind) {
            return event;
        }
    }
    return (vt520_event){.kind = 0};
}

static void from_the_host(void) {
    for (size_t i = 0; i < COUNT(CASES); i++) {
        vt520_terminal *term = configured((vt520_config){.allow = ALL_PERMISSIONS});
        feed(term, CASES[i].input);
        vt520_event wanted = CASES[i].event, got = next_of(term, wanted.kind);
        const char *text = wanted.text ? wanted.text : "";
        bool is_same = got.kind == wanted.kind && got.detail == wanted.detail &&
                       got.text_len == strlen(text) && got.value == wanted.value &&
                       got.cols == wanted.cols && got.rows == wanted.rows && got.x == wanted.x &&
                       got.y == wanted.y && got.note == wanted.note &&
                       got.volume == wanted.volume && got.duration == wanted.duration;
        TEXT(is_same ? CASES[i].input : "another event", CASES[i].input);
        TEXT(got.text, text);
        TEXT(got.heading, wanted.heading ? wanted.heading : "");
        vt520_terminal_free(term);
    }
}

static void the_state_behind_them(void) {
    vt520_terminal *term = terminal(20, 3, "");
    GIVES(vt520_get_string(term, VT520_STRING_WORKING_DIRECTORY, &scratch), "");
    feed(term, "\033]7;file:///a\a\033]22;text\a\033[3q");
    GIVES(vt520_get_string(term, VT520_STRING_WORKING_DIRECTORY, &scratch), "file:///a");
    GIVES(vt520_get_string(term, VT520_STRING_POINTER_SHAPE, &scratch), "text");
    EQUAL(state_of(term).leds, 4);
    vt520_terminal_free(term);
}

static void from_the_keyboard(void) {
    /* DECSKCV and DECSMBV turn both on. The echo of the key then comes near the margin. */
    vt520_terminal *term = terminal(20, 3, "\033[8 r\033[8 u\033[12G");
    vt520_key_event key = {.size = sizeof key, .key = 'a'};
    OK(vt520_send_key(term, &key));
    feed(term, "a");
    CHECK(next_of(term, VT520_EVENT_KEY_CLICK).kind);
    CHECK(next_of(term, VT520_EVENT_MARGIN_BELL).kind);
    vt520_terminal_free(term);
}

static void texts_of_changing_length(void) {
    static char body[3000];
    const size_t lengths[] = {5, 4, 5, 6, 0, sizeof body, 3, 1024, 1023};
    vt520_terminal *term = terminal(20, 3, "");
    memset(body, 'x', sizeof body);
    for (size_t i = 0; i < COUNT(lengths); i++) {
        feed(term, "\033]52;c;\a\033_");
        OK(vt520_feed(term, body, lengths[i]));
        feed(term, "y\033\\");
        vt520_event event = next_of(term, VT520_EVENT_UNKNOWN_STRING);
        EQUAL(event.text_len, lengths[i] + 1);
        TEXT(event.text + lengths[i], "y");
    }
    vt520_terminal_free(term);
}

static void overflow(void) {
    static char reply[1 << 19];
    vt520_terminal *term = terminal(20, 3, "");
    for (int i = 0; i < 4; i++) {
        OK(vt520_send_reply(term, reply, sizeof reply));
    }
    CHECK(next_of(term, VT520_EVENT_REPLIES_DROPPED).kind);
    for (int i = 0; i < 5000; i++) {
        vt520_feed(term, BYTES("\033_x\033\\"));
    }
    CHECK(next_of(term, VT520_EVENT_EVENTS_DROPPED).kind);
    vt520_terminal_free(term);
}

static void the_clipboard(void) {
    vt520_terminal *term = configured((vt520_config){.allow = VT520_PERMISSION_CLIPBOARD_READ});
    feed(term, "\033]52;c;?\a\033]52;p;?\a\033[5n");
    uint64_t first = next_of(term, VT520_EVENT_READ_CLIPBOARD).request;
    uint64_t second = next_of(term, VT520_EVENT_READ_CLIPBOARD).request;
    EQUAL(vt520_answer_clipboard(term, second, BYTES("\377")), VT520_ERROR_UTF8);
    EQUAL(vt520_answer_clipboard(term, second + 1, BYTES("hi")), VT520_ERROR_VALUE);
    OK(vt520_answer_clipboard(term, second, BYTES("b")));
    OK(vt520_answer_clipboard(term, first, BYTES("a")));
    EQUAL(vt520_answer_clipboard(term, first, BYTES("a")), VT520_NOTHING);
    REPLIES(term, "\033]52;c;YQ==\a\033]52;p;Yg==\a\033[0n");

    uint64_t requests[17];
    for (size_t i = 0; i < COUNT(requests); i++) {
        feed(term, "\033]52;c;?\a");
        requests[i] = next_of(term, VT520_EVENT_READ_CLIPBOARD).request;
    }
    EQUAL(vt520_answer_clipboard(term, requests[0], BYTES("a")), VT520_NOTHING);
    OK(vt520_answer_clipboard(term, requests[1], BYTES("b")));
    OK(vt520_set_permissions(term, VT520_PERMISSION_CLIPBOARD_READ, false));
    EQUAL(vt520_answer_clipboard(term, requests[2], BYTES("c")), VT520_NOTHING);
    REPLIES(term, "\033]52;c;Yg==\a");
    vt520_terminal_free(term);
}

void test_events(void) {
    from_the_host();
    the_state_behind_them();
    from_the_keyboard();
    texts_of_changing_length();
    overflow();
    the_clipboard();
}
