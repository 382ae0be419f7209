/* The fonts, and a cache of their glyphs. */

#ifndef FONT_H
#define FONT_H

#include <SDL_ttf.h>
#include <stdbool.h>

enum { MOST_FACES = 8, CACHED_GLYPHS = 4096 };

typedef struct Font {
    /* The size of a cell. */
    int width, height;
    TTF_Font *faces[MOST_FACES];
    int face_count;
    struct {
        Uint32 key;
        SDL_Surface *image;
    } cache[CACHED_GLYPHS];
} Font;

/* Opens files with colons between them, or for NULL our own. SDL_GetError() tells of a failure. */
bool font_open(Font *font, const char *paths);

/* Draws a character in one of TTF_STYLE_*, or in its place `cluster` if that is not NULL. */
void font_draw(Font *font, Uint32 character, const char *cluster, int style, Uint32 color,
               SDL_Surface *surface, int x);

#endif
