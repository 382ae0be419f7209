//! The mouse. It is the host's if the host tracks it and Shift is not held. Otherwise it selects,
//! pastes and scrolls. With Control it follows links, whoever has it.

use std::time::{Duration, Instant};

use vt520::{
    Modifiers, MouseAction, MouseButton, MouseEvent, Point, Position, Scroll, SelectionKind, Side,
    Terminal, Url,
};
use winit::event::{self, MouseScrollDelta};
use winit::window::CursorIcon;

use crate::layout::Place;
use crate::links;

/// The longest pause within a double or a triple click.
const CLICK_PAUSE: Duration = Duration::from_millis(400);
/// How often the text moves a row while a drag is above or below it.
const DRAG_SCROLL: Duration = Duration::from_millis(40);
const ROWS_PER_NOTCH: usize = 3;

/// What a click asks of the window.
#[derive(Debug, PartialEq, Eq)]
pub enum Wish {
    /// Makes this text the primary selection.
    Copy(String),
    /// Pastes the primary selection.
    Paste,
    /// Opens this address.
    Open(String),
}

#[derive(Default, PartialEq)]
enum Drag {
    #[default]
    None,
    Selecting,
    /// The button went down on a link to this address, and must come up on one too.
    OnLink(String),
}

#[derive(Default)]
pub struct Mouse {
    place: Place,
    is_in_window: bool,
    drag: Drag,
    /// The button that began the drag. Only its release ends that.
    drag_button: Option<MouseButton>,
    /// When and where the last click was, and how many came just before it.
    click: Option<(Instant, Position, usize)>,
    /// The buttons whose press the host got. It gets their release too, even with Shift.
    reported: Vec<MouseButton>,
    /// The parts of a notch that a touchpad has scrolled to the left and up.
    notches: [f64; 2],
    next_scroll: Option<Instant>,
}

impl Mouse {
    pub fn move_to(&mut self, place: Place, held: Modifiers, terminal: &mut Terminal) {
        (self.place, self.is_in_window) = (place, true);
        match self.drag {
            Drag::Selecting => self.extend_selection(terminal),
            Drag::None => _ = self.report(MouseAction::Move, held, terminal),
            Drag::OnLink(_) => {}
        }
    }

    pub fn leave_window(&mut self) {
        self.is_in_window = false;
    }

    /// The link under the pointer, while Control is held and nothing is being dragged.
    pub fn link(&self, held: Modifiers, terminal: &Terminal) -> Option<Url> {
        let (position, size) = (self.position(terminal), terminal.size());
        let is_on_text = self.is_in_window
            && self.place.x.min(self.place.y) >= 0.0
            && (position.row < size.rows && position.col < size.cols);
        let is_free = self.drag != Drag::Selecting && self.reported.is_empty();
        if !(held.contains(Modifiers::CONTROL) && is_on_text && is_free) {
            return None;
        }
        terminal.url_at(self.point(terminal))
    }

    /// The shape that the pointer should have, if it is over this link or over none.
    pub fn icon(link: Option<&Url>, held: Modifiers, terminal: &Terminal) -> CursorIcon {
        let chosen = terminal.pointer_shape().and_then(|shape| shape.name().parse().ok());
        match link {
            Some(link) if links::is_safe(&link.address) => CursorIcon::Pointer,
            Some(_) => CursorIcon::NotAllowed,
            None if !terminal.wants_mouse() => chosen.unwrap_or(CursorIcon::Text),
            None if held.contains(Modifiers::SHIFT) => CursorIcon::Text,
            None => chosen.unwrap_or(CursorIcon::Default),
        }
    }

    pub fn press(
        &mut self,
        button: event::MouseButton,
        held: Modifiers,
        now: Instant,
        terminal: &mut Terminal,
    ) -> Option<Wish> {
        let button = name(button)?;
        if self.drag == Drag::None {
            self.drag_button = Some(button);
        }
        if button == MouseButton::Left
            && let Some(link) = self.link(held, terminal)
        {
            self.drag = Drag::OnLink(link.address);
            return None;
        }
        if terminal.wants_mouse() && self.report(MouseAction::Press(button), held, terminal) {
            self.reported.push(button);
            return None;
        }
        match button {
            MouseButton::Left => self.start_selection(held, now, terminal),
            MouseButton::Right if terminal.selection().is_some() && self.drag == Drag::None => {
                self.extend_selection(terminal);
                self.drag = Drag::Selecting;
            }
            _ => {}
        }
        (button == MouseButton::Middle).then_some(Wish::Paste)
    }

