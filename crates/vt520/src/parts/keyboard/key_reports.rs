//! The reports of programmed keys.

use alloc::format;
use alloc::string::String;

use super::Encoder;
use super::key_memory::{Chord, Function};
use super::programming::{ALT, checked_modifiers};
use crate::config::Permission;
use crate::input::{KeyEvent, Modifiers};
use crate::key::Key;
use crate::limits;
use crate::syntax::Sequence;
use crate::text::hex;

impl Encoder<'_> {
    /// DECRQPKFM.
    pub fn report_key_memory(&mut self) {
        let free = self.keyboard.programmed.free_bytes();
        self.host.csi(format_args!("{};{free}+y", limits::KEY_BYTES));
    }

    /// DECRQKT: 0 is an alphanumeric key and 1 a function key.
    pub fn report_key_type(&mut self, station: u16) {
        if let Some(alphanumeric) = self.keyboard.is_alphanumeric(station, self.setup) {
            self.host.csi(format_args!("{station};{},v", u8::from(!alphanumeric)));
        }
    }

    /// DECRQKD, answered by DECRPAK or DECRPFK in the form that would program the key.
    pub fn report_key_definition(&mut self, s: &Sequence) {
        let (station, modifiers) = (s.get(0), s.get(1));
        let key = self
            .keyboard
            .default_key(station, self.setup)
            .filter(|_| self.setup.may(Permission::ProgramKeys));
        let report = match (key, checked_modifiers(modifiers)) {
            (Some(key @ Key::Char(_)), _) => self.alphanumeric_definition(station, key),
            (Some(key), Some(modifiers)) => self.function_definition((station, modifiers), key),
            _ => return,
        };
        self.host.dcs(report);
    }

    /// DECRPAK.
    fn alphanumeric_definition(&self, station: u16, key: Key) -> String {
        let [plain, shifted, control] = [Modifiers::NONE, Modifiers::SHIFT, Modifiers::CONTROL]
            .map(|modifiers| self.main_key(&KeyEvent::new(key, modifiers)).first().copied());
        let default = [plain, shifted, None, None, None, None, control];
        let codes = self.keyboard.programmed.codes.get(&station).unwrap_or(&default);
        let codes =
            codes.map(|code| code.map_or(".".into(), |code| format!("{code:02X}"))).concat();
        let with_alt = self.programmed_function((station, ALT));
        format!("\"~{station}/{codes}/{}", with_alt.as_deref().unwrap_or("//"))
    }

    /// DECRPFK. A key that is not programmed has no function number.
    fn function_definition(&self, chord @ (station, modifiers): Chord, key: Key) -> String {
        let function = self.programmed_function(chord).unwrap_or_else(|| {
            let event = KeyEvent::new(key, Modifiers::from_parameter(modifiers));
            format!("/{}/0", hex(&self.legacy_key(&event)))
        });
        format!("\"}}{station}/{modifiers}/{function}")
    }

    fn programmed_function(&self, chord: Chord) -> Option<String> {
        let Function { number, stroke } = self.keyboard.programmed.functions.get(&chord)?;
        Some(format!("{number}/{}/{}", hex(&stroke.bytes), stroke.direction as u8))
    }
}
