//! What holds for any mix of pictures and text. The seed is fixed, and `PROPTEST_CASES` or
//! `PROPTEST_RNG_SEED` searches further.

use std::time::Duration;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use vt520::{Config, Extent, HistoryLimit, PixelSize, Scroll, Terminal, Tile, Viewport};

use crate::inline::inline;
use crate::support::*;

#[rustfmt::skip]
const CONTROLS: &[&str] = &[
    "a", "long enough to wrap", "漢", "\r\n", "\n\n\n", "\x1bM", "\x1b[H", "\x1b[2;3H", "\x1b[99;99H",
    "\x1b[K", "\x1b[J", "\x1b[2J", "\x1b[3J", "\x1b[L", "\x1b[2M", "\x1b[S", "\x1b[2T", "\x1b[@",
    "\x1b[P", "\x1b[2;4r", "\x1b[1;3r", "\x1b[r", "\x1b[?69h\x1b[2;4s", "\x1b[?69l", "\x1b[?6h",
    "\x1b[?1049h", "\x1b[?1049l", "\x1b[?80h", "\x1b[?80l", "\x1b[?8452h", "\x1b[?1070l", "\x1b#6",
    "\x1b[U", "\x1b[V", "\x1bc", "\x1b[?1;3;4S", "\x1b[31m\u{10eeee}\u{10eeee}",
    "\x1b[32m\u{10eeee}\u{30d}",
];

#[rustfmt::skip]
const SIXELS: &[&str] = &[
    "~", "?", "@A", "~~~~~~~~~", "T?i", "!", "!3", "!12", "!0", "!9999", "#", "#1", "#2", "#300", "#5000",
    "#1;2;100;0;0", "#2;1;0;50;99", "$", "-", "\"2;1", "\"1;1;5;9", ";", "7", " ", "\r\n",
];

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "i=1", "i=2", "I=1", "p=1", "p=2", "C=1", "c=3", "r=2", "r=9", "x=1", "y=2", "X=1", "z=-1", "U=1",
    "P=1", "P=2,Q=1", "H=-1", "V=2", "m=1", "d=I", "d=c", "d=y", "d=A", "d=f", "d=F", "s=3",
    "r=1", "c=1", "z=5",
];

fn sixel_data() -> impl Strategy<Value = String> {
    vec(select(SIXELS), 0..40).prop_map(|parts| parts.concat())
}

fn output() -> impl Strategy<Value = String> {
    let keys = || vec(select(KEYS), 0..5).prop_map(|keys| keys.join(","));
    prop_oneof![
        6 => select(CONTROLS).prop_map(String::from),
        2 => (select(&["", "9", "9;1"][..]), sixel_data())
            .prop_map(|(head, data)| format!("\x1bP{head}q{data}\x1b\\")),
        2 => keys().prop_map(|keys| kitty_cells(&format!("a=T,{keys}"), "rg/.b")),
        1 => keys().prop_map(|keys| kitty_cells(&format!("a=f,i=1,{keys}"), "y")),
        1 => select(&["", "width=3", "height=4", "width=5px;doNotMoveCursor=1"][..])
            .prop_map(|keys| inline(keys, "rg./.by")),
        3 => (select(&["p", "p", "d", "a", "c"][..]), keys())
            .prop_map(|(action, keys)| apc(&format!("a={action},{keys}"))),
    ]
}

fn setup() -> impl Strategy<Value = Config> {
    (1..10_usize, 1..7_usize, select(&[0, 3, 100][..]), select(&[3000, QUOTA][..])).prop_map(
        |(cols, rows, lines, quota)| {
            Config::new(cols, rows)
                .history(HistoryLimit::lines(lines))
                .pictures(quota)
                .iterm2_pictures(true)
        },
    )
}

#[derive(Clone, Debug)]
enum Step {
    Feed(String),
    Resize(usize, usize),
    ScrollUp(usize),
    Cell(u32, u32),
    Wait(u64),
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        12 => output().prop_map(Step::Feed),
        1 => output().prop_map(|text| Step::Feed(text.trim_end_matches("\x1b\\").into())),
        2 => (1..10_usize, 1..7_usize).prop_map(|(cols, rows)| Step::Resize(cols, rows)),
        1 => (0..5_usize).prop_map(Step::ScrollUp),
        1 => (1..4_u32, 1..9_u32).prop_map(|(width, height)| Step::Cell(width, height)),
        1 => (0..99_u64).prop_map(Step::Wait),
    ]
}

