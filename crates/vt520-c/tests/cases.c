/*
 * Runs the core's case files through the C library: cases FILE.jsonl...
 *
 * crates/vt520/tests/cases.rs describes the format. Each case runs three times: fed whole, a byte
 * at a time, and from stop to stop.
 */

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <vt520.h>

typedef struct Feeding {
    size_t chunk;
    bool stops;
} Feeding;

static void require(bool holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "cases: %s\n", what);
        exit(2);
    }
}

static void check(vt520_status status) {
    require(status >= 0, vt520_error_message());
}

static const char *field(const json_t *object, const char *name) {
    return json_string_value(json_object_get(object, name));
}

static void feed(vt520_terminal *term, const char *bytes, size_t len, Feeding feeding) {
    for (size_t done = 0, taken; done < len; done += taken) {
        taken = len - done < feeding.chunk ? len - done : feeding.chunk;
        check(feeding.stops ? vt520_feed_until_stop(term, bytes + done, taken, &taken, NULL)
                            : vt520_feed(term, bytes + done, taken));
    }
}

/* Feeds a JSON string in which each character stands for a byte. */
static void play_bytes(vt520_terminal *term, const json_t *input, Feeding feeding) {
    const char *text = json_string_value(input), *end = text + json_string_length(input);
    char *bytes = malloc(end - text + 1);
    size_t len = 0;
    require(bytes != NULL, "out of memory");
    while (text < end) {
        bool is_pair = *text & 0x80;
        bytes[len++] = is_pair ? (char)((text[0] & 3) << 6 | (text[1] & 0x3f)) : text[0];
        text += 1 + is_pair;
    }
    feed(term, bytes, len, feeding);
    free(bytes);
}

static void play_asciicast(vt520_terminal *term, const char *cast, Feeding feeding) {
    for (const char *line = strchr(cast, '\n'); line && line[1]; line = strchr(line + 1, '\n')) {
        json_t *event = json_loads(line + 1, JSON_DISABLE_EOF_CHECK | JSON_ALLOW_NUL, NULL);
        const char *kind, *data;
        size_t len, cols, rows;
        double time;
        require(json_unpack(event, "[Fss%]", &time, &kind, &data, &len) == 0, "a bad asciicast");
        if (strcmp(kind, "r") == 0) {
            require(sscanf(data, "%zux%zu", &cols, &rows) == 2, "a bad size");
            check(vt520_resize(term, cols, rows));
        } else {
            feed(term, data, len, feeding);
        }
        json_decref(event);
    }
}

/* Makes the terminal that the case's options of `vt520 replay` ask for. */
static vt520_terminal *set_up(const json_t *test, Feeding *feeding) {
    vt520_mode_entry locks[8];
    vt520_config config = {.size = sizeof config, .modes = locks};
    require(sscanf(field(test, "size"), "%zux%zu", &config.cols, &config.rows) == 2, "a bad size");
    const json_t *args = json_object_get(test, "args");
    for (size_t i = 0; i < json_array_size(args); i += 2) {
        const char *option = json_string_value(json_array_get(args, i));
        const char *value = json_string_value(json_array_get(args, i + 1));
        if (strcmp(option, "--chunk") == 0) {
            feeding->chunk = strtoul(value, NULL, 10);
        } else if (strcmp(option, "--encoding") == 0 && strcmp(value, "8bit") == 0) {
            config.encoding = VT520_ENCODING_8BIT;
        } else if (strcmp(option, "--profile") == 0 && strcmp(value, "dec") == 0) {
            config.profile = VT520_PROFILE_DEC;
        } else if (strcmp(option, "--allow") == 0 && strcmp(value, "window-ops") == 0) {
            config.allow |= VT520_PERMISSION_WINDOW_OPS;
        } else {
            require(strcmp(option, "--lock-mode") == 0 && config.mode_count < 8, option);
            vt520_mode_entry *lock = &locks[config.mode_count++];
            lock->mode = *value == '?' ? atoi(value + 1) : VT520_MODE_ANSI | atoi(value);
            lock->state =
                strstr(value, "=set") ? VT520_MODE_STATE_LOCKED_SET : VT520_MODE_STATE_LOCKED_RESET;
        }
    }
    vt520_terminal *term;
    check(vt520_terminal_new(&config, &term));
    return term;
}

