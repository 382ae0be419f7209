/* Frames: rows, the cursor, damage and pictures. */

#include "check.h"

/* A frame of the terminal, which is freed first to show that the frame does not need it. */
static vt520_frame *into_frame(vt520_terminal *term) {
    vt520_frame *frame;
    OK(vt520_frame_new(term, &frame));
    vt520_terminal_free(term);
    return frame;
}

static vt520_row row_of(vt520_frame *frame, size_t index) {
    vt520_row row = {.size = sizeof row};
    OK(vt520_frame_get_row(frame, index, &row));
    return row;
}

static bool is_cell(vt520_cell cell, uint32_t character, int width, int flags) {
    return cell.character == character && cell.width == width && cell.flags == flags;
}

static bool is_span(vt520_span span, const char *text) {
    return span.len == strlen(text) && memcmp(span.data, text, span.len) == 0;
}

static void cells(void) {
    vt520_frame *frame = into_frame(terminal(8, 3,
                                             "a 漢e\xcc\x81o\xcc\x88\xf4\x8e\xbb\xae"
                                             "zwrapped\r\n\033#6w"));
    vt520_row row = row_of(frame, 0), wide = row_of(frame, 2);
    CHECK(row.line == 0 && row.cell_count == 8 && row.is_wrapped);
    EQUAL(row.line_size, VT520_LINE_SINGLE);
    CHECK(wide.line == 2 && wide.cell_count == 4 && !wide.is_wrapped);
    EQUAL(wide.line_size, VT520_LINE_DOUBLE_WIDTH);
    CHECK(is_cell(wide.cells[1], ' ', 1, VT520_CELL_ERASED));

    /* Reading other rows, and this one again, has not disturbed the first arrays. */
    CHECK(row_of(frame, 0).cells == row.cells);
    CHECK(is_cell(row.cells[0], 'a', 1, 0) && is_cell(row.cells[1], ' ', 1, 0));
    CHECK(is_cell(row.cells[2], 0x6f22, 2, 0) && is_cell(row.cells[3], 0, 0, 0));
    CHECK(is_cell(row.cells[4], 'e', 1, VT520_CELL_CLUSTER));
    CHECK(is_span(row.clusters[row.cells[4].index], "e\xcc\x81"));
    CHECK(is_span(row.clusters[row.cells[5].index], "o\xcc\x88"));
    CHECK(is_cell(row.cells[6], 0x10eeee, 1, VT520_CELL_PLACEHOLDER));
    EQUAL(vt520_frame_get_row(frame, 3, &row), VT520_NOTHING);
    EQUAL(vt520_frame_get_row(frame, SIZE_MAX, &row), VT520_NOTHING);

    vt520_point point;
    size_t at_row, at_col;
    OK(vt520_frame_point(frame, 2, 5, &point));
    CHECK(point.line == 2 && point.col == 2);
    OK(vt520_frame_position(frame, point, &at_row, &at_col));
    CHECK(at_row == 2 && at_col == 4);
    EQUAL(vt520_frame_position(frame, (vt520_point){3, 0}, &at_row, &at_col), VT520_NOTHING);
    vt520_frame_free(frame);

    frame = into_frame(terminal(8, 2, "\033#3\n\033#4"));
    EQUAL(row_of(frame, 0).line_size, VT520_LINE_DOUBLE_HEIGHT_TOP);
    EQUAL(row_of(frame, 1).line_size, VT520_LINE_DOUBLE_HEIGHT_BOTTOM);
    vt520_frame_free(frame);
}

static void soft_glyphs(void) {
    /* A full-cell font of 5 by 2 pixels. In a sixel, `@` is the top pixel and `A` the second. */
    vt520_frame *frame = into_frame(terminal(80, 1, "\033P1;1;1;5;0;2;2;0{ @@A?AB\033\\\033( @!"));
    vt520_row row = row_of(frame, 0);
    EQUAL(row.cells[0].flags, VT520_CELL_SOFT_GLYPH);
    const vt520_glyph *glyph = &row.glyphs[row.cells[0].index];
    CHECK(glyph->width == 5 && glyph->height == 2 && glyph->is_full_cell);
    CHECK(glyph->rows[0] == 0x11 && glyph->rows[1] == 0x1a && glyph->rows[2] == 0);
    vt520_frame_free(frame);
}

