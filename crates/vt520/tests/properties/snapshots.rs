//! Saving and restoring changes nothing.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use vt520::{
    Anchor, Config, Key, KeyEvent, Modifiers, Motion, Position, SelectionKind, Side, Terminal,
};

use crate::input::{Bytes, Step, setup, step};
use crate::observed::{assert_same, everything};

/// What leaves state behind that only a later control shows, and those later controls.
#[rustfmt::skip]
const HIDDEN: &[&[u8]] = &[
    b"\x1b[22t", b"\x1b[23t", b"\x1b]0;other\x07", b"\x1b[#{", b"\x1b[#}", b"\x1b[?7;6s", b"\x1b[?7;6r",
    b"\x1b[<u", b"\x1b[?u", b"\x1b]22;>wait\x07", b"\x1b]22;<\x07", b"\x1b]7;file:///a\x07",
    b"\x1b]133;C\x07", b"\x1b]52;c;?\x07", b"\x1bP1;1|17/41\x1b\\", b"\x1bP\"z31/117\x1b\\", b"\x05",
    b"\x1bP1v41\x1b\\", b"\x1b[1$u", b"\x1b[2q", b"\x1b[1'z\x1b['w", b"\x1b[?75n", b"\x1b[3;4,p", b"\x1b[?6n",
    b"\x1bPq#1;2;50;0;0!30~-!9~\x1b\\", b"\x1bP;1q\"1;1;9;40#2~~$", b"-!12N\xfe", b"\x1b[?1070l", b"\x1b[?1;3;4S",
    b"\x1b_Ga=T,i=1,s=1,v=1,f=24,c=3,r=2;AQID\x1b\\", b"\x1b_Ga=T,I=5,s=2,v=1,f=24,m=1;AQID\x1b\\",
    b"\x1b_Gm=0;BAUG\x1b\\", b"\x1b_Ga=p,i=1,p=2,P=1,H=1\x1b\\", b"\x1b_Ga=p,i=1,U=1,c=2,r=1\x1b\\",
    b"\x1b[38;5;1m\xf4\x8e\xbb\xae", b"\x1b_Ga=d,d=A\x1b\\",
];

#[derive(Clone, Debug)]
enum Action {
    Step(Step),
    /// The start of some output, which the next action then goes on from.
    Part(Bytes, usize),
    UntilStop(Bytes),
    Anchor(usize, usize),
    Press(usize, usize),
    Move(Motion),
    Type,
}

impl Action {
    fn apply(&self, term: &mut Terminal) {
        let point = |row, col| term.viewport().point(Position { row, col });
        match *self {
            Self::Step(ref step) => step.apply(term),
            Self::Part(ref bytes, len) => term.feed(&bytes.0[..len.min(bytes.0.len())]),
            Self::UntilStop(ref bytes) => _ = term.feed_until_stop(&bytes.0),
            Self::Anchor(row, col) => _ = term.anchor(point(row, col)),
            Self::Press(row, col) => {
                term.select_at(SelectionKind::Character, point(row, col), Side::Right)
            }
            Self::Move(motion) => term.move_selection(motion),
            Self::Type => _ = term.send_key(&KeyEvent::new(Key::F(6), Modifiers::SHIFT)),
        }
    }
}

fn action() -> impl Strategy<Value = Action> {
    let hidden = || select(HIDDEN).prop_map(|bytes| Bytes(bytes.into()));
    let macro_with_bells = Bytes(b"\x1bP2;0;1!z07780779\x1b\\\x1b[2*z".into());
    prop_oneof![
        // The limits are those of whoever restores, so they stay as they were configured.
        30 => step().prop_filter_map("a limit", |step| (!matches!(step, Step::LimitHistory(_))).then_some(Action::Step(step))),
        10 => hidden().prop_map(|bytes| Action::Step(Step::Feed(bytes))),
        3 => (hidden(), 1..20_usize).prop_map(|(bytes, len)| Action::Part(bytes, len)),
        1 => Just(Action::UntilStop(macro_with_bells)),
        1 => (0..8_usize, 0..24_usize).prop_map(|(row, col)| Action::Anchor(row, col)),
        1 => (0..8_usize, 0..24_usize).prop_map(|(row, col)| Action::Press(row, col)),
        1 => select(&[Motion::Left, Motion::WordRight, Motion::Up][..]).prop_map(Action::Move),
        1 => Just(Action::Type),
    ]
}

fn with_options(config: Config, options: u8) -> Config {
    let has = |bit: u8| options >> bit & 1 == 1;
    let config = config.ambiguous_is_wide(has(0)).clear_saves_screen(has(1)).copy_tabs(has(2));
    #[cfg(feature = "pictures")]
    let config = config.pictures([0, 20_000, 1 << 20, 1 << 20][usize::from(options >> 6)]);
    let config =
        if has(5) { config.history(vt520::HistoryLimit::lines(50).bytes(400)) } else { config };
    config.keep_evicted_rows(has(3)).fast_lanes(has(4))
}

fn observed(term: &mut Terminal) -> Vec<String> {
    let mut lines = everything(term);
    let anchors: Vec<_> = (1..9).map(|id| term.locate(Anchor::from_id(id))).collect();
    let tiles = term.viewport().tiles();
    lines.extend(tiles.map(|tile| format!("{tile:?} {:?}", tile.picture().rgba())));
    lines.push(format!("{:?} {anchors:?} {:?}", term.lines(), term.selected_text()));
    lines.push(format!("{:?} {:?}", term.commands().collect::<Vec<_>>(), term.picture_bytes()));
    lines.extend(term.take_evicted_rows().map(|row| format!("{row:?}")));
    lines
}

proptest! {
    #![proptest_config(crate::seeded())]

    /// The copy is saved and restored at a cut, and then again after each later action that says
    /// so.
    #[test]
    fn saving_and_restoring_at_any_cut_changes_nothing_afterwards(
        setup in setup(), options: u8, before in vec(action(), 0..80), after in vec((action(), any::<bool>()), 0..60),
    ) {
        let config = with_options(setup.config(), options);
        let restored = |term: &Terminal| Terminal::restore(&term.snapshot(), &config).unwrap();
        let mut original = Terminal::new(config.clone()).unwrap();
        before.iter().for_each(|action| action.apply(&mut original));
        let mut copy = restored(&original);
        assert_same(&observed(&mut original.clone()), &observed(&mut copy.clone()));
        for (action, is_cut) in after {
            action.apply(&mut original);
            action.apply(&mut copy);
            if is_cut {
                copy = restored(&copy);
            }
        }
        prop_assert_eq!(copy.check_invariants(), Ok(()));
        prop_assert!(copy.snapshot() == original.snapshot());
        assert_same(&observed(&mut original), &observed(&mut copy));
    }
}
