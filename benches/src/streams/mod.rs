//! The streams that the contestants are fed. The same seed gives the same bytes.

mod eight_bit;
mod nine;
pub mod real_log;
mod recordings;
mod text;
mod thirteen;

use std::path::Path;
use std::{fmt, fs, io};

use vt520::Size;

use crate::contestants::Entrant;
use eight_bit::RightHalf;
use text::Text;

pub const COLS: usize = 120;
pub const ROWS: usize = 40;
pub const SIZE: Size = Size::new(COLS, ROWS);
pub const LARGE_SIZE: Size = Size::new(400, 100);

/// The streams that the large screen gets unless others are named. All of them would take the peers
/// many minutes.
const ON_LARGE_SCREEN: [&str; 7] = [
    "plain_log",
    "colour_log",
    "editor_redraw",
    "cursor_jumps",
    "region_scroll",
    "curses_boxes",
    "line_editing",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Nine,
    Thirteen,
    Recordings,
    EightBit,
}

pub struct Stream {
    pub name: String,
    pub group: Group,
    pub size: Size,
    pub bytes: Vec<u8>,
    /// If the bytes are for the `dec` profile, the same text for the peers, which know only UTF-8.
    pub as_utf8: Option<Vec<u8>>,
    /// The peers that skip the stream's work, and so do not count on it.
    pub skipped_by: &'static [Entrant],
}

/// How to generate a stream.
#[derive(Clone, Copy)]
struct Kind {
    name: &'static str,
    /// Writes the next piece.
    piece: fn(&mut Text) -> fmt::Result,
    coding: Coding,
    skipped_by: &'static [Entrant],
}

/// How a generator's characters become bytes.
#[derive(Clone, Copy)]
enum Coding {
    Utf8,
    /// The terminal is not told, and takes the bytes for broken UTF-8.
    Latin1,
    Dec(RightHalf),
}

impl Kind {
    const fn new(name: &'static str, piece: fn(&mut Text) -> fmt::Result) -> Self {
        Self { name, piece, coding: Coding::Utf8, skipped_by: &[] }
    }

    const fn coded(self, coding: Coding) -> Self {
        Self { coding, ..self }
    }

    const fn skipped_by(self, skipped_by: &'static [Entrant]) -> Self {
        Self { skipped_by, ..self }
    }

    fn generate(self, group: Group, size: Size, seed: u64, length: usize) -> Stream {
        let latin1 = |character: char| u8::try_from(character).expect("a character of Latin-1");
        let (mut text, mut bytes, mut as_utf8) = (Text::new(seed, size), Vec::new(), None);
        if let Coding::Dec(half) = self.coding {
            bytes.extend(half.choice);
        }
        while bytes.len() < length {
            text.out.clear();
            (self.piece)(&mut text).expect("writing to a string");
            match self.coding {
                Coding::Utf8 => bytes.extend(text.out.bytes()),
                Coding::Latin1 => bytes.extend(text.out.chars().map(latin1)),
                Coding::Dec(half) => {
                    let code =
                        |character| (half.code)(character).unwrap_or_else(|| latin1(character));
                    bytes.extend(text.out.chars().map(code));
                    as_utf8
                        .get_or_insert(Vec::new())
                        .extend(eight_bit::for_peers(&text.out).bytes());
                }
            }
        }
        Stream { name: self.name.into(), group, size, bytes, as_utf8, skipped_by: self.skipped_by }
    }
}

fn kinds() -> impl Iterator<Item = (Group, Kind)> {
    let nine = nine::KINDS.map(|kind| (Group::Nine, kind));
    let thirteen = thirteen::KINDS.map(|kind| (Group::Thirteen, kind));
    nine.into_iter().chain(thirteen).chain(eight_bit::KINDS.map(|kind| (Group::EightBit, kind)))
}

/// The generated stream of that name, of about `length` bytes.
pub fn generate(name: &str, seed: u64, length: usize) -> Stream {
    let (group, kind) = kinds().find(|(_, kind)| kind.name == name).expect("a stream's name");
    kind.generate(group, SIZE, seed, length)
}

/// Which streams the tables have, and how they are made.
pub struct Choice {
    pub seed: u64,
    /// About how many bytes each stream has.
    pub length: usize,
    /// The names of the wanted streams. If there are none, each table has its usual ones.
    pub only: Vec<String>,
}

impl Choice {
    /// The nine, the thirteen and the recordings.
    pub fn ordinary(&self) -> io::Result<Vec<Stream>> {
        let mut streams = self.generate(SIZE, |group, _| group != Group::EightBit);
        streams.extend(recordings::all(self.length)?.into_iter().filter(|one| self.has(&one.name)));
        Ok(streams)
    }

    /// The nine and the recordings, or any ordinary streams that are named.
    pub fn fewer(&self) -> io::Result<Vec<Stream>> {
        let mut streams = self.ordinary()?;
        streams.retain(|stream| stream.group != Group::Thirteen || !self.only.is_empty());
        Ok(streams)
    }

    pub fn eight_bit(&self) -> Vec<Stream> {
        self.generate(SIZE, |group, _| group == Group::EightBit)
    }

    /// Streams that are generated for the large screen. Any of the nine and the thirteen can be named.
    pub fn large(&self) -> Vec<Stream> {
        self.generate(LARGE_SIZE, |group, name| {
            group != Group::EightBit && (!self.only.is_empty() || ON_LARGE_SCREEN.contains(&name))
        })
    }

    /// Writes each stream as `NAME.vt`, and those for the large screen as `NAME_400x100.vt`.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        fs::create_dir_all(folder)?;
        for stream in self.ordinary()?.into_iter().chain(self.eight_bit()).chain(self.large()) {
            let suffix =
                if stream.size == SIZE { String::new() } else { format!("_{}", stream.size) };
            fs::write(folder.join(format!("{}{suffix}.vt", stream.name)), stream.bytes)?;
        }
        Ok(())
    }

    fn has(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|wanted| wanted == name)
    }

    fn generate(&self, size: Size, is_wanted: impl Fn(Group, &str) -> bool) -> Vec<Stream> {
        let wanted =
            kinds().filter(|&(group, kind)| is_wanted(group, kind.name) && self.has(kind.name));
        wanted.map(|(group, kind)| kind.generate(group, size, self.seed, self.length)).collect()
    }
}
