//! The streams: nine that are generated for a 120x40 screen, and recordings of real programs.

use std::fmt::Write;
use std::ops::RangeInclusive;
use std::path::Path;
use std::{fs, io};

use fastrand::Rng;

pub const COLS: usize = 120;
pub const ROWS: usize = 40;

const RECORDINGS: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/vt520-cli/tests/recordings");

pub struct Stream {
    pub name: String,
    pub bytes: Vec<u8>,
    pub is_recording: bool,
}

/// Appends the next piece of a stream.
type Piece = fn(&mut Text) -> std::fmt::Result;

/// Each stream's name, what it begins with, and its pieces.
const GENERATED: [(&str, &str, Piece); 9] = [
    ("plain_log", "", plain_log),
    ("short_lines", "", short_lines),
    ("colour_log", "", colour_log),
    ("truecolour_cells", "\x1b[?1049h", truecolour_cells),
    ("editor_redraw", "\x1b[?1049h", editor_redraw),
    ("cursor_jumps", "\x1b[?1049h", cursor_jumps),
    ("region_scroll", "\x1b[?1049h\x1b[2;39r", region_scroll),
    ("world_text", "", world_text),
    ("emoji_marks", "\x1b[?2027h", emoji_marks),
];

/// All streams, each of about `bytes`. A recording is repeated to that length.
pub fn all(seed: u64, bytes: usize) -> io::Result<Vec<Stream>> {
    let mut streams: Vec<Stream> =
        GENERATED.iter().map(|(name, ..)| generate(name, seed, bytes)).collect();
    let mut paths =
        fs::read_dir(RECORDINGS)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "vt"));
    paths.sort();
    for path in paths {
        streams.push(recording(&path, bytes)?);
    }
    Ok(streams)
}

fn recording(path: &Path, bytes: usize) -> io::Result<Stream> {
    let once = fs::read(path)?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy().into();
    Ok(Stream { name, bytes: once.repeat(bytes.div_ceil(once.len())), is_recording: true })
}

pub fn generate(name: &str, seed: u64, bytes: usize) -> Stream {
    let (_, start, piece) =
        GENERATED.iter().find(|(own, ..)| *own == name).expect("a stream's name");
    let mut rng = Rng::with_seed(seed);
    let mut text = Text { out: start.to_string(), counter: rng.usize(..1000), rng };
    while text.out.len() < bytes {
        piece(&mut text).expect("writing to a string");
    }
    Stream { name: name.into(), bytes: text.out.into(), is_recording: false }
}

struct Text {
    out: String,
    rng: Rng,
    counter: usize,
}

type Alphabet = [RangeInclusive<char>];

const LOWER: &Alphabet = &['a'..='z'];

impl Text {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn letter(&mut self, alphabet: &Alphabet) -> char {
        let len =
            |range: &RangeInclusive<char>| *range.end() as usize + 1 - *range.start() as usize;
        let index = self.rng.usize(..alphabet.iter().map(len).sum::<usize>());
        let mut rest = index;
        for range in alphabet {
            if let Some(letter) = range.clone().nth(rest) {
                return letter;
            }
            rest -= len(range);
        }
        unreachable!("{index} is within the alphabet")
    }

    /// Words of 2 to 10 letters, cut off at a length in `lengths`.
    fn words(&mut self, lengths: RangeInclusive<usize>, alphabet: &Alphabet) {
        let mut left_in_word = self.rng.usize(2..=10);
        for _ in 0..self.rng.usize(lengths) {
            let next = if left_in_word == 0 { ' ' } else { self.letter(alphabet) };
            left_in_word = left_in_word.checked_sub(1).unwrap_or_else(|| self.rng.usize(2..=10));
            self.out.push(next);
        }
    }
}

/// `cat` of a log: lines of 10 to 160 characters, some of which wrap.
fn plain_log(text: &mut Text) -> std::fmt::Result {
    text.words(10..=160, LOWER);
    text.out.write_str("\r\n")
}

/// `seq`: the cost of a scroll into history.
fn short_lines(text: &mut Text) -> std::fmt::Result {
    text.counter += 1;
    write!(text.out, "{}\r\n", text.counter)
}