static void attributes(void) {
    static const struct {
        const char *input;
        uint32_t attributes, underline;
    } STYLES[] = {
        {"\033[1mx", VT520_ATTRIBUTE_BOLD, 0},          {"\033[2mx", VT520_ATTRIBUTE_FAINT, 0},
        {"\033[3mx", VT520_ATTRIBUTE_ITALIC, 0},        {"\033[5mx", VT520_ATTRIBUTE_BLINK, 0},
        {"\033[7mx", VT520_ATTRIBUTE_REVERSE, 0},       {"\033[8mx", VT520_ATTRIBUTE_INVISIBLE, 0},
        {"\033[9mx", VT520_ATTRIBUTE_STRIKETHROUGH, 0}, {"\033[53mx", VT520_ATTRIBUTE_OVERLINE, 0},
        {"\033[1\"qx", VT520_ATTRIBUTE_PROTECTED, 0},   {"\033[4mx", 0, VT520_UNDERLINE_SINGLE},
        {"\033[4:2mx", 0, VT520_UNDERLINE_DOUBLE},      {"\033[4:3mx", 0, VT520_UNDERLINE_CURLY},
        {"\033[4:4mx", 0, VT520_UNDERLINE_DOTTED},      {"\033[4:5mx", 0, VT520_UNDERLINE_DASHED},
    };
    for (size_t i = 0; i < COUNT(STYLES); i++) {
        vt520_frame *frame = into_frame(terminal(4, 1, STYLES[i].input));
        EQUAL(row_of(frame, 0).runs[0].attributes, STYLES[i].attributes);
        EQUAL(row_of(frame, 0).runs[0].underline, STYLES[i].underline);
        vt520_frame_free(frame);
    }
}

static void runs(void) {
    vt520_terminal *term = terminal(10, 2,
                                    "ab\033[31;48;2;1;2;3;58;5;21mcde\033[m\033]8;;http://a\a"
                                    "f\r\ng");
    OK(vt520_select(term, VT520_SELECT_CHARACTER, (vt520_point){0, 0}, VT520_SIDE_WHOLE));
    vt520_frame *frame = into_frame(term);
    vt520_row row = row_of(frame, 0);
    EQUAL(row.run_count, 5);
    EQUAL(row.runs[0].attributes, VT520_ATTRIBUTE_SELECTED);
    EQUAL(row.runs[1].foreground, 0xe5e5e5);

    const vt520_run *run = &row.runs[2];
    CHECK(run->col == 2 && run->cols == 3 && !run->link.data);
    CHECK(run->foreground == 0xcd0000 && run->background == 0x010203);
    EQUAL(run->underline_color, 0x0000ff);
    CHECK(row_of(frame, 1).runs[0].link.data == row.runs[3].link.data);
    CHECK(is_span(row.runs[3].link, "http://a"));
    CHECK(row.runs[4].col == 6 && row.runs[4].cols == 4);

    vt520_sgr_colors named[5];
    EQUAL(vt520_frame_get_sgr_colors(frame, 0, named, 4), VT520_ERROR_VALUE);
    EQUAL(vt520_frame_get_sgr_colors(frame, 2, named, 5), VT520_NOTHING);
    /* An empty array may be NULL. */
    EQUAL(vt520_frame_get_sgr_colors(frame, 0, NULL, 0), VT520_ERROR_VALUE);
    EQUAL(vt520_frame_get_sgr_colors(frame, 2, NULL, 0), VT520_NOTHING);
    OK(vt520_frame_get_sgr_colors(frame, 0, named, 5));
    CHECK(named[0].foreground == 0 && named[4].background == 0);
    EQUAL(named[2].foreground, VT520_SGR_INDEXED | 1);
    EQUAL(named[2].background, VT520_SGR_RGB | 0x010203);
    EQUAL(named[2].underline_color, VT520_SGR_INDEXED | 21);
    vt520_frame_free(frame);
}

static void the_cursor_and_the_rest(void) {
    vt520_terminal *term = terminal(10, 2,
                                    "\n\n\n\033[2$~\033[1$}status\033[0$}\033[2,{\033]12;#"
                                    "123456\a\033[6 q\033[1;4H漢\033[1;5H");
    vt520_frame *frame;
    vt520_cursor cursor = {.size = sizeof cursor};
    OK(vt520_frame_new(term, &frame));
    OK(vt520_frame_get_cursor(frame, &cursor));
    CHECK(cursor.row == 0 && cursor.col == 3 && cursor.width == 2);
    CHECK(cursor.shape == VT520_CURSOR_BAR && !cursor.blinks);
    CHECK(cursor.color == 0x123456 && cursor.text_color == 0);

    vt520_frame_info info = {.size = sizeof info};
    feed(term, "\033[?25l\033]11;#000080\a");
    OK(vt520_scroll(term, VT520_SCROLL_UP, 1));
    OK(vt520_frame_refresh(frame, term, NULL));
    EQUAL(vt520_frame_get_cursor(frame, &cursor), VT520_NOTHING);
    OK(vt520_frame_get_info(frame, &info));
    CHECK(info.cols == 10 && info.rows == 2 && info.scroll_offset == 1);
    CHECK(info.first_line == 0 && info.end_line == 4 && info.top_line == 1);
    CHECK(info.foreground == 0xe5e5e5 && info.background == 0x000080);
    CHECK(info.has_status_line && info.zero_symbol == VT520_ZERO_SLASHED);
    EQUAL(row_of(frame, info.rows).cells[0].character, 's');
    vt520_frame_free(frame);
    vt520_terminal_free(term);
}

