/* Each field of the configuration reaches the terminal, and so does each later change. */

#include "check.h"

static void expect_replies(vt520_config config, const char *input, const char *replies) {
    vt520_terminal *term = configured(config);
    feed(term, input);
    REPLIES(term, replies);
    vt520_terminal_free(term);
}

/* The colour in which bold red text is drawn. It frees the terminal. */
static uint32_t bold_red(vt520_terminal *term) {
    vt520_frame *frame;
    vt520_row row = {.size = sizeof row};
    feed(term, "\033[1;31mx");
    OK(vt520_frame_new(term, &frame));
    OK(vt520_frame_get_row(frame, 0, &row));
    uint32_t color = row.runs[0].foreground;
    vt520_frame_free(frame);
    vt520_terminal_free(term);
    return color;
}

static void profiles(void) {
    vt520_terminal *term = configured((vt520_config){.cols = 7, .rows = 5});
    vt520_state state = state_of(term);
    CHECK(state.cols == 7 && state.rows == 5 && state.page_cols == 7 && state.page_rows == 5);
    CHECK(state.profile == VT520_PROFILE_XTERM && state.encoding == VT520_ENCODING_UTF8);
    EQUAL(state.permissions, VT520_PERMISSION_CLIPBOARD_WRITE);
    GIVES(vt520_get_string(term, VT520_STRING_TERM, &scratch), "xterm-256color");
    vt520_terminal_free(term);

    term = configured((vt520_config){.profile = VT520_PROFILE_DEC,
                                     .allow = VT520_PERMISSION_TITLE_REPORT,
                                     .deny = VT520_PERMISSION_PRINTER});
    state = state_of(term);
    CHECK(state.profile == VT520_PROFILE_DEC && state.encoding == VT520_ENCODING_8BIT);
    EQUAL(state.level, 5);
    EQUAL(state.permissions, VT520_PERMISSION_TITLE_REPORT | VT520_PERMISSION_SCREEN_READ |
                                 VT520_PERMISSION_PROGRAM_KEYS);
    GIVES(vt520_get_string(term, VT520_STRING_TERM, &scratch), "vt520");
    vt520_terminal_free(term);
}

static void reported_choices(void) {
    expect_replies((vt520_config){.encoding = VT520_ENCODING_8BIT}, "\2335n", "\033[0n");
    expect_replies((vt520_config){.answerback = "here"}, "\005", "here");
    expect_replies((vt520_config){.baud_rate = 19200}, "\033[x", "\033[2;1;1;120;120;1;0x");
    expect_replies((vt520_config){.product_name = "my", .product_version = "1.2"}, "\033[>q",
                   "\033P>|my(1.2)\033\\");
    expect_replies((vt520_config){.status_line = VT520_STATUS_LINE_HOST_WRITABLE},
                   "\033P$q$~\033\\", "\033P1$r2$~\033\\");
    expect_replies((vt520_config){.cursor_shape = VT520_CURSOR_BAR}, "\033P$q q\033\\",
                   "\033P1$r5 q\033\\");
    expect_replies((vt520_config){.flags = VT520_CONFIG_STEADY_CURSOR}, "\033P$q q\033\\",
                   "\033P1$r2 q\033\\");
    expect_replies((vt520_config){.flags = VT520_CONFIG_AMBIGUOUS_IS_WIDE}, "§\033[6n",
                   "\033[1;3R");
    expect_replies((vt520_config){.flags = VT520_CONFIG_PREFER_LATIN1}, "\033[&u",
                   "\033P1!uA\033\\");
    expect_replies((vt520_config){.flags = VT520_CONFIG_PREFER_DEC_SUPPLEMENTAL,
                                  .encoding = VT520_ENCODING_8BIT},
                   "\033[&u", "\033P0!u%5\033\\");
    expect_replies(
        (vt520_config){.flags = VT520_CONFIG_PLAIN_CHECKSUM, .allow = VT520_PERMISSION_SCREEN_READ},
        "A\033[7;1;1;1;1;1*y", "\033P7!~0041\033\\");
}

