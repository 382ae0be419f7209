#include "font.h"

enum { POINTS = 16 };

/* Where Debian has them. Only the first is needed. */
static const char USUAL_FONTS[] = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf:"
                                  "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf:"
                                  "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc:"
                                  "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf";

/* Glyphs are white, and get their colour as they are drawn. */
static const SDL_Color WHITE = {255, 255, 255, 255};

bool font_open(Font *font, const char *paths) {
    if (TTF_Init() < 0) {
        return false;
    }
    char *list = SDL_strdup(paths ? paths : USUAL_FONTS), *rest;
    char *path = SDL_strtokr(list, ":", &rest);
    for (; path && font->face_count < MOST_FACES; path = SDL_strtokr(NULL, ":", &rest)) {
        TTF_Font *face = TTF_OpenFont(path, POINTS);
        if (face) {
            font->faces[font->face_count++] = face;
        } else if (font->face_count == 0) {
            break;
        }
    }
    SDL_free(list);
    if (font->face_count == 0) {
        SDL_SetError("cannot open the first font; set VT520_FONTS to a monospaced font's file");
        return false;
    }
    return TTF_SizeUTF8(font->faces[0], "M", &font->width, &font->height) == 0;
}

/* The first face that has the character, set to the style. */
static TTF_Font *face_for(const Font *font, Uint32 character, int style) {
    int index = 0;
    while (index < font->face_count && !TTF_GlyphIsProvided32(font->faces[index], character)) {
        index++;
    }
    TTF_Font *face = font->faces[index < font->face_count ? index : 0];
    TTF_SetFontStyle(face, style);
    return face;
}

static void stamp(SDL_Surface *image, Uint32 color, SDL_Surface *surface, int x) {
    if (image) {
        SDL_SetSurfaceColorMod(image, color >> 16, color >> 8 & 0xff, color & 0xff);
        SDL_BlitSurface(image, NULL, surface, &(SDL_Rect){.x = x});
    }
}

void font_draw(Font *font, Uint32 character, const char *cluster, int style, Uint32 color,
               SDL_Surface *surface, int x) {
    if (cluster) {
        TTF_Font *face = face_for(font, character, style);
        SDL_Surface *image = TTF_RenderUTF8_Blended(face, cluster, WHITE);
        stamp(image, color, surface, x);
        SDL_FreeSurface(image);
        return;
    }
    Uint32 key = character << 2 | (Uint32)style, slot = key % CACHED_GLYPHS;
    if (font->cache[slot].key != key) {
        TTF_Font *face = face_for(font, character, style);
        SDL_FreeSurface(font->cache[slot].image);
        font->cache[slot].image = TTF_RenderGlyph32_Blended(face, character, WHITE);
        font->cache[slot].key = key;
    }
    stamp(font->cache[slot].image, color, surface, x);
}
