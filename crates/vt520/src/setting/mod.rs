//! Settings: values that are set, checked, reported and reset, all in one way.

mod table;
mod typed;

pub use table::Setting;
pub use typed::{CursorShape, StatusLine};

use alloc::vec::Vec;
use core::fmt;

use arrayvec::ArrayVec;

use crate::level::Level;
use crate::saving::{Reader, Saved, write_bytes};

/// The parameters of one entry of a setting.
type Entry = ArrayVec<u16, 4>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Entries {
    One,
    /// The first parameter picks an entry.
    Keyed,
    /// One control carries any number of keys and values, and the key 0 picks all entries.
    Pairs,
}

/// What one parameter may be.
#[derive(Clone, Copy)]
enum Value {
    Range {
        first: u16,
        last: u16,
        zero: u16,
    },
    List {
        allowed: &'static [u16],
        zero: u16,
    },
    /// 0 means whatever the entry had at power-on.
    UpTo(u16),
}

impl Value {
    fn check(self, value: u16, initial: u16) -> Option<u16> {
        let or = |zero: u16| if value == 0 { zero } else { value };
        match self {
            Self::Range { first, last, zero } => {
                Some(or(zero)).filter(|v| (first..=last).contains(v))
            }
            Self::List { allowed, zero } => Some(or(zero)).filter(|value| allowed.contains(value)),
            Self::UpTo(last) => Some(or(initial)).filter(|&value| value <= last),
        }
    }
}

struct SettingRow {
    setting: Setting,
    mnemonic: &'static str,
    selector: &'static str,
    level: Level,
    entries: Entries,
    values: &'static [Value],
    initial: &'static [&'static [u16]],
}

impl Setting {
    /// Every setting.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        table::TABLE.iter().map(|row| row.setting)
    }

    /// The name of the control function, such as `DECSCUSR`.
    pub fn mnemonic(self) -> &'static str {
        self.row().mnemonic
    }

    /// The setting whose control ends in `selector`, if this level has it.
    pub(crate) fn find(selector: &[u8], level: Level) -> Option<Self> {
        // DEC's manuals give DECSDPT with either parenthesis.
        let selector = if selector == b"(p" { b")p" } else { selector };
        let row = table::TABLE.iter().find(|row| row.selector.as_bytes() == selector)?;
        (level >= row.level).then_some(row.setting)
    }

    fn row(self) -> &'static SettingRow {
        &table::TABLE[self as usize]
    }

    /// The entry with this key at power-on. A setting with one entry has it under every key.
    pub(crate) fn initial(self, key: u16) -> Option<&'static [u16]> {
        self.row().initial.iter().copied().find(|entry| self.has_key(entry, key))
    }

    pub(crate) fn is_keyed(self) -> bool {
        self.row().entries == Entries::Keyed
    }

    fn has_key(self, entry: &[u16], key: u16) -> bool {
        self.row().entries == Entries::One || entry[0] == key
    }

    /// The entry that these parameters mean, unless one of them is out of range.
    fn check(self, parameters: &[u16]) -> Option<Entry> {
        let parameter = |index: usize| parameters.get(index).copied().unwrap_or(0);
        let initial = self.initial(self.row().values[0].check(parameter(0), 0)?)?;
        let values = self.row().values.iter().zip(initial).enumerate();
        values.map(|(index, (value, &initial))| value.check(parameter(index), initial)).collect()
    }
}

/// The value of every setting. It holds only the entries that have been set, newest last.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings(Vec<(Setting, Entry)>);

impl Settings {
    /// The entry that was set last, or else the first.
    pub fn get(&self, setting: Setting) -> &[u16] {
        self.changed(setting).next_back().unwrap_or(setting.row().initial[0])
    }

    /// The value of a setting with one parameter.
    pub fn value(&self, setting: Setting) -> u16 {
        self.get(setting)[0]
    }

    pub fn entry(&self, setting: Setting, key: u16) -> Option<&[u16]> {
        self.changed_entry(setting, key).or_else(|| setting.initial(key))
    }

