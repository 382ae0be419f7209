//! Well-formed controls, with parameters that are mostly on a small screen.

use arbitrary::Arbitrary;

use crate::picture::Picture;
use crate::setup::mode;

/// Something that a host writes. A `u8` picks from a table.
#[derive(Arbitrary, Clone, Debug)]
pub enum Control {
    Text(u8, u8),
    Character(char),
    C0(u8),
    Escape(u8),
    /// A form, and how many of the parameters it gets.
    Sequence(u8, u8, [Parameter; 8]),
    Edit(u8),
    Rendition(u8),
    Mode(u8, bool),
    CommonMode(u8, bool),
    String(u8),
    Picture(Picture),
    Raw(Vec<u8>),
}

#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Parameter(u8);

#[rustfmt::skip]
pub const TEXTS: &[&str] = &[
    "a", "Zq", " ", "word ", "<&\">", "é", "İ", "漢", "漢字x", "\u{301}", "e\u{301}\u{302}", "😀",
    "\u{200d}", "\u{fe0f}", "\u{fe0e}", "❤", "🇩", "👩\u{200d}💻", "\u{600}", "\u{1100}\u{1161}",
    "क्षि", "\u{10fe21}", "\u{ad}", "line\r\n", "(http://a/b)", "§",
];

const C0: &[u8] = b"\n\r\x08\t\x0b\x0c\x0e\x0f\x05\x07\x11\x13\x18\x1a\x00\x7f";

#[rustfmt::skip]
const ESCAPES: &[&str] = &[
    "D", "E", "M", "6", "9", "7", "8", "H", "V", "W", "#3", "#4", "#5", "#6", "#8", "N", "O", "n",
    "o", "~", "}", "|", "(0", "(B", ")0", "( @", "*%5", "+>", "-A", "(K", " F", " G", " L", "=",
    ">", "Z", "c", "<", "Y!!",
];

/// Each is a private marker, if there is one, and what follows the parameters.
#[rustfmt::skip]
const SEQUENCES: &[&str] = &[
    "H", "A", "B", "C", "D", "E", "F", "G", "I", "J", "K", "L", "M", "P", "S", "T", "U", "V", "X",
    "Z", "@", "a", "b", "c", "d", "e", "g", "i", "m", "n", "q", "r", "s", "t", "u", "x", "y", "?J",
    "?K", "?W", "?i", "?m", "?n", "?r", "?s", "?u", "?$p", ">c", ">m", ">n", ">q", ">t", ">T", ">u",
    "<u", "=c", "=u", " @", " A", " P", " Q", " R", " q", " }", " ~", "!p", "\"p", "\"q", "\"v",
    "#{", "#}", "#P", "#Q", "#R", "$p", "$r", "$t", "$u", "$v", "$w", "$x", "$z", "${", "$|", "$}", "$~", "&u", "'w",
    "'z", "'{", "'|", "'}", "'~", "){", "*r", "*x", "*y", "*z", "*|", "+p", "+w", "+x", "+z", ",q",
    ",u", ",w", ",x", ",z", ",|", ",}", ",~", "-p",
];

/// Whole sequences that move text or cut through it, which random parameters seldom do.
#[rustfmt::skip]
const EDITS: &[&str] = &[
    "H", "2G", "2;2H", "99C", "@", "P", "X", "L", "M", "S", "T", "K", "1K", "9b", "65535b", "'}",
    "'~", "2;3r", "1;2r", ";;;;;2;2$v", ";2;;;;1;1$v", ";;;;1;;;2$v", "88;1;2;2;3$x", ";2;;2$z",
    ";2;;3;7$r", "U", "V",
];

#[rustfmt::skip]
const RENDITIONS: &[&str] = &[
    "0", "1", "2", "4", "4:3", "5", "7", "8", "9", "31", "42", "49", "104", "38;5;200",
    "48:2::1:2:3", "58:5:9",
];

/// The modes that most change what other controls and keys do.
#[rustfmt::skip]
const COMMON_MODES: &[&str] = &[
    "4", "?6", "?7", "?34", "?45", "?69", "?1045", "?47", "?1049", "?2027", "?61", "?64", "?1",
    "?66", "?42", "?9", "?1000", "?1002", "?1003", "?1005", "?1006", "?1015", "?1016", "?2004",
];