/// A compiler or `ls`: short coloured spans between plain ones.
fn colour_log(text: &mut Text) -> std::fmt::Result {
    for _ in 0..text.rng.usize(1..=4) {
        let pen =
            text.pick(&["1;31", "1;32", "33", "01;34", "36", "2", "4", "38;5;208", "38;5;245"]);
        write!(text.out, "\x1b[{pen}m")?;
        text.words(3..=14, LOWER);
        text.out.write_str("\x1b[0m")?;
        text.words(1..=16, LOWER);
    }
    text.out.write_str("\r\n")
}

/// A picture in half blocks: two new direct colours for every cell.
fn truecolour_cells(text: &mut Text) -> std::fmt::Result {
    text.counter += 1;
    write!(text.out, "\x1b[{}H", 1 + text.counter % ROWS)?;
    for _ in 0..COLS {
        let [a, b, c, d, e, f, ..] = text.rng.u64(..).to_le_bytes();
        write!(text.out, "\x1b[38;2;{a};{b};{c};48;2;{d};{e};{f}m\u{2580}")?;
    }
    Ok(())
}

/// An editor or process monitor: jump, a few highlighted tokens, erase the rest.
fn editor_redraw(text: &mut Text) -> std::fmt::Result {
    let count = text.rng.usize(3..=ROWS);
    let mut rows = text.rng.choose_multiple(1..=ROWS, count);
    rows.sort_unstable();
    text.out.write_str("\x1b[?25l")?;
    for row in rows {
        write!(text.out, "\x1b[{row};{}H\u{2502}", text.rng.usize(1..=12))?;
        for _ in 0..text.rng.usize(1..=8) {
            match text.rng.usize(..16) {
                // Twelve colours, which differ with the seed.
                pen @ ..12 => write!(text.out, "\x1b[38;5;{}m", (text.counter + 47 * pen) % 256)?,
                pen => write!(text.out, "\x1b[{}m", ["0", "1", "7", "39;49"][pen - 12])?,
            }
            text.words(2..=12, LOWER);
        }
        text.out.write_str("\x1b[m\x1b[K")?;
    }
    text.out.write_str("\x1b[?25h")
}

/// An animation: one cursor move for every character.
fn cursor_jumps(text: &mut Text) -> std::fmt::Result {
    let (row, col) = (text.rng.usize(1..=ROWS), text.rng.usize(1..=COLS));
    write!(text.out, "\x1b[{row};{col}H{}", text.rng.alphabetic())
}

/// A pager or multiplexer: scrolling both ways between a header and a status bar.
fn region_scroll(text: &mut Text) -> std::fmt::Result {
    let (row, step) = text.pick(&[(ROWS - 1, "\r\n"), (ROWS - 1, "\r\n"), (2, "\r\x1bM")]);
    write!(text.out, "\x1b[{row}H")?;
    for _ in 0..text.rng.usize(1..=30) {
        text.out.write_str(step)?;
        text.words(0..=70, LOWER);
    }
    Ok(())
}

/// Prose in Chinese, Japanese, Korean, Cyrillic, Greek and accented Latin.
fn world_text(text: &mut Text) -> std::fmt::Result {
    const SCRIPTS: [&Alphabet; 6] = [
        &['\u{4e00}'..='\u{5dff}'],
        &['\u{3041}'..='\u{3096}', '\u{4e00}'..='\u{4eff}'],
        &['\u{ac00}'..='\u{b3ff}'],
        &['\u{430}'..='\u{44f}'],
        &['\u{3b1}'..='\u{3c9}'],
        &['a'..='z', 'a'..='z', '\u{e0}'..='\u{f6}'],
    ];
    let script = text.pick(&SCRIPTS);
    text.words(10..=90, script);
    text.out.write_str("\r\n")
}

/// Chat, with grapheme clustering on: emoji sequences and combining marks.
fn emoji_marks(text: &mut Text) -> std::fmt::Result {
    const CLUSTERS: [&str; 6] = [
        "e\u{301}",
        "a\u{323}\u{302}",
        "\u{2764}\u{fe0f}",
        "\u{1f44d}\u{1f3fd}",
        "\u{1f1ef}\u{1f1f5}",
        "\u{1f468}\u{200d}\u{1f469}\u{200d}\u{1f467}",
    ];
    for _ in 0..text.rng.usize(1..=8) {
        text.words(1..=12, LOWER);
        match CLUSTERS.get(text.rng.usize(..CLUSTERS.len() + 16)) {
            Some(cluster) => text.out.write_str(cluster)?,
            None => text.out.write_char(text.rng.char('\u{1f600}'..='\u{1f60f}'))?,
        }
    }
    text.out.write_str("\r\n")
}