    pub fn release(
        &mut self,
        button: event::MouseButton,
        held: Modifiers,
        terminal: &mut Terminal,
    ) -> Option<Wish> {
        let button = name(button)?;
        if self.reported.contains(&button) {
            self.reported.retain(|&other| other != button);
            terminal.send_mouse(self.event(MouseAction::Release(button), held));
            return None;
        }
        self.drag_button.take_if(|own| *own == button)?;
        match std::mem::take(&mut self.drag) {
            Drag::None => None,
            Drag::Selecting => {
                terminal.selected_text().filter(|text| !text.is_empty()).map(Wish::Copy)
            }
            Drag::OnLink(address) => {
                // Control may have come up a moment before the button.
                let link = self.link(Modifiers::CONTROL, terminal)?;
                (link.address == address).then_some(Wish::Open(address))
            }
        }
    }

    pub fn turn_wheel(
        &mut self,
        delta: MouseScrollDelta,
        held: Modifiers,
        terminal: &mut Terminal,
    ) {
        let notch = f64::from(terminal.window().cell.height) * ROWS_PER_NOTCH as f64;
        let turned = match delta {
            MouseScrollDelta::LineDelta(x, y) => [x.into(), y.into()],
            MouseScrollDelta::PixelDelta(pixels) => [pixels.x / notch, pixels.y / notch],
        };
        let buttons = [
            (MouseButton::WheelLeft, MouseButton::WheelRight),
            (MouseButton::WheelUp, MouseButton::WheelDown),
        ];
        for (axis, (forward, backward)) in buttons.into_iter().enumerate() {
            let total: f64 = self.notches[axis] + turned[axis];
            self.notches[axis] = total.fract();
            for _ in 0..total.abs() as usize {
                self.notch(if total > 0.0 { forward } else { backward }, held, terminal);
            }
        }
    }

    /// Scrolls while a drag is above or below the text, and says when to call again.
    pub fn scroll_under_drag(&mut self, now: Instant, terminal: &mut Terminal) -> Option<Instant> {
        let height = terminal.size().rows as f64 * f64::from(terminal.window().cell.height);
        if self.drag != Drag::Selecting || (0.0..height).contains(&self.place.y) {
            self.next_scroll = None;
        } else if self.next_scroll.is_none_or(|due| now >= due) {
            terminal.scroll(if self.place.y < 0.0 { Scroll::Up(1) } else { Scroll::Down(1) });
            self.extend_selection(terminal);
            self.next_scroll = Some(now + DRAG_SCROLL);
        }
        self.next_scroll
    }

    fn notch(&self, wheel: MouseButton, held: Modifiers, terminal: &mut Terminal) {
        match wheel {
            _ if self.report(MouseAction::Press(wheel), held, terminal) => {}
            MouseButton::WheelUp => terminal.scroll(Scroll::Up(ROWS_PER_NOTCH)),
            MouseButton::WheelDown => terminal.scroll(Scroll::Down(ROWS_PER_NOTCH)),
            _ => {}
        }
    }

    fn start_selection(&mut self, held: Modifiers, now: Instant, terminal: &mut Terminal) {
        let position = self.position(terminal);
        let last = self.click.filter(|&(then, at, _)| at == position && now - then <= CLICK_PAUSE);
        let earlier = last.map_or(0, |(.., earlier)| (earlier + 1) % 3);
        self.click = Some((now, position, earlier));
        let kind = match earlier {
            0 if held.contains(Modifiers::ALT) => SelectionKind::Block,
            0 => SelectionKind::Character,
            1 => SelectionKind::Word,
            _ => SelectionKind::Line,
        };
        terminal.select_at(kind, self.point(terminal), self.side(terminal));
        self.drag = Drag::Selecting;
    }

    fn extend_selection(&self, terminal: &mut Terminal) {
        terminal.extend_selection_to(self.point(terminal), self.side(terminal));
    }

    /// Offers an action to the host, and says whether the host took it.
    fn report(&self, action: MouseAction, held: Modifiers, terminal: &mut Terminal) -> bool {
        let overridden = held.contains(Modifiers::SHIFT) && self.reported.is_empty();
        !overridden && terminal.send_mouse(self.event(action, held))
    }

