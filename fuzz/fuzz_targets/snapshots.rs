//! A forged snapshot, with checksums that are right, is either refused or gives a terminal that
//! works. `equivalence` shows that a true one is exact.

#![no_main]

use std::time::Duration;

use arbitrary::Arbitrary;
use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::{
    Anchor, Extent, Key, KeyEvent, Modifiers, Motion, Position, Restorer, Scroll, SelectionKind,
    Terminal,
};
use vt520_fuzz::control::{Control, pick};
use vt520_fuzz::image::Observation;
use vt520_fuzz::setup::{Setup, small};
use vt520_fuzz::{Script, check, keep_if_small};
use xxhash_rust::xxh64::xxh64;

/// One of each format. They have something in most parts of the state.
const SAMPLES: [&[u8]; 2] = [
    include_bytes!("../../crates/vt520/tests/snapshots/format-1.snapshot"),
    include_bytes!("../../crates/vt520/tests/snapshots/format-2.snapshot"),
];
const HEADER_BYTES: usize = 12;

/// Goes on with whatever has begun, and then uses what was saved or stacked.
const PROBE: &[u8] =
    b"~-1m\x1b\\\x1b_Gm=0;BAUG\x1b\\\x1b[2b\x1b[1$u\x1b[1$w\x1b[5*z\x1b[#}\x1b[23t\
    \x1b8x\t\x0ey\n\x1b[?1049lz\x1b[$}\x1b[U\x1b]133;D\x07\x1b['|";

#[derive(Arbitrary, Debug)]
struct Input {
    /// Whoever saves, or else which sample is taken.
    saver: Result<Setup, u8>,
    restorer: Setup,
    piece: u8,
    steps: Script<Step>,
}

/// They may come in any order, and each is done at its own stage.
#[derive(Arbitrary, Debug)]
enum Step {
    Before(Control),
    Select(u8, u8),
    Forge { section: u8, place: u16, change: Change },
    After(Control),
    Resize(u8, u8),
}

#[derive(Arbitrary, Debug)]
enum Change {
    Set(u8),
    Add(i8),
    Insert(u8),
    Remove(u8),
    /// A number near a power of two, in place of a number of one byte.
    Number(u8, i8),
}

fuzz_target!(|input: Input| -> Corpus {
    let Input { saver, restorer, piece, steps: Script(steps) } = input;
    let snapshot = match saver.map(|setup| filled(setup.terminal(), &steps)) {
        Ok(term) if matches!(keep_if_small(&term), Corpus::Reject) => return Corpus::Reject,
        Ok(term) => term.snapshot(),
        Err(choice) => pick(&SAMPLES, choice).into(),
    };
    let (header, rest) = snapshot.split_at(HEADER_BYTES);
    let mut sections = sections(rest);
    for step in &steps {
        if let Step::Forge { section, place, change } = step {
            let index = usize::from(section.saturating_sub(192)) % sections.len();
            change.apply(&mut sections[index], usize::from(*place));
        }
    }

    let config = restorer.config();
    let mut restoring = Restorer::new(&config);
    for piece in joined(header, &sections).chunks(pick(&[usize::MAX, 4096, 100], piece)) {
        if restoring.feed(piece).is_err() {
            return Corpus::Keep;
        }
    }
    drop(restoring.frame());
    let Ok(mut term) = restoring.finish() else { return Corpus::Keep };
    if matches!(keep_if_small(&term), Corpus::Reject) {
        return Corpus::Reject;
    }
    exercise(&mut term, &steps);
    let again = Terminal::restore(&term.snapshot(), &config).expect("what works can be saved");
    check(&again);
    keep_if_small(&term)
});

fn filled(mut term: Terminal, steps: &[Step]) -> Terminal {
    for step in steps {
        match *step {
            Step::Before(ref control) => term.feed(&control.bytes()),
            Step::Select(row, col) => {
                let at = Position { row: small(row) - 1, col: small(col) - 1 };
                let point = term.viewport().point(at);
                term.anchor(point);
                term.select(SelectionKind::Word, point);
            }
            _ => {}
        }
    }
    term
}

fn exercise(term: &mut Terminal, steps: &[Step]) {
    look(term);
    for step in steps {
        match *step {
            Step::After(ref control) => term.feed(&control.bytes()),
            Step::Resize(cols, rows) => assert_eq!(term.resize(small(cols), small(rows)), Ok(())),
            _ => continue,
        }
        check(term);
    }
    term.feed(PROBE);
    term.send_key(&KeyEvent::new(Key::F(6), Modifiers::SHIFT));
    term.pass_time(Duration::from_secs(1000));
    term.move_selection(Motion::WordLeft);
    term.scroll(Scroll::Top);
    look(term);
}

fn look(term: &mut Terminal) {
    check(term);
    drop((Observation::of(term), term.frame(), term.take_damage(), term.selected_text()));
    drop((term.export_html(Extent::WithHistory), term.commands().collect::<Vec<_>>()));
    assert!(term.locate(Anchor::from_id(1)).ok().is_none_or(|at| term.line(at.line).is_some()));
    assert!(term.take_evicted_rows().all(|row| !row.text().contains(char::is_control)));
}

/// The kind of each section, followed by its body.
fn sections(mut rest: &[u8]) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    while let Some((&[kind, len @ ..], after)) = rest.split_first_chunk::<5>() {
        let (body, after) = after.split_at(u32::from_le_bytes(len) as usize);
        all.push([&[kind], body].concat());
        rest = &after[size_of::<u64>()..];
    }
    all
}

fn joined(header: &[u8], sections: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = header.to_vec();
    let mut checksum = xxh64(&bytes, 0);
    for (kind, body) in sections.iter().filter_map(|section| section.split_first()) {
        let section = [&[*kind][..], &(body.len() as u32).to_le_bytes(), body].concat();
        checksum = xxh64(&section, checksum);
        bytes.extend(section.into_iter().chain(checksum.to_le_bytes()));
    }
    bytes
}

impl Change {
    fn apply(&self, bytes: &mut Vec<u8>, place: usize) {
        let Some(at) = place.checked_rem(bytes.len()) else { return };
        match *self {
            Self::Set(byte) => bytes[at] = byte,
            Self::Add(amount) => bytes[at] = bytes[at].wrapping_add_signed(amount),
            Self::Insert(byte) => bytes.insert(at, byte),
            Self::Remove(count) => drop(bytes.drain(at..bytes.len().min(at + small(count)))),
            Self::Number(power, offset) => {
                let number = (1_u64 << (power % 64)).wrapping_add_signed((offset % 3).into());
                let groups = (0..number.max(1).ilog2() / 7 + 1).map(|group| number >> (7 * group));
                bytes.splice(
                    at..=at,
                    groups.map(|rest| rest as u8 & 0x7f | u8::from(rest > 0x7f) << 7),
                );
            }
        }
    }
}