    pub fn is_changed(&self, setting: Setting) -> bool {
        self.changed(setting).next().is_some()
    }

    /// The entry with this key, if the host or the embedder has set it.
    pub fn changed_entry(&self, setting: Setting, key: u16) -> Option<&[u16]> {
        self.changed(setting).find(|entry| setting.has_key(entry, key))
    }

    /// Makes the entry with this key as if it had never been set.
    pub fn forget(&mut self, setting: Setting, key: u16) {
        self.0.retain(|(other, old)| *other != setting || !setting.has_key(old, key));
    }

    /// Does what the setting's control does with `parameters`, and says whether all were valid.
    pub fn set(&mut self, setting: Setting, parameters: &[u16]) -> bool {
        if setting.row().entries != Entries::Pairs {
            return self.set_entry(setting, parameters);
        }
        let mut valid = true;
        for pair in parameters.chunks(2) {
            let value = pair.get(1).copied().unwrap_or(0);
            let keys = if pair[0] == 0 {
                1..=setting.row().initial.len() as u16
            } else {
                pair[0]..=pair[0]
            };
            keys.for_each(|key| valid &= self.set_entry(setting, &[key, value]));
        }
        valid
    }

    /// Makes a setting as it is in `original`.
    pub fn restore(&mut self, setting: Setting, original: &Self) {
        self.0.retain(|(other, _)| *other != setting);
        self.0.extend(original.0.iter().filter(|(other, _)| *other == setting).cloned());
    }

    fn set_entry(&mut self, setting: Setting, parameters: &[u16]) -> bool {
        let Some(entry) = setting.check(parameters) else { return false };
        self.forget(setting, entry[0]);
        self.0.push((setting, entry));
        true
    }

    /// The control that restores a setting, without its CSI. `key` picks among several entries.
    pub fn control(&self, setting: Setting, key: Option<u16>) -> Option<Control> {
        let parameters = match (setting.row().entries, key) {
            (Entries::Pairs, _) => {
                let changed = self.changed(setting).filter(|entry| entry[1] != 0);
                let pairs: Vec<u16> = changed.flatten().copied().collect();
                if pairs.is_empty() { [0].into() } else { [&[0, 0], &pairs[..]].concat() }
            }
            (Entries::Keyed, Some(key)) => self.entry(setting, key)?.into(),
            (Entries::One, Some(_)) => return None,
            (_, None) => self.get(setting).into(),
        };
        Some(Control { setting, parameters })
    }

    /// The controls that make these settings from those of the table.
    pub fn controls(&self) -> impl Iterator<Item = Control> {
        self.0
            .iter()
            .map(|(setting, entry)| Control { setting: *setting, parameters: entry.to_vec() })
    }

    fn changed(&self, setting: Setting) -> impl DoubleEndedIterator<Item = &[u16]> {
        self.0.iter().filter(move |(other, _)| *other == setting).map(|(_, entry)| entry.as_slice())
    }
}

/// Displays as the parameters, intermediate and final of a setting's control.
pub(crate) struct Control {
    pub setting: Setting,
    parameters: Vec<u16>,
}

impl fmt::Display for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parameters = crate::text::joined(self.parameters.iter(), ";");
        write!(f, "{parameters}{}", self.setting.row().selector)
    }
}

impl Saved for Setting {
    fn save(&self, out: &mut Vec<u8>) {
        write_bytes(self.mnemonic().as_bytes(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mnemonic = input.bytes()?;
        Self::all().find(|setting| setting.mnemonic().as_bytes() == mnemonic)
    }
}

impl Saved for Settings {
    fn save(&self, out: &mut Vec<u8>) {
        let Self(entries) = self;
        entries.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mut settings = Self::default();
        let entries: Vec<(Setting, Entry)> = input.read()?;
        entries
            .iter()
            .all(|(setting, entry)| settings.set_entry(*setting, entry))
            .then_some(settings)
    }
}
