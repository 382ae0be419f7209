/*
 * vt520: a headless terminal emulator core, for C99 and C++.
 *
 * Bytes go in, and a screen, replies and events come out. There is no window, pseudo-terminal,
 * thread, clock or callback. Build with `pkg-config --cflags --libs vt520`.
 *
 * These rules hold for every function.
 *
 * Results. A function that can fail returns a vt520_status, which is negative for an error. A call
 * that is refused has changed nothing.
 *
 * Pointers. NULL is an error unless a comment allows it. An array may be NULL if its length is 0.
 * Places for results must not overlap each other. The library keeps no pointer that you pass to it.
 *
 * Ownership. You own each handle and each vt520_buffer, and release it with its own `free`
 * function, which ignores NULL. No handle depends on another, so free them in any order. A call
 * that does not return VT520_OK sets its handle to NULL, or its buffer to empty. A `const` pointer
 * that the library gives you is borrowed, and its comment says for how long.
 *
 * Text. Text is UTF-8, and anything else is an error. What is called `bytes` may be anything. Text
 * that you pass without a length must end in NUL, and so does all text that you get, but for a
 * vt520_span.
 *
 * Structures that grow. If the first field of a structure is `size`, set that to the structure's
 * `sizeof` and clear the rest, whether you or the library is to fill it in:
 *
 *     vt520_event event = {.size = sizeof event};         // C
 *     vt520_event event{}; event.size = sizeof event;     // C++
 *
 * Later releases add fields only at the end, and 0 in them means what this release does. So a
 * program works with an older and with a newer library. Fields that it lacks count as 0 and are
 * not written. Fields that the library lacks are written as 0, and are an error if you set them.
 * Structures without `size` never change. A field called `reserved` is 0.
 *
 * Constants. Their values never change. Later releases add more, so be ready for a kind of event,
 * a stop, a flag or an error that you do not know.
 *
 * Threads. Any thread may use a handle. Calls that take it as `const` may run at the same time,
 * and any other call needs it to itself.
 *
 * Units. Rows, columns and lines count from 0. A colour is 0xRRGGBB.
 */

#ifndef VT520_H
#define VT520_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Results and memory ---------------------------------------------------------------------- */

/** What a call did: one of the constants below. */
typedef int32_t vt520_status;

/** The statuses. Every error is negative. */
enum {
    VT520_OK = 0,
    /** Not an error: there was nothing to give or to do. Each function says when. */
    VT520_NOTHING = 1,
    /** A pointer is NULL. */
    VT520_ERROR_NULL = -1,
    /** A number is out of range, or a constant, flag or name is unknown. */
    VT520_ERROR_VALUE = -2,
    /** Text is not valid UTF-8. */
    VT520_ERROR_UTF8 = -3,
    /** A structure's `size` is not set, or it sets a field that only a newer library has. */
    VT520_ERROR_STRUCT_SIZE = -4,
    /** A regular expression is not valid, or is too large. */
    VT520_ERROR_PATTERN = -5,
    /** The bytes do not start as a snapshot does. */
    VT520_ERROR_NOT_A_SNAPSHOT = -6,
    /** Only a later release can read the snapshot. */
    VT520_ERROR_SNAPSHOT_NEWER = -7,
    /** The snapshot ends early. */
    VT520_ERROR_SNAPSHOT_TRUNCATED = -8,
    /** A checksum of the snapshot is wrong, or it describes what no terminal can be. */
    VT520_ERROR_SNAPSHOT_DAMAGED = -9,
    /** A part of the snapshot is larger than the configuration allows. */
    VT520_ERROR_SNAPSHOT_TOO_LARGE = -10,
    /** A fault in the library was caught. Free the handles that the call was given. */
    VT520_ERROR_INTERNAL = -11
};

/**
 * Describes the last error of this thread in English, as in "the size 0x24 is not between 1x1 and
 * 2000x1000". It is empty before the first error, and the next error overwrites it.
 */
const char *vt520_error_message(void);

/** The library's version, such as "0.1.0". The text is static. */
const char *vt520_version(void);

/** Bytes that you own. A NUL follows them, which `len` does not count. Do not change the fields. */
typedef struct vt520_buffer {
    char *data;
    size_t len;
} vt520_buffer;

/** Frees the bytes and leaves the buffer empty, with `data` NULL. It ignores an empty buffer. */
void vt520_buffer_free(vt520_buffer *buffer);

/* ---- Configuration --------------------------------------------------------------------------- */

/** Profiles settle the places where DEC's hardware and today's programs disagree. */
enum {
    /** For today's programs: UTF-8, with the extensions of xterm and later terminals. */
    VT520_PROFILE_XTERM = 0,
    /** For DEC hosts: a VT520 and nothing more. */
    VT520_PROFILE_DEC = 1
};

/** How bytes stand for characters, in both directions. */
enum {
    VT520_ENCODING_UTF8 = 1,
    /** ISO 2022, with C1 controls. */
    VT520_ENCODING_8BIT = 2
};

/**
 * Bits for what a host could use to type into the shell or to leak data. The xterm profile grants
 * CLIPBOARD_WRITE. The DEC profile grants SCREEN_READ, PROGRAM_KEYS and PRINTER.
 */
enum {
    VT520_PERMISSION_TITLE_REPORT = 0x01,
    VT520_PERMISSION_CLIPBOARD_READ = 0x02,
    VT520_PERMISSION_CLIPBOARD_WRITE = 0x04,
    VT520_PERMISSION_WINDOW_OPS = 0x08,
    VT520_PERMISSION_SCREEN_READ = 0x10,
    VT520_PERMISSION_PROGRAM_KEYS = 0x20,
    VT520_PERMISSION_PRINTER = 0x40
};

/** Bits for vt520_config.flags. */
enum {
    /** The default cursor does not blink. */
    VT520_CONFIG_STEADY_CURSOR = 0x001,
    /** Whether bold text has the bright colours. With neither bit, only the DEC profile's has. */
    VT520_CONFIG_BOLD_IS_BRIGHT = 0x002,
    VT520_CONFIG_BOLD_IS_NOT_BRIGHT = 0x004,
    /** Characters of ambiguous width, such as Greek letters, take two columns. */
    VT520_CONFIG_AMBIGUOUS_IS_WIDE = 0x008,
    /** Clearing the screen moves its text into the history. */
    VT520_CONFIG_CLEAR_SAVES_SCREEN = 0x010,
    /** The gap that a tab has left is copied as a tab, and not as spaces. */
    VT520_CONFIG_COPY_TABS = 0x020,
    /** DECRQCRA reports the plain sum of the characters, and not the hardware's sum. */
    VT520_CONFIG_PLAIN_CHECKSUM = 0x040,
    /** The user-preferred set. With neither bit, only xterm's profile in 8 bits has Latin-1. */
    VT520_CONFIG_PREFER_LATIN1 = 0x080,
    VT520_CONFIG_PREFER_DEC_SUPPLEMENTAL = 0x100
};

/** The shapes of the cursor. */
enum { VT520_CURSOR_BLOCK = 0, VT520_CURSOR_UNDERLINE = 1, VT520_CURSOR_BAR = 2 };