static void modes_and_settings(void) {
    const vt520_mode_entry modes[] = {{VT520_MODE_ANSI | 4, VT520_MODE_STATE_SET},
                                      {25, VT520_MODE_STATE_RESET},
                                      {2004, VT520_MODE_STATE_LOCKED_SET},
                                      {7, VT520_MODE_STATE_LOCKED_RESET}};
    const vt520_setting_entry setting = {"DECSWBV", (const uint16_t[]){3}, 1};
    vt520_terminal *term = configured((vt520_config){
        .modes = modes, .mode_count = COUNT(modes), .settings = &setting, .setting_count = 1});
    feed(term, "\033[4$p\033[?25$p\033[?2004$p\033[?7$p");
    REPLIES(term, "\033[4;1$y\033[?25;2$y\033[?2004;3$y\033[?7;4$y");

    bool on;
    OK(vt520_set_mode(term, 25, true));
    OK(vt520_set_mode(term, 7, true));
    CHECK(vt520_get_mode(term, 25, &on) == VT520_OK && on);
    CHECK(vt520_get_mode(term, 7, &on) == VT520_OK && !on);
    OK(vt520_reset(term));
    CHECK(vt520_get_mode(term, 25, &on) == VT520_OK && !on);

    uint16_t volume;
    CHECK(vt520_get_setting(term, "DECSWBV", 0, &volume) == VT520_OK && volume == 3);
    EQUAL(vt520_get_setting(term, "DECSWBV", 1, &volume), VT520_NOTHING);
    vt520_terminal_free(term);
}

static void colors(void) {
    const vt520_palette_entry theme[] = {{1, 0x010203},
                                         {VT520_SLOT_FOREGROUND, 0x101010},
                                         {VT520_SLOT_BACKGROUND, 0x111111},
                                         {VT520_SLOT_CURSOR, 0x121212},
                                         {VT520_SLOT_POINTER_FOREGROUND, 0x131313},
                                         {VT520_SLOT_POINTER_BACKGROUND, 0x141414},
                                         {VT520_SLOT_SELECTION_BACKGROUND, 0x171717},
                                         {VT520_SLOT_SELECTION_FOREGROUND, 0x191919}};
    vt520_terminal *term =
        configured((vt520_config){.palette = theme, .palette_count = COUNT(theme)});
    feed(term, "\033]4;1;?\a\033]10;?\a\033]11;?\a\033]12;?\a\033]13;?\a\033]14;?\a\033]17;?\a"
               "\033]19;?\a");
    REPLIES(term, "\033]4;1;rgb:0101/0202/0303\a\033]10;rgb:1010/1010/1010\a"
                  "\033]11;rgb:1111/1111/1111\a\033]12;rgb:1212/1212/1212\a"
                  "\033]13;rgb:1313/1313/1313\a\033]14;rgb:1414/1414/1414\a"
                  "\033]17;rgb:1717/1717/1717\a\033]19;rgb:1919/1919/1919\a");
    uint32_t color;
    OK(vt520_set_palette(term, &(vt520_palette_entry){255, 0xabcdef}, 1));
    CHECK(vt520_get_color(term, 255, &color) == VT520_OK && color == 0xabcdef);
    CHECK(vt520_get_color(term, 1, &color) == VT520_OK && color == 0xcd0000);

    OK(vt520_set_bold_is_bright(term, true));
    EQUAL(bold_red(term), 0xff0000);
    EQUAL(bold_red(configured((vt520_config){.flags = VT520_CONFIG_BOLD_IS_BRIGHT})), 0xff0000);
    EQUAL(bold_red(configured((vt520_config){.profile = VT520_PROFILE_DEC,
                                             .flags = VT520_CONFIG_BOLD_IS_NOT_BRIGHT,
                                             .palette = theme,
                                             .palette_count = 1})),
          0x010203);
}

