//! Frames painted without font files: blocks and lines are computed, and a letter is a box.

use vt520::{Config, Point, Scroll, SelectionKind, Terminal};

use super::font::Metrics;
use super::*;
use crate::layout::BORDER;

const CELL: CellSize = CellSize { width: 4, height: 8 };

fn painter() -> Painter {
    Painter::new(Font::without_faces(Metrics { cell: CELL, baseline: 6, stroke: 1 }))
}

fn look(shown: bool) -> Look {
    Look { focused: true, blinking_text: shown, blinking_cursor: shown, preedit: String::new() }
}

fn terminal(cols: usize, rows: usize, output: &str) -> Terminal {
    let mut terminal = Terminal::new(Config::new(cols, rows)).unwrap();
    terminal.feed(output.as_bytes());
    terminal
}

/// Paints the terminal's screen with a new painter.
fn painted(terminal: &mut Terminal, window: PixelSize, look: Look) -> Painter {
    let (frame, mut painter) = (terminal.frame(), painter());
    painter.paint(&frame, &frame.damage_since(&frame), window, look);
    painter
}

/// Every second line of a frame's cells: `.` is the background, `r` is red and `#` is any other.
fn sketch(cols: usize, rows: usize, output: &str, look: Look) -> Vec<String> {
    let mut terminal = terminal(cols, rows, output);
    let window = CELL.window_for(&terminal);
    let painter = painted(&mut terminal, window, look);
    let background = painter.canvas.lines(0..1)[0];
    let dot = |&pixel: &u32| match pixel {
        0xff0000 => 'r',
        _ if pixel == background => '.',
        _ => '#',
    };
    let line =
        |y| painter.canvas.lines(y..y + 1)[BORDER..][..cols * CELL.width].iter().map(dot).collect();
    (BORDER..window.height as usize - BORDER).skip(1).step_by(2).map(line).collect()
}

#[test]
fn double_size_rows_are_magnified() {
    let output = "\x1b[?25l\x1b#6▚\r\n\x1b#3▚\r\n\x1b#4▚";
    let (left, right) = ("####....", "....####");
    let expected = [left, left, right, right, left, left, left, left, right, right, right, right];
    assert_eq!(sketch(2, 3, output, look(true)), expected);
}

#[test]
fn the_status_line_is_below_the_screen() {
    let output = "\x1b[?25l\x1b[2$~\x1b[1$}\x1b[91m▄";
    assert_eq!(sketch(1, 1, output, look(true))[4..], ["....", "....", "rrrr", "rrrr"]);
}

#[test]
fn lines_are_drawn_over_through_and_under() {
    let output = "\x1b[?25l\x1b[4;58;5;9m \x1b[0;8;4m█";
    assert_eq!(sketch(2, 1, output, look(true)), ["........", "........", "........", "rrrr...."]);
    let [plain, over, through] = ["", "\x1b[53m", "\x1b[9m"].map(|rendition| {
        let mut terminal = terminal(2, 1, &format!("{rendition} "));
        let painter = painted(&mut terminal, PixelSize::new(16, 16), look(true));
        (0..16).find(|&y| painter.canvas.lines(y..y + 1)[BORDER] != painter.canvas.lines(0..1)[0])
    });
    assert_eq!((plain, over, through), (None, Some(BORDER), Some(BORDER + 4)));
}

#[test]
fn the_cursor_has_its_shape_and_covers_a_wide_character() {
    let shape = |style: u8, look| sketch(2, 1, &format!("\x1b[8m漢\r\x1b[{style} q"), look);
    assert_eq!(shape(2, look(false)), ["########"; 4]);
    assert_eq!(shape(1, look(false)), ["........"; 4]);
    assert_eq!(shape(4, look(true)), ["........", "........", "........", "########"]);
    assert_eq!(shape(6, look(true)), ["##......"; 4]);
    assert_eq!(shape(1, Look::default()), ["#......#", "#......#", "#......#", "########"]);
}

#[test]
fn the_cursor_shows_on_reverse_video() {
    assert_eq!(sketch(2, 1, "\x1b[7m  \r", look(true)), ["....####"; 4]);
}

#[test]
fn composed_text_stands_at_the_cursor() {
    let composing = Look { preedit: "▌".into(), ..look(true) };
    assert_eq!(sketch(3, 1, " ", composing), ["......##...."; 4]);
}

#[test]
fn a_scroll_moves_pixels_and_paints_only_the_new_row() {
    let mut terminal = terminal(4, 3, "\x1b[?25la\r\nb\r\nc");
    let (mut frame, window) = (terminal.frame(), CELL.window_for(&terminal));
    let mut painter = painted(&mut terminal, window, look(true));
    let mut bands_after = |output: &[u8]| {
        terminal.feed(output);
        let damage = terminal.refresh_frame(&mut frame);
        painter.paint(&frame, &damage, window, look(true))
    };
    assert_eq!(bands_after(b""), []);
    assert_eq!(bands_after(b"\r\nd"), [4..20, 20..28]);
}

#[test]
fn showing_only_what_changed_gives_the_true_picture() {
    #[rustfmt::skip]
    let outputs = [
        "\r\n▚▞", "\r\n\x1b[5m█▌\x1b[m", "\x1b[31;44m┼─\x1b[m\r\n", "\x1b[H\x1bM", "\x1b[2;4r\x1b[4H\n",
        "\x1b[r\x1b[9H\n\n", "\x1b#6漢", "\x1b[L", "\x1b[2$~\x1b[1$}▀\x1b[$}", "\x1b[?5h", "\x1b[?5l\x1b[$~",
    ];
    // The second window is too small for the screen.
    for window in [PixelSize::new(50, 70), PixelSize::new(21, 31)] {
        let (mut terminal, mut kept, mut shown) =
            (terminal(8, 6, ""), painter(), Canvas::default());
        let mut frame = terminal.frame();
        shown.reset(window.width as usize, window.height as usize, vt520::Rgb::default());
        for step in 0..400_usize {
            match step * step % 397 % 15 {
                11 => terminal.scroll(Scroll::Up(2)),
                12 | 13 => terminal.scroll(Scroll::Bottom),
                14 => terminal
                    .select(SelectionKind::Line, Point { line: terminal.lines().end - 2, col: 0 }),
                index => terminal.feed(outputs[index].as_bytes()),
            }
            let (look, damage) = (look(step % 5 < 3), terminal.refresh_frame(&mut frame));
            let fresh = painted(&mut terminal.clone(), window, look.clone());
            for band in kept.paint(&frame, &damage, window, look) {
                shown.put_lines(band.start, kept.canvas.lines(band));
            }
            assert!(shown == fresh.canvas, "step {step}");
        }
    }
}
