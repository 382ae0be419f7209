//! Random terminals, and random things to do to them.

use std::fmt;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use vt520::{Config, Encoding, HistoryLimit, Permission, Profile, Scroll, SelectionKind, Terminal};

/// Bytes that print readably when a test fails.
#[derive(Clone)]
pub struct Bytes(pub Vec<u8>);

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", self.0.escape_ascii())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub cols: usize,
    pub rows: usize,
    pub history: usize,
    pub profile: Profile,
    pub encoding: Encoding,
}

impl Setup {
    pub fn config(self) -> Config {
        let config = Config::new(self.cols, self.rows).history(HistoryLimit::lines(self.history));
        Permission::all().fold(config.profile(self.profile).encoding(self.encoding), Config::allow)
    }

    pub fn terminal(self) -> Terminal {
        Terminal::new(self.config()).unwrap()
    }
}

pub fn setup() -> impl Strategy<Value = Setup> {
    let kind = prop_oneof![
        5 => Just((Profile::Xterm, Encoding::Utf8)),
        1 => Just((Profile::Xterm, Encoding::EightBit)),
        1 => Just((Profile::Dec, Encoding::EightBit)),
        1 => Just((Profile::Dec, Encoding::Utf8)),
    ];
    (1..24_usize, 1..8_usize, select(&[0, 3, 1000][..]), kind).prop_map(
        |(cols, rows, history, (profile, encoding))| Setup {
            cols,
            rows,
            history,
            profile,
            encoding,
        },
    )
}

const TEXT: &[&str] = &[
    "a",
    "q",
    " ",
    "hello",
    "two words ",
    "a line that is long enough to wrap",
    "é",
    "жук",
    "世",
    "世界です",
    "e\u{301}",
    "\u{302}",
    "😀",
    "❤\u{fe0f}",
    "⌚\u{fe0e}",
    "👨\u{200d}👩",
    "🇯🇵",
    "🇯",
    "👍🏽",
    "\u{1112}\u{1161}",
    "\u{600}",
    "क्ष",
    "\u{ad}",
    "বাংলা",
    "\u{bbe}",
    "\u{d4e}",
    "ក្ខ",
    "ꦏ\u{a9c0}",
    "\u{3164}",
    "\u{302e}",
    "\u{1161}",
    "\u{200b}",
    "〰\u{fe0e}",
    "\u{fe0e}",
    "\u{fe0f}",
    "────────────────────",
    "界界界界界界界界界界界界",
    "déjà vu à la française, naïve café",
    "किताबें पढ़िए ที่นี่น้ำ",
    "lqqqk_x `a",
    "\r\n",
    "\r\n",
    "\r\n",
];

#[rustfmt::skip]
const CONTROLS: &[&str] = &[
    "\r", "\n", "\t", "\x08", "\x0e", "\x0f", "\x1a", "\x1bD", "\x1bE", "\x1bM", "\x1bH", "\x1b6",
    "\x1b7", "\x1b8", "\x1b9", "\x1b#3", "\x1b#5", "\x1b#6", "\x1b#8", "\x1b(0", "\x1b(B", "\x1b)0",
    "\x1bN", "\x1bV", "\x1bW", "\x1b[!p", "\x1b[4h", "\x1b[4l", "\x1b[20h", "\x1b[1\"q", "\x1b[0\"q",
    "\x1b[m", "\x1b[1;31m", "\x1b[44m", "\x1b[7m", "\x1b[4:3;58:5:9m", "\x1b[38;2;1;2;3;48;5;200m",
    "\x1b[2*x", "\x1b[2$~", "\x1b[1$~", "\x1b[1$}", "\x1b[0$}", "\x1b[5 q", "\x1b[1){", "\x1b[>1u",
    "\x1b[65;1;2;3;9$x", "\x1b[1;1;3;5;1;2;3;1$v", "\x1b[1;2;2;9;1;1;1;2$v", "\x1b[1;2;3;4;1;7$r",
    "\x1b[1;2;3;4;4$t", "\x1b]8;;http://a\x07", "\x1b]8;id=1;http://b\x1b\\", "\x1b]8;;\x07",
    "\x1b]133;A\x07", "\x1b]133;B\x07", "\x1b[?4h", "\x1b[0){", "\x1b[3){", "\x1b[1;7;0,|",
    "\x1b[1;19 }\x1b[?35h", "\x1b[?36l", "\x1b[?42h", "\x1b[?68h", "\x1b[?112h", "\x1b[?112l",
    "\x1b(0_\x1b(B", "\x1bP1;65;1{B~;~\x1b\\", "\x1bP2$p1;2;20;40;60\x1b\\", "\x1b[2,{",
    "\x1b]133;D;1\x07", "\x1b]2;title\x07", "\x1b]4;1;#123456\x07",
    "\x1b]11;#ffffff\x07", "\x1bP1;1;1{ @~~~/AB\x1b\\\x1b( @!\x1b(B",
];

