//! The keyboard: its state, and the [`Encoder`] that makes bytes of keys and text.

mod capabilities;
mod encoder;
mod function_keys;
mod key_memory;
mod key_position;
mod key_reports;
mod kitty;
mod kitty_flags;
mod locks;
mod main_keys;
mod panning;
mod programmed;
mod programming;
mod second_group;
mod signals;
mod station;
mod text;

pub(crate) use encoder::Encoder;
pub(crate) use key_memory::{Direction, Stroke};
pub(crate) use locks::{apply_locks, released_lock};
pub(crate) use panning::panning_distance;

use alloc::vec::Vec;

use key_memory::ProgrammedKeys;
use kitty_flags::KittyFlags;

use crate::config::Permission;
use crate::limits;
use crate::mode::Mode;
use crate::parts::page::Page;
use crate::parts::setup::{Reset, Setup};
use crate::saving::saved;
use crate::syntax::Sequence;
use crate::text::from_hex;

/// The resource of XTMODKEYS that is modifyOtherKeys.
const OTHER_KEYS: u16 = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct Keyboard {
    answerback: Vec<u8>,
    /// The lights that DECLL has lit.
    host_leds: u8,
    /// The lights as the embedder last heard of them.
    shown_leds: u8,
    /// The user has typed on this line, so the margin bell may ring.
    margin_bell_is_armed: bool,
    /// The accents that dead keys of the Greek layout have left for the next letter.
    accents: Accents,
    /// xterm's modifyOtherKeys, from 0 to 2.
    modify_other_keys: u8,
    /// The kitty flags of the main screen and of the alternate one.
    kitty: [KittyFlags; 2],
    programmed: ProgrammedKeys,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Accents {
    tonos: bool,
    dialytika: bool,
}

impl Keyboard {
    pub fn new(setup: &Setup) -> Self {
        let mut keyboard =
            Self { answerback: setup.config().answerback.clone(), ..Self::default() };
        keyboard.shown_leds = keyboard.leds(setup);
        keyboard
    }

    /// The embedder's lights stay as they are, until [`Self::show_leds`] tells it of the change.
    pub fn reset(&mut self, reset: Reset, setup: &Setup) {
        let Self {
            answerback,
            host_leds,
            margin_bell_is_armed,
            accents,
            modify_other_keys,
            kitty,
            programmed,
            shown_leds: _,
        } = self;
        (*modify_other_keys, *kitty) = Default::default();
        if reset == Reset::Hard {
            answerback.clone_from(&setup.config().answerback);
            (*host_leds, *margin_bell_is_armed, *accents, *programmed) = Default::default();
        }
    }

    pub fn answerback(&self) -> &[u8] {
        &self.answerback
    }

    /// Makes the answerback the embedder's.
    pub fn reset_answerback(&mut self, setup: &Setup) {
        self.answerback.clone_from(&setup.config().answerback);
    }

    pub fn modify_other_keys(&self) -> u8 {
        self.modify_other_keys
    }

    pub fn forget_programmed_keys(&mut self) {
        self.programmed = ProgrammedKeys::default();
    }

    pub fn unlock_programmed_keys(&mut self) {
        self.programmed.locked = false;
    }

    /// The stack of flags of the main screen, or of the `alternate` one.
    pub fn kitty_stack(&self, alternate: bool) -> &KittyFlags {
        &self.kitty[usize::from(alternate)]
    }

    /// DECLANS. The only encoding is 1, for hex pairs. A new message is not concealed.
    pub fn load_answerback(&mut self, encoding: u16, data: &[u8], setup: &mut Setup) {
        let message = from_hex(data).filter(|message| message.len() <= limits::MESSAGE_BYTES);
        if let Some(message) =
            message.filter(|_| encoding == 1 && setup.may(Permission::ProgramKeys))
        {
            self.answerback = message;
            setup.note_mode(Mode::ConcealAnswerback, false);
        }
    }

    /// XTMODKEYS. Only modifyOtherKeys can be changed, and no parameter at all resets it.
    pub fn set_key_modifiers(&mut self, s: &Sequence) {
        if s.given(0).is_none_or(|resource| resource == OTHER_KEYS) {
            self.modify_other_keys = s.get(1).min(2) as u8;
        }
    }

    /// `CSI > Pp n`, which switches a resource of XTMODKEYS off.
    pub fn disable_key_modifiers(&mut self, resource: u16) {
        if resource == OTHER_KEYS {
            self.modify_other_keys = 0;
        }
    }

    /// Each of the two screens has its own flags.
    pub fn kitty_flags(&self, page: &Page) -> u8 {
        self.kitty[usize::from(page.display().alternate)].current()
    }

    pub fn kitty_flags_mut(&mut self, page: &Page) -> &mut KittyFlags {
        &mut self.kitty[usize::from(page.display().alternate)]
    }

    pub fn may_program_keys(&self, setup: &Setup) -> bool {
        setup.may(Permission::ProgramKeys) && !self.programmed.locked
    }
}

saved! {
    Keyboard {
        answerback, host_leds, shown_leds, margin_bell_is_armed, accents, modify_other_keys, kitty,
        programmed,
    }
    check |keyboard| {
        let is_short = keyboard.answerback.len() <= limits::MESSAGE_BYTES;
        is_short && keyboard.host_leds < 1 << 4 && keyboard.modify_other_keys <= 2
    }
}

saved!(Accents { tonos, dialytika });
