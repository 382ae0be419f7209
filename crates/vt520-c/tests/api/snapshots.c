/* Saving and restoring, at once and in pieces. */

#include "check.h"

static const vt520_config LIMITS = {.size = sizeof LIMITS, .allow = VT520_PERMISSION_PRINTER};

static void at_once(vt520_buffer saved) {
    vt520_terminal *term;
    OK(vt520_restore(saved.data, saved.len, &LIMITS, &term));
    CHECK(state_of(term).cols == 12 && state_of(term).permissions & VT520_PERMISSION_PRINTER);
    feed(term, "Cb");
    LINE(term, 0, "old");
    LINE(term, 1, "a   b");
    vt520_terminal_free(term);
}

/* The configuration's profile chooses the permissions, but not the terminal's profile. */
static void with_another_profile(vt520_buffer saved) {
    const vt520_config config = {.size = sizeof config, .profile = VT520_PROFILE_DEC};
    vt520_terminal *term;
    OK(vt520_restore(saved.data, saved.len, &config, &term));
    EQUAL(state_of(term).profile, VT520_PROFILE_XTERM);
    EQUAL(state_of(term).permissions,
          VT520_PERMISSION_SCREEN_READ | VT520_PERMISSION_PROGRAM_KEYS | VT520_PERMISSION_PRINTER);
    vt520_terminal_free(term);
}

static void bad_snapshots(vt520_buffer saved) {
    vt520_terminal *term;
    EQUAL(vt520_restore(BYTES("just some text"), &LIMITS, &term), VT520_ERROR_NOT_A_SNAPSHOT);
    EQUAL(vt520_restore(saved.data, saved.len - 1, &LIMITS, &term), VT520_ERROR_SNAPSHOT_TRUNCATED);
    /* docs/snapshots.md gives the places of the version, of a section's length and of its body. */
    static const struct {
        size_t offset;
        vt520_status status;
    } CHANGES[] = {{11, VT520_ERROR_SNAPSHOT_NEWER},
                   {16, VT520_ERROR_SNAPSHOT_TOO_LARGE},
                   {30, VT520_ERROR_SNAPSHOT_DAMAGED}};
    for (size_t i = 0; i < COUNT(CHANGES); i++) {
        saved.data[CHANGES[i].offset] ^= 0x70;
        EQUAL(vt520_restore(saved.data, saved.len, &LIMITS, &term), CHANGES[i].status);
        CHECK(!term);
        saved.data[CHANGES[i].offset] ^= 0x70;
    }

    vt520_restorer *restorer;
    size_t taken;
    OK(vt520_restorer_new(&LIMITS, &restorer));
    EQUAL(vt520_restorer_feed(restorer, BYTES("just some text"), &taken),
          VT520_ERROR_NOT_A_SNAPSHOT);
    EQUAL(vt520_restorer_finish(restorer, &term), VT520_ERROR_NOT_A_SNAPSHOT);
    vt520_restorer_free(restorer);
}

static void in_pieces(vt520_buffer saved) {
    vt520_restorer *restorer;
    vt520_terminal *term;
    vt520_frame *frame;
    size_t taken;
    OK(vt520_restorer_new(&LIMITS, &restorer));
    EQUAL(vt520_restorer_frame(restorer, &frame), VT520_NOTHING);
    OK(vt520_restorer_feed(restorer, saved.data, saved.len - 1, &taken));
    EQUAL(taken, saved.len - 1);
    EQUAL(vt520_restorer_finish(restorer, &term), VT520_NOTHING);
    OK(vt520_restorer_frame(restorer, &frame));

    /* The NUL after the buffer stands for the host's output that follows the snapshot. */
    OK(vt520_restorer_feed(restorer, saved.data + saved.len - 1, 2, &taken));
    EQUAL(taken, 1);
    OK(vt520_restorer_finish(restorer, &term));
    LINE(term, 0, "old");
    vt520_terminal_free(term);
    EQUAL(vt520_restorer_finish(restorer, &term), VT520_ERROR_VALUE);
    EQUAL(vt520_restorer_feed(restorer, BYTES("x"), &taken), VT520_ERROR_VALUE);
    vt520_restorer_free(restorer);

    vt520_row row = {.size = sizeof row};
    OK(vt520_frame_get_row(frame, 0, &row));
    EQUAL(row.cells[0].character, 'a');
    vt520_frame_free(frame);
}

void test_snapshots(void) {
    vt520_terminal *term = terminal(12, 1, "old\r\na\033[3");
    vt520_buffer saved;
    OK(vt520_snapshot(term, &saved));
    vt520_terminal_free(term);
    at_once(saved);
    with_another_profile(saved);
    bad_snapshots(saved);
    in_pieces(saved);
    vt520_buffer_free(&saved);
}
