//! The bell, and notes.

use crate::event::{Event, Events};
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::syntax::Sequence;

/// The loudest volume and the highest note of DECPS.
const LOUDEST: u16 = 7;
const HIGHEST_NOTE: u16 = 25;

/// BEL.
pub(crate) fn ring_bell(setup: &Setup, events: &mut Events) {
    if setup.is_audible(Setting::WarningBellVolume) {
        events.push(Event::Bell);
    }
}

/// DECPS: a volume, a duration and any number of notes.
pub(crate) fn play_sound(s: &Sequence, events: &mut Events) {
    let (volume, duration) = (s.get(0), s.get(1));
    for &note in s.all().iter().skip(2).filter(|&&note| note <= HIGHEST_NOTE && volume <= LOUDEST) {
        events.push(Event::Sound { volume: volume as u8, duration, note: note as u8 });
    }
}