    fn event(&self, action: MouseAction, held: Modifiers) -> MouseEvent {
        MouseEvent::at_pixel(action, self.place.x as u32, self.place.y as u32, held)
    }

    fn position(&self, terminal: &Terminal) -> Position {
        self.place.position(terminal.window().cell)
    }

    fn point(&self, terminal: &Terminal) -> Point {
        terminal.viewport().point(self.position(terminal))
    }

    /// The half of its cell that the pointer is in. Beside the screen it is the nearer half.
    fn side(&self, terminal: &Terminal) -> Side {
        let (point, cell) = (self.point(terminal), terminal.window().cell);
        // The viewport knows how wide the cells of a double-size row are.
        let edges = [point.col, point.col + 1]
            .map(|col| terminal.viewport().position(Point { col, ..point }).map_or(0, |at| at.col));
        let middle = (edges[0] + edges[1]) as f64 * f64::from(cell.width) / 2.0;
        if self.place.x < middle { Side::Left } else { Side::Right }
    }
}

fn name(button: event::MouseButton) -> Option<MouseButton> {
    Some(match button {
        event::MouseButton::Left => MouseButton::Left,
        event::MouseButton::Middle => MouseButton::Middle,
        event::MouseButton::Right => MouseButton::Right,
        event::MouseButton::Back => MouseButton::Back,
        event::MouseButton::Forward => MouseButton::Forward,
        event::MouseButton::Other(_) => return None,
    })
}

#[cfg(test)]
mod tests {
    use event::MouseButton::{Left, Middle};
    use vt520::Config;

    use super::*;

    struct Desk {
        mouse: Mouse,
        terminal: Terminal,
        held: Modifiers,
        now: Instant,
    }

    impl Desk {
        /// A screen of three rows below one row of history. A cell is 10 by 16 pixels.
        fn new(output: &str, held: Modifiers) -> Self {
            let mut terminal = Terminal::new(Config::new(20, 3)).unwrap();
            terminal.feed(format!("old\r\none two\r\nthree four\r\nfive{output}").as_bytes());
            Self { mouse: Mouse::default(), terminal, held, now: Instant::now() }
        }

        /// Goes to a row, and to so many pixels from the left.
        fn go(&mut self, (row, x): (i32, i32)) {
            let place = Place { x: x.into(), y: (row * 16 + 8).into() };
            self.mouse.move_to(place, self.held, &mut self.terminal);
        }

        fn drag(&mut self, from: (i32, i32), to: (i32, i32)) -> Option<Wish> {
            self.go(from);
            self.mouse.press(Left, self.held, self.now, &mut self.terminal);
            self.go(to);
            self.mouse.scroll_under_drag(self.now, &mut self.terminal);
            self.mouse.release(Left, self.held, &mut self.terminal)
        }
    }

    fn copy(text: &str) -> Option<Wish> {
        Some(Wish::Copy(text.into()))
    }

    #[test]
    fn another_button_does_not_end_a_drag() {
        let mut desk = Desk::new("", Modifiers::NONE);
        desk.go((0, 0));
        desk.mouse.press(Left, desk.held, desk.now, &mut desk.terminal);
        desk.go((0, 30));
        desk.mouse.press(Middle, desk.held, desk.now, &mut desk.terminal);
        assert_eq!(desk.mouse.release(Middle, desk.held, &mut desk.terminal), None);
        desk.go((0, 70));
        assert_eq!(desk.mouse.release(Left, desk.held, &mut desk.terminal), copy("one two"));
    }

    #[test]
    fn quick_clicks_select_nothing_then_a_word_then_a_line() {
        let mut desk = Desk::new("", Modifiers::NONE);
        let wishes = [(); 3].map(|()| desk.drag((0, 55), (0, 55)));
        assert_eq!(wishes, [None, copy("two"), copy("one two")]);
        for _ in 0..2 {
            desk.now += CLICK_PAUSE * 2;
            assert_eq!((desk.drag((0, 55), (0, 55)), desk.terminal.selection()), (None, None));
        }
    }

    #[test]
    fn a_drag_selects_characters_or_with_alt_a_block() {
        assert_eq!(Desk::new("", Modifiers::NONE).drag((0, 12), (1, 28)), copy("ne two\nthr"));
        assert_eq!(Desk::new("", Modifiers::ALT).drag((0, 12), (1, 28)), copy("ne\nhr"));
    }

