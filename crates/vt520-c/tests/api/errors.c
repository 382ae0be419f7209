/* Bad values and invalid UTF-8. */

#include "check.h"

#define BAD_VALUE(call) EQUAL(call, VT520_ERROR_VALUE)
#define BAD_UTF8(call) EQUAL(call, VT520_ERROR_UTF8)

static vt520_status make(vt520_config config) {
    vt520_terminal *term = (vt520_terminal *)&scratch;
    config.size = sizeof config;
    config.cols = config.cols ? config.cols : 20;
    config.rows = 3;
    vt520_status status = vt520_terminal_new(&config, &term);
    CHECK(!term);
    return status;
}

static void configurations(void) {
    BAD_VALUE(make((vt520_config){.cols = 2001}));
    TEXT(vt520_error_message(), "the size 2001x3 is not between 1x1 and 2000x1000");
    BAD_VALUE(make((vt520_config){.profile = 2}));
    TEXT(vt520_error_message(), "2 is not a valid profile");
    BAD_VALUE(make((vt520_config){.encoding = 3}));
    BAD_VALUE(make((vt520_config){.allow = 0x40000000}));
    BAD_VALUE(make((vt520_config){.deny = 0x40000000}));
    BAD_VALUE(make((vt520_config){.flags = 0x40000000}));
    BAD_VALUE(make(
        (vt520_config){.flags = VT520_CONFIG_BOLD_IS_BRIGHT | VT520_CONFIG_BOLD_IS_NOT_BRIGHT}));
    BAD_VALUE(make((vt520_config){.cursor_shape = 3}));
    BAD_VALUE(make((vt520_config){.status_line = 4}));
    BAD_VALUE(make((vt520_config){.baud_rate = 9601}));
    BAD_VALUE(make((vt520_config){.answerback = "a message of over thirty bytes."}));
    BAD_VALUE(make((vt520_config){.product_name = "\a", .product_version = "1"}));
    BAD_VALUE(make((vt520_config){.palette = &(vt520_palette_entry){263, 0}, .palette_count = 1}));
    BAD_VALUE(make((vt520_config){.modes = &(vt520_mode_entry){7, 0}, .mode_count = 1}));
    BAD_VALUE(make((vt520_config){.modes = &(vt520_mode_entry){9999, 1}, .mode_count = 1}));
    const vt520_setting_entry too_loud = {"DECSWBV", (const uint16_t[]){9}, 1};
    BAD_VALUE(make((vt520_config){.settings = &too_loud, .setting_count = 1}));
    BAD_UTF8(make((vt520_config){.word_separators = "\377"}));
    BAD_UTF8(make((vt520_config){.product_name = "\377", .product_version = "1"}));

    const vt520_setting_entry nameless = {NULL, NULL, 0}, valueless = {"DECSWBV", NULL, 1};
    EQUAL(make((vt520_config){.settings = &nameless, .setting_count = 1}), VT520_ERROR_NULL);
    EQUAL(make((vt520_config){.settings = &valueless, .setting_count = 1}), VT520_ERROR_NULL);
    EQUAL(make((vt520_config){.setting_count = 1}), VT520_ERROR_NULL);
    EQUAL(make((vt520_config){.palette_count = 1}), VT520_ERROR_NULL);
    EQUAL(make((vt520_config){.mode_count = 1}), VT520_ERROR_NULL);
    EQUAL(make((vt520_config){.product_name = "my"}), VT520_ERROR_NULL);
    TEXT(vt520_error_message(), "`product_version` is NULL");
}

static void keys_and_the_mouse(vt520_terminal *term) {
    vt520_key_event keys[] = {
        {.key = 0},
        {.key = 0xd800},
        {.key = 0x110000},
        {.key = VT520_KEY_F1 - 1},
        {.key = VT520_KEY_F1 + 35},
        {.key = VT520_KEY_KP_0 + 10},
        {.key = VT520_KEY_KP_PF1 + 4},
        {.key = 'a', .modifiers = 0x100},
        {.key = 'a', .action = VT520_ACTION_MOVE},
        {.key = 'a', .reserved = 1},
        {.key = 'a', .shifted = 0xd800},
        {.key = 'a', .base_layout = 0x110000},
    };
    for (size_t i = 0; i < COUNT(keys); i++) {
        keys[i].size = sizeof keys[i];
        BAD_VALUE(vt520_send_key(term, &keys[i]));
    }
    vt520_mouse_event clicks[] = {
        {.button = 0},
        {.button = 10, .action = VT520_ACTION_MOVE},
        {.button = VT520_BUTTON_LEFT, .action = VT520_ACTION_REPEAT},
        {.button = VT520_BUTTON_LEFT, .modifiers = 0x100},
        {.button = VT520_BUTTON_LEFT, .unit = 2},
    };
    for (size_t i = 0; i < COUNT(clicks); i++) {
        clicks[i].size = sizeof clicks[i];
        BAD_VALUE(vt520_send_mouse(term, &clicks[i]));
    }
}

