//! Where an address starts and ends in plain text.

use core::ops::Range;

use crate::unicode::Class;

/// The schemes that are taken for an address although no `//` follows them.
const BARE_SCHEMES: [&str; 4] = ["mailto", "magnet", "news", "file"];
const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// What a character can be to an address.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Part,
    /// It goes with the character before it, as an accent or a joiner does.
    Mark,
    /// A part only if more follows. At the end it belongs to the sentence.
    Inner,
    /// A part if more follows, or if it stands where a name must. Otherwise it is an ornament.
    Emoji,
    Outside,
}

/// RFC 3987 allows nearly all of Unicode in an address, so this goes by what real ones have and by
/// what surrounds them.
fn role(one: char) -> Role {
    match one {
        ' ' | '"' | '<' | '>' | '`' | '\\' | '^' | '|' => Role::Outside,
        '.' | ',' | ';' | ':' | '!' | '?' | '\'' | '(' | '[' | '*' => Role::Inner,
        _ if one.is_ascii() => Role::Part,
        _ if Class::of(one).extends() => Role::Mark,
        _ if one.is_alphanumeric() => Role::Part,
        // Signs that end words: Hebrew's geresh and gershayim, and Tibetan's tsheg.
        '\u{5f3}' | '\u{5f4}' | '\u{f0b}' | '\u{f0c}' => Role::Part,
        // Currencies, units, primes and mathematics.
        '¢'..='¥' | '°' | '±' | '×' | '÷' | '֏' | '৳' | '฿' | '៛' => Role::Part,
        '‰' | '′'..='‴' | '⁺'..='⁼' | '₊'..='₌' | '\u{20a0}'..='\u{218f}' => {
            Role::Part
        }
        // These serve as borders, and to show that text was left out.
        '¦' | '∣' | '∥' | '⋮' | '⋯' => Role::Outside,
        '\u{2200}'..='\u{22ff}' | '♭'..='♯' => Role::Part,
        // Hyphens, dashes, the apostrophe, and the dots and waves inside East Asian names.
        '‐'..='—' | '’' | '‧' | '⁄' | '\u{2060}' | '〜' | '゛' | '゜' | '゠' | '・' | '･' => {
            Role::Inner
        }
        '＆' | '＋' | '－' | '＝' | '＿' | '～' => Role::Inner,
        '\u{2600}'..='\u{26ff}' | '❤' | '⭐' | '\u{1f000}'..='\u{1faff}' => Role::Emoji,
        // Blanks, quotation marks, brackets, and the Arabic control of direction.
        '\u{a0}' | '«' | '»' | '\u{61c}' | '\u{f3a}'..='\u{f3d}' | '\u{1680}' => Role::Outside,
        // The blocks of the scripts have their own punctuation, such as the Catalan middle dot.
        ..'\u{2000}' | '\u{a4d0}'..='\u{abff}' | '\u{10000}'..='\u{11fff}' => Role::Inner,
        // What is left is punctuation, arrows, frames, shapes, and the icons of private use.
        _ => Role::Outside,
    }
}

pub(super) fn can_be_in_address(one: char) -> bool {
    role(one) != Role::Outside
}

pub(super) fn is_in_scheme(one: char) -> bool {
    one.is_ascii_alphanumeric() || one == '+'
}

/// The scheme that `text` ends with, which may be empty.
pub(super) fn last_scheme(text: &str) -> &str {
    let word = &text[text.trim_end_matches(is_in_scheme).len()..];
    word.trim_start_matches(|one: char| !one.is_ascii_alphabetic())
}

/// Whether an address starts with `scheme`, if a colon and `rest` follow it.
pub(super) fn starts_address(scheme: &str, rest: &str) -> bool {
    let is_bare = BARE_SCHEMES.iter().any(|bare| scheme.eq_ignore_ascii_case(bare));
    is_bare || (!scheme.is_empty() && rest.starts_with("//"))
}

/// The bytes of the address in `text` that `offset` lies in.
pub(super) fn written_address(text: &str, offset: usize) -> Option<Range<usize>> {
    let mut from = 0;
    while let Some(colon) = text[from..].find(':').map(|found| from + found) {
        let (scheme, rest) = (last_scheme(&text[from..colon]), &text[colon + 1..]);
        let start = colon - scheme.len();
        if start > offset {
            break;
        }
        from = colon + 1;
        if starts_address(scheme, rest) {
            let rest = address_end(rest, text[..start].ends_with('‘'));
            from += rest.len();
            if offset < from && !rest.trim_start_matches('/').is_empty() {
                return Some(start..from);
            }
        }
    }
    None
}

/// The start of `text`, as far as it can belong to an address. A bracket that the address did not
/// open ends it, and punctuation at its end belongs to the sentence around it.
fn address_end(text: &str, is_quoted: bool) -> &str {
    let (mut depths, mut end) = ([0_usize; BRACKETS.len()], 0);
    for (at, one) in text.char_indices() {
        for (depth, (open, close)) in depths.iter_mut().zip(BRACKETS) {
            if one == close && *depth == 0 {
                return &text[..end];
            }
            *depth = *depth + usize::from(one == open) - usize::from(one == close);
        }
        let is_last_so_far = match role(one) {
            Role::Part => true,
            Role::Mark => end == at,
            // Chinese doubles its dash, and puts no blank around that or a quotation.
            Role::Inner if text[at..].starts_with("——") || (is_quoted && one == '’') => break,
            Role::Inner => false,
            Role::Emoji => end == at && !text[..at].ends_with(char::is_alphanumeric),
            Role::Outside => break,
        };
        if is_last_so_far {
            end = at + one.len_utf8();
        }
    }
    &text[..end]
}