static void damage_and_refreshing(void) {
    vt520_terminal *term = terminal(20, 4, "one\r\ntwo\r\nthree\r\nfour");
    vt520_frame *frame, *drawn;
    vt520_damage damage = {.size = sizeof damage};
    OK(vt520_frame_new(term, &frame));
    OK(vt520_frame_clone(frame, &drawn));
    feed(term, "\r\nfive");
    EQUAL(row_of(frame, 0).cells[0].character, 'o');

    OK(vt520_frame_refresh(frame, term, &damage));
    EQUAL(row_of(frame, 0).cells[0].character, 't');
    CHECK(damage.scroll_from == 1 && damage.scroll_to == 0 && damage.scroll_count == 3);
    /* The row that the cursor has left, and the new one. */
    CHECK(!damage.is_full && damage.row_count == 2 && damage.rows[0] == 2 && damage.rows[1] == 3);

    feed(term, "\r\nsix");
    OK(vt520_frame_refresh(frame, term, NULL));
    OK(vt520_frame_damage_since(frame, drawn, &damage));
    CHECK(damage.scroll_from == 2 && damage.scroll_count == 2 && damage.row_count == 3);
    OK(vt520_frame_damage_since(frame, frame, &damage));
    CHECK(damage.scroll_count == 0 && damage.row_count == 0);

    OK(vt520_resize(term, 300, 6));
    OK(vt520_frame_refresh(frame, term, &damage));
    CHECK(damage.is_full && damage.row_count == 6);
    CHECK(row_of(frame, 0).cell_count == 300 && row_of(frame, 5).cells[299].width == 1);
    vt520_frame_free(drawn);
    vt520_frame_free(frame);
    vt520_terminal_free(term);
}

static void pictures(void) {
    /* A red sixel of 20 by 6 pixels, and a blue kitty picture of 2 by 1 at two depths. */
    vt520_terminal *term = configured((vt520_config){.rows = 4, .picture_quota = 1 << 20});
    feed(term,
         "\033[2;5H\033P9;1q\"1;1;20;6#1;2;100;0;0!20~\033\\\033[3;2H"
         "\033_Ga=T,f=24,s=2,v=1,i=1,C=1,z=-1;AAD/AAD/\033\\\033_Ga=p,i=1,z=-2000000000\033\\");
    CHECK(state_of(term).picture_bytes >= 20 * 6 * 4);
    vt520_frame *frame = into_frame(term);
    const vt520_tile *tiles;
    size_t count;
    OK(vt520_frame_get_tiles(frame, 20, 32, &tiles, &count));
    EQUAL(count, 3);
    CHECK(tiles[0].row == 1 && tiles[0].col == 4 && tiles[0].cols == 2);
    EQUAL(tiles[0].layer, VT520_LAYER_OVER_TEXT);
    CHECK(memcmp(tiles[0].rgba, "\xff\0\0\xff", 4) == 0);
    EQUAL(tiles[1].layer, VT520_LAYER_UNDER_BACKGROUND);
    EQUAL(tiles[2].layer, VT520_LAYER_UNDER_TEXT);
    CHECK(tiles[2].width == 2 && tiles[2].height == 1);
    CHECK(memcmp(tiles[2].rgba, "\0\0\xff\xff\0\0\xff\xff", 8) == 0);
    /* The picture was laid out on cells of 10 by 16, so it has grown to twice its size. */
    CHECK(memcmp(&tiles[2].source, &(vt520_rect){0, 0, 2, 1}, sizeof(vt520_rect)) == 0);
    CHECK(memcmp(&tiles[2].target, &(vt520_rect){20, 64, 4, 2}, sizeof(vt520_rect)) == 0);
    CHECK(tiles[1].picture_id == tiles[2].picture_id && tiles[1].picture_id != tiles[0].picture_id);
    vt520_frame_free(frame);
}

void test_frames(void) {
    cells();
    soft_glyphs();
    attributes();
    runs();
    the_cursor_and_the_rest();
    damage_and_refreshing();
    pictures();
}