#[rustfmt::skip]
const STRINGS: &[&str] = &[
    "]0;<script>", "]2;Ü", "]8;;http://a/\"><script>", "]8;id=1;javascript:x", "]8;;", "]133;A",
    "]133;B", "]133;C", "]133;P;k=s", "]133;P;k=r", "]133;A;redraw=0", "]133;D;-1",
    "]133;C;cmdline=$'a\\n\\303'\\ b;c", "]133;C;cmdline_url=a%20%1b%c3",
    "]133;D;1", "]4;1;#123456", "]4;1;?", "]104", "]10;red;?", "]11;?", "]52;c;?",
    "]52;c;aGk=", "]7;file:///", "]9;4;1;50", "_picture", "P$qm", "P$qr", "P$q\"p", "P$q q",
    "P+q544e;6b62", "P1;1;1{ @~~/??;NN", "P2;1;0;0;0;2;0;1{&%x~", "P0;0;1!z1b5b302a7a41",
    "P1;0;0!ztext", "P1;1|17/1b5b41", "P\"x112/1/100/41/1", "P\"y31/414243/100/42/0", "P\"z31/32",
    "P1v41420d", "P1$t2;2;1;A;A;I;1;2;@;B0<<", "P2$t3/5", "P1!uA", "P2$p1;2;0;50;100", "[8;3;5t",
    "[2$~\x1b[1$}", "[61\"p", "[64;1\"p", "[>31u", "[>4;2m", "[1'z\x1b[1;3'{", "[?69h\x1b[2;4s",
    "]21;1=red;cursor=;foreground=?;x=?", "]22;>wait,help", "]22;<", "]22;?__current__,x",
    "]633;A", "]633;F", "]633;G", "]633;E;a\\x0a\\\\;n", "]633;C", "]633;D;2", "]633;P;Cwd=/\\x3b",
    "]9;9;\"C:\\é\"", "]1337;CurrentDir=/a", "]133;A;cl=line", "]133;A;cl=m", "]133;A;click_events=2",
    "]99;i=a:d=0;t", "]99;i=a:p=body:e=1;YQo", "]99;i=a:p=?;", "[22J", "[?s", "[?r",
];

pub fn pick<T: Copy>(table: &[T], index: u8) -> T {
    table[usize::from(index) % table.len()]
}

impl Parameter {
    fn text(self) -> String {
        match self.0 {
            value @ ..192 => (value % 12).to_string(),
            value @ ..224 => (value - 180).to_string(),
            ..232 => String::new(),
            value => pick(&[61, 62, 63, 65, 69, 80, 132, 255, 996, 65535], value).to_string(),
        }
    }
}

impl Control {
    pub fn bytes(&self) -> Vec<u8> {
        let text = match *self {
            Self::Raw(ref bytes) => return bytes.clone(),
            Self::Picture(ref picture) => return picture.bytes(),
            Self::C0(index) => return vec![pick(C0, index)],
            Self::Text(index, count) => pick(TEXTS, index).repeat(pick(&[1, 1, 2, 7, 40], count)),
            Self::Character(character) => character.into(),
            Self::Escape(index) => format!("\x1b{}", pick(ESCAPES, index)),
            Self::Sequence(index, count, ref parameters) => sequence(
                pick(SEQUENCES, index),
                &parameters[..pick(&[0, 1, 1, 1, 2, 2, 4, 5, 8], count)],
            ),
            Self::Edit(index) => format!("\x1b[{}", pick(EDITS, index)),
            Self::Rendition(index) => format!("\x1b[{}m", pick(RENDITIONS, index)),
            Self::Mode(index, on) => set_mode(&mode(index).to_string(), on),
            Self::CommonMode(index, on) => set_mode(pick(COMMON_MODES, index), on),
            Self::String(index) => format!("\x1b{}\x1b\\", pick(STRINGS, index)),
        };
        text.into()
    }
}

fn sequence(form: &str, parameters: &[Parameter]) -> String {
    let (marker, end) = form.split_at(usize::from(form.starts_with(['<', '=', '>', '?'])));
    let parameters: Vec<String> = parameters.iter().map(|parameter| parameter.text()).collect();
    format!("\x1b[{marker}{}{end}", parameters.join(";"))
}

fn set_mode(number: &str, on: bool) -> String {
    format!("\x1b[{number}{}", if on { 'h' } else { 'l' })
}
