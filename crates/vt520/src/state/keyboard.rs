//! The state of the keyboard.

use alloc::vec::Vec;

use arrayvec::ArrayVec;

use super::{Emulator, ProgrammedKeys};
use crate::config::Permission;
use crate::event::Event;
use crate::limits;
use crate::mode::Mode;
use crate::saving::saved;
use crate::setting::Setting;

/// The languages of DECKBD whose keyboards have a second group of letters.
pub(crate) const HEBREW: u16 = 19;
pub(crate) const GREEK: u16 = 22;
pub(crate) const RUSSIAN: u16 = 39;

#[derive(Clone, Debug, Default)]
pub(crate) struct Keyboard {
    pub answerback: Vec<u8>,
    /// The lights that DECLL has lit.
    pub host_leds: u8,
    /// The lights as the embedder last heard of them.
    pub shown_leds: u8,
    /// The user has typed on this line, so the margin bell may ring.
    pub margin_bell_is_armed: bool,
    /// The accents that dead keys of the Greek layout have left for the next letter.
    pub accents: Accents,
    /// xterm's modifyOtherKeys, from 0 to 2.
    pub modify_other_keys: u8,
    /// The kitty flags of the main screen and of the alternate one.
    pub kitty: [KittyFlags; 2],
    pub programmed: ProgrammedKeys,
}

impl Keyboard {
    pub fn new(answerback: &[u8]) -> Self {
        Self { answerback: answerback.into(), ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Accents {
    pub tonos: bool,
    pub dialytika: bool,
}

/// The flags in force, and those that were pushed before them.
#[derive(Clone, Debug, Default)]
pub(crate) struct KittyFlags {
    current: u8,
    earlier: ArrayVec<u8, { limits::KEYBOARD_STACK }>,
}

impl KittyFlags {
    /// The flags from the bottom of the stack up. The last are those in force.
    pub fn all(&self) -> impl Iterator<Item = u8> {
        self.earlier.iter().copied().chain([self.current])
    }

    /// A full stack loses its oldest entry.
    pub fn push(&mut self, flags: u16) {
        if self.earlier.is_full() {
            self.earlier.remove(0);
        }
        self.earlier.push(self.current);
        self.change(flags, 1);
    }

    pub fn pop(&mut self, count: usize) {
        for _ in 0..count.min(self.earlier.len() + 1) {
            self.current = self.earlier.pop().unwrap_or(0);
        }
    }

    /// `how` is 1 to replace the flags, 2 to add to them and 3 to take from them.
    pub fn change(&mut self, flags: u16, how: u16) {
        let flags = flags as u8 & 0x1f;
        match how {
            0 | 1 => self.current = flags,
            2 => self.current |= flags,
            3 => self.current &= !flags,
            _ => {}
        }
    }
}

impl Emulator {
    /// Each of the two screens has its own flags.
    pub fn kitty_flags(&self) -> u8 {
        self.keyboard.kitty[usize::from(self.display.alternate)].current
    }

    pub fn kitty_flags_mut(&mut self) -> &mut KittyFlags {
        &mut self.keyboard.kitty[usize::from(self.display.alternate)]
    }

    /// The first two lights are also those of Num Lock and Caps Lock, until DECKLHIM gives them to
    /// the host alone.
    pub fn leds(&self) -> u8 {
        let locks = u8::from(self.is(Mode::NumLock)) | u8::from(self.is(Mode::CapsLock)) << 1;
        self.keyboard.host_leds | if self.is(Mode::HostLeds) { 0 } else { locks }
    }

    /// Tells the embedder if the lights have changed.
    pub fn show_leds(&mut self) {
        if self.keyboard.shown_leds != self.leds() {
            self.keyboard.shown_leds = self.leds();
            self.events.push(Event::Leds(self.leds()));
        }
    }

    /// Whether one of the three volumes is on. 1 is off for all, and 0 is each one's default.
    pub fn is_audible(&self, volume: Setting) -> bool {
        match self.settings.value(volume) {
            0 => volume != Setting::MarginBellVolume,
            value => value > 1,
        }
    }

    /// Whether the keyboard has its second group of characters: by DECESKM, or by the mode that the
    /// Hebrew or the Greek keyboard has for that.
    pub fn is_in_second_group(&self) -> bool {
        self.is(Mode::SecondaryKeyboard)
            || (self.is(Mode::HebrewKeyboard) && self.keyboard_language() == HEBREW)
            || (self.is(Mode::GreekKeyboard) && self.keyboard_language() == GREEK)
    }

    /// Whether what the user types goes to the screen too: by SRM, or because the line is half
    /// duplex. Only the first port can be that (VT510 manual, chapter 2).
    pub fn echoes_locally(&self) -> bool {
        let is_first_port = || self.settings.get(Setting::CommunicationPort)[1] == 1;
        !self.is(Mode::SendReceive) || (self.is(Mode::HalfDuplex) && is_first_port())
    }

    pub fn may_program_keys(&self) -> bool {
        self.may(Permission::ProgramKeys) && !self.keyboard.programmed.locked
    }

    /// Whether DECKBD has chosen the layout of a PC, and not that of DEC's own keyboards.
    pub fn has_pc_keyboard(&self) -> bool {
        const PC_LAYOUT: u16 = 2;
        self.settings.value(Setting::Keyboard) == PC_LAYOUT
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

saved! {
    KittyFlags { current, earlier }
    check |flags| flags.earlier.iter().chain([&flags.current]).all(|&flags| flags <= 0x1f)
}
