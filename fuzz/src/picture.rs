//! Well-formed sixel strings, kitty commands and inline pictures. Random bytes would hardly ever
//! get past base64, zlib and the checksums of a PNG file.

use arbitrary::Arbitrary;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use miniz_oxide::deflate::compress_to_vec_zlib;

use crate::control::pick;

/// Something about pictures that a host writes. A `u8` picks from a table.
#[derive(Arbitrary, Clone, Debug)]
pub enum Picture {
    /// The parameters, and the pieces of the data.
    Sixel(u8, [u8; 12]),
    Transmit {
        action: u8,
        keys: [u8; 3],
        data: Data,
        is_deflated: bool,
        is_chunked: bool,
    },
    Put([u8; 5]),
    /// The way to delete, and further keys.
    Delete(u8, [u8; 2]),
    /// The colours, and the marks of two placeholders.
    Placeholders(u8, [u8; 2]),
    Other(u8),
    /// The keys of `a=a` or of `a=c`.
    Animate(bool, [u8; 4]),
    /// iTerm2's: its keys, and whether it comes in parts.
    Inline([u8; 2], Data, bool),
}

#[derive(Arbitrary, Clone, Debug)]
pub enum Data {
    /// The width and the height.
    Raw(u8, u8),
    Png(Png),
}

/// A file whose checksums are right. Its other parts need not agree with each other.
#[derive(Arbitrary, Clone, Debug)]
pub struct Png {
    size: [u8; 2],
    kind: u8,
    depth: u8,
    is_interlaced: bool,
    /// The lengths of the palette, of the transparency and of the data.
    lengths: [u8; 3],
    /// The data repeat these.
    pattern: [u8; 3],
}

#[rustfmt::skip]
const SIXELS: &[&str] = &[
    "", "~", "?", "@A", "~~~~~~~~~", "T?i", "!", "!3", "!25", "!9999", "!2000000000", "#", "#1", "#2",
    "#999", "#1;2;100;0;0", "#2;1;0;50;99", "$", "-", "----", "~-~-~-", "\"1;1", "\"7;1",
    "\"1;1;25;40", "\"65535;1;65535;65535", ";", "7", " ", "\r\n", "\x13", "é",
];

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "", "i=1", "i=1", "i=2", "i=16777217", "I=1", "p=1", "p=2", "q=1", "q=2", "C=1", "c=1", "c=3",
    "c=4294967295", "r=1", "r=3", "r=20", "x=1", "x=3", "y=2", "y=4294967295", "w=1", "h=1", "X=3",
    "Y=4294967295", "z=-1", "z=-2147483648", "z=7", "U=1", "P=1", "P=2", "Q=1", "Q=2", "H=-1", "H=2",
    "V=-2", "V=1", "V=2147483647", "m=1", "t=f", "a=f", "o=z", "s=9", "i=echo",
    "t=s", "S=4", "O=1", "s=2", "s=3", "v=1", "v=3", "c=2", "r=2", "z=1", "X=1",
];

#[rustfmt::skip]
const INLINE_KEYS: &[&str] = &[
    "", "width=2", "width=65535px", "width=50%", "height=3", "height=99999", "height=1px",
    "preserveAspectRatio=0", "doNotMoveCursor=1", "inline=0",
];

const COLORS: &[&str] = &["31", "32", "31;58;5;1", "31;58;5;2", "38;2;0;0;1", "0"];
const MARKS: &[&str] = &["", "\u{305}", "\u{30d}\u{30d}", "\u{305}\u{305}\u{30d}", "\u{1d244}"];

#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "[?80h", "[?80l", "[?1070l", "[?8452h", "[?1;3;2S", "[?1;2S", "[?2;1S", "[2J", "[3J", "[?1049h",
    "[?1049l", "[2;3r", "[1;2r", "[99B\n\n", "P9;1q~~",
];

