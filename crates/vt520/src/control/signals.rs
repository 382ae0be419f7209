//! How the terminal gets the user's attention: bells, notes and the keyboard's lights.

use crate::event::Event;
use crate::geometry::Position;
use crate::setting::Setting;
use crate::state::Emulator;
use crate::syntax::{Sequence, Token};

/// The loudest volume and the highest note of DECPS.
const LOUDEST: u16 = 7;
const HIGHEST_NOTE: u16 = 25;

/// The margin bell rings this many columns before the right margin.
const MARGIN_BELL_COLS: usize = 8;

impl Emulator {
    /// BEL.
    pub fn ring_bell(&mut self) {
        if self.is_audible(Setting::WarningBellVolume) {
            self.events.push(Event::Bell);
        }
    }

    /// A character has been printed while the margin bell was armed, and has moved the cursor from
    /// `before`. The bell rings if that took it near the margin (STD 070, chapter 6).
    pub fn ring_margin_bell_if_due(&mut self, before: Position) {
        let (at, limit) = (self.at(), self.margins.right.saturating_sub(MARGIN_BELL_COLS));
        if at.row != before.row || at.col < before.col {
            // The text has wrapped. On the last row only the column shows that.
            self.keyboard.margin_bell_is_armed = false;
        } else if before.col < limit && at.col >= limit {
            self.keyboard.margin_bell_is_armed = false;
            self.events.push(Event::MarginBell);
        }
    }

    /// A control has been performed while the margin bell was armed. If it took the cursor from
    /// `before` to a new line, the bell waits for the next key. That includes a line that scrolled
    /// in under the cursor.
    #[cold]
    pub fn disarm_margin_bell_on_new_line(&mut self, token: Token<'_>, before: Position) {
        let feeds_line = matches!(
            token,
            Token::Control(b'\n'..=0x0c) | Token::Escape(b"D" | b"E" | b"M") | Token::Vt52(b'I')
        );
        self.keyboard.margin_bell_is_armed &= !feeds_line && self.at().row == before.row;
    }

    /// DECLL: 0 puts all lights out, 1 to 4 light one, and 21 to 24 put one out.
    pub fn load_leds(&mut self, actions: &[u16]) {
        self.keyboard.host_leds =
            actions.iter().fold(self.keyboard.host_leds, |leds, action| match action {
                0 => 0,
                1..=4 => leds | 1 << (action - 1),
                21..=24 => leds & !(1 << (action - 21)),
                _ => leds,
            });
        self.show_leds();
    }

    /// DECPS: a volume, a duration and any number of notes.
    pub fn play_sound(&mut self, s: &Sequence) {
        let (volume, duration) = (s.get(0), s.get(1));
        for &note in
            s.all().iter().skip(2).filter(|&&note| note <= HIGHEST_NOTE && volume <= LOUDEST)
        {
            self.events.push(Event::Sound { volume: volume as u8, duration, note: note as u8 });
        }
    }
}
