//! Long histories. One terminal takes floods of lines by the fast lanes and is compacted, the other
//! does neither, and nothing tells them apart.

#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::{HistoryLimit, Search, Terminal};
use vt520_fuzz::control::{Control, TEXTS, pick};
use vt520_fuzz::setup::{Setup, small, start};
use vt520_fuzz::{Script, check, keep_if_small};

/// More steps than this would make a run slow.
const MOST_STEPS: usize = 8;

#[derive(Arbitrary, Debug)]
enum Step {
    Host(Control),
    /// Plain lines of up to this length.
    Flood(u8),
    /// Lines that start with this control, and then have a text.
    Log(Control, u8),
    Compact,
    CompactAll,
    Resize(u8, u8),
    /// In lines, and in bytes.
    Limit(u8, u8),
    Search(u8, bool),
    TakeEvicted,
}

fuzz_target!(|input: (Setup, Script<Step>)| -> Corpus {
    let (setup, Script(steps)) = input;
    let config = setup.config().history(HistoryLimit::lines(3000));
    let mut terms = [start(config.clone()), start(config.fast_lanes(false))];
    for step in steps.iter().take(MOST_STEPS) {
        perform(step, &mut terms);
        if matches!(keep_if_small(&terms[0]), Corpus::Reject) {
            return Corpus::Reject;
        }
    }
    check(&terms[0]);
    let [tested, plain] = terms.each_ref().map(rows);
    assert!(tested == plain, "the rows differ");
    let restored = Terminal::restore(&terms[0].snapshot(), &setup.config().history(ROOMY));
    assert!(rows(&restored.expect("it restores")) == plain, "the restored rows differ");
    Corpus::Keep
});

const ROOMY: HistoryLimit = HistoryLimit::lines(usize::MAX);

fn perform(step: &Step, terms: &mut [Terminal; 2]) {
    let mut feed = |bytes: &[u8]| terms.iter_mut().for_each(|term| term.feed(bytes));
    match *step {
        Step::Host(ref control) => feed(&control.bytes()),
        Step::Flood(most) => {
            let line = |number: usize| format!("{number:.<len$}\r\n", len = number % small(most));
            feed((0..1200).map(line).collect::<String>().as_bytes());
        }
        Step::Log(ref control, text) => {
            feed(&[&control.bytes(), pick(TEXTS, text).as_bytes(), b"\r\n"].concat().repeat(400));
        }
        Step::Compact => _ = terms[0].compact(),
        Step::CompactAll => while terms[0].compact() {},
        Step::Resize(cols, rows) => {
            terms
                .iter_mut()
                .for_each(|term| term.resize(small(cols), small(rows)).expect("it fits"));
        }
        Step::Limit(lines, bytes) => {
            let limit = HistoryLimit::lines(usize::from(lines) * 16).bytes(usize::from(bytes) << 9);
            terms.iter_mut().for_each(|term| term.set_history_limit(limit));
        }
        Step::Search(text, ignore_case) => {
            let search = Search::new(pick(TEXTS, text)).ignore_case(ignore_case);
            assert!(terms[0].search(search.clone()).eq(terms[1].search(search)));
        }
        Step::TakeEvicted => {
            let [tested, plain] = terms.each_mut().map(|term| {
                term.take_evicted_rows().map(|row| (row.line(), row.text())).collect::<Vec<_>>()
            });
            assert!(tested == plain, "the evicted rows differ");
        }
    }
}

/// Each row's number, text, wrap and styles, and the shell's marks.
fn rows(term: &Terminal) -> impl PartialEq + use<> {
    let rows = term.history().chain(term.viewport().rows()).map(|row| {
        let styles: Vec<_> = row.runs().map(|run| (run.cols(), run.style())).collect();
        (row.line(), row.text(), row.is_wrapped(), styles)
    });
    (rows.collect::<Vec<_>>(), term.marks(term.lines()).collect::<Vec<_>>())
}
