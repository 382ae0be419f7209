/* What the parts of the example share. */

#ifndef APP_H
#define APP_H

#include <SDL.h>
#include <vt520.h>

#include "font.h"
#include "shell.h"

typedef struct App {
    vt520_terminal *term;
    /* The last whole frame, and a clone of the one that the canvas shows. */
    vt520_frame *frame;
    vt520_frame *drawn;
    /* When to stop waiting for the frame that the host has begun, or 0. */
    Uint64 frame_deadline;

    Shell shell;
    Font font;
    SDL_Window *window;
    SDL_Surface *canvas;
    bool has_status_line;

    /* The left button is down for us, and not for the host. */
    bool is_selecting;
} App;

/* The pixels around the cells. */
enum { BORDER = 4 };

/* main.c: both end the program on an error. `check` says whether the status is VT520_OK. */
bool check(vt520_status status);
SDL_Surface *new_surface(int width, int height);

/* keyboard.c */
void handle_key(App *app, const SDL_KeyboardEvent *key);
void handle_text(App *app, const char *text);
void paste(App *app, char *text);
uint32_t held_modifiers(unsigned state);

/* mouse.c */
void handle_button(App *app, const SDL_MouseButtonEvent *button);
void handle_motion(App *app, const SDL_MouseMotionEvent *motion);
void handle_wheel(App *app, const SDL_MouseWheelEvent *wheel);

/* draw.c */
void draw(App *app);
void show_canvas(App *app);

/* paint.c: paints the frame's row at `index` on a strip as large as one row. */
void paint_row(App *app, size_t index, const vt520_tile *tiles, size_t tile_count,
               SDL_Surface *strip);

#endif