/** What the row below the screen shows. */
enum {
    VT520_STATUS_LINE_NONE = 1,
    VT520_STATUS_LINE_INDICATOR = 2,
    VT520_STATUS_LINE_HOST_WRITABLE = 3
};

/** The slots of the palette besides the numbered colours, which are 0 to 255. */
enum {
    VT520_SLOT_FOREGROUND = 256,
    VT520_SLOT_BACKGROUND = 257,
    VT520_SLOT_CURSOR = 258,
    VT520_SLOT_SELECTION_FOREGROUND = 259,
    VT520_SLOT_SELECTION_BACKGROUND = 260,
    VT520_SLOT_POINTER_FOREGROUND = 261,
    VT520_SLOT_POINTER_BACKGROUND = 262
};

/** One colour of a theme. */
typedef struct vt520_palette_entry {
    uint32_t slot;
    uint32_t color;
} vt520_palette_entry;

/** A private mode is named by its number: 25 is the mode of `CSI ? 25 h`. */
enum {
    /** Add this for an ANSI mode: `VT520_MODE_ANSI | 4` is the mode of `CSI 4 h`. */
    VT520_MODE_ANSI = 0x10000,
    /** The host is in the middle of a frame. See vt520_frame_refresh(). */
    VT520_MODE_SYNCHRONIZED_OUTPUT = 2026
};

/** The states of a mode, numbered as DECRQM reports them. Nothing changes a locked mode. */
enum {
    VT520_MODE_STATE_SET = 1,
    VT520_MODE_STATE_RESET = 2,
    VT520_MODE_STATE_LOCKED_SET = 3,
    VT520_MODE_STATE_LOCKED_RESET = 4
};

/** A mode, and which of VT520_MODE_STATE_* it has at power-on. */
typedef struct vt520_mode_entry {
    uint32_t mode;
    uint32_t state;
} vt520_mode_entry;

/** A setting at power-on: the name of its control, such as "DECSWBV", and the parameters. */
typedef struct vt520_setting_entry {
    const char *name;
    const uint16_t *values;
    size_t value_count;
} vt520_setting_entry;

/** How much history to keep. The oldest rows go when either limit is passed. */
typedef struct vt520_history_limit {
    /** 0 keeps no history. */
    size_t lines;
    /** 0 means 64 MiB. */
    size_t bytes;
} vt520_history_limit;

/**
 * How a terminal starts, and what a hard reset returns it to. Only `cols` and `rows` are needed.
 * In every other field 0 or NULL gives the default.
 */
typedef struct vt520_config {
    size_t size;
    /** From 1 to 2,000. */
    size_t cols;
    /** From 1 to 1,000. */
    size_t rows;
    /** One of VT520_PROFILE_*. */
    uint32_t profile;
    /** One of VT520_ENCODING_*. The default is the profile's. */
    uint32_t encoding;
    /** VT520_PERMISSION_* to grant besides the profile's. */
    uint32_t allow;
    /** VT520_PERMISSION_* to withhold, even if the profile or `allow` grants them. */
    uint32_t deny;
    /** VT520_CONFIG_*. */
    uint32_t flags;
    /** One of VT520_CURSOR_*. */
    uint32_t cursor_shape;
    /** One of VT520_STATUS_LINE_*. By default only the DEC profile has one, the indicator. */
    uint32_t status_line;
    /** The speed to report: one that a VT520 has, from 300 to 115,200. The default is 9,600. */
    uint32_t baud_rate;
    /** The default is 10,000 lines in 64 MiB. */
    const vt520_history_limit *history;
    /** The bytes that sixel and kitty pictures may take. They are off by default. Try 64 MiB. */
    size_t picture_quota;
    /** The most bytes in a control string. The default is 8 MiB. */
    size_t string_limit;
    /** The reply to ENQ: at most 30 bytes of any kind, and a NUL. By default there is none. */
    const char *answerback;
    /** What ends a word in a selection, besides the blank. By default a path or URL is one word. */
    const char *word_separators;
    /** Your product, for XTVERSION. Give both or neither: printable ASCII, 126 bytes together. */
    const char *product_name;
    const char *product_version;
    /** Your theme. The slots that it leaves out have xterm's colours. */
    const vt520_palette_entry *palette;
    size_t palette_count;
    /** Any other modes and settings of a VT520. They win over the fields above. */
    const vt520_mode_entry *modes;
    size_t mode_count;
    const vt520_setting_entry *settings;
    size_t setting_count;
} vt520_config;

/* ---- The terminal ---------------------------------------------------------------------------- */

/**
 * A terminal. Feed it what the host wrote and tell it what the user did. Then poll its events,
 * write its replies to the host, and refresh and draw a frame.
 */
typedef struct vt520_terminal vt520_terminal;

/** Makes a terminal as it is after power-on. */
vt520_status vt520_terminal_new(const vt520_config *config, vt520_terminal **term);

/** Makes an independent copy, even in the middle of a sequence. */
vt520_status vt520_terminal_clone(const vt520_terminal *term, vt520_terminal **copy);

/** Frees a terminal. */
void vt520_terminal_free(vt520_terminal *term);

/** Does a hard reset, as RIS does, and forgets any sequence in progress. */
vt520_status vt520_reset(vt520_terminal *term);

/**
 * Changes the size, within the limits of vt520_config, and reflows the text. Give the
 * pseudo-terminal the page's size from vt520_state afterwards.
 */
vt520_status vt520_resize(vt520_terminal *term, size_t cols, size_t rows);

/* ---- The host's side: feeding and replies ---------------------------------------------------- */

/** Takes bytes from the host. They may be anything, and may be cut anywhere. */
vt520_status vt520_feed(vt520_terminal *term, const void *bytes, size_t len);

/** Why vt520_feed_until_stop() returned. There is only one reason, so poll events at each stop. */
enum {
    /** It ran out of bytes. */
    VT520_STOP_NONE = 0,
    /** The host has ended a synchronized frame, so the screen is whole. */
    VT520_STOP_FRAME_END = 1,
    /** A control has raised an event, and nothing after it has been read. */
    VT520_STOP_EVENT = 2,
    /** The text has scrolled by a line, and vt520_take_smooth_scroll() says how to slide it. */
    VT520_STOP_SCROLL = 3,
    /** A few milliseconds of work may have been done. Attend to the user if it is time. */
    VT520_STOP_WORK = 4
};

/**
 * Like vt520_feed(), but returns at the next stop. `taken` gets the number of bytes that were
 * read, which can be 0. Feed the rest next. `stop` gets one of VT520_STOP_*, and may be NULL.
 */
vt520_status vt520_feed_until_stop(vt520_terminal *term, const void *bytes, size_t len,
                                   size_t *taken, uint32_t *stop);

/** Shows your own output, without disturbing a sequence that the host has begun. */
vt520_status vt520_feed_local(vt520_terminal *term, const void *bytes, size_t len);

/**
 * Takes all that waits to be written to the host: replies and the user's input, in order. Returns
 * VT520_NOTHING if there is none.
 */