impl Step {
    fn apply(&self, term: &mut Terminal) {
        match *self {
            Self::Feed(ref text) => term.feed(text.as_bytes()),
            Self::Resize(cols, rows) => term.resize(cols, rows).unwrap(),
            Self::ScrollUp(0) => term.scroll(Scroll::Bottom),
            Self::ScrollUp(rows) => term.scroll(Scroll::Up(rows)),
            Self::Cell(width, height) => term.set_cell(PixelSize::new(width, height)),
            Self::Wait(time) => term.pass_time(Duration::from_millis(time)),
        }
    }
}

/// All that pictures can have changed. The page has the history's pictures too.
fn outcome(mut term: Terminal) -> (Vec<Tile>, String, String, (usize, usize), usize) {
    let (tiles, page) = (term.viewport().tiles().collect(), term.export_html(Extent::WithHistory));
    (tiles, page, term.ask(""), term.at(), term.picture_bytes())
}

/// The pixels that the pictures give each row.
fn paint(viewport: Viewport<'_>) -> Vec<Vec<Pixel>> {
    let (tiles, size) = (viewport.tiles().collect::<Vec<_>>(), viewport.size());
    let row = |row: u32| {
        let ys = row * CELL.height..(row + 1) * CELL.height;
        let places = ys.flat_map(|y| (0..size.cols as u32 * CELL.width).map(move |x| (x, y)));
        places.map(|(x, y)| pixel_among(&tiles, CELL, x, y)).collect()
    };
    (0..size.rows as u32).map(row).collect()
}

fn seeded() -> ProptestConfig {
    let mut config = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(520);
    }
    config
}

proptest! {
    #![proptest_config(seeded())]

    /// A byte at a time, no sixel takes the decoder's quick path.
    #[test]
    fn sixels_come_out_the_same_whole_and_byte_by_byte(data in vec(sixel_data(), 1..5), quota in select(&[20_000, QUOTA][..])) {
        let input = sixel(&data.concat());
        let [mut whole, mut cut] = [(); 2].map(|()| start(config(40, 30).pictures(quota)));
        whole.feed(input.as_bytes());
        input.bytes().for_each(|byte| cut.feed(&[byte]));
        prop_assert!(whole.viewport().tiles().eq(cut.viewport().tiles()));
    }

    #[test]
    fn cuts_lanes_and_stops_change_nothing(config in setup(), pieces in vec(output(), 0..30), chunk in 1..20_usize) {
        let input = pieces.concat().into_bytes();
        let [mut whole, mut cut, mut stopped] = [(); 3].map(|()| start(config.clone()));
        let mut plain = start(config.fast_lanes(false));
        whole.feed(&input);
        plain.feed(&input);
        input.chunks(chunk).for_each(|piece| cut.feed(piece));
        let mut rest = &input[..];
        while !rest.is_empty() {
            rest = &rest[stopped.feed_until_stop(rest).taken..];
        }
        let expected = outcome(whole);
        for other in [cut, plain, stopped] {
            prop_assert_eq!(&outcome(other), &expected);
        }
    }

    #[test]
    fn the_invariants_hold_and_damage_and_frames_give_the_true_pixels(config in setup(), steps in vec(step(), 0..40)) {
        let mut term = start(config);
        let (mut frame, mut painted) = (term.frame(), paint(term.viewport()));
        for step in steps {
            step.apply(&mut term);
            prop_assert_eq!(term.check_invariants(), Ok(()));
            let (damage, truth) = (term.refresh_frame(&mut frame), paint(term.viewport()));
            prop_assert!(frame.viewport().tiles().eq(term.viewport().tiles()));
            painted.resize(painted.len().max(truth.len()), Vec::new());
            if let Some(scroll) = damage.scroll() {
                let block = painted[scroll.from..][..scroll.count].to_vec();
                painted[scroll.to..][..scroll.count].clone_from_slice(&block);
            }
            damage.rows().iter().for_each(|&row| painted[row].clone_from(&truth[row]));
            prop_assert_eq!(&painted[..truth.len()], &truth[..]);
        }
    }
}
