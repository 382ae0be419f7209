/* The mouse is the host's if that wants it. Otherwise it selects, pastes and scrolls. */

#include <stdlib.h>

#include "app.h"

enum { ROWS_PER_NOTCH = 3 };

/* Offers an event to the host, and says whether that took it. */
static bool offer(App *app, uint32_t action, uint32_t button, int x, int y) {
    vt520_mouse_event event = {
        .size = sizeof event,
        .action = action,
        .button = button,
        .modifiers = held_modifiers(SDL_GetModState()),
        .x = x - BORDER,
        .y = y - BORDER,
    };
    bool is_ours = app->is_selecting || event.modifiers & VT520_MODIFIER_SHIFT;
    return !is_ours && check(vt520_send_mouse(app->term, &event));
}

static vt520_point point_at(const App *app, int x, int y) {
    vt520_point point;
    int row = SDL_max(y - BORDER, 0) / app->font.height;
    int col = SDL_max(x - BORDER, 0) / app->font.width;
    check(vt520_frame_point(app->frame, row, col, &point));
    return point;
}

static uint32_t side_at(const App *app, int x) {
    bool is_left = (x - BORDER) % app->font.width < app->font.width / 2;
    return is_left ? VT520_SIDE_LEFT : VT520_SIDE_RIGHT;
}

static void start_selecting(App *app, int clicks, int x, int y) {
    static const uint32_t KINDS[] = {VT520_SELECT_CHARACTER, VT520_SELECT_WORD, VT520_SELECT_LINE};
    uint32_t kind = KINDS[SDL_clamp(clicks, 1, 3) - 1];
    check(vt520_select(app->term, kind, point_at(app, x, y), side_at(app, x)));
    app->is_selecting = true;
}

static void end_selecting(App *app) {
    vt520_buffer text;
    if (check(vt520_selected_text(app->term, &text))) {
        SDL_SetPrimarySelectionText(text.data);
    }
    vt520_buffer_free(&text);
    app->is_selecting = false;
}

void handle_button(App *app, const SDL_MouseButtonEvent *button) {
    bool is_press = button->state == SDL_PRESSED;
    uint32_t action = is_press ? VT520_ACTION_PRESS : VT520_ACTION_RELEASE;
    /* SDL numbers the three main buttons as we do. */
    if (button->button > SDL_BUTTON_RIGHT ||
        offer(app, action, button->button, button->x, button->y)) {
        return;
    }
    if (button->button == SDL_BUTTON_LEFT && is_press) {
        start_selecting(app, button->clicks, button->x, button->y);
    } else if (button->button == SDL_BUTTON_LEFT) {
        end_selecting(app);
    } else if (button->button == SDL_BUTTON_MIDDLE && is_press) {
        paste(app, SDL_GetPrimarySelectionText());
    }
}

void handle_motion(App *app, const SDL_MouseMotionEvent *motion) {
    int x = motion->x, y = motion->y;
    if (app->is_selecting) {
        check(vt520_extend_selection(app->term, point_at(app, x, y), side_at(app, x)));
    } else {
        offer(app, VT520_ACTION_MOVE, 0, x, y);
    }
}

void handle_wheel(App *app, const SDL_MouseWheelEvent *wheel) {
    bool is_up = wheel->y > 0;
    uint32_t button = is_up ? VT520_BUTTON_WHEEL_UP : VT520_BUTTON_WHEEL_DOWN;
    uint32_t how = is_up ? VT520_SCROLL_UP : VT520_SCROLL_DOWN;
    for (int notch = 0; notch < abs(wheel->y); notch++) {
        if (!offer(app, VT520_ACTION_PRESS, button, wheel->mouseX, wheel->mouseY)) {
            check(vt520_scroll(app->term, how, ROWS_PER_NOTCH));
        }
    }
}
