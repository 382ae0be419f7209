//! Reading replies as a host would, and the list of all that a reply may say.

use std::sync::LazyLock;

use regex_lite::Regex;
use vt520::Encoding;

/// Stands for a byte that is not UTF-8. It is a control, so no sequence can hold it.
const STRAY: char = '\0';

/// Takes bytes apart into whole sequences, each in its 7-bit form and without its ESC or
/// terminator. It panics at anything else: bare text, a control inside, or a missing end.
pub fn sequences(bytes: &[u8], encoding: Encoding) -> Vec<String> {
    let text = seven_bit(bytes, encoding);
    let (mut rest, mut found) = (text.as_str(), Vec::new());
    while !rest.is_empty() {
        let Some((sequence, after)) = first_sequence(rest) else {
            panic!("not a well-formed sequence: {rest:?} in {}", bytes.escape_ascii());
        };
        found.push(sequence.into());
        rest = after;
    }
    found
}

/// An 8-bit reply has single C1 bytes even in UTF-8.
fn seven_bit(bytes: &[u8], encoding: Encoding) -> String {
    let single = |byte: u8| match byte {
        0x80..0xa0 => format!("\x1b{}", char::from(byte - 0x40)),
        0xa0.. if encoding == Encoding::Utf8 => STRAY.into(),
        _ => char::from(byte).into(),
    };
    if encoding == Encoding::EightBit {
        return bytes.iter().copied().map(single).collect();
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(single));
    }
    text
}

fn first_sequence(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('\x1b')?;
    let is_intermediate = |one: char| (' '..='/').contains(&one);
    let (end, lowest_final) = match text.chars().next()? {
        introducer @ ('P' | ']' | '_') => {
            let (body, end) = text.split_at(text.find(char::is_control)?);
            let bell = end.strip_prefix('\x07').filter(|_| introducer == ']');
            return Some((body, end.strip_prefix("\x1b\\").or(bell)?));
        }
        '[' => (text[1..].trim_start_matches(|one| ('0'..='?').contains(&one)), '@'),
        'O' => (text[1..].trim_start_matches(|one| ('0'..=';').contains(&one)), '@'),
        _ => (text, '0'),
    };
    let end = end.trim_start_matches(is_intermediate);
    let after = end.strip_prefix(|one| (lowest_final..='~').contains(&one))?;
    Some((&text[..text.len() - after.len()], after))
}

/// The designators of the built-in character sets, and the two that stand for soft fonts.
const SET: &str = r#"([0-79<=>A-CE-HK-MQRYZ`]|"[4>?]|%[0235-6=]|&[45]| [@A])"#;

/// The cursor information of DECCIR.
const CURSOR: &str = r"N;N;N;[@-_];[@A];[@-O];[0-3];[0-3];[@-O];SET{4}";

/// A control that sets something, without its CSI.
const SETTING: &str = r#"[?>]?[0-9;:]*[ "$)*+,-]?[hmp-z{|}~]"#;

/// A part of DECTSR: a setting, the page that the next margins are for, or a saved cursor.
const PART: &str = "(SETTING|N P|CURSOR)";

/// The names of colours in OSC 21.
const COLOR: &str = "(selection_)?(fore|back)ground|cursor(_text)?|visual_bell|\
    transparent_background_color[1-7]";

/// Whether OSC 22 knows a shape, or the name of the shape in use.
const SHAPE: &str = "[01]|alias|cell|copy|crosshair|default|grab|grabbing|help|move|no-drop|\
    not-allowed|pointer|progress|(vertical-)?text|wait|zoom-(in|out)|[nsew]{1,4}-resize|\
    (col|row)-resize|all-scroll|context-menu";

/// All that a command about pictures can fail with.
const FAILURES: &[&str] = &[
    "EINVAL:a key has a bad value",
    "EINVAL:both an id and a number were given",
    "EBADF:the file cannot be used",
    "EINVAL:the frame does not fit the image",
    "EINVAL:the two parts of the frame overlap",
    "ENOENT:there is no such frame",
    "EINVAL:the format or the compression is unknown",
    "EINVAL:the width or the height is missing",
    "EINVAL:the data are not base64",
    "EINVAL:the data do not inflate to the given size",
    "EBADPNG:the data are not a valid PNG",
    "ENODATA:there are too few data for the given size",
    "EFBIG:there are too many data",
    "EFBIG:the image is too large",
    "ENOSPC:there is no room for the image",
    "ENOENT:there is no such image",
    "ENOPARENT:there is no such parent",
    "EINVAL:a virtual placement cannot have a parent",
    "EINVAL:a placement cannot be its own parent",
    "ECYCLE:the parents form a circle",
    "ETOODEEP:there are too many parents",
];

/// Every reply that needs no permission. Beside fixed text there are only numbers, flags,
/// names from the terminal's own tables, and the id of a notification. `N` is a number.
const HARMLESS: &[&str] = &[
    r"/Z",                                                    // VT52 identity
    r#"\[[?>]?N(;N)*([cmnRtux]|\$y|"w|&w|\*[q{]|\+y|,v|#Q)"#, // every CSI report
    r"\](N;)+rgb:[0-9a-f]{4}/[0-9a-f]{4}/[0-9a-f]{4}",        // OSC 4, 5 and 10 to 19
    r"\]21(;(N|COLOR)=(rgb:[0-9a-f]{2}(/[0-9a-f]{2}){2})?)*", // kitty's colours
    r"\]22;(SHAPE)(,(SHAPE))*",                               // the pointer's shape
    r"\[\?N(;N)+S",                                           // XTSMGRAPHICS
    r"_G[iI]=N(,[Ipr]=N)*;(OK|FAILURE)",                      // kitty's pictures
    r"\]99;i=[-\w+.]{1,128}:p=\?;o=[a-z,]+:p=[a-z,?]+",       // kitty's notifications
    r"P0\$r|P1\$rSETTING",                                    // DECRPSS
    r"P0\+r|P1\+r[0-9A-F]+(=[0-9A-F]+)?",                     // XTGETTCAP
    r"P>\|vt520\([0-9.]+\)",                                  // XTVERSION
    r"P!\|00000000",                                          // DA3
    r"PN!~[0-9A-F]{4}",                                       // DECCKSR
    r"P[01]!uSET",                                            // DECAUPSS
    r"P1\$uCURSOR",                                           // DECCIR
    r"P2\$[su][0-9;/]*",                                      // DECCTR and DECTABSR
    r"P1\$s1/[1-5]/[01]/[01]SET/[0-9;]*/(PART?/)*CURSOR",     // DECTSR
];

/// Whether a sequence from [`sequences`] is free of text that a host could choose.
pub fn is_harmless(sequence: &str) -> bool {
    static PATTERN: LazyLock<Regex> = LazyLock::new(|| {
        let pattern = format!("^({})$", HARMLESS.join("|"))
            .replace("PART", PART)
            .replace("CURSOR", CURSOR)
            .replace("SETTING", SETTING)
            .replace('N', "[0-9]{1,10}")
            .replace("SET", SET)
            .replace("COLOR", COLOR)
            .replace("SHAPE", SHAPE)
            .replace("FAILURE", &FAILURES.join("|"));
        Regex::new(&pattern).expect("the pattern is valid")
    });
    PATTERN.is_match(sequence)
}
