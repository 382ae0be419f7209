//! DECRQSS. Each reply holds the control that would restore the setting.

use alloc::format;
use alloc::string::{String, ToString};

use super::sgr;
use crate::level::{VT320, VT420, VT520};
use crate::setting::Setting;
use crate::state::Emulator;
use crate::text::number;

impl Emulator {
    /// DECRQSS. A setting with several entries takes its key before `$ q` or before the selector.
    /// The hardware answers 1 to a valid request and 0 to an invalid one, whatever some manuals
    /// say.
    pub fn report_setting(&mut self, key: Option<u16>, request: &[u8]) {
        let digits = request.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let (inner_key, selector) = request.split_at(digits);
        let key_for = |setting: Setting| match digits {
            0 => key.filter(|_| setting.is_keyed()),
            _ => number(inner_key),
        };
        let control = match Setting::find(selector, self.level) {
            Some(setting) => {
                self.settings.control(setting, key_for(setting)).map(|control| control.to_string())
            }
            None if digits == 0 => self.state_control(selector),
            None => None,
        };
        match control {
            Some(control) => self.output.dcs(format_args!("1$r{control}")),
            None => self.output.dcs("0$r"),
        }
    }

    /// The control for a selector whose value is not in the settings table.
    pub fn state_control(&self, selector: &[u8]) -> Option<String> {
        let (level, margins, page) = (self.level, self.main_margins(), self.screens.size);
        Some(match selector {
            b"m" => sgr(self.cursor.pen).to_string(),
            b"r" => format!("{};{}r", margins.top + 1, margins.bottom),
            b"s" if level >= VT420 => format!("{};{}s", margins.left + 1, margins.right),
            b"\"p" => format!(
                "{};{}\"p",
                self.chosen_level.class(),
                u8::from(!self.output.wire.eight_bit)
            ),
            b"\"q" => format!("{}\"q", u8::from(self.cursor.pen.is_protected())),
            b"$|" if level >= VT320 => format!("{}$|", page.cols),
            b"t" if level >= VT320 => format!("{}t", page.rows),
            b"*|" if level >= VT420 => format!("{}*|", self.display.rows),
            b"$}" if level >= VT320 => format!("{}$}}", u8::from(self.main_display.is_some())),
            // DECTME's other emulations cannot answer this request.
            b" ~" if level >= VT520 => "1 ~".into(),
            b">4m" if self.is_xterm() => format!(">4;{}m", self.keyboard.modify_other_keys),
            _ => return None,
        })
    }
}
