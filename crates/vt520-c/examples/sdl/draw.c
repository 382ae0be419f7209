/* Keeps a canvas equal to the frame by repairing its damage, and shows that in the window. */

#include <string.h>

#include "app.h"

static void move_rows(SDL_Surface *canvas, const vt520_damage *damage, int row_height) {
    char *pixels = canvas->pixels;
    size_t row_bytes = (size_t)canvas->pitch * row_height;
    memmove(pixels + damage->scroll_to * row_bytes, pixels + damage->scroll_from * row_bytes,
            damage->scroll_count * row_bytes);
}

void draw(App *app) {
    const Font *font = &app->font;
    vt520_frame_info info = {.size = sizeof info};
    check(vt520_frame_get_info(app->frame, &info));

    /* The frame may have been refreshed many times since we drew. */
    vt520_damage damage = {.size = sizeof damage, .is_full = 1};
    if (app->drawn) {
        check(vt520_frame_damage_since(app->frame, app->drawn, &damage));
    }
    size_t rows = info.rows + info.has_status_line;
    size_t count = damage.is_full ? rows : damage.row_count;
    if (count == 0 && damage.scroll_count == 0) {
        return;
    }
    if (damage.is_full) {
        SDL_FreeSurface(app->canvas);
        app->canvas = new_surface((int)info.cols * font->width, (int)rows * font->height);
    }
    move_rows(app->canvas, &damage, font->height);

    const vt520_tile *tiles;
    size_t tile_count;
    check(vt520_frame_get_tiles(app->frame, font->width, font->height, &tiles, &tile_count));
    SDL_Surface *strip = new_surface(app->canvas->w, font->height);
    for (size_t i = 0; i < count; i++) {
        size_t index = damage.is_full ? i : damage.rows[i];
        paint_row(app, index, tiles, tile_count, strip);
        SDL_Rect place = {.y = (int)index * font->height};
        SDL_BlitSurface(strip, NULL, app->canvas, &place);
    }
    SDL_FreeSurface(strip);

    vt520_frame_free(app->drawn);
    check(vt520_frame_clone(app->frame, &app->drawn));
    show_canvas(app);
}

void show_canvas(App *app) {
    SDL_Surface *window = SDL_GetWindowSurface(app->window);
    if (!window || !app->canvas) {
        return;
    }
    vt520_frame_info info = {.size = sizeof info};
    check(vt520_frame_get_info(app->drawn, &info));
    Uint32 border = info.background;
    SDL_FillRect(window, NULL,
                 SDL_MapRGB(window->format, border >> 16, border >> 8 & 0xff, border & 0xff));
    SDL_BlitSurface(app->canvas, NULL, window, &(SDL_Rect){.x = BORDER, .y = BORDER});
    SDL_UpdateWindowSurface(app->window);
}
