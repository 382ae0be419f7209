/* Keys, text, the mouse and the focus. */

#include <stdio.h>

#include "check.h"

static vt520_status send_key(vt520_terminal *term, vt520_key_event event) {
    event.size = sizeof event;
    return vt520_send_key(term, &event);
}

static vt520_status send_mouse(vt520_terminal *term, vt520_mouse_event event) {
    event.size = sizeof event;
    return vt520_send_mouse(term, &event);
}

static void xterm_keys(void) {
    static const struct {
        uint32_t key;
        const char *sent;
    } KEYS[] = {
        {VT520_KEY_ENTER, "\r"},        {VT520_KEY_TAB, "\t"},
        {VT520_KEY_BACKSPACE, "\177"},  {VT520_KEY_ESCAPE, "\033"},
        {VT520_KEY_UP, "\033[A"},       {VT520_KEY_DOWN, "\033[B"},
        {VT520_KEY_RIGHT, "\033[C"},    {VT520_KEY_LEFT, "\033[D"},
        {VT520_KEY_HOME, "\033[H"},     {VT520_KEY_END, "\033[F"},
        {VT520_KEY_FIND, "\033[1~"},    {VT520_KEY_INSERT, "\033[2~"},
        {VT520_KEY_DELETE, "\033[3~"},  {VT520_KEY_SELECT, "\033[4~"},
        {VT520_KEY_PAGE_UP, "\033[5~"}, {VT520_KEY_PAGE_DOWN, "\033[6~"},
        {VT520_KEY_F1, "\033OP"},       {VT520_KEY_F1 + 11, "\033[24~"},
        {VT520_KEY_KP_PF1, "\033OP"},   {VT520_KEY_KP_PF1 + 3, "\033OS"},
        {VT520_KEY_KP_BEGIN, "\033[E"}, {0xe9, "é"},
    };
    vt520_terminal *term = terminal(20, 3, "");
    for (size_t i = 0; i < COUNT(KEYS); i++) {
        OK(send_key(term, (vt520_key_event){.key = KEYS[i].key}));
        REPLIES(term, KEYS[i].sent);
    }
    OK(send_key(term, (vt520_key_event){.key = 'c', .modifiers = VT520_MODIFIER_CONTROL}));
    OK(send_key(term,
                (vt520_key_event){.key = '7', .modifiers = VT520_MODIFIER_SHIFT, .text = "/"}));
    REPLIES(term, "\003/");
    EQUAL(send_key(term, (vt520_key_event){.key = '^', .text = ""}), VT520_NOTHING);
    EQUAL(send_key(term, (vt520_key_event){.key = 'a', .action = VT520_ACTION_RELEASE}),
          VT520_NOTHING);
    vt520_terminal_free(term);
}

/* kitty's protocol gives these keys numbers in a row, from `number` on. */
static void expect_kitty_numbers(const uint32_t *keys, size_t count, unsigned number) {
    vt520_terminal *term = terminal(20, 3, "\033[>8u");
    for (size_t i = 0; i < count; i++) {
        unsigned sent = 0;
        OK(send_key(term, (vt520_key_event){.key = keys[i]}));
        OK(vt520_take_replies(term, &scratch));
        sscanf(take_scratch(), "\033[%u", &sent);
        EQUAL(sent, number + i);
    }
    vt520_terminal_free(term);
}

