//! `--cell`, `--pictures` and `--format png`.

use std::fs;
use std::io::Cursor;
use std::process::Command;

use crate::support::{VT520, replay, replay_json, run, vt520};

/// A decoded PNG.
pub struct Picture {
    pub size: (usize, usize),
    rgb: Vec<u8>,
}

impl Picture {
    pub fn read(file: &[u8]) -> Self {
        let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
        let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
        let info = reader.next_frame(&mut rgb).unwrap();
        reader.finish().unwrap();
        assert_eq!(info.color_type, png::ColorType::Rgb);
        Self { size: (info.width as usize, info.height as usize), rgb }
    }

    pub fn at(&self, x: usize, y: usize) -> [u8; 3] {
        self.rgb.as_chunks().0[y * self.size.0 + x]
    }

    fn printed_by(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Self::read(&output.stdout)
    }

    fn of_replay(options: &str, input: &str) -> Self {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, input).unwrap();
        Self::printed_by(vt520(&format!("replay --format png {options}")).arg(file.path()))
    }
}

#[test]
fn a_png_is_exactly_the_screen() {
    assert_eq!(Picture::of_replay("", "").size, (800, 384));
    assert_eq!(Picture::of_replay("--profile dec", "").size, (800, 384));
    let picture =
        Picture::of_replay("--size 3x2 --cell 7x9", "\x1b[?25l\x1b[2;2H\x1b[48;2;1;2;3m ");
    assert_eq!(picture.size, (21, 18));
    for (x, y) in (0..21).flat_map(|x| (0..18).map(move |y| (x, y))) {
        let is_in_cell = (7..14).contains(&x) && y >= 9;
        assert_eq!(picture.at(x, y), if is_in_cell { [1, 2, 3] } else { [0; 3] }, "{x}, {y}");
    }
}

#[test]
fn text_is_drawn_on_a_machine_without_fonts() {
    let folder = tempfile::tempdir().unwrap();
    let empty = folder.path().join("fonts.conf");
    fs::write(&empty, "<fontconfig></fontconfig>").unwrap();
    let mut command = vt520("run --format png --size 1x1 --cell 20x40 -- printf");
    command.arg(r"\033[?25l\033[38;2;0;255;0mT").env("FONTCONFIG_FILE", &empty);
    let picture = Picture::printed_by(&mut command);
    // The letter has a stem in the middle, and nothing beside that.
    assert_eq!([4, 10, 16].map(|x| picture.at(x, 24)), [[0; 3], [0, 255, 0], [0; 3]]);
}

#[test]
fn pictures_are_drawn_only_on_request() {
    // A sixel of 4 by 6 red pixels.
    let input = "\x1b[?25l\x1bP0;1q\"1;1#1;2;100;0;0#1!4~\x1b\\";
    let shown = Picture::of_replay("--pictures", input);
    assert_eq!([shown.at(3, 5), shown.at(4, 5), shown.at(3, 6)], [[255, 0, 0], [0; 3], [0; 3]]);
    assert_eq!(Picture::of_replay("", input).at(3, 5), [0; 3]);
}

#[test]
fn the_host_is_told_the_cell() {
    let replies = |options| replay_json(options, "\x1b[14t\x1b[16t")["replies"].clone();
    assert_eq!(replies(""), "\x1b[4;384;800t\x1b[6;16;10t");
    assert_eq!(replies("--cell 9x20 --size 10x3"), "\x1b[4;60;90t\x1b[6;20;9t");
    assert_eq!(replies("--cell 9x20 --lock-mode ?2048=set"), "\x1b[4;480;720t\x1b[6;20;9t");
}

#[test]
fn a_bad_cell_or_picture_is_one_line() {
    for cell in ["0x16", "10x0", "10", "10x", "-1x5", "257x16", "1x99999999999", "1.5x2", "1x2x3"] {
        replay(&format!("--cell {cell}"), "").says(2, "from 1x1 to 256x256");
    }
    run("--cell 256x256 --size 256x1", "true").says(2, "65535 pixels");
    assert_eq!(replay("--format png --size 2000x1000", "").says(1, "smaller --cell").out, "");
    replay("--format png --history", "").says(2, "--history");
    let inner = run("--size 200x2", &format!("'{VT520}' replay --format png /dev/null"));
    assert!(inner.code == 2 && inner.out.contains("> FILE.png"), "{inner:?}");
}
