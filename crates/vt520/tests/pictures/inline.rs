//! iTerm2's inline pictures, by its page "Inline Images Protocol".

use std::iter;
use std::time::Duration;

use vt520::{Config, Event, Extent, PictureSource, PixelSize, Terminal};

use crate::support::*;

fn showing(cols: usize, rows: usize) -> Config {
    config(cols, rows).iterm2_pictures(true)
}

pub fn file(keys: &str, data: &[u8]) -> String {
    format!("\x1b]1337;File={keys}:{}\x07", base64(data))
}

pub fn inline(keys: &str, rows: &str) -> String {
    file(&format!("name=YQ==;inline=1;{keys}"), &png_of(rows))
}

/// A terminal after `input`, which must do the same in one piece and byte by byte.
#[track_caller]
fn shown(cols: usize, rows: usize, input: &str) -> Terminal {
    let [mut whole, mut cut] = [(); 2].map(|()| start(showing(cols, rows)));
    assert_eq!(whole.ask(input), "");
    input.bytes().for_each(|byte| cut.feed(&[byte]));
    assert!(whole.snapshot() == cut.snapshot());
    whole
}

fn unknown_strings(term: &mut Terminal) -> Vec<String> {
    let body = |event| match event {
        Event::UnknownString { body, .. } => String::from_utf8(body).unwrap(),
        other => panic!("{other:?}"),
    };
    iter::from_fn(|| term.poll_event()).map(body).collect()
}

#[test]
fn they_stay_the_embedders_until_it_turns_them_on() {
    let input = inline("", "r");
    for config in [config(4, 2), Config::new(4, 2).iterm2_pictures(true)] {
        let mut term = start(config);
        term.ask(&input);
        assert_eq!((term.pixels(), term.at()), ("".into(), (1, 1)));
        assert_eq!(unknown_strings(&mut term), [&input[2..input.len() - 1]]);
    }
    assert_eq!(shown(4, 2, &input).poll_event(), None);
}

#[test]
fn a_download_is_never_shown_and_stays_the_embedders() {
    let parts = ["MultipartFile=name=YQ==", "FilePart=QQ==", "FileEnd"]
        .map(|it| format!("\x1b]1337;{it}\x07"));
    let mut term =
        shown(4, 2, &(file("inline=0", &png_of("r")) + &file("", b"a") + &parts.concat()));
    assert_eq!((term.pixels(), unknown_strings(&mut term).len()), ("".into(), 5));
}

#[test]
fn a_picture_has_its_own_size_and_leaves_the_cursor_after_its_last_row() {
    let mut term = shown(4, 3, &format!("a{}b", inline("", "rgb/rrr/rrr/rrr/rrr/rrr/yyy")));
    assert_eq!(term.pixels(), "..rgb/..rrr/..rrr/..rrr/..rrr/..rrr/..yyy");
    assert_eq!((term.text(), term.ask("")), ("a/   b".into(), "".into()));
}

#[test]
fn a_size_is_in_cells_pixels_or_per_cent_and_keeps_the_shape_unless_told_not_to() {
    let size = |keys: &str| {
        let term = shown(10, 10, &inline(keys, "rg"));
        let target = term.viewport().tiles().next().unwrap().target(CELL);
        (target.width, target.height)
    };
    assert_eq!(size("width=auto;height=auto"), (2, 1));
    assert_eq!(size("width=4"), (8, 4));
    assert_eq!(size("height=1"), (12, 6));
    assert_eq!(size("width=6px"), (6, 3));
    assert_eq!(size("width=50%"), (10, 5));
    assert_eq!(size("width=8;height=3px"), (6, 3));
    assert_eq!(size("width=8;height=3px;preserveAspectRatio=0"), (16, 3));
    // ranger sends this.
    assert_eq!(size("width=8px;preserveAspectRatio=0"), (8, 4));
    assert_eq!(size("width=99999999999"), (20, 10));
    assert_eq!(size("width=0;height=-1"), (2, 1));
}

#[test]
fn it_scrolls_the_text_unless_it_leaves_the_cursor_alone() {
    let tall =
        |keys: &str| inline(&format!("width=1;height=3;preserveAspectRatio=0;{keys}"), "r/g/b");
    let term = shown(4, 3, &format!("a\r\nb\r\n{}", tall("")));
    assert_eq!((term.cells(), term.at(), term.history().len()), ("r/g/b".into(), (3, 2), 2));
    let term = shown(4, 3, &format!("a\r\n{}", tall("doNotMoveCursor=1")));
    assert_eq!((term.cells(), term.at(), term.text()), ("/r/g".into(), (2, 1), "a".into()));
}

