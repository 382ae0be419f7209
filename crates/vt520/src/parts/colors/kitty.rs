//! kitty's way to set and ask for colours: OSC 21, with pairs such as `foreground=?`.
//!
//! DEC gave the same number to DECSWT, which sets the title. The keys tell the two apart.

use alloc::string::{String, ToString};
use core::fmt::Write;

use super::Colors;
use crate::color::{ColorSlot, x11};
use crate::event::Events;
use crate::limits;
use crate::parts::host::Host;
use crate::parts::setup::Setup;
use crate::style::Rgb;
use crate::syntax::Terminator;
use crate::text::{fields, given_number, split};

/// The keys besides the numbers. Those without a slot are colours that this terminal does not have.
const KEYS: [(&str, Option<ColorSlot>); 14] = [
    ("foreground", Some(ColorSlot::Foreground)),
    ("background", Some(ColorSlot::Background)),
    ("selection_foreground", Some(ColorSlot::SelectionForeground)),
    ("selection_background", Some(ColorSlot::SelectionBackground)),
    ("cursor", Some(ColorSlot::Cursor)),
    ("cursor_text", None),
    ("visual_bell", None),
    ("transparent_background_color1", None),
    ("transparent_background_color2", None),
    ("transparent_background_color3", None),
    ("transparent_background_color4", None),
    ("transparent_background_color5", None),
    ("transparent_background_color6", None),
    ("transparent_background_color7", None),
];

/// A known key, as a reply writes it, and its slot.
fn find(key: &[u8]) -> Option<(String, Option<ColorSlot>)> {
    if let Some(index) = given_number(key).and_then(|index| u8::try_from(index).ok()) {
        return Some((index.to_string(), Some(ColorSlot::Indexed(index))));
    }
    let &(name, slot) = KEYS.iter().find(|(name, _)| name.as_bytes() == key)?;
    Some((name.into(), slot))
}

/// Whether the data of OSC 21 are kitty's, and not a title.
pub(crate) fn is_color_control(data: &[u8]) -> bool {
    let is_pair = |(key, value): (&[u8], &[u8])| value == b"?" || find(key).is_some();
    fields(data, b';').take(limits::STRING_ITEMS).map(|pair| split(pair, b'=')).any(is_pair)
}

impl Colors {
    /// A key alone resets its colour, and an empty value makes it follow the text. The protocol
    /// would have a reply repeat an unknown key, but that is the host's text, so it is left out.
    pub fn control_colors(
        &mut self,
        data: &[u8],
        end: Terminator,
        setup: &Setup,
        host: &mut Host,
        events: &mut Events,
    ) {
        let (mut reply, mut is_asked) = (String::new(), false);
        self.edit_palette(events, |this| {
            for pair in fields(data, b';').take(limits::STRING_ITEMS) {
                let (key, value) = split(pair, b'=');
                is_asked |= value == b"?";
                match (find(key), value) {
                    (Some((name, slot)), b"?") => {
                        // Writing to a string never fails.
                        _ = write!(reply, ";{name}=");
                        if let Some(Rgb { r, g, b }) =
                            slot.and_then(|slot| this.own_color(slot, setup))
                        {
                            _ = write!(reply, "rgb:{r:02x}/{g:02x}/{b:02x}");
                        }
                    }
                    (Some((_, Some(slot))), _) if key.len() == pair.len() => {
                        this.palette.restore(slot, &setup.config().palette);
                    }
                    (Some((_, Some(slot))), b"") => this.palette.unset(slot),
                    (Some((_, Some(slot))), _) => {
                        // An opacity may follow the colour.
                        if let Some(color) = x11::parse(split(value, b'@').0) {
                            this.palette.set(slot, color);
                        }
                    }
                    _ => {}
                }
            }
        });
        if is_asked {
            host.osc(format_args!("21{reply}"), end);
        }
    }

    /// The colour in a slot, unless that only follows the colours of the text.
    fn own_color(&self, slot: ColorSlot, setup: &Setup) -> Option<Rgb> {
        match slot {
            ColorSlot::Indexed(_) | ColorSlot::Foreground | ColorSlot::Background => {
                Some(self.color(slot, setup))
            }
            _ => self.palette.chosen(slot),
        }
    }
}
