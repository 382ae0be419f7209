//! The one list of settings. Their controls, DECRQSS, DECTSR and RIS all read it.

use super::{Entries, SettingRow, Value};
use crate::level::{VT320, VT420, VT520};
use crate::limits;

macro_rules! settings {
    ($($(#[$doc:meta])+ $name:ident =
        $mnemonic:literal, $selector:literal, $level:ident, $entries:ident,
        [$($value:expr),+], $initial:expr;)+) => {
        /// A Set-Up value that a control function sets and DECRQSS reports.
        ///
        /// Its value is the list of that function's parameters, with DEC's numbers. Where a
        /// setting has several entries, the first parameter says which.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Setting {
            $(#[doc = concat!($mnemonic, ", `CSI ... ", $selector, "`:")] $(#[$doc])+ $name,)+
        }

        pub(super) const TABLE: &[SettingRow] = &[$(SettingRow {
            setting: Setting::$name,
            mnemonic: $mnemonic,
            selector: $selector,
            level: $level,
            entries: Entries::$entries,
            values: &[$($value),+],
            initial: &$initial,
        },)+];
    };
}

/// `first` to `last`, where 0 is a value like any other.
const fn range(first: u16, last: u16) -> Value {
    Value::Range { first, last, zero: 0 }
}

/// 1 to `last`, where 0 or nothing means `zero`.
const fn choice(last: u16, zero: u16) -> Value {
    Value::Range { first: 1, last, zero }
}

const fn list(allowed: &'static [u16], zero: u16) -> Value {
    Value::List { allowed, zero }
}

const COLOR: Value = range(0, 15);
const MINUTES: Value = range(0, 60);
const CODE_PAGES: &[u16] = &[210, 220, 437, 850, 852, 857, 860, 862, 863, 865, 866];
const LANGUAGES: &[u16] = &[
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 19, 22, 28, 29, 30, 31, 33, 34, 35, 36,
    38, 39, 40,
];
/// The factory settings of a real VT525, from issue 497 of davidrg/ckwin.
const ALTERNATE_COLORS: [&[u16]; 16] = [
    &[0, 2, 0],
    &[1, 1, 0],
    &[2, 6, 4],
    &[3, 6, 0],
    &[4, 3, 0],
    &[5, 1, 4],
    &[6, 7, 0],
    &[7, 1, 0],
    &[8, 6, 4],
    &[9, 3, 4],
    &[10, 7, 0],
    &[11, 7, 4],
    &[12, 5, 4],
    &[13, 5, 0],
    &[14, 7, 4],
    &[15, 5, 4],
];

// Name = mnemonic, intermediate and final, lowest level, how entries are told apart, what each
// parameter may be, the entries at power-on.
settings! {
    /// what DECCARA and DECRARA change: 0 or 1 a stream, 2 a rectangle.
    AttributeChangeExtent = "DECSACE", "*x", VT420, One, [range(0, 2)], [&[0]];
    /// 1 and 2 a block, 3 and 4 an underline, 5 and 6 a bar. The odd ones blink. From the host, 0
    /// means the one that the terminal was configured with.
    CursorStyle = "DECSCUSR", " q", VT520, One, [choice(6, 1)], [&[1]];
    /// 0 none, 1 the indicator, 2 host-writable.
    StatusLine = "DECSSDT", "$~", VT320, One, [range(0, 2)], [&[0]];
    /// the item (1 normal text, 2 the window frame), its foreground and its background.
    AssignedColors = "DECAC", ",|", VT520, Keyed, [range(1, 2), COLOR, COLOR],
        [&[1, 7, 0], &[2, 0, 7]];
    /// a combination of bold, reverse, underline and blink, its foreground and its background.
    AlternateColors = "DECATC", ",}", VT520, Keyed, [range(0, 15), COLOR, COLOR], ALTERNATE_COLORS;
    /// 0 monochrome, 1 or 2 the alternate text colours, 3 the colours of SGR.
    ColorTable = "DECSTGLT", "){", VT520, One, [range(0, 3)], [&[3]];
    /// the number of soft font buffers, 1 or 2.
    SoftFontBuffers = "DECDLDA", ",z", VT520, One, [range(1, 2)], [&[2]];
    /// the pages of each of four sessions. This terminal is the first, and can have 1 to 8.
    PageAllocation = "DECSPMA", ",x", VT520, One,
        [range(1, limits::PAGES as u16), range(0, 8), range(0, 8), range(0, 8)],
        [&[6, 0, 0, 0]];
    /// 1 only when active, 2 when available, 3 at regular intervals.
    UpdateSession = "DECUS", ",y", VT520, One, [choice(3, 2)], [&[2]];

    /// the layout (1 VT, 2 PC) and the language (1 North American, 2 British, 7 German, ...).
    Keyboard = "DECKBD", " }", VT520, One, [choice(2, 1), list(LANGUAGES, 1)], [&[1, 1]];
    /// 1 caps lock, 2 shift lock, 3 reverse lock.
    LockKeyStyle = "DECSLCK", " v", VT520, One, [choice(3, 1)], [&[1]];
    /// keystrokes a second: up to 5 is off, up to 15 slow, up to 30 fast.
    AutoRepeatRate = "DECARR", "-p", VT520, One, [range(0, 30)], [&[30]];
    /// the function (1 copy and paste, 2 panning, 3 resizing) and its state (0 the default,
    /// 1 enabled, 2 disabled).
    LocalFunctions = "DECELF", "+q", VT420, Pairs, [range(1, 3), range(0, 2)],
        [&[1, 0], &[2, 0], &[3, 0]];
    /// the key (F1 to F4) and what it does (0 the default, 1 its local function, 2 sends its
    /// sequence, 3 nothing).
    LocalFunctionKeys = "DECLFKC", "*}", VT420, Pairs, [range(1, 4), range(0, 3)],
        [&[1, 0], &[2, 0], &[3, 0], &[4, 0]];
    /// the modifier key (1 to 8) and what it does (0 the default, 1 modifies, 2 reports,
    /// 3 nothing).
    ModifierKeyReporting = "DECSMKR", "+r", VT420, Pairs, [range(1, 8), range(0, 3)],
        [&[1, 0], &[2, 0], &[3, 0], &[4, 0], &[5, 0], &[6, 0], &[7, 0], &[8, 0]];

    /// 1 DEC ANSI, 2 IBM ProPrinter, 3 both.
    PrinterType = "DECSPRTT", "$s", VT520, One, [choice(3, 1)], [&[1]];
    /// 1 national only, 2 national and line drawing, 3 multinational, 4 all characters.
    PrintedDataType = "DECSDPT", ")p", VT520, One, [choice(4, 1)], [&[1]];
    /// the ProPrinter's code page.
    PrinterCodePage = "DECSPPCS", "*p", VT520, One, [list(CODE_PAGES, 437)], [&[437]];

    /// the printer's port (1 parallel, 2 and 3 serial) and the host's (1 or 2).
    CommunicationPort = "DECSCP", "*u", VT520, One, [choice(3, 1), choice(2, 1)], [&[1, 1]];
    /// the line (1 host transmit, 2 host receive, 3 printer, 4 and 5 modem high and low) and its
    /// speed: 1 to 11 for 300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800 and 115200
    /// baud. At 0 the host receives as fast as it transmits, and a modem's speed is ignored.
    CommunicationSpeed = "DECSCS", "*r", VT520, Keyed, [choice(5, 1), Value::UpTo(11)],
        [&[1, 6], &[2, 0], &[3, 5], &[4, 0], &[5, 0]];
    /// the port (1 host, 2 printer), the direction (1 transmit, 2 receive, 3 both), the kind
    /// (1 XON and XOFF, 2 DTR, 3 both, 4 none) and the threshold (1 low, 2 high).
    FlowControl = "DECSFC", "*s", VT520, Keyed,
        [choice(2, 1), choice(3, 1), choice(4, 1), choice(2, 1)], [&[1, 3, 1, 1], &[2, 3, 1, 1]];
    /// the port (1 host, 2 printer), the data bits (1 eight, 2 seven), the parity (1 none, 2 even,
    /// 3 odd, 4 and 5 the same unchecked, 6 mark, 7 space) and the stop bits (1 or 2).
    PortParameters = "DECSPP", "+w", VT520, Keyed,
        [choice(2, 1), choice(2, 1), choice(7, 1), choice(2, 1)], [&[1, 1, 1, 1], &[2, 1, 1, 1]];
    /// 1 no disconnect, 2 after 60 ms, 3 after 2 s.
    DisconnectDelay = "DECSDDT", "$q", VT520, One, [choice(3, 3)], [&[3]];
    /// the keys (1 all, 2 graphic, 3 function) and their rate (1 is 150 a second, 2 is 50, 3 is
    /// 30).
    TransmitRate = "DECSTRL", "\"u", VT520, Keyed, [choice(3, 1), choice(3, 1)],
        [&[1, 1], &[2, 1], &[3, 1]];

    /// 1 English, 2 French, 3 German, 4 Spanish, 5 Italian.
    SetUpLanguage = "DECSSL", "p", VT520, One, [choice(5, 1)], [&[1]];
    /// 0 to 3 slow, 4 to 8 fast, 9 jump.
    ScrollSpeed = "DECSSCLS", " p", VT520, One, [range(0, 9)], [&[9]];
    /// 1 is 60 Hz, 2 is 70 Hz or more.
    RefreshRate = "DECSRFR", "\"t", VT520, One, [choice(2, 2)], [&[2]];
    /// what DA1 claims: 0 VT100, 1 VT101, 2 VT102, 5 VT220, 7 VT320, 9 VT420, 10 VT520.
    TerminalId = "DECTID", ",q", VT520, One, [list(&[0, 1, 2, 5, 7, 9, 10], 0)], [&[10]];
    /// the hour and the minute that the host last gave.
    TimeOfDay = "DECLTOD", ",p", VT520, One, [range(0, 23), range(0, 59)], [&[8, 0]];
    /// idle minutes before the screen saver starts, or 0 for never.
    CrtSaverTime = "DECCRTST", "-q", VT520, One, [MINUTES], [&[15]];
    /// further minutes before the energy saver starts, or 0 for never.
    EnergySaverTime = "DECSEST", "-r", VT520, One, [MINUTES], [&[15]];
    /// how a zero is drawn: 1 oval, 2 slashed, 3 dotted.
    ZeroSymbol = "DECSZS", ",{", VT520, One, [choice(3, 1)], [&[1]];

    /// 1 off, 2 to 4 low, 0 and 5 to 8 high.
    KeyClickVolume = "DECSKCV", " r", VT520, One, [range(0, 8)], [&[8]];
    /// 1 off, 2 to 4 low, 0 and 5 to 8 high.
    WarningBellVolume = "DECSWBV", " t", VT520, One, [range(0, 8)], [&[8]];
    /// 0 and 1 off, 2 to 4 low, 5 to 8 high.
    MarginBellVolume = "DECSMBV", " u", VT520, One, [range(0, 8)], [&[1]];
}
