/*
 * A shell in an SDL2 window. This file has the loop.
 *
 *     cc *.c -o vt520-sdl $(pkg-config --cflags --libs vt520 sdl2 SDL2_ttf)
 *     ./vt520-sdl [PROGRAM [ARGUMENT...]]
 *
 * VT520_FONTS names the font files, with colons between them. The first must be monospaced, and
 * the others are for the characters that it lacks.
 */

#include <stdio.h>
#include <stdlib.h>

#include "app.h"

enum { COLS = 80, ROWS = 24 };

/* In milliseconds. */
enum {
    FEED_TIME = 10,        /* Feed for this long, and then draw. */
    FRAME_PATIENCE = 1000, /* Wait this long for the end of a frame. */
    QUIET_TIME = 500,      /* Be idle for this long, and then compress the history. */
    RETRY_TIME = 5         /* Wait this long for a shell that takes no more input. */
};

static void fail(const char *reason) {
    fprintf(stderr, "vt520-sdl: %s\n", reason);
    exit(1);
}

bool check(vt520_status status) {
    if (status < 0) {
        fail(vt520_error_message());
    }
    return status == VT520_OK;
}

SDL_Surface *new_surface(int width, int height) {
    /* In this format a pixel is 0xRRGGBB, as the terminal's colours are. */
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888);
    if (!surface) {
        fail(SDL_GetError());
    }
    return surface;
}

static void tell_shell_the_size(App *app) {
    vt520_state state = {.size = sizeof state};
    check(vt520_get_state(app->term, &state));
    shell_resize(&app->shell, (int)state.page_cols, (int)state.page_rows, app->font.width,
                 app->font.height);
}

/* Gives the terminal as many cells as the window has room for. */
static void fit_terminal(App *app) {
    int width, height;
    SDL_GetWindowSize(app->window, &width, &height);
    int cols = (width - 2 * BORDER) / app->font.width;
    int rows = (height - 2 * BORDER) / app->font.height - app->has_status_line;
    /* A wide character needs two columns. */
    check(vt520_resize(app->term, SDL_clamp(cols, 2, 2000), SDL_clamp(rows, 1, 1000)));
    tell_shell_the_size(app);
}

/* Follows a size that the host has chosen. */
static void fit_window(App *app) {
    vt520_state state = {.size = sizeof state};
    check(vt520_get_state(app->term, &state));
    int rows = (int)state.rows + app->has_status_line;
    SDL_SetWindowSize(app->window, (int)state.cols * app->font.width + 2 * BORDER,
                      rows * app->font.height + 2 * BORDER);
    tell_shell_the_size(app);
}

static void poll_terminal(App *app) {
    vt520_event event = {.size = sizeof event};
    while (check(vt520_poll_event(app->term, &event))) {
        if (event.kind == VT520_EVENT_TITLE) {
            SDL_SetWindowTitle(app->window, event.text);
        } else if (event.kind == VT520_EVENT_SET_CLIPBOARD) {
            bool is_primary = event.detail == VT520_CLIPBOARD_PRIMARY;
            (is_primary ? SDL_SetPrimarySelectionText : SDL_SetClipboardText)(event.text);
        } else if (event.kind == VT520_EVENT_RESIZED) {
            fit_window(app);
        } else if (event.kind == VT520_EVENT_STATUS_LINE) {
            app->has_status_line = event.value;
            fit_window(app);
        }
    }
}

/* Brings the frame up to date, unless the host is in the middle of drawing the next. */
static void refresh(App *app) {
    Uint64 now = SDL_GetTicks64();
    if (app->frame_deadline && now >= app->frame_deadline) {
        check(vt520_set_mode(app->term, VT520_MODE_SYNCHRONIZED_OUTPUT, false));
    }
    bool is_in_frame;
    check(vt520_get_mode(app->term, VT520_MODE_SYNCHRONIZED_OUTPUT, &is_in_frame));
    if (!is_in_frame) {
        app->frame_deadline = 0;
        check(vt520_frame_refresh(app->frame, app->term, NULL));
    } else if (!app->frame_deadline) {
        app->frame_deadline = now + FRAME_PATIENCE;
    }
}

/* Feeds what the shell has written. A flood must not starve the keyboard, so it stops in time. */
static void feed(App *app) {
    static char bytes[16384];
    Uint64 end = SDL_GetTicks64() + FEED_TIME;
    size_t len;
    while (SDL_GetTicks64() < end && (len = shell_read(&app->shell, bytes, sizeof bytes)) > 0) {
        for (size_t done = 0, taken; done < len; done += taken) {
            check(vt520_feed_until_stop(app->term, bytes + done, len - done, &taken, NULL));
            poll_terminal(app);
            refresh(app);
        }
    }
}

