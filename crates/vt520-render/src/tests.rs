//! Frames as pixels. Most use blocks and lines, which are computed and so can be predicted.

use std::ops::Range;

use vt520::{Config, PixelSize, Point, Scroll, SelectionKind, Terminal};

use crate::canvas::Canvas;
use crate::{Error, Font, Look, Renderer};

const CELL: PixelSize = PixelSize::new(4, 8);
const BORDER: usize = 4;

fn painter() -> Renderer {
    let mut renderer = Renderer::new(Font::built_in());
    renderer.set_cell(CELL);
    renderer.set_border(BORDER as u32);
    renderer
}

/// The window that just holds the screen and the status line.
fn window_for(terminal: &Terminal) -> PixelSize {
    let rows = terminal.size().rows + usize::from(terminal.viewport().status_line().is_some());
    let length = |cells: usize, unit: u32| (cells as u32) * unit + 2 * BORDER as u32;
    PixelSize::new(length(terminal.size().cols, CELL.width), length(rows, CELL.height))
}

fn lines(renderer: &Renderer, ys: Range<usize>) -> &[u32] {
    let width = renderer.size().width as usize;
    &renderer.pixels()[ys.start * width..ys.end * width]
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
fn painted(terminal: &mut Terminal, window: PixelSize, look: Look) -> Renderer {
    let (frame, mut painter) = (terminal.frame(), painter());
    painter.update(&frame, &frame.damage_since(&frame), window, look);
    painter
}

/// Every second line of a frame's cells: `.` is the background, `r` is red and `#` is any other.
fn sketch(cols: usize, rows: usize, output: &str, look: Look) -> Vec<String> {
    let mut terminal = terminal(cols, rows, output);
    let window = window_for(&terminal);
    let painter = painted(&mut terminal, window, look);
    let background = lines(&painter, 0..1)[0];
    let dot = |&pixel: &u32| match pixel {
        0xff0000 => 'r',
        _ if pixel == background => '.',
        _ => '#',
    };
    let line = |y| {
        lines(&painter, y..y + 1)[BORDER..][..cols * CELL.width as usize].iter().map(dot).collect()
    };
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
        (0..16).find(|&y| lines(&painter, y..y + 1)[BORDER] != lines(&painter, 0..1)[0])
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
    let (mut frame, window) = (terminal.frame(), window_for(&terminal));
    let mut painter = painted(&mut terminal, window, look(true));
    let mut bands_after = |output: &[u8]| {
        terminal.feed(output);
        let damage = terminal.refresh_frame(&mut frame);
        painter.update(&frame, &damage, window, look(true))
    };
    assert!(bands_after(b"").is_empty());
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
            for band in kept.update(&frame, &damage, window, look) {
                shown.put_lines(band.start, lines(&kept, band));
            }
            assert!(shown.lines(0..window.height as usize) == fresh.pixels(), "step {step}");
        }
    }
}

/// A still picture of one row, with the cursor hidden.
fn still(cols: usize, cell: PixelSize, output: &str) -> Renderer {
    let mut renderer = Renderer::new(Font::built_in());
    renderer.set_cell(cell);
    renderer.draw(&terminal(cols, 1, &format!("\x1b[?25l{output}")).frame()).unwrap();
    renderer
}

/// The columns and the lines of pixels that are not black.
fn inked(renderer: &Renderer) -> (Range<usize>, Range<usize>) {
    let width = renderer.size().width as usize;
    let lit = || (0..renderer.pixels().len()).filter(|&at| renderer.pixels()[at] != 0);
    let span = |of: &dyn Fn(usize) -> usize| {
        lit().map(of).min().unwrap()..lit().map(of).max().unwrap() + 1
    };
    (span(&|at| at % width), span(&|at| at / width))
}

#[test]
fn the_font_is_fitted_to_any_cell() {
    for (width, height) in [(10, 16), (10, 20), (8, 30), (30, 12), (64, 128)] {
        let renderer = still(3, PixelSize::new(width, height), " H");
        assert_eq!(renderer.size(), PixelSize::new(3 * width, height));
        let (width, height, (xs, ys)) = (width as usize, height as usize, inked(&renderer));
        assert!(xs.start >= width && xs.end <= 2 * width, "{xs:?} in {width}x{height}");
        assert!(ys.start > 0 && ys.end < height, "{ys:?} in {width}x{height}");
        assert!(2 * xs.len() > width || 2 * ys.len() > height, "too small in {width}x{height}");
    }
}

