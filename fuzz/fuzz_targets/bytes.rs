//! Any bytes, in every profile and encoding, leave a consistent terminal that still works.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::Mode;
use vt520_fuzz::setup::Setup;
use vt520_fuzz::{check, image, keep_if_small};

/// Ends printer controller mode in either of its forms, any sequence or string, and VT52 mode.
/// Then RIS does the rest.
const RECOVERY: &[u8] = b"\x18\x1b[4i\x1bX\x18\x1b<\x1bc";

fuzz_target!(|data: &[u8]| -> Corpus {
    let Some((setup, output)) = Setup::split(data) else { return Corpus::Reject };
    let mut term = setup.terminal();
    let starts_in_ansi_mode = term.mode(Mode::Ansi) && !term.mode(Mode::ShowControls);
    // A later control can hide what an earlier one broke.
    for piece in output.chunks(16) {
        term.feed(piece);
        check(&term);
    }
    image::frame(term.viewport());
    let verdict = keep_if_small(&term);

    term.feed(RECOVERY);
    drop(term.take_replies());
    if starts_in_ansi_mode {
        term.feed(b"k\x1b[5n");
        assert_eq!(term.take_replies(), b"\x1b[0n");
        assert_eq!(term.viewport().row(0).map(|row| row.text()).as_deref(), Some("k"));
    }
    verdict
});
