//! What the terminal is: device attributes, its version and its serial line.

use crate::config::Permission;
use crate::level::{Level, VT220, VT320, VT420, VT520};
use crate::parts::host::Host;
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::text::{hex, joined};

/// The extensions in DA1, each with the permission that it needs in order to work.
const EXTENSIONS: [(u8, Option<Permission>); 20] = [
    (1, None),                          // 132 columns
    (2, Some(Permission::Printer)),     // printer port
    (SIXEL, None),                      // while pictures are on
    (6, None),                          // selective erase
    (7, None),                          // soft fonts
    (8, Some(Permission::ProgramKeys)), // user-defined keys
    (9, None),                          // national character sets
    (12, None),                         // Serbo-Croatian
    (15, None),                         // the technical set
    (16, None),                         // locator port
    (17, None),                         // terminal state reports
    (18, None),                         // a window onto page memory
    (21, None),                         // horizontal scrolling
    (22, None),                         // colour
    (23, None),                         // Greek
    (24, None),                         // Turkish
    (28, None),                         // rectangles
    (29, None),                         // text locator
    (32, None),                         // macros
    (42, None),                         // Latin-2
];
const SIXEL: u8 = 4;
/// The extension by which today's programs learn of OSC 52.
const CLIPBOARD: u8 = 52;

/// The firmware version in DA2. Programs read it as xterm's patch number, and use fewer features
/// if it is low.
const FIRMWARE: u16 = 520;

/// DECREPTPARM's codes for the speeds of DECSCS. DEC's list ends with 120 for 19200 baud, so the
/// faster speeds continue it in its steps of 8.
const SPEED_CODES: [u8; 11] = [48, 56, 64, 88, 104, 112, 120, 128, 136, 144, 152];

/// DA1 and DECID. DECTID can make it claim to be an older terminal.
pub(crate) fn attributes(setup: &Setup, host: &mut Host) {
    // An older terminal claims only the extensions that it knew.
    let (level, known): (Level, &[u8]) = match setup.settings().value(Setting::TerminalId) {
        0 => return host.csi("?1;2c"), // VT100
        1 => return host.csi("?1;0c"), // VT101
        2 => return host.csi("?6c"),   // VT102
        5 => (VT220, &[1, 2, 7, 8, 9]),
        7 => (VT320, &[1, 2, 7, 8, 9]),
        9 => (VT420, &[1, 2, 7, 8, 9, 15, 18, 21]),
        _ => (VT520, &[]),
    };
    let (config, has_pictures) = (setup.config(), setup.has_pictures());
    let clipboard = setup.is_xterm().then_some((CLIPBOARD, Some(Permission::ClipboardWrite)));
    let working = (EXTENSIONS.into_iter().chain(clipboard))
        .filter(|&(number, _)| number != SIXEL || has_pictures)
        .filter(|(_, needs)| needs.is_none_or(|permission| config.allows(permission)))
        .map(|(number, _)| number)
        .filter(|number| known.is_empty() || known.contains(number));
    host.csi(format_args!("?{};{}c", level.class(), joined(working, ";")));
}

/// DA2: a VT520, its firmware, and its kind of keyboard.
pub(crate) fn model(setup: &Setup, host: &mut Host) {
    let kind = u8::from(setup.has_pc_keyboard());
    host.csi(format_args!(">64;{FIRMWARE};{kind}c"));
}

/// DA3.
pub(crate) fn unit_id(host: &mut Host) {
    let id = host.unit_id();
    host.dcs(format_args!("!|{}", hex(&id)));
}

/// XTVERSION.
pub(crate) fn version(setup: &Setup, host: &mut Host) {
    let own = concat!("vt520(", env!("CARGO_PKG_VERSION"), ")");
    let version = setup.config().preferences.version.as_deref().unwrap_or(own);
    host.dcs(format_args!(">|{version}"));
}

/// DECREQTPARM. The values are those of the serial line that DECSCS and DECSPP describe.
pub(crate) fn terminal_parameters(request: u16, setup: &Setup, host: &mut Host) {
    let speed = |line: u16| {
        let entry = setup.settings().entry(Setting::CommunicationSpeed, line)?;
        SPEED_CODES.get(usize::from(entry[1]).checked_sub(1)?)
    };
    let port = setup.settings().entry(Setting::PortParameters, 1);
    let (0 | 1, Some(transmit), Some(&[_, bits, parity, _])) = (request, speed(1), port) else {
        return;
    };
    let receive = speed(2).unwrap_or(transmit);
    // DECSPP and this report number the kinds of parity differently.
    let parity = match parity {
        2 | 4 => 5, // even
        3 | 5 => 4, // odd
        _ => 1,     // none
    };
    host.csi(format_args!("{};{parity};{bits};{transmit};{receive};1;0x", request + 2));
}
