//! The shapes of the mouse pointer that a host can ask for.

use core::fmt;

/// The name of each shape in CSS, and then the names that X11's cursor font has for it.
const SHAPES: [&[&str]; 30] = [
    &["alias"],
    &["cell", "plus"],
    &["copy"],
    &["crosshair", "cross", "tcross"],
    &["default", "left_ptr", "arrow", "top_left_arrow"],
    &["e-resize", "right_side"],
    &["ew-resize", "sb_h_double_arrow"],
    &["grab", "hand1"],
    &["grabbing"],
    &["help", "question_arrow"],
    &["move", "fleur"],
    &["n-resize", "top_side"],
    &["ne-resize", "top_right_corner"],
    &["nesw-resize"],
    &["no-drop"],
    &["not-allowed", "crossed_circle"],
    &["ns-resize", "sb_v_double_arrow"],
    &["nw-resize", "top_left_corner"],
    &["nwse-resize"],
    &["pointer", "hand2", "hand"],
    &["progress", "left_ptr_watch"],
    &["s-resize", "bottom_side"],
    &["se-resize", "bottom_right_corner"],
    &["sw-resize", "bottom_left_corner"],
    &["text", "xterm", "ibeam"],
    &["vertical-text"],
    &["w-resize", "left_side"],
    &["wait", "watch", "clock"],
    &["zoom-in"],
    &["zoom-out"],
];

/// A shape of the mouse pointer. It displays as its [`name`](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PointerShape(&'static str);

impl PointerShape {
    /// Its name as a value of `cursor` in CSS, such as `pointer` or `ew-resize`. Window libraries
    /// know these names too.
    pub fn name(self) -> &'static str {
        self.0
    }

    pub(crate) fn named(name: &[u8]) -> Option<Self> {
        let has_name = |names: &&[&str]| names.iter().any(|own| own.as_bytes() == name);
        SHAPES.into_iter().find(has_name).map(|names| Self(names[0]))
    }
}

impl fmt::Display for PointerShape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}
