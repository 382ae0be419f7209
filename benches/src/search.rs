//! Finding all matches in a long history, beside alacritty_terminal.

use alacritty_terminal::term::search::RegexSearch;
use anyhow::{Context, Result, ensure};
use vt520::Search;

use crate::contestants::{Alacritty, Contestant, Ours, SetUp};
use crate::frontend::fill;
use crate::measure::{heading, interleaved, row, seconds};

const ROWS: usize = 100_000;

/// A round takes alacritty_terminal several seconds.
pub const MOST_ROUNDS: usize = 5;

/// Each stream, and a text that it has about once in ten rows or more often.
const STREAMS: [(&str, &str); 3] = [("plain_log", "er"), ("colour_log", "er"), ("world_text", "ж")];

/// No stream has a colon.
const ABSENT: &str = "segmentation fault: core dumped";

/// They go from one that a scan for literals can skip through to one that has no literal at all.
const PATTERNS: [(&str, &str); 4] = [
    ("regex, address", "https?://[a-z./]+"),
    ("regex, choice", "err|warn|fail|panic"),
    ("regex, suffix", "[a-z]+ing"),
    ("regex, classes", "[aeiou]{3}[a-m]{2,}"),
];

/// The same search, as each terminal takes it.
struct Query {
    label: String,
    ours: Search,
    theirs: RegexSearch,
}

impl Query {
    /// alacritty_terminal has only regular expressions, so `text` must have none of their signs.
    fn literal(label: &str, text: &str, ignore_case: bool) -> Result<Self> {
        let (label, text, flag) = if ignore_case {
            (format!("{label}, any case"), text.to_uppercase(), "(?i)")
        } else {
            (label.into(), text.into(), "(?-i)")
        };
        let theirs = RegexSearch::new(&format!("{flag}{text}"))?;
        Ok(Self { label, ours: Search::new(&text).ignore_case(ignore_case), theirs })
    }

    /// Without the flag, alacritty_terminal would ignore case where the pattern has no capitals.
    fn regex(label: &str, pattern: &str) -> Result<Self> {
        let theirs = RegexSearch::new(&format!("(?-i){pattern}"))?;
        Ok(Self { label: label.into(), ours: Search::regex(pattern)?, theirs })
    }
}

pub fn run(seed: u64, rounds: usize) -> Result<()> {
    for (stream, frequent) in STREAMS {
        let set_up = SetUp::usual(2 * ROWS);
        let (mut ours, mut theirs) =
            ([Ours::new(set_up), Ours::new(set_up)], Alacritty::new(set_up));
        ours.iter_mut().for_each(|ours| fill(ours, stream, seed, ROWS));
        fill(&mut theirs, stream, seed, ROWS);
        while ours[1].compact() {}

        let title = format!("Milliseconds to find all matches in {ROWS} rows of {stream}");
        let columns =
            ["search", "matches", "vt520", "compacted", "alacritty", "ratio", "of compacted"];
        heading(&title, &columns);
        for mut query in queries(&theirs, frequent)? {
            let mut counts = [0; 3];
            let times = interleaved(3, rounds, |index| {
                Ok(seconds(|| {
                    counts[index] = match ours.get(index) {
                        Some(ours) => ours.count_matches(query.ours.clone()),
                        None => theirs.count_matches(&mut query.theirs),
                    }
                }))
            })?;
            ensure!(
                counts == [counts[2]; 3],
                "{}: the counts of matches are {counts:?}",
                query.label
            );
            let milliseconds = times.iter().map(|time| format!("{:.2}", time * 1e3));
            let ratios = times[..2].iter().map(|time| format!("{:.2}", times[2] / time));
            row(
                &query.label,
                [counts[0].to_string()].into_iter().chain(milliseconds).chain(ratios),
            );
        }
    }
    Ok(())
}

fn queries(filled: &dyn Contestant, frequent: &str) -> Result<Vec<Query>> {
    // The words are random, so a long one from the screen is unlikely to be anywhere else.
    let screen = filled.screen().context("a screen")?;
    let words = screen.iter().flat_map(|row| row.split(' '));
    let rare = words.max_by_key(|word| word.chars().count()).context("a word")?;
    let mut queries = Vec::new();
    for ignore_case in [false, true] {
        for (label, text) in [("rare", rare), ("frequent", frequent), ("absent", ABSENT)] {
            queries.push(Query::literal(label, text, ignore_case)?);
        }
    }
    for (label, pattern) in PATTERNS {
        queries.push(Query::regex(label, pattern)?);
    }
    Ok(queries)
}