vt520_status vt520_take_replies(vt520_terminal *term, vt520_buffer *bytes);

/** Adds your own reply after those so far. Call it at the stop for a query that you answer. */
vt520_status vt520_send_reply(vt520_terminal *term, const void *bytes, size_t len);

/** Passes on what the printer sent, if the host has asked for that. */
vt520_status vt520_printer_input(vt520_terminal *term, const void *bytes, size_t len);

/** Says that the line to the host has come up or gone down. It starts as up. */
vt520_status vt520_set_connected(vt520_terminal *term, bool connected);

/* ---- Events ---------------------------------------------------------------------------------- */

/** The kinds of event, each with the fields of vt520_event that it uses. Any can be ignored. */
enum {
    /** BEL. The setting "DECSWBV" has its volume. */
    VT520_EVENT_BELL = 1,
    /** The user has typed near the right margin. The setting "DECSMBV" has the volume. */
    VT520_EVENT_MARGIN_BELL = 2,
    /** A key should click. The setting "DECSKCV" has the volume. */
    VT520_EVENT_KEY_CLICK = 3,
    /** Play `note` at `volume` for `duration`, after the notes before it. */
    VT520_EVENT_SOUND = 4,
    /** `text` is the new title. */
    VT520_EVENT_TITLE = 5,
    /** `text` is the icon's new name. */
    VT520_EVENT_ICON_NAME = 6,
    /** `text` is the shell's directory. It should be a `file:` URL. */
    VT520_EVENT_WORKING_DIRECTORY = 7,
    /** The host has changed the size to `cols` by `rows`. Fit the window, or resize again. */
    VT520_EVENT_RESIZED = 8,
    /** The status line has appeared if `value` is 1, and disappeared if it is 0. */
    VT520_EVENT_STATUS_LINE = 9,
    /** Do to the window what `detail` says, which is one of VT520_WINDOW_*. */
    VT520_EVENT_WINDOW = 10,
    /** The host has changed the palette. */
    VT520_EVENT_PALETTE_CHANGED = 11,
    /** `text` is the CSS name of the mouse pointer's shape, or empty for your own choice. */
    VT520_EVENT_POINTER_SHAPE = 12,
    /** Put `text` on the clipboard that `detail` names, which is one of VT520_CLIPBOARD_*. */
    VT520_EVENT_SET_CLIPBOARD = 13,
    /** The host asks for the clipboard `detail`. Pass `request` to vt520_answer_clipboard(). */
    VT520_EVENT_READ_CLIPBOARD = 14,
    /** Show the message `text` under `heading`, which may be empty. */
    VT520_EVENT_NOTIFICATION = 15,
    /** `detail` is one of VT520_PROGRESS_*. `value` is the per cent done, or -1 if not given. */
    VT520_EVENT_PROGRESS = 16,
    /** The shell's command `text` has ended. `value` is its exit status, or -1 if not given. */
    VT520_EVENT_COMMAND_FINISHED = 17,
    /** `value` has the keyboard's four lights, the first in its lowest bit. */
    VT520_EVENT_LEDS = 18,
    /** `text` has bytes for the printer, which need not be UTF-8. */
    VT520_EVENT_PRINT = 19,
    /**
     * A control string that the terminal does not know. `detail` is one of VT520_INTRODUCER_*, and
     * `text` has its body, which need not be UTF-8. The cursor was in column `x` of row `y`.
     */
    VT520_EVENT_UNKNOWN_STRING = 20,
    /** The host asks for its session to become the active one. */
    VT520_EVENT_SESSION_ENABLED = 21,
    /** Replies were dropped, because too many were waiting to be taken. */
    VT520_EVENT_REPLIES_DROPPED = 22,
    /** Events were dropped, because too many were waiting. Read the title and the size afresh. */
    VT520_EVENT_EVENTS_DROPPED = 23
};

/** What the host can ask of the window, with VT520_PERMISSION_WINDOW_OPS. */
enum {
    /** Iconify it if `value` is 1, and bring it back if that is 0. */
    VT520_WINDOW_ICONIFY = 1,
    /** Move its top left corner to the pixel `x`, `y`. */
    VT520_WINDOW_MOVE = 2,
    VT520_WINDOW_RAISE = 3,
    VT520_WINDOW_LOWER = 4,
    VT520_WINDOW_REFRESH = 5,
    /** Fill the display's width if `x` is 1, and its height if `y` is 1. With neither, restore. */
    VT520_WINDOW_MAXIMIZE = 6,
    /** Enter full screen if `value` is 1, and leave it if that is 0. */
    VT520_WINDOW_FULLSCREEN = 7
};

/** The clipboard of explicit copying, and X11's primary selection. */
enum { VT520_CLIPBOARD_STANDARD = 0, VT520_CLIPBOARD_PRIMARY = 1 };

/** The states of a task that reports its progress. */
enum {
    VT520_PROGRESS_NONE = 0,
    VT520_PROGRESS_RUNNING = 1,
    VT520_PROGRESS_FAILED = 2,
    VT520_PROGRESS_INDETERMINATE = 3,
    VT520_PROGRESS_PAUSED = 4
};

/** How a control string begins. */
enum { VT520_INTRODUCER_OSC = 1, VT520_INTRODUCER_DCS = 2, VT520_INTRODUCER_APC = 3 };

/** Something that you may want to act on. The fields that its kind does not use are 0 or "". */
typedef struct vt520_event {
    size_t size;
    /** One of VT520_EVENT_*. */
    uint32_t kind;
    uint32_t detail;
    /** Both texts are borrowed until the terminal is next polled, or freed. */
    const char *text;
    size_t text_len;
    const char *heading;
    size_t cols;
    size_t rows;
    uint64_t request;
    int32_t value;
    int32_t x;
    int32_t y;
    /** In semitones, from 1 for C5 to 25 for C7. 0 is a rest. */
    uint32_t note;
    /** From 0, which is silent, to 7. */
    uint32_t volume;
    /** In 32nds of a second. */
    uint32_t duration;
} vt520_event;

/** Takes the oldest event. Returns VT520_NOTHING if there is none. */
vt520_status vt520_poll_event(vt520_terminal *term, vt520_event *event);

/**
 * Answers VT520_EVENT_READ_CLIPBOARD, at once or later. To refuse, do not answer. Returns
 * VT520_NOTHING if the request has had its answer, or the host has lost the permission. Only 16
 * requests can wait, so it also returns that for one that newer events have pushed out.
 */
vt520_status vt520_answer_clipboard(vt520_terminal *term, uint64_t request, const char *text,
                                    size_t len);

/* ---- The user's side: keys, the mouse and paste ---------------------------------------------- */