impl Picture {
    pub fn bytes(&self) -> Vec<u8> {
        let join = |table: &[&str], indices: &[u8], between: &str| {
            indices.iter().map(|&index| pick(table, index)).collect::<Vec<_>>().join(between)
        };
        let text = match self {
            Self::Sixel(head, data) => {
                let head = pick(&["9;1", "9;1", "", "2;1", "9;2"], *head);
                format!("\x1bP{head}q{}\x1b\\", join(SIXELS, data, ""))
            }
            Self::Transmit { action, keys, data, is_deflated, is_chunked } => {
                let (format, bytes) = data.encode();
                let bytes = if *is_deflated { compress_to_vec_zlib(&bytes, 0) } else { bytes };
                let payload = STANDARD.encode(bytes);
                let (first, second) = payload.split_at(if *is_chunked { 4 } else { 0 });
                let (action, keys) =
                    (pick(&["T", "T", "t", "q", "f", "f"], *action), join(KEYS, keys, ","));
                let compression = if *is_deflated { ",o=z" } else { "" };
                let between =
                    if *is_chunked { format!(",m=1;{first}\x1b\\\x1b_Gm=0") } else { "".into() };
                format!("\x1b_Ga={action},{format}{compression},{keys}{between};{second}\x1b\\")
            }
            Self::Put(keys) => format!("\x1b_Ga=p,i=1,{}\x1b\\", join(KEYS, keys, ",")),
            Self::Delete(way, keys) => {
                let way = char::from(pick(b"aAiInNcCfFpPqQrRxXyYzZ", *way));
                format!("\x1b_Ga=d,d={way},{}\x1b\\", join(KEYS, keys, ","))
            }
            Self::Placeholders(colors, marks) => {
                format!(
                    "\x1b[{}m\u{10eeee}{}",
                    pick(COLORS, *colors),
                    join(MARKS, marks, "\u{10eeee}")
                )
            }
            Self::Animate(composes, keys) => {
                let action = if *composes { "c,r=1,c=2" } else { "a,s=3" };
                format!("\x1b_Gi=1,a={action},{}\x1b\\", join(KEYS, keys, ","))
            }
            Self::Inline(keys, data, is_in_parts) => {
                let (keys, file) = (join(INLINE_KEYS, keys, ";"), STANDARD.encode(data.encode().1));
                let (first, second) = file.split_at(3);
                if *is_in_parts {
                    let parts = format!("FilePart={first}\x07\x1b]1337;FilePart={second}\x07");
                    format!(
                        "\x1b]1337;MultipartFile=inline=1;{keys}\x07\x1b]1337;{parts}\x1b]1337;FileEnd\x07"
                    )
                } else {
                    format!("\x1b]1337;File=inline=1;{keys}:{file}\x1b\\")
                }
            }
            Self::Other(index) => format!("\x1b{}", pick(OTHERS, *index)),
        };
        text.into()
    }
}

impl Data {
    /// The keys that describe the data, and their bytes.
    pub fn encode(&self) -> (String, Vec<u8>) {
        match *self {
            Self::Raw(width, height) => {
                let [width, height] = [width, height].map(|side| pick(&[1, 2, 11, 35], side));
                let bytes = (0..=u8::MAX).cycle().take(4 * width * height);
                (format!("s={width},v={height}"), bytes.collect())
            }
            Self::Png(ref png) => ("f=100".into(), png.file()),
        }
    }
}

impl Png {
    fn file(&self) -> Vec<u8> {
        let size = self.size.map(|side| u32::from(side % 12).to_be_bytes());
        let (depth, kind) =
            (pick(&[8, 1, 2, 4, 16], self.depth), pick(&[2, 0, 3, 4, 6], self.kind));
        let header =
            [size.as_flattened(), &[depth, kind, 0, 0, self.is_interlaced.into()]].concat();
        let [palette, transparency, lines] = self
            .lengths
            .map(|len| self.pattern.into_iter().cycle().take(len.into()).collect::<Vec<_>>());
        let chunks = [
            (b"IHDR", header),
            (b"PLTE", palette),
            (b"tRNS", transparency),
            (b"IDAT", compress_to_vec_zlib(&lines, 0)),
            (b"IEND", Vec::new()),
        ];
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        for (kind, data) in
            chunks.iter().filter(|(kind, data)| !data.is_empty() || *kind == b"IEND")
        {
            let body = [&kind[..], data].concat();
            file.extend((data.len() as u32).to_be_bytes());
            file.extend(body.iter().chain(&crc32fast::hash(&body).to_be_bytes()));
        }
        file
    }
}