static void limits(void) {
    vt520_terminal *term = configured((vt520_config){
        .rows = 1, .history = &(vt520_history_limit){.lines = 2}, .string_limit = 8});
    feed(term, "0\r\n1\r\n2\r\n3\r\n4\033]2;short\a\033]2;much too long\a");
    GIVES(vt520_get_string(term, VT520_STRING_TITLE, &scratch), "short");
    CHECK(state_of(term).first_line == 2 && state_of(term).end_line == 5);
    OK(vt520_set_history_limit(term, &(vt520_history_limit){.lines = 1}));
    EQUAL(state_of(term).first_line, 3);
    OK(vt520_clear_history(term));
    EQUAL(state_of(term).first_line, 4);
    OK(vt520_set_history_limit(term, &(vt520_history_limit){.lines = 100, .bytes = 1}));
    feed(term, "\r\n5\r\n6");
    EQUAL(state_of(term).first_line, 6);
    vt520_terminal_free(term);
}

static void copying(void) {
    vt520_terminal *term = configured((vt520_config){
        .flags = VT520_CONFIG_COPY_TABS | VT520_CONFIG_CLEAR_SAVES_SCREEN, .word_separators = "/"});
    feed(term, "a/b:c\td\033[2J");
    OK(vt520_select(term, VT520_SELECT_LINE, (vt520_point){0, 0}, VT520_SIDE_WHOLE));
    GIVES(vt520_selected_text(term, &scratch), "a/b:c\td");
    OK(vt520_select(term, VT520_SELECT_WORD, (vt520_point){0, 2}, VT520_SIDE_WHOLE));
    GIVES(vt520_selected_text(term, &scratch), "b:c");
    OK(vt520_set_word_separators(term, ":"));
    OK(vt520_select(term, VT520_SELECT_WORD, (vt520_point){0, 2}, VT520_SIDE_WHOLE));
    GIVES(vt520_selected_text(term, &scratch), "a/b");
    vt520_terminal_free(term);
}

static void redraws(void) {
    for (int ignores = 0; ignores < 2; ignores++) {
        vt520_terminal *term =
            configured((vt520_config){.flags = ignores ? VT520_CONFIG_IGNORE_REDRAWS : 0});
        OK(vt520_resize(term, 10, 5));
        feed(term, "out\r\n\033[?2004h$ 0123456789abc");
        OK(vt520_resize(term, 40, 5));
        feed(term, "\r\033[A\033[6n");
        if (ignores) {
            REPLIES(term, "\033[1;1R");
        } else {
            REPLIES(term, "\033[2;1R");
        }
        vt520_terminal_free(term);
    }
}

static void later_changes(void) {
    vt520_terminal *term = terminal(20, 3, "\033]2;t\a\033[21t");
    REPLIES(term, "");
    OK(vt520_set_permissions(term, VT520_PERMISSION_TITLE_REPORT, true));
    OK(vt520_set_permissions(term, VT520_PERMISSION_CLIPBOARD_WRITE, false));
    EQUAL(state_of(term).permissions, VT520_PERMISSION_TITLE_REPORT);
    OK(vt520_set_default_cursor(term, VT520_CURSOR_UNDERLINE, false));
    feed(term, "\033[21t\033P$q q\033\\");
    REPLIES(term, "\033]lt\033\\\033P1$r4 q\033\\");

    vt520_window window = {
        .size = sizeof window, .cell_width = 9, .cell_height = 18, .x = 5, .y = 6, .iconified = 1};
    OK(vt520_set_window(term, &window));
    feed(term, "\033[16t\033[13t\033[11t");
    REPLIES(term, "\033[6;18;9t\033[3;5;6t\033[2t");
    window = (vt520_window){.size = sizeof window};
    OK(vt520_get_window(term, &window));
    CHECK(window.cell_width == 9 && window.cell_height == 18 && window.x == 5 && window.y == 6);
    CHECK(window.display_width == 1920 && window.display_height == 1080);
    CHECK(window.iconified && !window.fullscreen);
    vt520_terminal_free(term);

    /* This DECUDK locks the keys, which DSR 25 reports as 21. */
    term = configured((vt520_config){.profile = VT520_PROFILE_DEC});
    feed(term, "\033P1;0|17/41\033\\\033[?25n");
    OK(vt520_unlock_programmed_keys(term));
    feed(term, "\033[?25n");
    REPLIES(term, "\033[?21n\033[?20n");
    vt520_terminal_free(term);
}

void test_config(void) {
    profiles();
    reported_choices();
    modes_and_settings();
    colors();
    limits();
    copying();
    redraws();
    later_changes();
}