static void kitty_keys(void) {
    static const uint32_t LOCKS[] = {VT520_KEY_CAPS_LOCK, VT520_KEY_SCROLL_LOCK,
                                     VT520_KEY_NUM_LOCK,  VT520_KEY_PRINT_SCREEN,
                                     VT520_KEY_PAUSE,     VT520_KEY_MENU};
    static const uint32_t KEYPAD[] = {
        VT520_KEY_KP_0 + 9,     VT520_KEY_KP_DECIMAL, VT520_KEY_KP_DIVIDE,    VT520_KEY_KP_MULTIPLY,
        VT520_KEY_KP_SUBTRACT,  VT520_KEY_KP_ADD,     VT520_KEY_KP_ENTER,     VT520_KEY_KP_EQUAL,
        VT520_KEY_KP_SEPARATOR, VT520_KEY_KP_LEFT,    VT520_KEY_KP_RIGHT,     VT520_KEY_KP_UP,
        VT520_KEY_KP_DOWN,      VT520_KEY_KP_PAGE_UP, VT520_KEY_KP_PAGE_DOWN, VT520_KEY_KP_HOME,
        VT520_KEY_KP_END,       VT520_KEY_KP_INSERT,  VT520_KEY_KP_DELETE};
    static const uint32_t MEDIA_AND_MODIFIERS[] = {
        VT520_KEY_MEDIA_PLAY,    VT520_KEY_MEDIA_PAUSE,        VT520_KEY_MEDIA_PLAY_PAUSE,
        VT520_KEY_MEDIA_REVERSE, VT520_KEY_MEDIA_STOP,         VT520_KEY_MEDIA_FAST_FORWARD,
        VT520_KEY_MEDIA_REWIND,  VT520_KEY_MEDIA_TRACK_NEXT,   VT520_KEY_MEDIA_TRACK_PREVIOUS,
        VT520_KEY_MEDIA_RECORD,  VT520_KEY_MEDIA_LOWER_VOLUME, VT520_KEY_MEDIA_RAISE_VOLUME,
        VT520_KEY_MEDIA_MUTE,    VT520_KEY_LEFT_SHIFT,         VT520_KEY_LEFT_CONTROL,
        VT520_KEY_LEFT_ALT,      VT520_KEY_LEFT_SUPER,         VT520_KEY_LEFT_HYPER,
        VT520_KEY_LEFT_META,     VT520_KEY_RIGHT_SHIFT,        VT520_KEY_RIGHT_CONTROL,
        VT520_KEY_RIGHT_ALT,     VT520_KEY_RIGHT_SUPER,        VT520_KEY_RIGHT_HYPER,
        VT520_KEY_RIGHT_META,    VT520_KEY_LEVEL3_SHIFT,       VT520_KEY_LEVEL5_SHIFT};
    expect_kitty_numbers(LOCKS, COUNT(LOCKS), 57358);
    expect_kitty_numbers((const uint32_t[]){VT520_KEY_F1 + 34, VT520_KEY_KP_0}, 2, 57398);
    expect_kitty_numbers(KEYPAD, COUNT(KEYPAD), 57408);
    expect_kitty_numbers(MEDIA_AND_MODIFIERS, COUNT(MEDIA_AND_MODIFIERS), 57428);

    /* kitty's protocol has a bit for each of these, in this order, and sends their sum plus 1. */
    static const uint32_t MODIFIERS[] = {VT520_MODIFIER_SHIFT,     VT520_MODIFIER_ALT,
                                         VT520_MODIFIER_CONTROL,   VT520_MODIFIER_SUPER,
                                         VT520_MODIFIER_HYPER,     VT520_MODIFIER_META,
                                         VT520_MODIFIER_CAPS_LOCK, VT520_MODIFIER_NUM_LOCK};
    vt520_terminal *term = terminal(20, 3, "\033[>14u");
    for (size_t bit = 0; bit < COUNT(MODIFIERS); bit++) {
        char expected[16];
        snprintf(expected, sizeof expected, "\033[1;%dA", 1 + (1 << bit));
        OK(send_key(term, (vt520_key_event){.key = VT520_KEY_UP, .modifiers = MODIFIERS[bit]}));
        REPLIES(term, expected);
    }
    OK(send_key(term, (vt520_key_event){.key = 'a', .action = VT520_ACTION_REPEAT}));
    OK(send_key(term, (vt520_key_event){.key = 'a', .action = VT520_ACTION_RELEASE}));
    REPLIES(term, "\033[97;1:2u\033[97;1:3u");
    OK(send_key(term, (vt520_key_event){.key = 0xe9,
                                        .modifiers = VT520_MODIFIER_SHIFT,
                                        .shifted = '2',
                                        .base_layout = 'w'}));
    REPLIES(term, "\033[233:50:119;2u");
    vt520_terminal_free(term);
}

static void text_and_focus(void) {
    vt520_terminal *term = terminal(20, 3, "\033[?2004;1004h");
    OK(vt520_send_text(term, "漢字", 3));
    OK(vt520_paste(term, BYTES("ls\n")));
    OK(vt520_send_focus(term, false));
    OK(vt520_send_focus(term, true));
    REPLIES(term, "漢\033[200~ls\r\033[201~\033[O\033[I");
    feed(term, "\033[2h"); /* KAM locks the keyboard. */
    EQUAL(vt520_send_text(term, BYTES("a")), VT520_NOTHING);
    EQUAL(vt520_paste(term, BYTES("a")), VT520_NOTHING);
    vt520_terminal_free(term);
}

static void the_mouse(void) {
    static const struct {
        uint32_t button;
        const char *sent;
    } BUTTONS[] = {
        {VT520_BUTTON_LEFT, "\033[<0;3;2M"},         {VT520_BUTTON_MIDDLE, "\033[<1;3;2M"},
        {VT520_BUTTON_RIGHT, "\033[<2;3;2M"},        {VT520_BUTTON_WHEEL_UP, "\033[<64;3;2M"},
        {VT520_BUTTON_WHEEL_DOWN, "\033[<65;3;2M"},  {VT520_BUTTON_WHEEL_LEFT, "\033[<66;3;2M"},
        {VT520_BUTTON_WHEEL_RIGHT, "\033[<67;3;2M"}, {VT520_BUTTON_BACK, "\033[<128;3;2M"},
        {VT520_BUTTON_FORWARD, "\033[<129;3;2M"},
    };
    vt520_terminal *term = terminal(20, 3, "");
    EQUAL(send_mouse(term, (vt520_mouse_event){.action = VT520_ACTION_MOVE}), VT520_NOTHING);
    CHECK(!state_of(term).wants_mouse);
    feed(term, "\033[?1003;1006h");
    CHECK(state_of(term).wants_mouse);

    OK(send_mouse(term, (vt520_mouse_event){.action = VT520_ACTION_MOVE, .x = INT32_MAX, .y = -5}));
    REPLIES(term, "\033[<35;20;1M");
    for (size_t i = 0; i < COUNT(BUTTONS); i++) {
        OK(send_mouse(term, (vt520_mouse_event){.button = BUTTONS[i].button, .x = 25, .y = 20}));
        REPLIES(term, BUTTONS[i].sent);
    }
    OK(send_mouse(term, (vt520_mouse_event){.action = VT520_ACTION_RELEASE,
                                            .button = VT520_BUTTON_LEFT,
                                            .modifiers = VT520_MODIFIER_CONTROL,
                                            .unit = VT520_UNIT_CELLS,
                                            .x = 6,
                                            .y = 2}));
    REPLIES(term, "\033[<16;7;3m");
    vt520_terminal_free(term);
}

void test_input(void) {
    xterm_keys();
    kitty_keys();
    text_and_focus();
    the_mouse();
}