static json_t *take_text(vt520_buffer *buffer) {
    json_t *text = json_stringn(buffer->data, buffer->len);
    vt520_buffer_free(buffer);
    return text;
}

/* The replies, as a JSON string in which each character stands for a byte. */
static json_t *replies(vt520_terminal *term) {
    vt520_buffer bytes;
    check(vt520_take_replies(term, &bytes));
    char *text = malloc(2 * bytes.len + 1);
    size_t len = 0;
    require(text != NULL, "out of memory");
    for (size_t i = 0; i < bytes.len; i++) {
        unsigned char byte = bytes.data[i];
        if (byte & 0x80) {
            text[len++] = (char)(0xc0 | byte >> 6);
            byte &= 0xbf;
        }
        text[len++] = (char)byte;
    }
    json_t *string = json_stringn(text, len);
    free(text);
    vt520_buffer_free(&bytes);
    return string;
}

static json_t *lines(const vt520_terminal *term, uint64_t first, uint64_t end) {
    json_t *list = json_array();
    for (uint64_t line = first; line < end; line++) {
        vt520_buffer text;
        check(vt520_line_text(term, line, &text));
        json_array_append_new(list, take_text(&text));
    }
    return list;
}

static json_t *outcome(const json_t *test, Feeding feeding) {
    vt520_terminal *term = set_up(test, &feeding);
    if (strncmp(field(test, "input"), "{\"version\": 2", 13) == 0) {
        play_asciicast(term, field(test, "input"), feeding);
    } else {
        play_bytes(term, json_object_get(test, "input"), feeding);
    }
    vt520_state state = {.size = sizeof state};
    vt520_buffer title;
    check(vt520_get_state(term, &state));
    check(vt520_get_string(term, VT520_STRING_TITLE, &title));
    json_t *got = json_pack("{s{sisi}}", "cursor", "row", (int)state.cursor_row + 1, "col",
                            (int)state.cursor_col + 1);
    json_object_set_new(got, "replies", replies(term));
    json_object_set_new(got, "lines", lines(term, state.top_line, state.top_line + state.rows));
    json_object_set_new(got, "history", lines(term, state.first_line, state.top_line));
    json_object_set_new(got, "title", take_text(&title));
    vt520_terminal_free(term);
    require(json_object_size(got) == 5, "text that is not UTF-8");
    return got;
}

static bool passes(const json_t *test, Feeding feeding) {
    json_t *got = outcome(test, feeding), *value;
    const char *name;
    int compared = 0, wrong = 0;
    json_object_foreach(got, name, value) {
        const json_t *expected = json_object_get(test, name);
        compared += expected != NULL;
        if (expected && !json_equal(expected, value)) {
            wrong++;
            printf("%s: %s is ", field(test, "name"), name);
            json_dumpf(value, stdout, JSON_ENCODE_ANY);
            printf("\n");
        }
    }
    json_decref(got);
    require(compared > 0, "a case that expects nothing");
    return wrong == 0;
}

int main(int argc, char **argv) {
    int passed = 0, failed = 0;
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "r");
        require(file, argv[i]);
        for (char next; fscanf(file, " %c", &next) == 1;) {
            ungetc(next, file);
            json_t *test = json_loadf(file, JSON_DISABLE_EOF_CHECK | JSON_ALLOW_NUL, NULL);
            require(test, "a line that is not JSON");
            bool is_right = passes(test, (Feeding){SIZE_MAX, false}) &&
                            passes(test, (Feeding){1, false}) &&
                            passes(test, (Feeding){SIZE_MAX, true});
            passed += is_right;
            failed += !is_right;
            json_decref(test);
        }
        fclose(file);
    }
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0 || passed == 0;
}
