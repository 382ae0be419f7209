//! Writing a snapshot. What the screen shows comes first.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::section::{END, PIXELS, ROWS, STATE, SectionWriter};
use crate::emulator::Emulator;
use crate::intake::Intake;
use crate::limits;
use crate::order::sort_by_key;
use crate::picture::Stored;
use crate::saving::{Saved, write_bytes};

/// Room for the state of an ordinary terminal.
const STATE_BYTES: usize = 64 << 10;

pub(crate) fn save(
    emulator: &Emulator,
    intake: &Intake,
    anchors_made: u64,
    shown: &BTreeSet<u64>,
) -> Vec<u8> {
    let history = &emulator.page.main_screen().history;
    let mut next = history.oldest_kept();
    let mut writer =
        SectionWriter::with_capacity(STATE_BYTES + history.bytes() + emulator.page.picture_bytes());
    writer.section(STATE, |out| {
        emulator.save(out);
        intake.save(out);
        (anchors_made, next, history.lines().start).save(out);
    });

    let stored =
        emulator.page.screens().iter().flat_map(|(_, screen)| screen.pictures.store.iter());
    let (shown, mut others): (Vec<&Stored>, Vec<&Stored>) =
        stored.partition(|stored| shown.contains(&stored.frames.shown().id()));
    // The screens come in no fixed order, and equal terminals should give equal bytes.
    sort_by_key(&mut others, |stored| stored.id);
    shown.into_iter().for_each(|picture| save_pixels(picture, &mut writer));
    while next < history.lines().end {
        writer.section(ROWS, |out| {
            history.save_rows(&mut next, out.len() + limits::SNAPSHOT_PIECE_BYTES, out);
        });
    }
    others.into_iter().for_each(|picture| save_pixels(picture, &mut writer));
    writer.section(END, |_| {});
    writer.bytes
}

fn save_pixels(stored: &Stored, writer: &mut SectionWriter) {
    for (index, frame) in stored.frames.iter().enumerate() {
        for piece in frame.rgba().chunks(limits::SNAPSHOT_PIECE_BYTES) {
            writer.section(PIXELS, |out| {
                (stored.id, index).save(out);
                write_bytes(piece, out);
            });
        }
    }
}
