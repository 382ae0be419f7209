//! The mouse, the finder and the keyboard's cursor at once, on screens of odd shapes.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use vt520::MouseButton::{Left, Right, WheelUp};
use vt520::frontend::ViMotion::{self, *};
use vt520::frontend::{Finder, Mouse, ViCursor, fit};
use vt520::{Config, HistoryLimit, Modifiers, Permission, Point, Profile, Search, Size, Terminal};

use crate::ms;

/// Among these are pages that are longer and shorter than the screen, and a change of width that
/// leaves the history as it is.
#[rustfmt::skip]
const OUTPUT: [&str; 18] = [
    "a (b", " 世界e\u{301})", "\r\n", "\r\n\r\n\r\n", "http://a.test/long ", "\x1b#6", "\x1b[2J", "\x1b[3J",
    "\x1b[?1049h", "\x1b[?1049l", "\x1b[?1002h", "\x1bc", "\x1b[36t", "\x1b[48*|", "\x1b[24t",
    "\x1b[132$|", "\x1b[80$|", "\x1b[U",
];

#[rustfmt::skip]
const MOTIONS: [ViMotion; 19] = [
    ViMotion::Left, ViMotion::Right, Up, Down, LineStart, FirstNonBlank, LineEnd, NextWord,
    PreviousWord, NextWordEnd, PreviousWordEnd, Bracket, NextParagraph, PreviousParagraph,
    ScreenBottom, PageUp, PageDown, Top, Bottom,
];

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(520),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_cursor_stays_on_the_text_and_the_terminal_whole(
        is_dec: bool,
        steps in prop::collection::vec((0..14, 0..1000_usize, -2..9, -2..9), 1..120),
    ) {
        let profile = if is_dec { Profile::Dec } else { Profile::Xterm };
        let config = Config::new(6, 3).profile(profile).history(HistoryLimit::lines(5));
        let mut terminal = Terminal::new(config.allow(Permission::WindowOps)).unwrap();
        let (term, mut mouse) = (&mut terminal, Mouse::default());
        let (mut cursor, mut finder) = (ViCursor::open(term), Finder::open(term));
        for (now, (step, pick, x, y)) in (0..).map(|count| ms(50 * count)).zip(steps) {
            let held = [Modifiers::NONE, Modifiers::ALT, Modifiers::CONTROL][pick / 3 % 3];
            match step {
                0..4 => term.feed(OUTPUT[pick % OUTPUT.len()].as_bytes()),
                4..7 => cursor.go(term, MOTIONS[pick % MOTIONS.len()]),
                7 => mouse.move_to_cell(term, x, y, held),
                8 => mouse.move_to(term, f64::from(x * 7), f64::from(y * 9), held),
                9 => _ = mouse.press(term, [Left, Right, WheelUp][pick % 3], held, now),
                10 => _ = mouse.release(term, Left, held),
                11 => finder.set_search(term, Some(Search::new(["a", "界"][pick % 2]))),
                12 => finder.find_next(term),
                _ => _ = fit(term, Size::new(x.unsigned_abs() as usize, y.unsigned_abs() as usize)),
            }
            mouse.tick(term, now);
            finder.follow(term);
            let at = cursor.point(term);
            let row = term.line(at.line).unwrap();
            prop_assert_eq!(row.cell(at.col).map(|cell| cell.col()), Some(at.col));
            let before = Point::default()..at;
            prop_assert_eq!(term.ansi_in(before.clone()), term.text_in(before));
            prop_assert_eq!(term.check_invariants(), Ok(()));
        }
    }
}