/** A key that types a character is named by the code point that it types without Shift. */
enum {
    VT520_KEY_ENTER = 0x200000,
    VT520_KEY_TAB = 0x200001,
    VT520_KEY_BACKSPACE = 0x200002,
    VT520_KEY_ESCAPE = 0x200003,
    VT520_KEY_UP = 0x200004,
    VT520_KEY_DOWN = 0x200005,
    VT520_KEY_LEFT = 0x200006,
    VT520_KEY_RIGHT = 0x200007,
    VT520_KEY_HOME = 0x200008,
    VT520_KEY_END = 0x200009,
    VT520_KEY_PAGE_UP = 0x20000a,
    VT520_KEY_PAGE_DOWN = 0x20000b,
    VT520_KEY_INSERT = 0x20000c,
    VT520_KEY_DELETE = 0x20000d,
    VT520_KEY_FIND = 0x20000e,
    VT520_KEY_SELECT = 0x20000f,
    VT520_KEY_CAPS_LOCK = 0x200010,
    VT520_KEY_SCROLL_LOCK = 0x200011,
    VT520_KEY_NUM_LOCK = 0x200012,
    VT520_KEY_PRINT_SCREEN = 0x200013,
    VT520_KEY_PAUSE = 0x200014,
    VT520_KEY_MENU = 0x200015,

    /** F2 to F35 follow it. DEC's Help is F15, and Do is F16. */
    VT520_KEY_F1 = 0x200101,

    /** The keypad's 1 to 9 follow it. */
    VT520_KEY_KP_0 = 0x200200,
    /** DEC's PF2 to PF4 follow it. */
    VT520_KEY_KP_PF1 = 0x200211,
    VT520_KEY_KP_DECIMAL = 0x200220,
    VT520_KEY_KP_DIVIDE = 0x200221,
    VT520_KEY_KP_MULTIPLY = 0x200222,
    VT520_KEY_KP_SUBTRACT = 0x200223,
    VT520_KEY_KP_ADD = 0x200224,
    VT520_KEY_KP_ENTER = 0x200225,
    VT520_KEY_KP_EQUAL = 0x200226,
    VT520_KEY_KP_SEPARATOR = 0x200227,
    /** The keypad without Num Lock. */
    VT520_KEY_KP_UP = 0x200228,
    VT520_KEY_KP_DOWN = 0x200229,
    VT520_KEY_KP_LEFT = 0x20022a,
    VT520_KEY_KP_RIGHT = 0x20022b,
    VT520_KEY_KP_HOME = 0x20022c,
    VT520_KEY_KP_END = 0x20022d,
    VT520_KEY_KP_PAGE_UP = 0x20022e,
    VT520_KEY_KP_PAGE_DOWN = 0x20022f,
    VT520_KEY_KP_INSERT = 0x200230,
    VT520_KEY_KP_DELETE = 0x200231,
    VT520_KEY_KP_BEGIN = 0x200232,

    /** Modifier and media keys are sent only to a host that has asked for them. */
    VT520_KEY_LEFT_SHIFT = 0x200300,
    VT520_KEY_LEFT_CONTROL = 0x200301,
    VT520_KEY_LEFT_ALT = 0x200302,
    VT520_KEY_LEFT_SUPER = 0x200303,
    VT520_KEY_LEFT_HYPER = 0x200304,
    VT520_KEY_LEFT_META = 0x200305,
    VT520_KEY_RIGHT_SHIFT = 0x200306,
    VT520_KEY_RIGHT_CONTROL = 0x200307,
    VT520_KEY_RIGHT_ALT = 0x200308,
    VT520_KEY_RIGHT_SUPER = 0x200309,
    VT520_KEY_RIGHT_HYPER = 0x20030a,
    VT520_KEY_RIGHT_META = 0x20030b,
    VT520_KEY_LEVEL3_SHIFT = 0x20030c,
    VT520_KEY_LEVEL5_SHIFT = 0x20030d,

    VT520_KEY_MEDIA_PLAY = 0x200400,
    VT520_KEY_MEDIA_PAUSE = 0x200401,
    VT520_KEY_MEDIA_PLAY_PAUSE = 0x200402,
    VT520_KEY_MEDIA_REVERSE = 0x200403,
    VT520_KEY_MEDIA_STOP = 0x200404,
    VT520_KEY_MEDIA_FAST_FORWARD = 0x200405,
    VT520_KEY_MEDIA_REWIND = 0x200406,
    VT520_KEY_MEDIA_TRACK_NEXT = 0x200407,
    VT520_KEY_MEDIA_TRACK_PREVIOUS = 0x200408,
    VT520_KEY_MEDIA_RECORD = 0x200409,
    VT520_KEY_MEDIA_LOWER_VOLUME = 0x20040a,
    VT520_KEY_MEDIA_RAISE_VOLUME = 0x20040b,
    VT520_KEY_MEDIA_MUTE = 0x20040c
};

/** Bits for the modifiers that are held, and the locks that are on. */
enum {
    VT520_MODIFIER_SHIFT = 0x01,
    VT520_MODIFIER_ALT = 0x02,
    VT520_MODIFIER_CONTROL = 0x04,
    VT520_MODIFIER_SUPER = 0x08,
    VT520_MODIFIER_HYPER = 0x10,
    VT520_MODIFIER_META = 0x20,
    VT520_MODIFIER_CAPS_LOCK = 0x40,
    VT520_MODIFIER_NUM_LOCK = 0x80
};

/** What a key or the mouse did. Only a key can repeat, and only the mouse can move. */
enum {
    VT520_ACTION_PRESS = 0,
    VT520_ACTION_RELEASE = 1,
    VT520_ACTION_REPEAT = 2,
    VT520_ACTION_MOVE = 3
};

/** A key going down, repeating or coming up. Without the last three fields the layout is US. */
typedef struct vt520_key_event {
    size_t size;
    /** A code point other than 0, or one of VT520_KEY_*. */
    uint32_t key;
    /** VT520_MODIFIER_*. */
    uint32_t modifiers;
    /** One of VT520_ACTION_*. */
    uint32_t action;
    uint32_t reserved;
    /** What the layout makes of the key, before Control and Alt: "" for a dead key. Or NULL. */
    const char *text;
    /** The code point that the key types with Shift, or 0. */
    uint32_t shifted;
    /** The code point of the key in this place on a US keyboard, or 0. */
    uint32_t base_layout;
} vt520_key_event;

/**
 * Encodes a key as the host has asked, and adds it to the replies. Send releases and modifier keys
 * too. Returns VT520_NOTHING if that sent nothing. By custom a press that sent something scrolls
 * to the bottom.
 */
vt520_status vt520_send_key(vt520_terminal *term, const vt520_key_event *event);

/** Sends text without a key, such as an input method's. Returns VT520_NOTHING if none was sent. */
vt520_status vt520_send_text(vt520_terminal *term, const char *text, size_t len);

/**
 * Pastes text, in brackets if the host wants them, and without controls that could pose as keys.
 * Returns VT520_NOTHING if none was sent.
 */
vt520_status vt520_paste(vt520_terminal *term, const char *text, size_t len);

/** The buttons of the mouse. A notch of a wheel is a press, which needs no release. */
enum {
    VT520_BUTTON_LEFT = 1,
    VT520_BUTTON_MIDDLE = 2,
    VT520_BUTTON_RIGHT = 3,
    VT520_BUTTON_WHEEL_UP = 4,
    VT520_BUTTON_WHEEL_DOWN = 5,
    VT520_BUTTON_WHEEL_LEFT = 6,
    VT520_BUTTON_WHEEL_RIGHT = 7,
    VT520_BUTTON_BACK = 8,
    VT520_BUTTON_FORWARD = 9
};