/* While the shell does not read, the replies wait in the terminal, which limits them. */
static void write_replies(App *app) {
    Shell *shell = &app->shell;
    while (shell_flush(shell) && check(vt520_take_replies(app->term, &shell->input))) {
    }
}

static void handle_window(App *app, int change) {
    if (change == SDL_WINDOWEVENT_SIZE_CHANGED) {
        fit_terminal(app);
        show_canvas(app);
    } else if (change == SDL_WINDOWEVENT_EXPOSED) {
        show_canvas(app);
    } else if (change == SDL_WINDOWEVENT_FOCUS_GAINED || change == SDL_WINDOWEVENT_FOCUS_LOST) {
        check(vt520_send_focus(app->term, change == SDL_WINDOWEVENT_FOCUS_GAINED));
    }
}

static void handle(App *app, const SDL_Event *event) {
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP: handle_key(app, &event->key); break;
    case SDL_TEXTINPUT: handle_text(app, event->text.text); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: handle_button(app, &event->button); break;
    case SDL_MOUSEMOTION: handle_motion(app, &event->motion); break;
    case SDL_MOUSEWHEEL: handle_wheel(app, &event->wheel); break;
    case SDL_WINDOWEVENT: handle_window(app, event->window.event); break;
    case SDL_QUIT: app->shell.has_ended = true; break;
    case SHELL_IS_READY: app->shell.is_watched = false; break;
    }
}

/* How long we may sleep, in milliseconds, or -1 for as long as nothing happens. */
static int time_to_sleep(const App *app, bool may_compact) {
    uint64_t time = may_compact ? QUIET_TIME : UINT64_MAX, change, now = SDL_GetTicks64();
    if (check(vt520_time_to_next_change(app->term, &change))) {
        time = SDL_min(time, change);
    }
    if (app->shell.input.len > 0) {
        time = SDL_min(time, RETRY_TIME);
    }
    if (app->frame_deadline) {
        time = SDL_min(time, app->frame_deadline - SDL_min(now, app->frame_deadline));
    }
    return time > SDL_MAX_SINT32 ? -1 : (int)time;
}

static void run(App *app) {
    bool may_compact = false;
    while (!app->shell.has_ended) {
        shell_watch(&app->shell);
        Uint64 before = SDL_GetTicks64();
        bool is_busy = SDL_WaitEventTimeout(NULL, time_to_sleep(app, may_compact));
        check(vt520_pass_time(app->term, SDL_GetTicks64() - before));
        while (!is_busy && may_compact && !SDL_PollEvent(NULL)) {
            may_compact = check(vt520_compact(app->term));
        }
        may_compact |= is_busy;

        for (SDL_Event event; SDL_PollEvent(&event);) {
            handle(app, &event);
        }
        feed(app);
        poll_terminal(app);
        write_replies(app);
        refresh(app);
        draw(app);
    }
}

static void open_terminal(App *app) {
    vt520_config config = {
        .size = sizeof config,
        .cols = COLS,
        .rows = ROWS,
        .flags = VT520_CONFIG_STEADY_CURSOR,
        .picture_quota = 64 << 20,
    };
    check(vt520_terminal_new(&config, &app->term));
    vt520_window window = {
        .size = sizeof window,
        .cell_width = app->font.width,
        .cell_height = app->font.height,
    };
    check(vt520_set_window(app->term, &window));
    check(vt520_frame_new(app->term, &app->frame));
}

int main(int argc, char **argv) {
    static App app;
    if (!font_open(&app.font, getenv("VT520_FONTS"))) {
        fail(SDL_GetError());
    }
    open_terminal(&app);

    /* The shell starts before SDL has threads and descriptors that it would inherit. */
    vt520_buffer term_name;
    check(vt520_get_string(app.term, VT520_STRING_TERM, &term_name));
    if (!shell_start(&app.shell, argc > 1 ? argv + 1 : NULL, term_name.data, COLS, ROWS)) {
        fail(SDL_GetError());
    }
    vt520_buffer_free(&term_name);
    tell_shell_the_size(&app);

    /* We draw in software, and need no OpenGL to show that. */
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    if (SDL_Init(SDL_INIT_VIDEO) < 0 ||
        !(app.window =
              SDL_CreateWindow("vt520", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                               COLS * app.font.width + 2 * BORDER,
                               ROWS * app.font.height + 2 * BORDER, SDL_WINDOW_RESIZABLE))) {
        fail(SDL_GetError());
    }
    run(&app);

    /* Exiting closes the window, and hangs up on the shell. */
    vt520_frame_free(app.drawn);
    vt520_frame_free(app.frame);
    vt520_terminal_free(app.term);
    return 0;
}
