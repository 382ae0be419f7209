//! Pictures as pixels. The text is made of blocks, which are computed and so can be predicted.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use vt520::{Config, PixelSize, Scroll, Terminal};
use vt520_render::{Font, Look, Renderer};

const CELL: PixelSize = PixelSize::new(4, 6);
const COLS: usize = 6;
const ROWS: usize = 4;

const BLACK: u32 = 0x000000;
const RED: u32 = 0xff0000;
const GREEN: u32 = 0x00ff00;
const BLUE: u32 = 0x0000ff;
const WHITE: u32 = 0xffffff;

/// A terminal with a black background and no cursor.
fn terminal(output: &str) -> Terminal {
    let mut terminal = Terminal::new(Config::new(COLS, ROWS).pictures(1 << 20)).unwrap();
    let mut window = terminal.window();
    window.cell = CELL;
    terminal.set_window(window);
    terminal.feed(format!("\x1b]11;#000000\x07\x1b[?25l{output}").as_bytes());
    terminal
}

fn renderer(cell: PixelSize, border: u32) -> Renderer {
    let mut renderer = Renderer::new(Font::built_in());
    renderer.set_cell(cell);
    renderer.set_border(border);
    renderer
}

/// Shows a kitty picture of `width` pixels a line, and leaves the cursor alone.
fn kitty(keys: &str, width: usize, pixels: &[[u8; 4]]) -> String {
    let (height, data) = (pixels.len() / width, STANDARD.encode(pixels.as_flattened()));
    format!("\x1b_Ga=T,C=1,s={width},v={height},{keys};{data}\x1b\\")
}

fn opaque(color: u32) -> [u8; 4] {
    (color << 8 | 0xff).to_be_bytes()
}

/// The lines of pixels that `output` leads to.
fn drawn_with(mut renderer: Renderer, output: &str) -> Vec<Vec<u32>> {
    renderer.draw(&terminal(output).frame()).unwrap();
    renderer.pixels().chunks(renderer.size().width as usize).map(Vec::from).collect()
}

fn drawn(output: &str) -> Vec<Vec<u32>> {
    drawn_with(renderer(CELL, 0), output)
}

/// Blending may round either way.
#[track_caller]
fn assert_near(pixel: u32, expected: [u8; 3]) {
    let [_, rgb @ ..] = pixel.to_be_bytes();
    assert!(rgb.iter().zip(expected).all(|(got, own)| got.abs_diff(own) <= 1), "{rgb:?}");
}

#[test]
fn each_pixel_lands_on_one_pixel_inside_the_border() {
    let sixel = "\x1bP9;1q#1;2;100;0;0@#2;2;0;100;0A\x1b\\".to_owned();
    for picture in [sixel, kitty("z=0", 2, &[opaque(RED), [0; 4], [0; 4], opaque(GREEN)])] {
        let lines = drawn_with(renderer(CELL, 3), &format!("\x1b[2;3H{picture}"));
        assert_eq!((lines[9][11], lines[10][12]), (RED, GREEN));
        assert_eq!(lines.concat().iter().filter(|&&pixel| pixel != BLACK).count(), 2);
    }
}

#[test]
fn the_layers_lie_among_the_backgrounds_and_the_text() {
    // The first cell has white text on its left and blue on its right. The second is empty.
    let text = "\x1b[38;2;255;255;255;48;2;0;0;255m▌";
    for (z, expected) in [(0, [RED; 3]), (-1, [WHITE, RED, RED]), (i32::MIN, [WHITE, BLUE, RED])] {
        let line = &drawn(&(kitty(&format!("c=2,r=1,z={z}"), 1, &[opaque(RED)]) + text))[2];
        assert_eq!([line[0], line[3], line[5]], expected, "z={z}");
    }
}

#[test]
fn a_sixel_covers_older_text_and_only_the_cursor_covers_it() {
    let output = "\x1b]12;#00ff00\x07\x1b[38;2;255;255;255m██\r\x1bP9;1q#1;2;100;0;0!8B\x1b\\";
    let lines = drawn(output);
    assert_eq!([lines[0][0], lines[1][7], lines[2][7]], [RED, RED, WHITE]);
    assert_eq!(drawn(&format!("{output}\x1b[?25h\x1b[6 q"))[0][0], GREEN);
}

#[test]
fn alpha_blends_from_back_to_front() {
    let layers = kitty("z=2", 1, &[[0, 0, 255, 51]]) + &kitty("z=1", 1, &[[255, 0, 0, 85]]);
    // A third of red over black is 85, and four fifths of that are left under a fifth of blue.
    assert_near(drawn(&layers)[0][0], [68, 0, 51]);
}

