//! Cutting the input, cloning the terminal at the cut, saving and restoring it there, feeding with
//! stops and switching the fast lanes off change nothing that an embedder or a host can observe.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::Terminal;
use vt520_fuzz::image::Observation;
use vt520_fuzz::setup::{Setup, start};
use vt520_fuzz::{check, keep_if_small};

/// Shows what is otherwise hidden: the sequence in progress, the character that REP repeats, the
/// macros, the stacks and the saved cursor.
const PROBES: [&[u8]; 2] =
    [b"\x1b[2b", b"\xa9;2m\x1b\\x\x1b[1$u\x1b[?63n\x1b[?u\x1b[+x\x1b[23t\x1b[#}y\x1b8z\x1b[1$w"];

fuzz_target!(|data: &[u8]| -> Corpus {
    let Some((setup, [data @ .., cut, step])) = Setup::split(data) else { return Corpus::Reject };
    let output = setup.output(data);
    let (before, after) = output.split_at(output.len() * usize::from(*cut) / 255);

    let mut whole = setup.terminal();
    whole.feed(&output);
    check(&whole);
    let verdict = keep_if_small(&whole);

    let mut plain = start(setup.config().fast_lanes(false));
    plain.feed(&output);

    let mut cut = setup.terminal();
    cut.feed(before);
    let mut clone = cut.clone();
    let mut restored = Terminal::restore(&cut.snapshot(), &setup.config()).expect("it restores");
    restored.feed(after);
    after.chunks(usize::from(step % 8) + 1).for_each(|piece| cut.feed(piece));
    let mut rest = after;
    while !rest.is_empty() {
        rest = &rest[clone.feed_until_stop(rest).taken..];
    }

    let probe = [PROBES[usize::from(step >> 3 & 1)], PROBES[1]].concat();
    let expected = observe(whole, &probe);
    for (other, what) in [
        (plain, "without the fast lanes"),
        (cut, "cut"),
        (clone, "cloned, with stops"),
        (restored, "restored"),
    ] {
        for (expected, got) in expected.iter().zip(observe(other, &probe)) {
            expected.assert_same(&got, what);
        }
    }
    verdict
});

/// The terminal before the probe, and after it.
fn observe(mut term: Terminal, probe: &[u8]) -> [Observation; 2] {
    let before = Observation::of(&mut term);
    term.feed(probe);
    [before, Observation::of(&mut term)]
}
