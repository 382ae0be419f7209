/* Paints one row: backgrounds, text, pictures and the cursor. */

#include <stdio.h>

#include "app.h"

static void fill(SDL_Surface *strip, int x, int y, int width, int height, uint32_t color) {
    SDL_FillRect(strip, &(SDL_Rect){x, y, width, height}, color);
}

static void paint_soft_glyph(const Font *font, const vt520_glyph *glyph, uint32_t color,
                             SDL_Surface *strip, int left) {
    for (int y = 0; y < font->height; y++) {
        for (int x = 0; x < font->width; x++) {
            uint16_t bits = glyph->rows[y * glyph->height / font->height];
            if (bits >> (x * glyph->width / font->width) & 1) {
                fill(strip, left + x, y, 1, 1, color);
            }
        }
    }
}

static void paint_cell(Font *font, const vt520_row *row, size_t col, uint32_t attributes,
                       uint32_t color, SDL_Surface *strip) {
    const vt520_cell *cell = &row->cells[col];
    int x = (int)col * font->width;
    if (cell->flags & VT520_CELL_PLACEHOLDER || attributes & VT520_ATTRIBUTE_INVISIBLE) {
        return;
    }
    int style = (attributes & VT520_ATTRIBUTE_BOLD ? TTF_STYLE_BOLD : 0) |
                (attributes & VT520_ATTRIBUTE_ITALIC ? TTF_STYLE_ITALIC : 0);
    if (cell->flags & VT520_CELL_SOFT_GLYPH) {
        paint_soft_glyph(font, &row->glyphs[cell->index], color, strip, x);
    } else if (cell->flags & VT520_CELL_CLUSTER) {
        char text[256];
        vt520_span cluster = row->clusters[cell->index];
        snprintf(text, sizeof text, "%.*s", (int)cluster.len, cluster.data);
        font_draw(font, cell->character, text, style, color, strip, x);
    } else if (cell->character > ' ') {
        font_draw(font, cell->character, NULL, style, color, strip, x);
    }
}

static void paint_text(Font *font, const vt520_row *row, const vt520_run *run, SDL_Surface *strip) {
    int x = (int)run->col * font->width, width = (int)run->cols * font->width;
    for (size_t col = run->col; col < run->col + run->cols; col++) {
        paint_cell(font, row, col, run->attributes, run->foreground, strip);
    }
    if (run->underline != VT520_UNDERLINE_NONE) {
        fill(strip, x, font->height - 2, width, 1, run->underline_color);
    }
    if (run->attributes & VT520_ATTRIBUTE_STRIKETHROUGH) {
        fill(strip, x, font->height / 2, width, 1, run->foreground);
    }
    if (run->attributes & VT520_ATTRIBUTE_OVERLINE) {
        fill(strip, x, 0, width, 1, run->foreground);
    }
}

/* Paints the tiles that one row has in one layer, straight from the frame's pixels. */
static void paint_tiles(const Font *font, const vt520_tile *tiles, size_t count, size_t index,
                        uint32_t layer, SDL_Surface *strip) {
    for (size_t i = 0; i < count; i++) {
        const vt520_tile *tile = &tiles[i];
        if (tile->row != index || tile->layer != layer) {
            continue;
        }
        vt520_rect from = tile->source, to = tile->target;
        SDL_Rect source = {from.x, from.y, (int)from.width, (int)from.height};
        SDL_Rect target = {to.x, to.y - (int)index * font->height, (int)to.width, (int)to.height};
        SDL_Rect clip = {(int)tile->col * font->width, 0, (int)tile->cols * font->width, strip->h};
        SDL_Surface *picture = SDL_CreateRGBSurfaceWithFormatFrom(
            (void *)tile->rgba, (int)tile->width, (int)tile->height, 32, 4 * (int)tile->width,
            SDL_PIXELFORMAT_RGBA32);
        SDL_SetClipRect(strip, &clip);
        SDL_BlitScaled(picture, &source, strip, &target);
        SDL_SetClipRect(strip, NULL);
        SDL_FreeSurface(picture);
    }
}

static void paint_cursor(Font *font, const vt520_row *row, const vt520_cursor *cursor,
                         SDL_Surface *strip) {
    int x = (int)cursor->col * font->width, width = (int)cursor->width * font->width;
    if (cursor->shape == VT520_CURSOR_BAR) {
        fill(strip, x, 0, 2, font->height, cursor->color);
    } else if (cursor->shape == VT520_CURSOR_UNDERLINE) {
        fill(strip, x, font->height - 2, width, 2, cursor->color);
    } else {
        const vt520_run *run = row->runs;
        while (run->col + run->cols <= cursor->col) {
            run++;
        }
        fill(strip, x, 0, width, font->height, cursor->color);
        paint_cell(font, row, cursor->col, run->attributes, cursor->text_color, strip);
    }
}

/* Stretches the left half of the strip, or the top or the bottom of that, over all of it. */
static void enlarge(SDL_Surface *strip, uint32_t line_size) {
    SDL_Rect part = {0, 0, strip->w / 2, strip->h};
    if (line_size != VT520_LINE_DOUBLE_WIDTH) {
        part.h = strip->h / 2;
        part.y = line_size == VT520_LINE_DOUBLE_HEIGHT_BOTTOM ? part.h : 0;
    }
    SDL_Surface *copy = SDL_DuplicateSurface(strip);
    SDL_BlitScaled(copy, &part, strip, NULL);
    SDL_FreeSurface(copy);
}

void paint_row(App *app, size_t index, const vt520_tile *tiles, size_t tile_count,
               SDL_Surface *strip) {
    Font *font = &app->font;
    vt520_frame_info info = {.size = sizeof info};
    vt520_row row = {.size = sizeof row};
    vt520_cursor cursor = {.size = sizeof cursor};
    check(vt520_frame_get_info(app->frame, &info));
    check(vt520_frame_get_row(app->frame, index, &row));
    bool has_cursor = check(vt520_frame_get_cursor(app->frame, &cursor)) && cursor.row == index;
    /* Tiles do not grow with the text, so this example leaves them out of rows of double size. */
    tile_count = row.line_size == VT520_LINE_SINGLE ? tile_count : 0;

    SDL_FillRect(strip, NULL, info.background);
    paint_tiles(font, tiles, tile_count, index, VT520_LAYER_UNDER_BACKGROUND, strip);
    for (const vt520_run *run = row.runs; run < row.runs + row.run_count; run++) {
        if (run->background != info.background) {
            fill(strip, (int)run->col * font->width, 0, (int)run->cols * font->width, font->height,
                 run->background);
        }
    }
    paint_tiles(font, tiles, tile_count, index, VT520_LAYER_UNDER_TEXT, strip);
    for (const vt520_run *run = row.runs; run < row.runs + row.run_count; run++) {
        paint_text(font, &row, run, strip);
    }
    paint_tiles(font, tiles, tile_count, index, VT520_LAYER_OVER_TEXT, strip);
    if (has_cursor) {
        paint_cursor(font, &row, &cursor, strip);
    }
    if (row.line_size != VT520_LINE_SINGLE) {
        enlarge(strip, row.line_size);
    }
}