#[test]
fn the_built_in_font_has_four_styles_and_many_scripts() {
    // U+10FFFD is for private use, so it shows what a missing character looks like.
    let texts = ["\u{10fffd}", "g", "\x1b[1mg", "\x1b[3mg", "\x1b[1;3mg", "ж", "λ", "→", "⣿"];
    let all = texts.map(|text| still(1, PixelSize::new(10, 20), text).pixels().to_vec());
    for (index, one) in all.iter().enumerate() {
        assert!(!all[..index].contains(one), "{:?}", texts[index]);
    }
}

#[test]
fn everything_can_be_drawn_in_the_smallest_cells() {
    let shapes: String = ('─'..='▟').chain("a漢␦⎺\u{e0b0}\u{10fffd}".chars()).collect();
    let output = format!("\x1b#6\x1b[9;53m{shapes}\x1b[4:2m \x1b[4:3m \x1b[4:4m \x1b[?25h");
    for (width, height) in [(0, 0), (1, 1), (1, 9), (9, 1), (2, 2)] {
        let size = still(400, PixelSize::new(width, height), &output).size();
        assert_eq!(size, PixelSize::new(400 * width.max(1), height.max(1)));
    }
    let mut renderer = painter();
    for size in [f32::NAN, -1.0, 0.0] {
        renderer.set_font_size(size);
        assert_eq!(renderer.cell(), PixelSize::new(1, 2));
    }
}

#[test]
fn a_picture_that_is_too_large_is_refused() {
    let mut renderer = Renderer::new(Font::built_in());
    assert_eq!(renderer.draw(&terminal(2000, 1000, "").frame()), Err(Error::TooLarge));
}

#[test]
fn an_update_after_a_still_picture_or_a_new_setting_paints_everything() {
    let (frame, mut renderer) = (terminal(2, 1, "").frame(), painter());
    renderer.draw(&frame).unwrap();
    let update = |renderer: &mut Renderer| {
        let bands =
            renderer.update(&frame, &frame.damage_since(&frame), renderer.size(), look(true));
        bands.iter().map(Range::len).sum::<usize>()
    };
    assert_eq!([update(&mut renderer), update(&mut renderer)], [16, 0]);
    renderer.set_border(0);
    assert_eq!(update(&mut renderer), 16);
}

#[test]
fn the_zero_has_the_shape_that_the_host_chose() {
    // How many strokes the line through the middle of a zero crosses, and one a little above that.
    let strokes = |choice: u8| {
        let mut renderer = Renderer::new(Font::built_in());
        renderer.set_cell(PixelSize::new(60, 120));
        renderer.draw(&terminal(1, 1, &format!("\x1b[?25l\x1b[{choice},{{0")).frame()).unwrap();
        let count = |y: usize| {
            let runs = lines(&renderer, y..y + 1).chunk_by(|one, next| (*one == 0) == (*next == 0));
            runs.filter(|run| run[0] != 0).count()
        };
        let inked: Vec<usize> = (0..120).filter(|&y| count(y) > 0).collect();
        let middle = inked[inked.len() / 2];
        [count(middle), count(middle - inked.len() / 8)]
    };
    assert_eq!([1, 2, 3].map(strokes), [[2, 2], [3, 3], [3, 2]]);
}

/// The pixels that are not black when `output` is drawn in two cells of 20 by 40.
fn lit_pixels(config: Config, output: &str) -> Vec<bool> {
    let (mut terminal, mut renderer) =
        (Terminal::new(config).unwrap(), Renderer::new(Font::built_in()));
    terminal.feed(output.as_bytes());
    renderer.set_cell(PixelSize::new(20, 40));
    renderer.draw(&terminal.frame()).unwrap();
    renderer.pixels().iter().map(|&pixel| pixel != 0).collect()
}

#[test]
fn a_mark_adds_to_its_letter_and_does_not_shrink_it() {
    for (letter, mark) in [("\x1b[3mx", '\u{301}'), ("a", '\u{336}'), ("a", '\u{332}')] {
        let [alone, marked] = [String::new(), mark.into()]
            .map(|mark| lit_pixels(Config::new(2, 1), &format!("\x1b[?25l{letter}{mark}")));
        assert!(
            alone != marked && alone.iter().zip(marked).all(|(&alone, marked)| marked || !alone)
        );
    }
}

#[test]
fn a_wide_block_fills_both_its_columns() {
    let config = Config::new(2, 1).ambiguous_is_wide(true);
    assert_eq!(lit_pixels(config, "\x1b[?25l█"), [true; 40 * 40]);
}

#[test]
fn a_block_cursor_shows_the_overline_of_its_cell() {
    let pixels = lit_pixels(Config::new(2, 1), "\x1b[53m \r");
    assert_eq!((pixels[10], pixels[20 * 40 + 10]), (false, true));
}
