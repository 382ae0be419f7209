//! DECRQSS. Each reply holds the control that would restore the setting.

use alloc::format;
use alloc::string::{String, ToString};

use super::sgr;
use crate::level::{VT320, VT420, VT520};
use crate::parts::host::Host;
use crate::parts::keyboard::Keyboard;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::text::number;

/// DECRQSS. A setting with several entries takes its key before `$ q` or before the selector.
/// The hardware answers 1 to a valid request and 0 to an invalid one, whatever some manuals
/// say.
pub(crate) fn setting(
    key: Option<u16>,
    request: &[u8],
    setup: &Setup,
    page: &Page,
    keyboard: &Keyboard,
    host: &mut Host,
) {
    let digits = request.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let (inner_key, selector) = request.split_at(digits);
    let key_for = |setting: Setting| match digits {
        0 => key.filter(|_| setting.is_keyed()),
        _ => number(inner_key),
    };
    let control = match Setting::find(selector, setup.level()) {
        Some(setting) => {
            setup.settings().control(setting, key_for(setting)).map(|control| control.to_string())
        }
        None if digits == 0 && selector == b">4m" && setup.is_xterm() => {
            Some(format!(">4;{}m", keyboard.modify_other_keys()))
        }
        None if digits == 0 => state_control(selector, setup, page, host),
        None => None,
    };
    match control {
        Some(control) => host.dcs(format_args!("1$r{control}")),
        None => host.dcs("0$r"),
    }
}

/// The control for a selector whose value is not in the settings table.
pub(crate) fn state_control(
    selector: &[u8],
    setup: &Setup,
    page: &Page,
    host: &Host,
) -> Option<String> {
    let (level, margins, size) = (setup.level(), page.main_margins(), page.screens().size);
    Some(match selector {
        b"m" => sgr(page.cursor().pen).to_string(),
        b"r" => format!("{};{}r", margins.top + 1, margins.bottom),
        b"s" if level >= VT420 => format!("{};{}s", margins.left + 1, margins.right),
        b"\"p" => {
            format!("{};{}\"p", setup.chosen_level().class(), u8::from(!host.wire().eight_bit))
        }
        b"\"q" => format!("{}\"q", u8::from(page.cursor().pen.is_protected())),
        b"$|" if level >= VT320 => format!("{}$|", size.cols),
        b"t" if level >= VT320 => format!("{}t", size.rows),
        b"*|" if level >= VT420 => format!("{}*|", page.display().rows),
        b"$}" if level >= VT320 => format!("{}$}}", u8::from(page.main_display().is_some())),
        // DECTME's other emulations cannot answer this request.
        b" ~" if level >= VT520 => "1 ~".into(),
        _ => return None,
    })
}
