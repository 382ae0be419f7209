//! How the keyboard gets the user's attention: its click, its lights and the margin bell.

use super::main_keys::ESC;
use super::{Keyboard, Stroke};
use crate::event::{Event, Events};
use crate::geometry::Position;
use crate::input::{KeyAction, KeyEvent};
use crate::mode::Mode;
use crate::parts::host::Introducer;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::syntax::Token;

/// The margin bell rings this many columns before the right margin.
const MARGIN_BELL_COLS: usize = 8;

/// The 8-bit controls that can start what a key sends.
const SS3: u8 = Introducer::Ss3 as u8;
const DCS: u8 = Introducer::Dcs as u8;
const CSI: u8 = Introducer::Csi as u8;
const APC: u8 = Introducer::Apc as u8;

impl Keyboard {
    /// A key clicks as it goes down or repeats, if it has an effect (STD 070). A VT520 clicks from
    /// the start, but here the volume must have been set, or every key would raise an event.
    pub fn click_for(
        &self,
        event: &KeyEvent,
        has_effect: bool,
        setup: &Setup,
        events: &mut Events,
    ) {
        let volume = Setting::KeyClickVolume;
        let is_on = setup.settings().is_changed(volume) && setup.is_audible(volume);
        if is_on && has_effect && event.action != KeyAction::Release {
            events.push(Event::KeyClick);
        }
    }

    /// The user has typed on this line, so each character must be looked at.
    #[inline]
    pub fn is_margin_bell_armed(&self) -> bool {
        self.margin_bell_is_armed
    }

    /// A key has been sent. The margin bell is for typing, which a key that sends a sequence is not
    /// (STD 070).
    pub fn arm_margin_bell(&mut self, event: &KeyEvent, stroke: &Stroke, setup: &Setup) {
        let types = event.action != KeyAction::Release
            && !matches!(stroke.bytes[..], [] | [ESC | SS3 | DCS | CSI | APC, ..]);
        self.margin_bell_is_armed |= types && setup.is_audible(Setting::MarginBellVolume);
    }

    pub fn disarm_margin_bell(&mut self) {
        self.margin_bell_is_armed = false;
    }

    /// The lights that DECLL has lit.
    pub fn host_leds(&self) -> u8 {
        self.host_leds
    }

    /// A character has been printed while the margin bell was armed, and has moved the cursor from
    /// `before`. The bell rings if that took it near the margin (STD 070, chapter 6).
    pub fn ring_margin_bell_if_due(&mut self, before: Position, page: &Page, events: &mut Events) {
        let (at, limit) = (page.at(), page.margins().right.saturating_sub(MARGIN_BELL_COLS));
        if at.row != before.row || at.col < before.col {
            // The text has wrapped. On the last row only the column shows that.
            self.margin_bell_is_armed = false;
        } else if before.col < limit && at.col >= limit {
            self.margin_bell_is_armed = false;
            events.push(Event::MarginBell);
        }
    }

    /// A control has been performed while the margin bell was armed. If it took the cursor from
    /// `before` to a new line, the bell waits for the next key. That includes a line that scrolled
    /// in under the cursor.
    #[cold]
    pub fn disarm_margin_bell_on_new_line(
        &mut self,
        token: Token<'_>,
        before: Position,
        page: &Page,
    ) {
        let feeds_line = matches!(
            token,
            Token::Control(b'\n'..=0x0c) | Token::Escape(b"D" | b"E" | b"M") | Token::Vt52(b'I')
        );
        self.margin_bell_is_armed &= !feeds_line && page.at().row == before.row;
    }

    /// DECLL: 0 puts all lights out, 1 to 4 light one, and 21 to 24 put one out.
    pub fn load_leds(&mut self, actions: &[u16], setup: &Setup, events: &mut Events) {
        self.host_leds = actions.iter().fold(self.host_leds, |leds, action| match action {
            0 => 0,
            1..=4 => leds | 1 << (action - 1),
            21..=24 => leds & !(1 << (action - 21)),
            _ => leds,
        });
        self.show_leds(setup, events);
    }

    /// The first two lights are also those of Num Lock and Caps Lock, until DECKLHIM gives them to
    /// the host alone.
    pub fn leds(&self, setup: &Setup) -> u8 {
        let locks = u8::from(setup.is(Mode::NumLock)) | u8::from(setup.is(Mode::CapsLock)) << 1;
        self.host_leds | if setup.is(Mode::HostLeds) { 0 } else { locks }
    }

    /// Tells the embedder if the lights have changed.
    #[inline(never)]
    pub fn show_leds(&mut self, setup: &Setup, events: &mut Events) {
        if self.shown_leds != self.leds(setup) {
            self.shown_leds = self.leds(setup);
            events.push(Event::Leds(self.leds(setup)));
        }
    }
}
