//! A little of each hostile input, in both profiles and on the smallest screens.

use vt520::{Config, HistoryLimit, Profile};

use crate::{Script, allow_all, start};

/// Ends printer controller mode, any sequence or string and VT52 mode, and then resets.
const RECOVERY: &str = "\x18\x1b[4i\x1bX\x18\x1b<\x1bc";

/// The most repetitions of a part.
const REPEATS: usize = 40;

/// The bytes of a part of a line of `floods.txt`, in its repetition `number`.
fn expand(part: &str, number: usize) -> Vec<u8> {
    let mut pieces = part.split('\\');
    let mut bytes = Vec::from(pieces.next().unwrap());
    for piece in pieces {
        let (code, text) = piece.split_at(if piece.starts_with('x') { 3 } else { 1 });
        match code {
            "e" => bytes.push(0x1b),
            "a" => bytes.push(0x07),
            "r" => bytes.push(b'\r'),
            "n" => bytes.push(b'\n'),
            "s" => bytes.push(b' '),
            "#" => bytes.extend(number.to_string().bytes()),
            "?" => bytes.push((number.pow(3) % 251) as u8),
            _ => bytes.push(u8::from_str_radix(&code[1..], 16).unwrap()),
        }
        bytes.extend(text.bytes());
    }
    bytes
}

fn repeated(part: &str, count: usize) -> Vec<u8> {
    (1..=count.min(REPEATS)).flat_map(|number| expand(part, number)).collect()
}

fn floods() -> impl Iterator<Item = (&'static str, Vec<u8>)> {
    let lines = include_str!("floods.txt").lines();
    lines.filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let parts: Vec<&str> = line.split_whitespace().collect();
        let [name, ref first @ .., last] = parts[..] else { panic!("no flood in {line}") };
        let first = first.iter().flat_map(|part| {
            match part.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
                Some((count, part)) => repeated(part, count.parse().unwrap()),
                None => repeated(part, 1),
            }
        });
        // One call of a macro is a flood already.
        let count = if name.starts_with("macro-") { 1 } else { REPEATS };
        (name, first.chain(repeated(last, count)).collect())
    })
}

fn each_leaves_a_working_terminal(cols: usize, rows: usize) {
    for (name, flood) in floods() {
        for profile in [Profile::Xterm, Profile::Dec] {
            let config = Config::new(cols, rows).profile(profile).history(HistoryLimit::lines(50));
            let mut term = start(allow_all(config));
            term.feed(&flood);
            assert_eq!(term.check_invariants(), Ok(()), "{name} in {profile}");
            term.ask(RECOVERY);
            assert_eq!(term.ask("k\x1b[5n"), "\x1b[0n", "{name} in {profile}");
            assert_eq!(term.row_text(0), "k", "{name} in {profile}");
        }
    }
}

#[test]
fn on_a_usual_screen() {
    each_leaves_a_working_terminal(80, 24);
}

#[test]
fn on_one_cell() {
    each_leaves_a_working_terminal(1, 1);
}

#[test]
fn on_one_column() {
    each_leaves_a_working_terminal(1, 5);
}

#[test]
fn on_one_row() {
    each_leaves_a_working_terminal(5, 1);
}