/** What the mouse's place is counted in. Pixels need the cell's size in vt520_window. */
enum { VT520_UNIT_PIXELS = 0, VT520_UNIT_CELLS = 1 };

/** Something that the mouse did, and where. */
typedef struct vt520_mouse_event {
    size_t size;
    /** One of VT520_ACTION_*. */
    uint32_t action;
    /** One of VT520_BUTTON_*. A move needs none. */
    uint32_t button;
    /** VT520_MODIFIER_*. */
    uint32_t modifiers;
    /** One of VT520_UNIT_*. */
    uint32_t unit;
    /** From the top left of the first cell. A place outside the screen counts as its edge. */
    int32_t x;
    int32_t y;
} vt520_mouse_event;

/**
 * Reports the mouse. Returns VT520_NOTHING if the host is not listening for such an event, which
 * is then yours to select or scroll with. By custom Shift keeps the mouse from the host.
 */
vt520_status vt520_send_mouse(vt520_terminal *term, const vt520_mouse_event *event);

/** Reports that the window has gained or lost the focus, if the host has asked to know. */
vt520_status vt520_send_focus(vt520_terminal *term, bool focused);

/* ---- State and preferences ------------------------------------------------------------------- */

/** How far an idle terminal has gone to sleep. Draw nothing while it is not awake. */
enum { VT520_SAVER_AWAKE = 0, VT520_SAVER_SCREEN = 1, VT520_SAVER_ENERGY = 2 };

/** The terminal's state apart from its text. */
typedef struct vt520_state {
    size_t size;
    /** The size of the screen, without the status line. */
    size_t cols;
    size_t rows;
    /** The size to give the pseudo-terminal. The host can make a page longer than the screen. */
    size_t page_cols;
    size_t page_rows;
    /** Where the cursor is on its page, shown or not. */
    size_t cursor_row;
    size_t cursor_col;
    /** How much of their quota the pictures take. */
    size_t picture_bytes;
    /** The history and the page are the lines from `first_line` to just before `end_line`. */
    uint64_t first_line;
    uint64_t end_line;
    /** The line in the top row of the viewport. */
    uint64_t top_line;
    /** One of VT520_PROFILE_*. */
    uint32_t profile;
    /** One of VT520_ENCODING_*. */
    uint32_t encoding;
    /** The conformance level, from 1 for a VT100 to 5 for a VT520. */
    uint32_t level;
    /** The VT520_PERMISSION_* that the host has. */
    uint32_t permissions;
    /** The keyboard's four lights, the first in the lowest bit. */
    uint32_t leds;
    /** One of VT520_SAVER_*. */
    uint32_t saver;
    /** 1 if the host is tracking the mouse. */
    uint32_t wants_mouse;
    uint32_t reserved;
} vt520_state;

/** Reads the state. */
vt520_status vt520_get_state(const vt520_terminal *term, vt520_state *state);

/** The texts that vt520_get_string() reads. */
enum {
    VT520_STRING_TITLE = 1,
    VT520_STRING_ICON_NAME = 2,
    /** The shell's directory, as it gave that with OSC 7. */
    VT520_STRING_WORKING_DIRECTORY = 3,
    /** The CSS name of the shape that the host wants for the mouse pointer. */
    VT520_STRING_POINTER_SHAPE = 4,
    /** The power-up message that the host loaded with DECLBAN. */
    VT520_STRING_BANNER = 5,
    /** The value of `TERM` for programs that run in this terminal. */
    VT520_STRING_TERM = 6
};

/** Reads one of VT520_STRING_*. It is "" if the host has not set it. */
vt520_status vt520_get_string(const vt520_terminal *term, uint32_t which, vt520_buffer *text);

/** Reads whether a mode is set. */
vt520_status vt520_get_mode(const vt520_terminal *term, uint32_t mode, bool *on);

/** Sets or resets a mode as the host would. A locked mode stays as it is. */
vt520_status vt520_set_mode(vt520_terminal *term, uint32_t mode, bool on);

/**
 * Reads the parameter at `index` of the setting whose control is `name`, such as "DECSWBV".
 * Returns VT520_NOTHING if it has fewer.
 */
vt520_status vt520_get_setting(const vt520_terminal *term, const char *name, size_t index,
                               uint16_t *value);

/** Reads a slot of the palette, with the host's changes. */
vt520_status vt520_get_color(const vt520_terminal *term, uint32_t slot, uint32_t *color);

/** Replaces the theme, and the host's changes to it. Slots left out get xterm's colours. */
vt520_status vt520_set_palette(vt520_terminal *term, const vt520_palette_entry *palette,
                               size_t count);

/** Grants or withdraws VT520_PERMISSION_*. Withdrawing one ends what the host began with it. */
vt520_status vt520_set_permissions(vt520_terminal *term, uint32_t permissions, bool allowed);

/** Changes the cursor that programs come back to. `shape` is one of VT520_CURSOR_*. */
vt520_status vt520_set_default_cursor(vt520_terminal *term, uint32_t shape, bool blinks);

/** Changes whether bold text of the first eight colours has their bright twins. */
vt520_status vt520_set_bold_is_bright(vt520_terminal *term, bool on);

/** Changes the characters that end a word in a selection. */
vt520_status vt520_set_word_separators(vt520_terminal *term, const char *separators);

/** Changes how much history is kept. Rows beyond the new limit go at once. */
vt520_status vt520_set_history_limit(vt520_terminal *term, const vt520_history_limit *limit);

/** Forgets the history. */
vt520_status vt520_clear_history(vt520_terminal *term);

/** Lets the host program keys again after it locked them, as only Set-Up can on a VT520. */
vt520_status vt520_unlock_programmed_keys(vt520_terminal *term);

/** What the terminal knows of its window, in pixels, for the mouse, pictures and reports. */
typedef struct vt520_window {
    size_t size;
    /** The size of a cell, which starts as 10 by 16. Setting 0 keeps a length as it is. */
    uint32_t cell_width;
    uint32_t cell_height;
    /** The size of the display, which starts as 1920 by 1080. Setting 0 keeps a length too. */
    uint32_t display_width;
    uint32_t display_height;
    /** The window's top left corner on the display. */
    int32_t x;
    int32_t y;
    /** Each is 1 or 0. */
    uint32_t iconified;
    uint32_t fullscreen;
} vt520_window;

/** Reads what the terminal knows of its window. */
vt520_status vt520_get_window(const vt520_terminal *term, vt520_window *window);

/** Tells the terminal about its window. */
vt520_status vt520_set_window(vt520_terminal *term, const vt520_window *window);

/* ---- Time ------------------------------------------------------------------------------------ */

/** Says how much time has passed, which moves the status line's clock and the screen saver. */
vt520_status vt520_pass_time(vt520_terminal *term, uint64_t milliseconds);