const FINALS: &[&str] = &[
    "@", "A", "B", "C", "D", "E", "F", "G", "H", "H", "H", "I", "J", "K", "K", "L", "M", "P", "S",
    "T", "U", "V", "X", "Z", "`", "a", "b", "d", "e", "g", "r", "r", "s", "s", "u", " @", " A",
    " P", "'}", "'~", "$z", "${",
];

const MODES: &[u16] = &[
    1, 5, 6, 7, 7, 25, 34, 45, 47, 64, 69, 69, 117, 1002, 1006, 1045, 1047, 1049, 2004, 2027, 2027,
];

/// What changes the size or the meaning of bytes, asks for something, or is broken.
#[rustfmt::skip]
const WILD: &[&[u8]] = &[
    b"\x1b", b"\x1b[", b"\x1b]", b"\x1bP", b"\x1b_", b"\x1bX", b"\x1b\\", b"\x07", b"\x18", b"\x7f",
    b";", b":", b"?", b"0", b"99999999", b"$", b"m", b"\x9b", b"\x90", b"\x9c", b"\xc2\x9b",
    b"gr\xfc\xdfe aus K\xf6ln und anderswo", b"\xa0\xdf\xfd", b"\x1b-H", b"\x1b~", b"\x1b_a\x1b\\",
    b"\xc2\x9c", b"\xc3", b"\xe4\xb8", b"\xed\xa0\x80", b"\xe0\x80\x80", b"\xf4\x90\x80\x80", b"\xff",
    b"\x1bc", b"\x1b[61\"p", b"\x1b[64\"p", b"\x1b[?2l", b"\x1bY\"#", b"\x1b<", b"\x1b[3h", b"\x1b[3l",
    b"\x1b[5i", b"\x1b[4i", b"\x1b[?5i", b"\x1b[?40;3h", b"\x1b[8;3;7t", b"\x1b[8;;12t", b"\x1b[25t",
    b"\x1b[?2026h", b"\x1b[?2026l", b"\x1bP2;0;1!z07780779\x1b\\", b"\x1b[2*z", b"\x13", b"\x11",
    b"\x1b[3*|", b"\x1b[6n", b"\x1b[?7$p", b"\x1bP$qm\x1b\\", b"\x1b[1$w", b"\x1b[1;1*y",
    b"\x1bP0;0;1!z411B5B\x1b\\", b"\x1bP1;0;1!z421B5B312A7A\x1b\\", b"\x1b[0*z", b"\x1b[1*z",
    b"\x1b[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;4;7m",
];

pub fn text() -> impl Strategy<Value = String> {
    select(TEXT).prop_map(String::from)
}