static void texts(vt520_terminal *term) {
    vt520_key_event key = {.size = sizeof key, .key = 'a', .text = "\300\200"};
    vt520_search *search;
    uint16_t value;
    BAD_UTF8(vt520_send_key(term, &key));
    BAD_UTF8(vt520_send_text(term, "é", 1));
    BAD_UTF8(vt520_paste(term, BYTES("ok\355\240\200")));
    TEXT(vt520_error_message(), "`text` is not UTF-8 at byte 2");
    BAD_UTF8(vt520_set_word_separators(term, "\377"));
    BAD_UTF8(vt520_search_new(BYTES("\377"), 0, &search));
    BAD_UTF8(vt520_get_setting(term, "\377", 0, &value));
    BAD_VALUE(vt520_get_setting(term, "DECNONE", 0, &value));
}

static void numbers(vt520_terminal *term) {
    vt520_point point = {0, 0};
    vt520_range backward = {{1, 0}, {0, 0}};
    vt520_window window = {.size = sizeof window, .fullscreen = 2};
    uint32_t color;
    bool on;
    BAD_VALUE(vt520_feed(term, "x", (size_t)-1));
    BAD_VALUE(vt520_resize(term, 0, 1));
    BAD_VALUE(vt520_resize(term, 1, 1001));
    BAD_VALUE(vt520_get_mode(term, VT520_MODE_ANSI | 25, &on));
    BAD_VALUE(vt520_set_mode(term, 0x20000 | 25, true));
    BAD_VALUE(vt520_get_color(term, 263, &color));
    BAD_VALUE(vt520_set_palette(term, &(vt520_palette_entry){0, 0x1000000}, 1));
    BAD_VALUE(vt520_set_permissions(term, 0x40000000 | VT520_PERMISSION_PRINTER, true));
    BAD_VALUE(vt520_set_default_cursor(term, 3, true));
    BAD_VALUE(vt520_set_window(term, &window));
    BAD_VALUE(vt520_scroll(term, 0, 1));
    BAD_VALUE(vt520_select(term, 4, point, VT520_SIDE_WHOLE));
    BAD_VALUE(vt520_select(term, VT520_SELECT_LINE, point, 3));
    BAD_VALUE(vt520_extend_selection(term, point, 3));
    BAD_VALUE(vt520_move_selection(term, 13));
    BAD_VALUE(vt520_select_range(term, &backward));
    BAD_VALUE(vt520_range_text(term, &backward, &scratch));
    BAD_VALUE(vt520_export(term, 3, VT520_EXTENT_SCREEN, &scratch));
    BAD_VALUE(vt520_export(term, VT520_FORMAT_TEXT, 2, &scratch));

    /* A failed call empties its buffer, so that freeing that is always right. */
    vt520_buffer stale = {(char *)&scratch, 1};
    BAD_VALUE(vt520_get_string(term, 0, &stale));
    CHECK(!stale.data && !stale.len);

    vt520_search *search;
    vt520_frame *frame;
    const vt520_tile *tiles;
    size_t count;
    BAD_VALUE(vt520_search_new(BYTES("x"), 4, &search));
    OK(vt520_search_new(BYTES("x"), 0, &search));
    BAD_VALUE(vt520_search_find(search, term, NULL, 2, NULL, 0, &count));
    BAD_VALUE(vt520_search_find(search, term, &backward, 0, NULL, 0, &count));
    vt520_search_free(search);
    OK(vt520_frame_new(term, &frame));
    BAD_VALUE(vt520_frame_get_tiles(frame, 0, 16, &tiles, &count));
    vt520_frame_free(frame);
}

void test_errors(void) {
    configurations();

    vt520_terminal *term = terminal(20, 3, "text\033[?1003h");
    vt520_buffer before, after;
    OK(vt520_snapshot(term, &before));
    keys_and_the_mouse(term);
    texts(term);
    numbers(term);
    /* None of the refused calls has changed anything. */
    OK(vt520_snapshot(term, &after));
    CHECK(before.len == after.len && memcmp(before.data, after.data, after.len) == 0);
    EQUAL(state_of(term).permissions, VT520_PERMISSION_CLIPBOARD_WRITE);
    vt520_buffer_free(&before);
    vt520_buffer_free(&after);
    vt520_terminal_free(term);
}
