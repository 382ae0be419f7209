//! The reports of the palette as a whole.

use crate::color::{ColorSlot, dec};
use crate::parts::colors::Colors;
use crate::parts::host::Host;
use crate::syntax::Sequence;
use crate::text::{Written, joined};

/// DECCTR: the sixteen colours of a VT525, in the colour space that the second parameter names.
pub(crate) fn color_table(s: &Sequence, colors: &Colors, host: &mut Host) {
    let space = match s.get(1) {
        0 | dec::HLS => dec::HLS,
        dec::RGB => dec::RGB,
        _ => return,
    };
    let entries = (0..16).map(|index| {
        let [x, y, z] = dec::format(space, colors.palette().get(ColorSlot::Indexed(index)));
        Written(move |f| write!(f, "{index};{space};{x};{y};{z}"))
    });
    host.dcs(format_args!("2$s{}", joined(entries, "/")));
}

/// DSR 996, and the report of mode 2031: 1 says that the palette is dark, and 2 that it is
/// light.
pub(crate) fn color_scheme(colors: &Colors, host: &mut Host) {
    host.csi(if colors.palette().is_dark() { "?997;1n" } else { "?997;2n" });
}
