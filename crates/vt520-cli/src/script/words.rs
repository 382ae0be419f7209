//! Cutting a line of a script into words and quoted strings.

use std::borrow::Cow;
use std::str::Chars;

#[derive(Clone, Debug)]
pub enum Word<'a> {
    Bare(&'a str),
    Quoted(Vec<u8>),
}

impl Word<'_> {
    pub fn to_text(&self) -> Cow<'_, str> {
        match self {
            Self::Bare(word) => (*word).into(),
            Self::Quoted(bytes) => String::from_utf8_lossy(bytes),
        }
    }
}

/// The words before any comment.
pub fn split(line: &str) -> Result<Vec<Word<'_>>, String> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        let (word, after) = match first {
            '"' | '\'' => quoted(&rest[1..], first)?,
            _ => bare(rest),
        };
        words.push(word);
        rest = after.trim_start();
    }
    Ok(words)
}

fn bare(text: &str) -> (Word<'_>, &str) {
    let (word, after) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    (Word::Bare(word), after)
}

/// `text` follows the opening quote.
fn quoted(text: &str, quote: char) -> Result<(Word<'_>, &str), String> {
    let (mut bytes, mut chars) = (Vec::new(), text.chars());
    loop {
        match chars.next().ok_or_else(|| format!("the closing {quote} is missing"))? {
            end if end == quote => return Ok((Word::Quoted(bytes), chars.as_str())),
            '\\' if quote == '"' => escape(&mut chars, &mut bytes)?,
            character => push(&mut bytes, character),
        }
    }
}

fn escape(chars: &mut Chars<'_>, bytes: &mut Vec<u8>) -> Result<(), String> {
    match chars.next().ok_or("the closing \" is missing")? {
        'n' => bytes.push(b'\n'),
        'r' => bytes.push(b'\r'),
        't' => bytes.push(b'\t'),
        'e' => bytes.push(0x1b),
        own @ ('\\' | '"' | '\'') => push(bytes, own),
        'x' => bytes.push(byte(chars).ok_or(r"\x needs two hexadecimal digits, as in \x1b")?),
        'u' => push(bytes, character(chars).ok_or(r"\u needs a character's code, as in \u{20ac}")?),
        other => return Err(format!(r"\{other} is not an escape; write \\, or use '...'")),
    }
    Ok(())
}

fn byte(chars: &mut Chars<'_>) -> Option<u8> {
    let (digits, rest) = chars.as_str().split_at_checked(2)?;
    *chars = rest.chars();
    hexadecimal(digits)?.try_into().ok()
}

fn character(chars: &mut Chars<'_>) -> Option<char> {
    let (digits, rest) = chars.as_str().strip_prefix('{')?.split_once('}')?;
    *chars = rest.chars();
    char::from_u32(hexadecimal(digits)?)
}

fn hexadecimal(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

fn push(bytes: &mut Vec<u8>, character: char) {
    bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
}
