//! Compacting the history changes nothing that anyone can see.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Extent, HistoryLimit, Search, Terminal};

use crate::input::{Bytes, Step, joined, setup, step, tame_pieces};

/// What the host or the user does, and whether the terminal is compacted after it.
fn action() -> impl Strategy<Value = (Step, bool)> {
    // This is enough for a block or two of the history.
    let output = tame_pieces().prop_map(|pieces| {
        let numbered =
            |line| [joined(&pieces), format!("\x1b[r\x1b[99H{line}\r\n").into()].concat();
        Step::Feed(Bytes((0..300).flat_map(numbered).collect()))
    });
    let step = prop_oneof![
        3 => output,
        3 => step(),
        1 => (1..24_usize, 1..900_usize).prop_map(|(cols, rows)| Step::Resize(cols, rows)),
        1 => (0..3000_usize).prop_map(Step::LimitHistory),
    ];
    (step, any::<bool>())
}

fn read(term: &mut Terminal) -> impl PartialEq + use<> {
    let evicted: Vec<_> = term.take_evicted_rows().map(|row| (row.line(), row.text())).collect();
    let found: Vec<_> = term.search(Search::new("O").ignore_case(true)).rev().collect();
    let marks: Vec<_> = term.marks(term.lines()).collect();
    (term.snapshot(), term.export_ansi(Extent::WithHistory), evicted, found, marks)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: crate::seeded().cases / 8, ..crate::seeded() })]

    #[test]
    fn a_compacted_terminal_goes_on_like_any_other(
        setup in setup(),
        bytes in 50_000..400_000_usize,
        keeps_evicted: bool,
        actions in vec(action(), 1..10),
    ) {
        let config = setup.config().history(HistoryLimit::lines(4000).bytes(bytes));
        let mut plain = Terminal::new(config.keep_evicted_rows(keeps_evicted)).unwrap();
        let mut compacted = plain.clone();
        for (step, compacts) in actions {
            step.apply(&mut plain);
            step.apply(&mut compacted);
            while compacted.compact() && compacts {}
        }
        prop_assert_eq!(compacted.check_invariants(), Ok(()));
        prop_assert!(read(&mut plain) == read(&mut compacted));
    }
}
