/* What the tests of the API share. A failed check is printed, and the tests go on. */

#ifndef CHECK_H
#define CHECK_H

#include <string.h>

#include <vt520.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
/* A string literal as the two arguments for its bytes and its length. */
#define BYTES(literal) literal, sizeof(literal) - 1

#define CHECK(condition) EQUAL(!!(condition), 1)
#define OK(call) EQUAL(call, VT520_OK)
#define EQUAL(got, expected) check_number(got, expected, #got, __FILE__, __LINE__)
#define TEXT(got, expected) check_text(got, expected, #got, __FILE__, __LINE__)

/* `call` fills in `scratch`, which must then hold the text. */
#define GIVES(call, expected) (OK(call), TEXT(take_scratch(), expected))
#define LINE(term, line, expected) GIVES(vt520_line_text(term, line, &scratch), expected)
#define REPLIES(term, expected)                                                                    \
    (CHECK(vt520_take_replies(term, &scratch) >= 0), TEXT(take_scratch(), expected))

extern vt520_buffer scratch;
/* Frees `scratch`, and gives a copy of its text that lasts until the next call. */
const char *take_scratch(void);

void check_number(int64_t got, int64_t expected, const char *what, const char *file, int line);
void check_text(const char *got, const char *expected, const char *what, const char *file,
                int line);

/* Fills in `size`, and 20 columns by 3 rows unless they are given. */
vt520_terminal *configured(vt520_config config);
/* A terminal that has been fed `text`. */
vt520_terminal *terminal(size_t cols, size_t rows, const char *text);
void feed(vt520_terminal *term, const char *text);
vt520_state state_of(const vt520_terminal *term);

void test_config(void);
void test_errors(void);
void test_events(void);
void test_frames(void);
void test_growth(void);
void test_host(void);
void test_input(void);
void test_null(void);
void test_snapshots(void);
void test_text(void);

#endif