#[test]
fn it_belongs_to_its_cells() {
    let input = "wxyz\r".to_owned() + &inline("width=3;height=1;preserveAspectRatio=0", "rgb");
    let mut term = shown(4, 2, &input);
    assert_eq!((term.cells(), term.text()), ("rgb".into(), "   z".into()));
    term.ask(&format!("\x1b[2Gx\r{}", sixel_cells("..")));
    assert_eq!(term.cells(), "r.b");
    term.ask("\x1b[H\x1b[K");
    assert_eq!(term.picture_bytes(), 0);
}

#[test]
fn text_after_one_that_reaches_the_edge_wraps() {
    let term = shown(4, 2, &(inline("width=100%;height=1;preserveAspectRatio=0", "r") + "a"));
    assert_eq!((term.cells(), term.text()), ("rrrr".into(), "/a".into()));
}

#[test]
fn it_may_come_in_parts_that_are_cut_or_padded_anywhere() {
    let png = png_of("rg/by");
    let cut: Vec<String> =
        base64(&png).as_bytes().chunks(7).map(|it| str::from_utf8(it).unwrap().into()).collect();
    for parts in [cut, png.chunks(5).map(base64).collect()] {
        let parts: String =
            parts.iter().map(|it| format!("\x1b]1337;FilePart={it}\x1b\\")).collect();
        let input = format!("\x1b]1337;MultipartFile=inline=1\x07{parts}\x1b]1337;FileEnd\x07");
        assert_eq!(shown(4, 2, &input).pixels(), "rg/by");
    }
}

#[test]
fn it_is_not_held_to_the_limit_of_strings_and_may_have_line_breaks() {
    let text = base64(&png_of("rg"));
    let input = format!("\x1b]1337;File=inline=1:{}\r\n{}\x1b\\", &text[..9], &text[9..]);
    let mut term = start(showing(4, 2).string_limit(30));
    term.ask(&input);
    assert_eq!(term.pixels(), "rg");
}

#[test]
fn one_that_is_broken_cancelled_or_endless_is_dropped_and_the_terminal_goes_on() {
    let whole = inline("", "r");
    for bad in [
        whole.replace("iVBORw0KGgo", "iVBORw0KGgo*"),
        whole.replace('\x07', "\x18"),
        file("inline=1", b"\x89PNGx"),
    ] {
        let term = shown(4, 2, &(bad + "a" + &inline("", "g")));
        assert_eq!((term.cells(), term.text()), (".g".into(), "a".into()));
    }
    let mut term = start(showing(4, 2).pictures(2000));
    term.ask(&("\x1b]1337;File=inline=1:".to_owned() + &"A".repeat(1 << 20)));
    assert!(term.snapshot().len() < 10_000);
    term.ask("\x07a");
    assert_eq!((term.text(), term.picture_bytes()), ("a".into(), 0));
}

#[test]
fn a_snapshot_may_be_taken_at_any_byte() {
    let input = inline("width=2", "rg");
    for cut in 0..=input.len() {
        let mut term = start(showing(4, 2));
        term.ask(&input[..cut]);
        let mut copy = Terminal::restore(&term.snapshot(), &showing(4, 2)).unwrap();
        copy.ask(&input[cut..]);
        assert_eq!(copy.pixels(), "rrgg/rrgg", "{cut}");
    }
}

#[test]
fn the_embedder_decodes_other_formats_without_any_permission() {
    let mut term = start(showing(4, 2));
    serving(&mut term, &(file("inline=1", b"GIF89a") + "a"), |term| {
        let request = term.picture_request().unwrap();
        assert_eq!((request.source(), request.data()), (PictureSource::Encoded, &b"GIF89a"[..]));
        let frames = ["r", "g"].map(|letter| (raw(letter).1, Duration::from_secs(1)));
        term.answer_picture_with_pixels(PixelSize::new(1, 1), frames);
    });
    assert_eq!((term.pixels(), term.text()), ("r".into(), " a".into()));
    for expected in ["g", "r"] {
        term.pass_time(term.time_to_next_change().unwrap());
        assert_eq!(term.pixels(), expected);
    }
    assert!(term.export_html(Extent::Screen).contains("data:image/png"));
}

#[test]
fn wrong_pixels_are_a_refusal_and_endless_frames_end_at_the_quota() {
    let answered = |size: PixelSize, pixels: Vec<u8>| {
        let mut term = start(showing(4, 2).pictures(2000));
        let frames = iter::repeat((pixels, Duration::ZERO));
        serving(&mut term, &file("inline=1", b"x"), |term| {
            term.answer_picture_with_pixels(size, frames.clone())
        });
        term.picture_bytes()
    };
    assert_eq!(answered(PixelSize::new(1, 1), vec![0; 3]), 0);
    assert_eq!(answered(PixelSize::new(0, 1), vec![]), 0);
    assert_eq!(answered(PixelSize::new(u32::MAX, u32::MAX), vec![]), 0);
    assert_eq!(answered(PixelSize::new(1, 1), vec![0; 4]), 64 + 7 * 260);
}