/**
 * Reads how much time can pass before that changes what is shown. Returns VT520_NOTHING unless the
 * host has set the clock or the screen saver, so an idle frontend can sleep.
 */
vt520_status vt520_time_to_next_change(const vt520_terminal *term, uint64_t *milliseconds);

/**
 * Compresses a block of the history, mostly in well under a millisecond. It changes nothing that
 * you can read. Call it when the host has been quiet for a while, and again while you are idle,
 * until it returns VT520_NOTHING to say that nothing more remains.
 */
vt520_status vt520_compact(vt520_terminal *term);

/** A scroll by one line that the host wants drawn smoothly. The text has already moved. */
typedef struct vt520_smooth_scroll {
    size_t size;
    /** The cells that moved: `rows` by `cols` of them, from `row` and `col`. */
    size_t row;
    size_t rows;
    size_t col;
    size_t cols;
    /** 1 if the text moved up, and 0 if it moved down. */
    uint32_t is_up;
    /** How fast a VT520 would move it. */
    uint32_t lines_per_second;
} vt520_smooth_scroll;

/** Takes the last smooth scroll. Returns VT520_NOTHING if there was none. Call it at each stop. */
vt520_status vt520_take_smooth_scroll(vt520_terminal *term, vt520_smooth_scroll *scroll);

/* ---- Scrolling, selection, search and export ------------------------------------------------- */

/**
 * A cell of the text. A line keeps its number as it scrolls into the history. A resize, or a scroll
 * inside margins, gives lines other numbers.
 */
typedef struct vt520_point {
    uint64_t line;
    size_t col;
} vt520_point;

/** The text from the cell `start` to just before `end`, in reading order. */
typedef struct vt520_range {
    vt520_point start;
    vt520_point end;
} vt520_range;

/** Movements of the viewport. Only the first three use an amount. */
enum {
    /** By that many rows toward older text. */
    VT520_SCROLL_UP = 1,
    /** By that many rows toward newer text. */
    VT520_SCROLL_DOWN = 2,
    /** Until the line of that number is at the top, or as near as it can be. */
    VT520_SCROLL_TO_LINE = 3,
    VT520_SCROLL_TOP = 4,
    VT520_SCROLL_BOTTOM = 5,
    /** To a prompt that the shell has marked with OSC 133. */
    VT520_SCROLL_PREVIOUS_PROMPT = 6,
    VT520_SCROLL_NEXT_PROMPT = 7
};

/** Moves the viewport by one of VT520_SCROLL_*. Scrolled back, it stays on its text. */
vt520_status vt520_scroll(vt520_terminal *term, uint32_t how, uint64_t amount);

/** What a selection takes in. */
enum {
    VT520_SELECT_CHARACTER = 0,
    VT520_SELECT_WORD = 1,
    VT520_SELECT_LINE = 2,
    VT520_SELECT_BLOCK = 3
};

/** Where in a cell a selection ends. Give the mouse's half, and a click selects nothing. */
enum { VT520_SIDE_WHOLE = 0, VT520_SIDE_LEFT = 1, VT520_SIDE_RIGHT = 2 };

/**
 * Starts a selection of a VT520_SELECT_* kind, with both ends at a VT520_SIDE_* of `point`. It
 * follows its text, shows in a frame's colours, and ends when the host overwrites it.
 */
vt520_status vt520_select(vt520_terminal *term, uint32_t kind, vt520_point point, uint32_t side);

/** Moves the second end of the selection to a VT520_SIDE_* of `point`. */
vt520_status vt520_extend_selection(vt520_terminal *term, vt520_point point, uint32_t side);

/** Where the keyboard can take the end of a selection. */
enum {
    VT520_MOTION_LEFT = 1,
    VT520_MOTION_RIGHT = 2,
    VT520_MOTION_UP = 3,
    VT520_MOTION_DOWN = 4,
    VT520_MOTION_WORD_LEFT = 5,
    VT520_MOTION_WORD_RIGHT = 6,
    VT520_MOTION_LINE_START = 7,
    VT520_MOTION_LINE_END = 8,
    VT520_MOTION_PAGE_UP = 9,
    VT520_MOTION_PAGE_DOWN = 10,
    VT520_MOTION_TOP = 11,
    VT520_MOTION_BOTTOM = 12
};

/** Moves the second end by a VT520_MOTION_*, and into view. With none, it starts at the cursor. */
vt520_status vt520_move_selection(vt520_terminal *term, uint32_t motion);

/** Selects the characters in a range, such as a match. */
vt520_status vt520_select_range(vt520_terminal *term, const vt520_range *range);

/** Selects nothing. */
vt520_status vt520_clear_selection(vt520_terminal *term);

/** Reads where the selection is. Returns VT520_NOTHING if there is none. */
vt520_status vt520_get_selection(const vt520_terminal *term, vt520_range *range);

/** Reads the selected text, with wrapped lines unbroken. Returns VT520_NOTHING if there is none. */
vt520_status vt520_selected_text(const vt520_terminal *term, vt520_buffer *text);

/** Reads the text in a range, with wrapped lines unbroken. */
vt520_status vt520_range_text(const vt520_terminal *term, const vt520_range *range,
                              vt520_buffer *text);

/** Reads a line's text, without trailing blanks. Returns VT520_NOTHING if it does not exist. */
vt520_status vt520_line_text(const vt520_terminal *term, uint64_t line, vt520_buffer *text);

/**
 * Reads the hyperlink at `point`, or else the address that is written there. `range` gets its
 * cells, and may be NULL. Returns VT520_NOTHING if there is neither. The host chose the address, so
 * check its scheme before you open it.
 */
vt520_status vt520_url_at(const vt520_terminal *term, vt520_point point, vt520_buffer *address,
                          vt520_range *range);

/** What to look for, prepared for any number of searches in any terminal. */
typedef struct vt520_search vt520_search;

/** Bits for vt520_search_new(). */
enum {
    VT520_SEARCH_IGNORE_CASE = 0x1,
    /** The text is a regular expression, in the syntax of Rust's `regex` crate. */
    VT520_SEARCH_REGEX = 0x2
};

/** Prepares a search. For VT520_ERROR_PATTERN, vt520_error_message() has words for the user. */
vt520_status vt520_search_new(const char *text, size_t len, uint32_t flags, vt520_search **search);

/** Frees a search. */
void vt520_search_free(vt520_search *search);

/** From the oldest text to the newest, or the other way. */
enum { VT520_DIRECTION_FORWARD = 0, VT520_DIRECTION_BACKWARD = 1 };

/**
 * Finds the matches that overlap `within`, or for NULL those in the whole history and page. It
 * writes the first `capacity` of them in a VT520_DIRECTION_* to `matches`, and their number to
 * `count`. A match can cross a wrap, and overlaps no other. So to go on, search from the end of the
 * last one, or backward from its start.
 */
vt520_status vt520_search_find(const vt520_search *search, const vt520_terminal *term,
                               const vt520_range *within, uint32_t direction, vt520_range *matches,
                               size_t capacity, size_t *count);

