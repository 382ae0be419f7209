//! The mouse's gestures.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem;
use core::time::Duration;

use super::is_safe_link;
use super::place::Place;
use crate::event::PointerShape;
use crate::geometry::Position;
use crate::grid::SelectionKind;
use crate::input::{Modifiers, MouseAction, MouseButton};
use crate::terminal::Terminal;
use crate::view::{Scroll, Side, Url};

/// The longest pause within a double or a triple click.
const CLICK_PAUSE: Duration = Duration::from_millis(400);
/// How often the text moves a row while a drag is above or below it.
const DRAG_SCROLL: Duration = Duration::from_millis(40);
/// The most notches of one event, each of which may be a report.
const MOST_NOTCHES: f64 = 1000.0;

/// What the user has asked of the frontend with the mouse.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gesture {
    /// This text has been selected. On X11 it should become the primary selection.
    Selected(String),
    /// The middle button asks to paste the primary selection.
    Paste,
    /// A link to this [safe](is_safe_link) address has been clicked. Open it.
    OpenLink(String),
    /// A link to any other address has been clicked, such as a file's. The host chose it, so never
    /// give it to the system's opener.
    UnsafeLink(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Drag {
    #[default]
    None,
    /// The button went down in this cell and is still there. Which half of it is not known.
    InCell(Position),
    Selecting,
    /// The button went down on a link to this address, and must come up on one too.
    OnLink(String),
}

/// Turns presses, moves and the wheel into reports for the host, or else into selecting and
/// scrolling.
///
/// | The user | What happens |
/// | --- | --- |
/// | does anything while the host tracks the mouse, without Shift | It is reported. |
/// | drags, or drags with Alt | Characters or a block are selected. |
/// | drags above or below the screen | The viewport scrolls. |
/// | clicks once, twice or three times | Nothing, a word or a line is selected. |
/// | clicks once at a shell's prompt | [Its cursor moves](Terminal::click_at_prompt), if it has asked. |
/// | clicks the right button | The selection is extended. |
/// | turns the wheel | The viewport moves three rows for each notch. |
/// | clicks a link with Control | It is followed, and the host is not told. |
///
/// Buttons and the wheel act where the last move has left the mouse. `held` is always the modifier
/// keys that are down.
///
/// ```
/// use std::time::Duration;
/// use vt520::frontend::{Gesture, Mouse};
/// use vt520::{Config, Modifiers, MouseButton, Terminal};
///
/// let (mut term, mut mouse) = (Terminal::new(Config::new(20, 2))?, Mouse::default());
/// term.feed(b"one two");
/// mouse.move_to(&mut term, 41.0, 8.0, Modifiers::NONE); // A cell is 10 by 16 pixels.
/// mouse.press(&mut term, MouseButton::Left, Modifiers::NONE, Duration::ZERO);
/// mouse.move_to(&mut term, 68.0, 8.0, Modifiers::NONE);
/// let gesture = mouse.release(&mut term, MouseButton::Left, Modifiers::NONE);
/// assert_eq!(gesture, Some(Gesture::Selected("two".into())));
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Mouse {
    link_modifier: Modifiers,
    rows_per_notch: usize,
    place: Place,
    is_in_window: bool,
    drag: Drag,
    /// The button that began the drag. Only its release ends that.
    drag_button: Option<MouseButton>,
    /// When and where the last click was, and how many came just before it.
    click: Option<(Duration, Position, usize)>,
    /// The buttons whose press the host got. It gets their release too, even with Shift.
    reported: Vec<MouseButton>,
    /// The parts of a notch that a touchpad has scrolled to the left and up.
    notches: [f64; 2],
    next_scroll: Option<Duration>,
}

impl Default for Mouse {
    fn default() -> Self {
        Self {
            link_modifier: Modifiers::CONTROL,
            rows_per_notch: 3,
            place: Place::default(),
            is_in_window: false,
            drag: Drag::None,
            drag_button: None,
            click: None,
            reported: Vec::new(),
            notches: [0.0; 2],
            next_scroll: None,
        }
    }
}

impl Mouse {
    /// Follows links with this key in place of Control, such as Command on macOS.
    pub fn set_link_modifier(&mut self, modifier: Modifiers) {
        self.link_modifier = modifier;
    }

    /// Scrolls the viewport by so many rows for each notch of the wheel, but at least one.
    pub fn set_rows_per_notch(&mut self, rows: usize) {
        self.rows_per_notch = rows.max(1);
    }

    /// The mouse has moved to these pixels from the first cell's top left corner, which may be
    /// outside the screen. A cell has the size that [`Terminal::set_window`] was given.
    pub fn move_to(&mut self, terminal: &mut Terminal, x: f64, y: f64, held: Modifiers) {
        self.go(terminal, Place { x, y, is_coarse: false }, held);
    }

    /// Like [`move_to`](Self::move_to), for a frontend that knows only cells. A drag then takes in
    /// the cells at both its ends. Outside the screen only a drag counts.
    pub fn move_to_cell(&mut self, terminal: &mut Terminal, col: i32, row: i32, held: Modifiers) {
        let place = Place::of_cell(terminal, col, row);
        if place.is_on_screen(terminal) || self.drag != Drag::None || !self.reported.is_empty() {
            self.go(terminal, place, held);
        } else {
            (self.place, self.is_in_window) = (place, false);
        }
    }

    /// The mouse has left the window, and so is over no link.
    pub fn leave(&mut self) {
        self.is_in_window = false;
    }

    /// A button has gone down. A notch of a wheel may come as such a press.
    pub fn press(
        &mut self,
        terminal: &mut Terminal,
        button: MouseButton,
        held: Modifiers,
        now: Duration,
    ) -> Option<Gesture> {
        use MouseButton::{Left, Middle, Right, WheelDown, WheelLeft, WheelRight, WheelUp};
        if matches!(button, WheelUp | WheelDown | WheelLeft | WheelRight) {
            self.notch(terminal, button, held);
            return None;
        }
        // A second press shows that the release was lost, as when another window took the mouse.
        self.reported.retain(|&other| other != button);
        if self.drag == Drag::None || self.drag_button == Some(button) {
            (self.drag, self.drag_button) = (Drag::None, Some(button));
        }
        if button == Left
            && let Some(link) = self.link(terminal, held)
        {
            self.drag = Drag::OnLink(link.address);
            return None;
        }
        if terminal.wants_mouse() && self.report(terminal, MouseAction::Press(button), held) {
            self.reported.push(button);
            return None;
        }
        match button {
            Left => self.start_selection(terminal, held, now),
            Right if terminal.selection().is_some() && self.drag == Drag::None => {
                self.extend_selection(terminal);
                self.drag = Drag::Selecting;
            }
            _ => {}
        }
        (button == Middle).then_some(Gesture::Paste)
    }

    /// A button has come up.
    pub fn release(
        &mut self,
        terminal: &mut Terminal,
        button: MouseButton,
        held: Modifiers,
    ) -> Option<Gesture> {
        if self.reported.contains(&button) {
            self.reported.retain(|&other| other != button);
            terminal.send_mouse(self.place.event(MouseAction::Release(button), held));
            return None;
        }
        self.drag_button.take_if(|own| *own == button)?;
        match mem::take(&mut self.drag) {
            Drag::None => None,
            Drag::InCell(_) | Drag::Selecting => {
                let text = terminal.selected_text().filter(|text| !text.is_empty());
                if text.is_none()
                    && button == MouseButton::Left
                    && self.is_plain_click(terminal, held)
                {
                    terminal.click_at_prompt(self.place.point(terminal));
                }
                text.map(Gesture::Selected)
            }
            Drag::OnLink(address) => {
                // Control may have come up a moment before the button.
                self.link(terminal, self.link_modifier).filter(|link| link.address == address)?;
                let is_safe = is_safe_link(&address);
                Some(if is_safe {
                    Gesture::OpenLink(address)
                } else {
                    Gesture::UnsafeLink(address)
                })
            }
        }
    }

    /// The wheel has turned by so many notches to the `left` and `up`. Either may be negative, and
    /// parts of a notch add up.
    pub fn turn_wheel(&mut self, terminal: &mut Terminal, left: f64, up: f64, held: Modifiers) {
        let axes = [
            (left, MouseButton::WheelLeft, MouseButton::WheelRight),
            (up, MouseButton::WheelUp, MouseButton::WheelDown),
        ];
        for (axis, (turned, forward, backward)) in axes.into_iter().enumerate() {
            let turned = if turned.is_nan() { 0.0 } else { turned };
            let total = (self.notches[axis] + turned).clamp(-MOST_NOTCHES, MOST_NOTCHES);
            let whole = total as i32;
            self.notches[axis] = total - f64::from(whole);
            for _ in 0..whole.abs() {
                self.notch(terminal, if whole > 0 { forward } else { backward }, held);
            }
        }
    }

    /// Like [`turn_wheel`](Self::turn_wheel), for a touchpad that gives pixels.
    pub fn scroll_pixels(&mut self, terminal: &mut Terminal, left: f64, up: f64, held: Modifiers) {
        let notch = f64::from(terminal.window().cell.height) * self.rows_per_notch as f64;
        self.turn_wheel(terminal, left / notch, up / notch, held);
    }

    /// Scrolls while a drag is above or below the screen, and then says how long you may sleep
    /// before you call it again. Call it in each turn, before [`Pacer::tick`](super::Pacer::tick).
    pub fn tick(&mut self, terminal: &mut Terminal, now: Duration) -> Option<Duration> {
        if self.drag != Drag::Selecting || self.place.is_level_with_screen(terminal) {
            self.next_scroll = None;
        } else if self.next_scroll.is_none_or(|due| now >= due) {
            terminal.scroll(if self.place.y < 0.0 { Scroll::Up(1) } else { Scroll::Down(1) });
            self.extend_selection(terminal);
            self.next_scroll = Some(now.saturating_add(DRAG_SCROLL));
        }
        self.next_scroll.map(|due| due - now)
    }

    /// The link that a click would follow. Underline it, and show its address.
    pub fn link(&self, terminal: &Terminal, held: Modifiers) -> Option<Url> {
        let is_on_text = self.is_in_window && self.place.is_on_screen(terminal);
        let is_free = matches!(self.drag, Drag::None | Drag::OnLink(_)) && self.reported.is_empty();
        if !(held.contains(self.link_modifier) && is_on_text && is_free) {
            return None;
        }
        terminal.url_at(self.place.point(terminal))
    }

    /// The shape that the pointer should have: a hand over a safe [`link`](Self::link), the one
    /// that the host has chosen, an arrow while the host tracks the mouse, or else an I-beam.
    pub fn pointer_shape(&self, terminal: &Terminal, held: Modifiers) -> PointerShape {
        let (name, chosen) = match self.link(terminal, held) {
            Some(link) if is_safe_link(&link.address) => ("pointer", None),
            Some(_) => ("not-allowed", None),
            None if !terminal.wants_mouse() => ("text", terminal.pointer_shape()),
            None if held.contains(Modifiers::SHIFT) => ("text", None),
            None => ("default", terminal.pointer_shape()),
        };
        chosen.or(PointerShape::named(name.as_bytes())).expect("these are names of CSS")
    }

    fn go(&mut self, terminal: &mut Terminal, place: Place, held: Modifiers) {
        (self.place, self.is_in_window) = (place, true);
        match self.drag {
            Drag::None => _ = self.report(terminal, MouseAction::Move, held),
            Drag::InCell(at) if at == place.position(terminal) && place.is_on_screen(terminal) => {}
            Drag::InCell(_) => {
                self.drag = Drag::Selecting;
                terminal.select_origin_cell();
                self.extend_selection(terminal);
            }
            Drag::Selecting => self.extend_selection(terminal),
            Drag::OnLink(_) => {}
        }
    }

    fn notch(&self, terminal: &mut Terminal, wheel: MouseButton, held: Modifiers) {
        match wheel {
            _ if self.report(terminal, MouseAction::Press(wheel), held) => {}
            MouseButton::WheelUp => terminal.scroll(Scroll::Up(self.rows_per_notch)),
            MouseButton::WheelDown => terminal.scroll(Scroll::Down(self.rows_per_notch)),
            _ => {}
        }
    }

    fn start_selection(&mut self, terminal: &mut Terminal, held: Modifiers, now: Duration) {
        let (position, point) = (self.place.position(terminal), self.place.point(terminal));
        let is_quick = |then: Duration| now.saturating_sub(then) <= CLICK_PAUSE;
        let last = self.click.filter(|&(then, at, _)| at == position && is_quick(then));
        let earlier = last.map_or(0, |(.., earlier)| (earlier + 1) % 3);
        self.click = Some((now, position, earlier));
        let kind = match earlier {
            0 if held.contains(Modifiers::ALT) => SelectionKind::Block,
            0 => SelectionKind::Character,
            1 => SelectionKind::Word,
            _ => SelectionKind::Line,
        };
        if self.place.is_coarse {
            terminal.select_at(kind, terminal.shown().character_at(point), Side::Left);
            self.drag = Drag::InCell(position);
        } else {
            terminal.select_at(kind, point, self.place.side(terminal));
            self.drag = Drag::Selecting;
        }
    }

    /// Whether the button is still where it went down, for the first time and with no key held.
    fn is_plain_click(&self, terminal: &Terminal, held: Modifiers) -> bool {
        let keys = [Modifiers::SHIFT, Modifiers::ALT, Modifiers::CONTROL];
        matches!(self.click, Some((_, at, 0)) if at == self.place.position(terminal))
            && !keys.into_iter().any(|key| held.contains(key))
    }

    fn extend_selection(&self, terminal: &mut Terminal) {
        let point = self.place.point(terminal);
        if self.place.is_coarse {
            terminal.extend_selection(point);
        } else {
            terminal.extend_selection_to(point, self.place.side(terminal));
        }
    }

    /// Offers an action to the host, and says whether the host took it.
    fn report(&self, terminal: &mut Terminal, action: MouseAction, held: Modifiers) -> bool {
        let overridden = held.contains(Modifiers::SHIFT) && self.reported.is_empty();
        !overridden && terminal.send_mouse(self.place.event(action, held))
    }
}