    #[test]
    fn a_drag_starts_and_ends_at_the_nearer_edge() {
        let drag = |from, to| Desk::new("", Modifiers::NONE).drag((0, from), (0, to));
        assert_eq!([drag(4, 25), drag(5, 24), drag(25, 4)], [copy("one"), copy("n"), copy("one")]);
        assert_eq!([drag(1, 4), drag(6, 14), drag(4, 5)], [None, None, copy("o")]);
    }

    #[test]
    fn a_double_size_cell_has_double_size_halves() {
        assert_eq!(Desk::new("\x1b#6", Modifiers::NONE).drag((2, 9), (2, 49)), copy("fi"));
    }

    #[test]
    fn a_drag_above_the_window_scrolls() {
        assert_eq!(Desk::new("", Modifiers::NONE).drag((0, 28), (-1, -5)), copy("old\none"));
    }

    #[test]
    fn a_tracking_host_gets_the_mouse_unless_shift_is_held() {
        let mut desk = Desk::new("\x1b[?1002;1006h", Modifiers::NONE);
        assert_eq!(desk.drag((0, 2), (0, 28)), None);
        assert_eq!(desk.terminal.take_replies(), b"\x1b[<0;1;1M\x1b[<32;3;1M\x1b[<0;3;1m");
        desk.held = Modifiers::SHIFT;
        assert_eq!(desk.drag((0, 2), (0, 28)), copy("one"));
        assert_eq!(
            desk.mouse.press(Middle, desk.held, desk.now, &mut desk.terminal),
            Some(Wish::Paste)
        );
        assert_eq!(desk.terminal.take_replies(), b"");
    }

    #[test]
    fn a_click_with_control_opens_a_link_and_the_host_hears_nothing_of_it() {
        let mut desk = Desk::new(" http://a.test\x1b[?1002;1006h", Modifiers::CONTROL);
        assert_eq!(desk.drag((2, 60), (2, 90)), Some(Wish::Open("http://a.test".into())));
        assert_eq!(desk.drag((2, 60), (2, 10)), None);
        assert_eq!(desk.terminal.take_replies(), b"");
        assert_eq!(desk.drag((2, 10), (2, 10)), None);
        assert_eq!(desk.terminal.take_replies(), b"\x1b[<16;2;3M\x1b[<16;2;3m");
    }

    #[test]
    fn a_link_needs_control_and_the_pointer_right_on_it() {
        let mut desk = Desk::new(" http://a.test", Modifiers::NONE);
        let has_link = |desk: &Desk, held| desk.mouse.link(held, &desk.terminal).is_some();
        desk.go((3, 60));
        assert!(!has_link(&desk, Modifiers::CONTROL));
        desk.go((2, 60));
        assert!(has_link(&desk, Modifiers::CONTROL) && !has_link(&desk, Modifiers::NONE));
        desk.mouse.leave_window();
        assert!(!has_link(&desk, Modifiers::CONTROL));
    }

    #[test]
    fn the_host_chooses_the_pointer_unless_shift_takes_the_mouse_from_it() {
        let icons = |output| {
            let terminal = Desk::new(output, Modifiers::NONE).terminal;
            [Modifiers::NONE, Modifiers::SHIFT].map(|held| Mouse::icon(None, held, &terminal))
        };
        assert_eq!(icons(""), [CursorIcon::Text; 2]);
        assert_eq!(icons("\x1b]22;watch\x07"), [CursorIcon::Wait; 2]);
        assert_eq!(icons("\x1b[?1000h"), [CursorIcon::Default, CursorIcon::Text]);
        assert_eq!(icons("\x1b[?1000h\x1b]22;grab\x07"), [CursorIcon::Grab, CursorIcon::Text]);
    }

    #[test]
    fn parts_of_a_notch_add_up() {
        let mut desk = Desk::new("", Modifiers::NONE);
        let offsets = [(); 2].map(|()| {
            desk.mouse.turn_wheel(
                MouseScrollDelta::LineDelta(0.0, 0.5),
                desk.held,
                &mut desk.terminal,
            );
            desk.terminal.viewport().offset()
        });
        assert_eq!(offsets, [0, 1]);
    }
}
