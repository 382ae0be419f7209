/* The keyboard: SDL's keys as the terminal's, and the few shortcuts that are ours. */

#include <string.h>

#include "app.h"

static const struct {
    SDL_Keycode sdl;
    uint32_t ours;
} NAMED_KEYS[] = {
    {SDLK_UP, VT520_KEY_UP},
    {SDLK_DOWN, VT520_KEY_DOWN},
    {SDLK_LEFT, VT520_KEY_LEFT},
    {SDLK_RIGHT, VT520_KEY_RIGHT},
    {SDLK_HOME, VT520_KEY_HOME},
    {SDLK_END, VT520_KEY_END},
    {SDLK_PAGEUP, VT520_KEY_PAGE_UP},
    {SDLK_PAGEDOWN, VT520_KEY_PAGE_DOWN},
    {SDLK_INSERT, VT520_KEY_INSERT},
    {SDLK_DELETE, VT520_KEY_DELETE},
    {SDLK_RETURN, VT520_KEY_ENTER},
    {SDLK_TAB, VT520_KEY_TAB},
    {SDLK_BACKSPACE, VT520_KEY_BACKSPACE},
    {SDLK_ESCAPE, VT520_KEY_ESCAPE},
    {SDLK_KP_ENTER, VT520_KEY_KP_ENTER},
};

/* The key's number, or 0 for one that we leave out. SDL names a character key as we do. */
static uint32_t translate(SDL_Keycode key) {
    for (size_t i = 0; i < SDL_arraysize(NAMED_KEYS); i++) {
        if (NAMED_KEYS[i].sdl == key) {
            return NAMED_KEYS[i].ours;
        }
    }
    if (key >= SDLK_F1 && key <= SDLK_F12) {
        return VT520_KEY_F1 + (key - SDLK_F1);
    }
    return (key & SDLK_SCANCODE_MASK) ? 0 : key;
}

uint32_t held_modifiers(unsigned state) {
    /* The right Alt is mostly AltGr, which types characters. */
    return ((state & KMOD_SHIFT) ? VT520_MODIFIER_SHIFT : 0) |
           ((state & KMOD_LALT) ? VT520_MODIFIER_ALT : 0) |
           ((state & KMOD_CTRL) ? VT520_MODIFIER_CONTROL : 0) |
           ((state & KMOD_GUI) ? VT520_MODIFIER_SUPER : 0);
}

/* Input that has reached the host brings the live screen back. */
static void note_input(App *app, vt520_status sent) {
    if (sent == VT520_OK) {
        check(vt520_scroll(app->term, VT520_SCROLL_BOTTOM, 0));
    }
}

/* Pastes and frees text from SDL. Text that is not UTF-8 is refused, which is no reason to exit. */
void paste(App *app, char *text) {
    note_input(app, vt520_paste(app->term, text, strlen(text)));
    SDL_free(text);
}

/* Does what the key means to us, and says whether it means anything. */
static bool run_shortcut(App *app, uint32_t key, uint32_t modifiers) {
    bool is_shift = modifiers == VT520_MODIFIER_SHIFT;
    bool is_control_shift = modifiers == (VT520_MODIFIER_CONTROL | VT520_MODIFIER_SHIFT);
    if (is_shift && (key == VT520_KEY_PAGE_UP || key == VT520_KEY_PAGE_DOWN)) {
        vt520_state state = {.size = sizeof state};
        check(vt520_get_state(app->term, &state));
        uint32_t how = key == VT520_KEY_PAGE_UP ? VT520_SCROLL_UP : VT520_SCROLL_DOWN;
        check(vt520_scroll(app->term, how, state.rows));
    } else if (is_control_shift && key == 'c') {
        vt520_buffer text;
        if (check(vt520_selected_text(app->term, &text))) {
            SDL_SetClipboardText(text.data);
        }
        vt520_buffer_free(&text);
    } else if (is_control_shift && key == 'v') {
        paste(app, SDL_GetClipboardText());
    } else {
        return false;
    }
    return true;
}

void handle_key(App *app, const SDL_KeyboardEvent *key) {
    vt520_key_event event = {
        .size = sizeof event,
        .key = translate(key->keysym.sym),
        .modifiers = held_modifiers(key->keysym.mod),
        .action = key->repeat ? VT520_ACTION_REPEAT : VT520_ACTION_PRESS,
    };
    if (!event.key) {
        return;
    }
    if (key->state == SDL_RELEASED) {
        event.action = VT520_ACTION_RELEASE;
        check(vt520_send_key(app->term, &event));
        return;
    }

    /* What the layout makes of the key follows it as an event of its own. */
    SDL_Event next;
    bool has_text = SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
                    next.type == SDL_TEXTINPUT;
    if (has_text) {
        SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
        event.text = next.text.text;
    } else if (!(event.modifiers & ~VT520_MODIFIER_SHIFT) && event.key < VT520_KEY_ENTER) {
        event.text = ""; /* A dead key, or one that an input method has taken. */
    }
    if (!run_shortcut(app, event.key, event.modifiers)) {
        note_input(app, vt520_send_key(app->term, &event));
    }
}

void handle_text(App *app, const char *text) {
    note_input(app, vt520_send_text(app->term, text, strlen(text)));
}