/** The formats of an export. */
enum {
    /** A line for each row, without trailing blanks. */
    VT520_FORMAT_TEXT = 0,
    /** A web page, with colours and pictures. */
    VT520_FORMAT_HTML = 1,
    /** Escape sequences in the terminal's encoding, which rebuild it in another terminal. */
    VT520_FORMAT_ANSI = 2
};

/** How much to export: the live screen, or the history and then the screen. */
enum { VT520_EXTENT_SCREEN = 0, VT520_EXTENT_WITH_HISTORY = 1 };

/** Exports a VT520_EXTENT_* in a VT520_FORMAT_*. */
vt520_status vt520_export(const vt520_terminal *term, uint32_t format, uint32_t extent,
                          vt520_buffer *bytes);

/* ---- Frames and damage ----------------------------------------------------------------------- */

/**
 * A copy of what the user sees. It stays as it is while you feed, so another thread can draw it.
 * What you read from it is borrowed until it is refreshed or freed, unless a comment says less.
 */
typedef struct vt520_frame vt520_frame;

/** Makes a frame of the viewport as it is now. */
vt520_status vt520_frame_new(vt520_terminal *term, vt520_frame **frame);

/** Makes an independent copy of a frame. The two share the pixels of pictures. */
vt520_status vt520_frame_clone(const vt520_frame *frame, vt520_frame **copy);

/** Frees a frame. */
void vt520_frame_free(vt520_frame *frame);

/**
 * How to turn your last drawing into the current one: first move a block of rows, and then draw
 * some rows. It covers the cursor, the selection and pictures. Only blinking is left to you.
 */
typedef struct vt520_damage {
    size_t size;
    /** Copy `scroll_count` rows that start at `scroll_from`, to start at `scroll_to`. */
    size_t scroll_from;
    size_t scroll_to;
    size_t scroll_count;
    /** The rows to draw, from the top. They are borrowed until the frame gives its next damage. */
    const size_t *rows;
    size_t row_count;
    /** 1 if the size or the colours may have changed too. `rows` then has every row. */
    uint32_t is_full;
    uint32_t reserved;
} vt520_damage;

/**
 * Brings a frame up to date by copying the rows that changed. `damage` may be NULL.
 *
 * To show only whole frames, feed with vt520_feed_until_stop(), and refresh after each call unless
 * VT520_MODE_SYNCHRONIZED_OUTPUT is set. If it stays set for a second, reset it yourself.
 */
vt520_status vt520_frame_refresh(vt520_frame *frame, vt520_terminal *term, vt520_damage *damage);

/** Reads the damage since `drawn`, a clone of the frame that you drew last, if you skip frames. */
vt520_status vt520_frame_damage_since(vt520_frame *frame, const vt520_frame *drawn,
                                      vt520_damage *damage);

/** How to draw the digit zero. */
enum {
    VT520_ZERO_AS_IN_FONT = 0,
    VT520_ZERO_OVAL = 1,
    VT520_ZERO_SLASHED = 2,
    VT520_ZERO_DOTTED = 3
};

/** What a frame has besides its rows and pictures. */
typedef struct vt520_frame_info {
    size_t size;
    /** The size, without the status line. */
    size_t cols;
    size_t rows;
    /** How many rows it is scrolled back. At 0 it follows the output. */
    size_t scroll_offset;
    /** For a scroll bar: as in vt520_state. */
    uint64_t first_line;
    uint64_t end_line;
    uint64_t top_line;
    /** The colours of plain text. The background is also for the border around the cells. */
    uint32_t foreground;
    uint32_t background;
    /** 1 if there is a status line. It is the row after the last, so its index is `rows`. */
    uint32_t has_status_line;
    /** One of VT520_ZERO_*. */
    uint32_t zero_symbol;
} vt520_frame_info;

/** Reads a frame's size, place and colours. */
vt520_status vt520_frame_get_info(const vt520_frame *frame, vt520_frame_info *info);

/** The cursor, as it is to be drawn. */
typedef struct vt520_cursor {
    size_t size;
    /** The index of its row, and of its cell in that row. */
    size_t row;
    size_t col;
    /** The width of that cell: 1 or 2. */
    size_t width;
    /** One of VT520_CURSOR_*. */
    uint32_t shape;
    /** 1 if it blinks. */
    uint32_t blinks;
    uint32_t color;
    /** The colour for the character under a block. */
    uint32_t text_color;
} vt520_cursor;

/** Reads the cursor. Returns VT520_NOTHING if it is hidden or out of view. */
vt520_status vt520_frame_get_cursor(const vt520_frame *frame, vt520_cursor *cursor);

/** Bits for vt520_run.attributes. The colours already account for the last four. */
enum {
    VT520_ATTRIBUTE_BOLD = 0x001,
    VT520_ATTRIBUTE_ITALIC = 0x004,
    VT520_ATTRIBUTE_BLINK = 0x008,
    VT520_ATTRIBUTE_STRIKETHROUGH = 0x040,
    VT520_ATTRIBUTE_OVERLINE = 0x080,
    /** Selective erase skips it. */
    VT520_ATTRIBUTE_PROTECTED = 0x100,
    VT520_ATTRIBUTE_FAINT = 0x002,
    VT520_ATTRIBUTE_REVERSE = 0x010,
    VT520_ATTRIBUTE_INVISIBLE = 0x020,
    VT520_ATTRIBUTE_SELECTED = 0x200
};

/** The shapes of an underline. */
enum {
    VT520_UNDERLINE_NONE = 0,
    VT520_UNDERLINE_SINGLE = 1,
    VT520_UNDERLINE_DOUBLE = 2,
    VT520_UNDERLINE_CURLY = 3,
    VT520_UNDERLINE_DOTTED = 4,
    VT520_UNDERLINE_DASHED = 5
};

/** Text that is borrowed from a frame. No NUL follows it. */
typedef struct vt520_span {
    const char *data;
    size_t len;
} vt520_span;

/** Neighbouring cells that look alike. */
typedef struct vt520_run {
    /** It has `cols` cells, from the index `col`. */
    uint32_t col;
    uint32_t cols;
    /** VT520_ATTRIBUTE_*. */
    uint32_t attributes;
    /** One of VT520_UNDERLINE_*. */
    uint32_t underline;
    /** The colours to draw with. */
    uint32_t foreground;
    uint32_t background;
    uint32_t underline_color;
    uint32_t reserved;
    /** Its hyperlink's address. `data` is NULL without one, and equal in the runs of one link. */
    vt520_span link;
} vt520_run;

/** Bits for vt520_cell.flags. */
enum {
    /** It holds nothing, not even a space. */
    VT520_CELL_ERASED = 0x1,
    /** It holds several code points. Draw the row's `clusters[index]`. */
    VT520_CELL_CLUSTER = 0x2,
    /** It is from a soft font. Draw the row's `glyphs[index]`. */
    VT520_CELL_SOFT_GLYPH = 0x4,
    /** It stands for a part of a picture. Draw only its background: a tile has the rest. */
    VT520_CELL_PLACEHOLDER = 0x8
};