/// A piece of what a well-behaved program might send. None changes the size.
fn tame() -> impl Strategy<Value = Vec<u8>> {
    let number = || {
        prop_oneof![Just(String::new()), (0..9_u16).prop_map(|n| n.to_string()), Just("20".into())]
    };
    let sequence = (vec(number(), 1..3), select(FINALS));
    prop_oneof![
        5 => text(),
        3 => select(CONTROLS).prop_map(String::from),
        3 => sequence.prop_map(|(numbers, last)| format!("\x1b[{}{last}", numbers.join(";"))),
        1 => (select(MODES), select(&['h', 'h', 'l'][..])).prop_map(|(mode, last)| format!("\x1b[?{mode}{last}")),
        1 => (0..3, select(&['J', 'K'][..])).prop_map(|(part, last)| format!("\x1b[?{part}{last}")),
    ]
    .prop_map(String::into_bytes)
}

/// Many lines of ASCII, which may be enough to fill any of the screens several times.
pub fn flood() -> impl Strategy<Value = Bytes> {
    let line = |(index, len): (usize, usize)| {
        format!("{index:-<len$.len$}\r\n", index = index.to_string())
    };
    vec(0..30_usize, 30..120).prop_map(move |lens| {
        Bytes(lens.into_iter().enumerate().map(line).collect::<String>().into())
    })
}

pub fn piece() -> impl Strategy<Value = Bytes> {
    prop_oneof![12 => tame(), 3 => select(WILD).prop_map(Vec::from), 1 => vec(any::<u8>(), 1..4)]
        .prop_map(Bytes)
}

pub fn tame_pieces() -> impl Strategy<Value = Vec<Bytes>> {
    vec(tame().prop_map(Bytes), 0..80)
}

pub fn pieces() -> impl Strategy<Value = Vec<Bytes>> {
    vec(piece(), 0..80)
}

/// `input` in pieces of these lengths, over and over.
pub fn cut<'a>(mut input: &'a [u8], lengths: &[usize]) -> Vec<&'a [u8]> {
    let piece =
        |&len: &usize| input.split_off(..len.min(input.len())).filter(|piece| !piece.is_empty());
    lengths.iter().cycle().map_while(piece).collect()
}

pub fn joined(pieces: &[Bytes]) -> Vec<u8> {
    pieces.iter().flat_map(|piece| piece.0.clone()).collect()
}

/// Something that the host or the user does.
#[derive(Clone, Debug)]
pub enum Step {
    Feed(Bytes),
    Resize(usize, usize),
    Scroll(Scroll),
    Select(SelectionKind, usize, usize),
    Extend(usize, usize),
    LimitHistory(usize),
}

impl Step {
    pub fn apply(&self, term: &mut Terminal) {
        let point = |row, col| term.viewport().point(vt520::Position { row, col });
        match *self {
            Self::Feed(ref bytes) => term.feed(&bytes.0),
            Self::Resize(cols, rows) => term.resize(cols, rows).unwrap(),
            Self::Scroll(scroll) => term.scroll(scroll),
            Self::Select(kind, row, col) => term.select(kind, point(row, col)),
            Self::Extend(row, col) => term.extend_selection(point(row, col)),
            Self::LimitHistory(lines) => term.set_history_limit(HistoryLimit::lines(lines)),
        }
    }
}

pub fn step() -> impl Strategy<Value = Step> {
    use SelectionKind::{Block, Character, Line, Word};
    let scrolls = &[
        Scroll::Up(1),
        Scroll::Up(3),
        Scroll::Down(2),
        Scroll::Top,
        Scroll::Bottom,
        Scroll::PreviousPrompt,
    ];
    prop_oneof![
        30 => piece().prop_map(Step::Feed),
        2 => (1..24_usize, 1..8_usize).prop_map(|(cols, rows)| Step::Resize(cols, rows)),
        3 => select(&scrolls[..]).prop_map(Step::Scroll),
        1 => (select(&[Character, Word, Line, Block][..]), 0..8_usize, 0..24_usize)
            .prop_map(|(kind, row, col)| Step::Select(kind, row, col)),
        1 => (0..8_usize, 0..24_usize).prop_map(|(row, col)| Step::Extend(row, col)),
        1 => (0..20_usize).prop_map(Step::LimitHistory),
    ]
}