#[test]
fn an_enlarged_part_repeats_its_pixels_and_takes_none_from_outside() {
    let lines = drawn(&kitty("x=1,w=2,c=2,r=2", 4, &[WHITE, RED, GREEN, WHITE].map(opaque)));
    for line in &lines[..12] {
        assert_eq!(line[..9], [RED, RED, RED, RED, GREEN, GREEN, GREEN, GREEN, BLACK]);
    }
    assert_eq!(lines[12][0], BLACK);
}

#[test]
fn a_shrunk_picture_shows_the_mean_and_transparent_colour_does_not_bleed() {
    let stripes =
        |other: [u8; 4]| drawn(&kitty("c=1,r=1", 8, &[[200, 0, 0, 255], other].repeat(4)))[0][0];
    assert_near(stripes([0, 100, 0, 255]), [100, 50, 0]);
    assert_near(stripes([0, 255, 0, 0]), [100, 0, 0]);
}

#[test]
fn pictures_that_lie_more_than_two_deep_are_not_smoothed() {
    let stripes = kitty("c=6,r=1", 48, &[RED, GREEN].map(opaque).repeat(24));
    assert_near(drawn(&stripes.repeat(2))[0][0], [128, 128, 0]);
    assert!(matches!(drawn(&stripes.repeat(3))[0][0], RED | GREEN));
}

#[test]
fn a_picture_grows_with_the_cells() {
    let lines =
        drawn_with(renderer(PixelSize::new(8, 12), 0), &kitty("z=0", 2, &[RED, GREEN].map(opaque)));
    assert_eq!(lines[1][..5], [RED, RED, GREEN, GREEN, BLACK]);
    assert_eq!(lines[2][0], BLACK);
}

#[test]
fn a_picture_keeps_its_size_on_double_size_rows() {
    let picture =
        kitty("c=1,r=3", 2, &[RED, GREEN, BLUE, WHITE, GREEN, RED, WHITE, BLUE].map(opaque));
    let sizes = "\x1b#6\n\x1b#3\n\x1b#4\x1b[H";
    assert_eq!(drawn(&format!("{sizes}{picture}")), drawn(&picture));
}

#[test]
fn a_placeholder_shows_its_background_and_no_glyph() {
    let picture = kitty("U=1,i=1,c=1,r=1", 4, &[opaque(RED), [0; 4], [0; 4], [0; 4]].repeat(6));
    for line in &drawn(&format!("{picture}\x1b[31;48;2;0;0;255m\u{10eeee}\u{305}"))[..6] {
        assert_eq!(line[..5], [RED, BLUE, BLUE, BLUE, BLACK]);
    }
}

#[test]
fn painting_the_damage_gives_the_same_pixels_as_painting_all() {
    let pixels = [opaque(RED), [0, 255, 0, 99], [0; 4], opaque(BLUE), opaque(WHITE), opaque(RED)];
    let steps = [
        kitty("i=1,p=1,c=3,r=3", 2, &pixels),
        kitty("i=2,z=-1,c=5,r=7,Y=1", 3, &pixels),
        kitty("i=3,P=1,Q=1,H=2,V=-1,r=2", 1, &pixels),
        "\x1bP;1q#1~T~i!9N-#2!14v\x1b\\".into(),
        "\x1b_Ga=p,i=1,p=1,c=2,r=2\x1b\\".into(),
        "\x1b_Ga=d,d=c\x1b\\".into(),
    ];
    let controls = [
        "\n\n",
        "\x1b[H\x1bM",
        "\x1b[2;3H\x1b[42m▚",
        "\x1b[L",
        "\x1b[2;4r\x1b[S\x1b[r",
        "\x1b#6",
        "\x1b[K",
    ];
    let (mut terminal, mut kept, mut fresh) =
        (terminal("\x1b[?25h"), renderer(CELL, 2), renderer(CELL, 2));
    let mut frame = terminal.frame();
    let (window, mut look) = (PixelSize::new(28, 28), Look::default());
    (look.focused, look.blinking_cursor) = (true, true);
    let mut scrolls = 0;
    // The lengths of the two lists have no common factor, so every pair comes up.
    let pairs =
        steps.iter().cycle().zip(controls.iter().cycle()).take(steps.len() * controls.len());
    for (index, output) in pairs.flat_map(|(step, control)| [&step[..], control]).enumerate() {
        terminal.feed(output.as_bytes());
        terminal.scroll(if index % 5 == 4 { Scroll::Up(1) } else { Scroll::Bottom });
        let damage = terminal.refresh_frame(&mut frame);
        scrolls += usize::from(damage.scroll().is_some());
        kept.update(&frame, &damage, window, look.clone());
        fresh.draw(&frame).unwrap();
        assert!(kept.pixels() == fresh.pixels(), "after step {index}: {output:?}");
    }
    assert!(scrolls > 0);
}