/** One column of a row. */
typedef struct vt520_cell {
    /** Its first code point. That is a space if it is erased, and 0 if `width` is 0. */
    uint32_t character;
    /** 1, or 2 for a wide character. The column after that has 0, and nothing to draw. */
    uint8_t width;
    /** VT520_CELL_*. */
    uint8_t flags;
    uint16_t index;
} vt520_cell;

/** The bitmap of a character of a soft font. Stretch it over the cell. */
typedef struct vt520_glyph {
    /** From the top. The lowest bit of each is its leftmost pixel. */
    uint16_t rows[16];
    uint16_t width;
    uint16_t height;
    /** 1 if it should fill the cell. Otherwise it is text, and wants space around it. */
    uint32_t is_full_cell;
} vt520_glyph;

/** The size of a row's characters. In all but the first, cells are twice as wide. */
enum {
    VT520_LINE_SINGLE = 0,
    VT520_LINE_DOUBLE_WIDTH = 1,
    VT520_LINE_DOUBLE_HEIGHT_TOP = 2,
    VT520_LINE_DOUBLE_HEIGHT_BOTTOM = 3
};

/** A whole row, as arrays. */
typedef struct vt520_row {
    size_t size;
    /** Its number, as in a vt520_point. */
    uint64_t line;
    /** One of VT520_LINE_*. */
    uint32_t line_size;
    /** 1 if its text goes on in the next row. */
    uint32_t is_wrapped;
    /** From left to right. Together they cover every cell. */
    const vt520_run *runs;
    size_t run_count;
    /** One for each column, or half as many in a row of double size. */
    const vt520_cell *cells;
    size_t cell_count;
    /** What the cells refer to by their `index`. */
    const vt520_span *clusters;
    const vt520_glyph *glyphs;
} vt520_row;

/** Reads the row at `index` from the top. Returns VT520_NOTHING if there is no such row. */
vt520_status vt520_frame_get_row(vt520_frame *frame, size_t index, vt520_row *row);

/** A colour as the host named it is 0 for the default, or one of these bits and 24 more. */
enum {
    /** The lowest 8 bits are a number in the palette. */
    VT520_SGR_INDEXED = 0x1000000,
    /** The lowest 24 bits are 0xRRGGBB. */
    VT520_SGR_RGB = 0x2000000
};

/** A run's colours as VT520_SGR_*. No attribute has changed them, and neither has the selection. */
typedef struct vt520_sgr_colors {
    uint32_t foreground;
    uint32_t background;
    uint32_t underline_color;
} vt520_sgr_colors;

/**
 * Reads the colours that the host named for the runs of a row, for a frontend that draws into
 * another terminal. `capacity` must be at least the row's `run_count`. Returns VT520_NOTHING if
 * there is no such row.
 */
vt520_status vt520_frame_get_sgr_colors(vt520_frame *frame, size_t index, vt520_sgr_colors *colors,
                                        size_t capacity);

/** Finds the point of the text at a row and column of the screen, or at the nearest that exist. */
vt520_status vt520_frame_point(const vt520_frame *frame, size_t row, size_t col,
                               vt520_point *point);

/** Finds a point's row and column on the screen. Returns VT520_NOTHING if it is out of view. */
vt520_status vt520_frame_position(const vt520_frame *frame, vt520_point point, size_t *row,
                                  size_t *col);

/* ---- Pictures -------------------------------------------------------------------------------- */

/** When to draw a tile, among the other things in its row. */
enum {
    /** Over the default background, and under the backgrounds of another colour. */
    VT520_LAYER_UNDER_BACKGROUND = 0,
    /** Over all backgrounds, and under the text. */
    VT520_LAYER_UNDER_TEXT = 1,
    /** Over the text. Only the cursor goes on top. */
    VT520_LAYER_OVER_TEXT = 2
};

/** A rectangle of pixels. */
typedef struct vt520_rect {
    int32_t x;
    int32_t y;
    uint32_t width;
    uint32_t height;
} vt520_rect;

/**
 * The part of a picture that one row shows. Stretch `source` over `target`, and clip that to
 * the tile's cells.
 */
typedef struct vt520_tile {
    /** The terminal gives no other picture this number, so use it as the key of a texture. */
    uint64_t picture_id;
    /** The whole picture, row by row: red, green, blue and alpha, in sRGB, not premultiplied. */
    const uint8_t *rgba;
    /** The picture's size, at most 16,384 each way. */
    uint32_t width;
    uint32_t height;
    /** The cells that it may paint: `cols` columns of the screen from `col`, in `row`. */
    uint32_t row;
    uint32_t col;
    uint32_t cols;
    /** One of VT520_LAYER_*. */
    uint32_t layer;
    /** In the picture's pixels. */
    vt520_rect source;
    /** From the top left of the first cell. It mostly reaches beyond the tile. */
    vt520_rect target;
} vt520_tile;

/**
 * Reads all tiles, laid out for cells of this size in pixels. The rows come from the top, and the
 * tiles of a row from back to front. Reading them again overwrites the array.
 */
vt520_status vt520_frame_get_tiles(vt520_frame *frame, uint32_t cell_width, uint32_t cell_height,
                                   const vt520_tile **tiles, size_t *count);

/* ---- Snapshots ------------------------------------------------------------------------------- */

/** Saves the whole terminal, at any point of the stream. Every later release can restore it. */
vt520_status vt520_snapshot(const vt520_terminal *term, vt520_buffer *bytes);

/**
 * Makes the terminal that exactly these bytes are a snapshot of, whichever language saved it.
 *
 * A snapshot is not trusted. So the permissions, the answerback, `history`, `string_limit` and
 * `picture_quota` come from `config`, and what does not fit them is dropped. All else comes from
 * the snapshot, and `cols` and `rows` may be 0. Replies that were waiting come back too: if the
 * snapshot is a stranger's, take them once and throw them away.
 */
vt520_status vt520_restore(const void *bytes, size_t len, const vt520_config *config,
                           vt520_terminal **term);

/** Restores a snapshot that arrives in pieces. The screen comes first, and can be drawn early. */
typedef struct vt520_restorer vt520_restorer;

/** Makes a restorer, which takes from `config` what vt520_restore() does. */
vt520_status vt520_restorer_new(const vt520_config *config, vt520_restorer **restorer);

/** Frees a restorer, finished or not. */
void vt520_restorer_free(vt520_restorer *restorer);

/**
 * Reads more of the snapshot. `taken` gets the number of bytes that were read: all, unless the
 * snapshot ends earlier. After an error in the snapshot, every later call gives the same.
 */
vt520_status vt520_restorer_feed(vt520_restorer *restorer, const void *bytes, size_t len,
                                 size_t *taken);

/** Makes a frame of the screen. Returns VT520_NOTHING if that has not arrived yet. */
vt520_status vt520_restorer_frame(const vt520_restorer *restorer, vt520_frame **frame);

/**
 * Gives the terminal. Returns VT520_NOTHING until the whole snapshot has been read, so call it
 * after each piece. Once it has given the terminal, the restorer is only good for being freed.
 */
vt520_status vt520_restorer_finish(vt520_restorer *restorer, vt520_terminal **term);

#ifdef __cplusplus
}
#endif

#endif
