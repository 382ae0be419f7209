//! How bytes reach the terminal makes no difference.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::Terminal;

use crate::input::{joined, pieces, setup};
use crate::snapshot::{assert_same, everything};

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn cutting_the_input_changes_nothing(setup in setup(), pieces in pieces(), cuts in vec(1..20_usize, 1..9)) {
        let input = joined(&pieces);
        let (mut whole, mut cut) = (setup.terminal(), setup.terminal());
        whole.feed(&input);
        let (mut rest, mut cuts) = (&input[..], cuts.into_iter().cycle());
        while !rest.is_empty() {
            cut.feed(rest.split_off(..cuts.next().unwrap().min(rest.len())).unwrap());
        }
        assert_same(&everything(&mut whole), &everything(&mut cut));
    }

    #[test]
    fn the_fast_lanes_equal_plain_vte(setup in setup(), pieces in pieces()) {
        let mut fast = setup.terminal();
        let mut plain = Terminal::new(setup.config().fast_lanes(false)).unwrap();
        fast.feed(&joined(&pieces));
        plain.feed(&joined(&pieces));
        assert_same(&everything(&mut fast), &everything(&mut plain));
    }

    #[test]
    fn a_clone_made_anywhere_goes_on_alike(setup in setup(), pieces in pieces(), fast_lanes: bool) {
        let mut original = Terminal::new(setup.config().fast_lanes(fast_lanes)).unwrap();
        let mut clone = original.clone();
        original.feed(&joined(&pieces));
        for byte in joined(&pieces) {
            clone.feed(&[byte]);
            clone = clone.clone();
        }
        assert_same(&everything(&mut original), &everything(&mut clone));
    }
}

#[test]
fn a_terminal_can_be_sent_and_shared() {
    let mut term = Terminal::new(vt520::Config::new(5, 1)).unwrap();
    std::thread::scope(|scope| scope.spawn(|| term.feed(b"hi")).join().unwrap());
    let text =
        std::thread::scope(|scope| scope.spawn(|| term.viewport().row(0).unwrap().text()).join());
    assert_eq!(text.unwrap(), "hi");
}
