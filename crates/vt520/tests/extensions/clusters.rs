//! Mode 2027: a cell holds a grapheme cluster.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use unicode_segmentation::UnicodeSegmentation;
use vt520::{Config, Extent, Terminal};

use crate::script::Script;

/// Characters of every break class of Unicode annex 29 but the controls.
const CLASSES: &[&str] = &[
    "a #1é日\u{3164}",                                  // Other
    "\u{301}\u{20e3}\u{fe0e}\u{fe0f}\u{200c}\u{e0067}", // Extend
    "\u{1f3fd}\u{ff9e}\u{9be}",                         // Extend, with a width
    "\u{200d}",                                         // ZWJ
    "\u{1f1e6}\u{1f1fa}",                               // Regional_Indicator
    "\u{600}\u{d4e}\u{110bd}",                          // Prepend
    "\u{903}\u{93f}\u{e33}",                            // SpacingMark
    "\u{1100}\u{a960}",                                 // L
    "\u{1161}\u{d7b0}",                                 // V
    "\u{11a8}\u{d7cb}",                                 // T
    "가각",                                             // LV and LVT
    "👩🚀❤©☝🏴⌚〰",                                    // Extended_Pictographic
    "\u{915}\u{937}\u{995}\u{1000}",                    // Indic consonants
    "\u{94d}\u{9cd}\u{1039}",                           // Indic linkers
];

/// Pieces that make the long rules likely to apply.
const JOINERS: &[&str] =
    &["👩\u{200d}", "\u{1f3fd}\u{200d}🚀", "\u{915}\u{94d}", "\u{200d}\u{937}"];

fn piece() -> impl Strategy<Value = String> {
    let character = select(CLASSES)
        .prop_flat_map(|class| select(class.chars().map(String::from).collect::<Vec<_>>()));
    prop_oneof![4 => character, 1 => select(JOINERS).prop_map(String::from)]
}

fn text() -> impl Strategy<Value = String> {
    prop::collection::vec(piece(), 1..10).prop_map(|pieces| format!("a{}", pieces.concat()))
}

fn clustering(cols: usize) -> Script {
    let mut term = Script::of(Config::new(cols, 24));
    term.host(r"\E[?2027h");
    term
}

/// The text and the width of each cell that was written.
fn cells(term: &Terminal) -> Vec<(String, usize)> {
    let mut cells = Vec::new();
    for row in term.viewport().rows() {
        let written = row.cells().filter(|cell| !cell.is_erased());
        cells.extend(written.map(|cell| (cell.to_string(), cell.width())));
    }
    cells
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 10_000,
        rng_seed: RngSeed::Fixed(2027),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn cells_are_unicodes_clusters_however_the_input_is_cut(
        text in text(),
        cols in select(&[4, 5, 80][..]),
        cut in 1..8_usize,
    ) {
        let (mut whole, mut pieces) = (clustering(cols).0, clustering(cols).0);
        whole.feed(text.as_bytes());
        text.as_bytes().chunks(cut).for_each(|piece| pieces.feed(piece));
        prop_assert_eq!(cells(&whole), cells(&pieces));
        prop_assert_eq!(whole.cursor_position(), pieces.cursor_position());

        let found: Vec<_> = cells(&whole).into_iter().map(|(text, _)| text).collect();
        prop_assert_eq!(found, text.graphemes(true).collect::<Vec<_>>());
    }

    /// Each piece arrives with the mode set or reset, which builds cells that neither alone would.
    #[test]
    fn an_export_rebuilds_cells_that_were_built_in_both_modes(
        pieces in prop::collection::vec((any::<bool>(), piece()), 1..10),
        cols in select(&[4, 5, 80][..]),
    ) {
        let (mut original, mut copy) = (clustering(cols), Script::of(Config::new(cols, 24)));
        for (is_set, piece) in pieces {
            original.host(if is_set { r"\E[?2027h" } else { r"\E[?2027l" }).host(&piece);
        }
        copy.0.feed(&original.0.export_ansi(Extent::Screen));
        // What follows shows whether a wrap is pending.
        prop_assert_eq!(cells(&copy.host("x").0), cells(&original.host("x").0));
        prop_assert_eq!(copy.0.cursor_position(), original.0.cursor_position());
    }
}

/// Checks that each text takes one cell of this width.
#[track_caller]
fn assert_width(width: usize, clusters: &[&str]) {
    for &cluster in clusters {
        let mut term = clustering(80);
        term.host(cluster).cursor(1, 1 + width).host("|");
        assert_eq!(cells(&term.0), [(cluster.into(), width), ("|".into(), 1)]);
    }
}

#[test]
fn a_cluster_has_the_width_of_its_presentation() {
    #[rustfmt::skip]
    let clusters = [
        ("e\u{301}", 1), ("❤", 1), ("❤\u{fe0f}", 2), ("⌚", 2), ("⌚\u{fe0e}", 1), ("a\u{fe0f}", 1),
        ("日\u{fe0e}", 2), ("1\u{fe0f}\u{20e3}", 2), ("🇬🇧", 2), ("👍🏽", 2), ("☝🏽", 2),
        ("👨\u{200d}👩\u{200d}👧", 2), ("🏳\u{fe0f}\u{200d}🌈", 2), ("❤\u{fe0f}\u{200d}🔥", 2),
        ("🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}", 2),
        ("\u{1100}\u{1161}\u{11a8}", 2),
    ];
    for (cluster, width) in clusters {
        assert_width(width, &[cluster]);
    }
}

// The widths in the next tests are those of `wcswidth` in Python's wcwidth 0.9.6, on which
// ucs-detect is built.

#[test]
fn a_spacing_vowel_sign_widens_its_consonant_and_a_nonspacing_one_does_not() {
    assert_width(2, &["का", "কা", "கா", "ಕೀ", "കാ", "කා", "กำ", "কাং"]);
    assert_width(1, &["कु", "কু", "கீ", "กิ"]);
}

#[test]
fn a_conjunct_takes_two_columns_however_long_it_is() {
    assert_width(2, &["क्ष", "स्त्री", "ក្ខ", "ក្ដិ", "က္က", "ꦏ꧀ꦏ"]);
}

#[test]
fn a_virama_adds_no_column_even_if_it_is_a_spacing_mark() {
    assert_width(1, &["क्", "க்", "ᬓ\u{1b44}", "ꦏ\u{a9c0}", "\u{11315}\u{1134d}"]);
}

#[test]
fn a_prefix_and_what_it_takes_in_have_a_column_each() {
    assert_width(2, &["\u{600}1", "\u{70f}ܐ", "\u{d4e}ക"]);
}

#[test]
fn a_flag_letter_is_wide_alone_too() {
    assert_width(2, &["🇦", "🇿", "🇦\u{301}"]);
    clustering(80).host("🇬🇧🇫").cursor(1, 5);
    clustering(4).host("abc🇬").screen(&["abc", "🇬"]).cursor(2, 3);
}

#[test]
fn vs15_narrows_the_east_asian_emoji_that_have_a_text_form() {
    for emoji in "〰〽㊗㊙🈂🈚🈯🈷".chars() {
        assert_width(1, &[&format!("{emoji}\u{fe0e}")]);
        assert_width(2, &[&format!("{emoji}"), &format!("{emoji}\u{fe0f}")]);
    }
    assert_width(2, &["🈁\u{fe0e}", "🈲\u{fe0e}", "🚀\u{fe0e}"]);
}

/// Unicode's standardized variants of the quotation marks.
#[test]
fn vs2_makes_a_quotation_mark_full_width() {
    assert_width(2, &["‘\u{fe01}", "”\u{fe01}"]);
    assert_width(1, &["‘\u{fe00}", "a\u{fe01}"]);
}

#[test]
fn a_selector_counts_only_right_after_the_first_character() {
    assert_width(1, &["❤\u{301}\u{fe0f}", "❤\u{fe0e}\u{fe0f}"]);
    assert_width(2, &["⌚\u{301}\u{fe0e}", "❤\u{fe0f}\u{fe0e}"]);
}

#[test]
fn a_format_control_ends_a_cluster_and_takes_no_room() {
    let mut term = clustering(80);
    term.host("🇬\u{200b}🇧\u{1100}\u{200e}\u{1100}");
    let found: Vec<_> = cells(&term.0).into_iter().map(|(text, _)| text).collect();
    assert_eq!(found, ["🇬\u{200b}", "🇧", "\u{1100}\u{200e}", "\u{1100}"]);
}

#[test]
fn a_prefix_takes_in_ascii_however_it_reached_the_screen() {
    for prefix in ["\u{d4e}", "\\E[?2027lя\u{8}\u{d4e}\\E[?2027h", "\\E[3406;1;1;1;1$x\\E[2G"] {
        let mut term = clustering(80);
        term.host(prefix).host("12");
        assert_eq!(cells(&term.0)[0].0.chars().last(), Some('1'), "{prefix}");
    }
}

/// As xterm 379 does with the first.
#[test]
fn rep_repeats_a_character_without_what_joined_it() {
    Script::of(Config::new(80, 24)).host("e\u{301}\\E[2b").screen(&["e\u{301}ee"]);
    clustering(80).host("❤\u{fe0f}\\E[2b").screen(&["❤\u{fe0f}❤❤"]).cursor(1, 5);
}

#[test]
fn flags_pair_up() {
    clustering(4).host("🇬🇧🇫🇷🇩🇪").screen(&["🇬🇧🇫🇷", "🇩🇪"]).cursor(2, 3);
}

#[test]
fn a_cluster_that_grows_in_the_last_column_moves_to_the_next_row() {
    clustering(4).host("abc❤\u{fe0f}x").screen(&["abc", "❤\u{fe0f}x"]).cursor(2, 4);
    clustering(4).host("abc🇬🇧").screen(&["abc", "🇬🇧"]).cursor(2, 3);
}

#[test]
fn a_cluster_that_grows_into_the_last_column_leaves_a_wrap_pending() {
    clustering(4).host("ab❤\u{fe0f}").cursor(1, 4).host("x").screen(&["ab❤\u{fe0f}", "x"]);
}

#[test]
fn a_cluster_that_shrinks_at_the_edge_frees_the_last_column() {
    clustering(4).host("ab⌚\u{fe0e}x").screen(&["ab⌚\u{fe0e}x"]);
}

#[test]
fn a_cluster_goes_on_while_a_wrap_is_pending() {
    clustering(4).host("ab👩\u{200d}🚀x").screen(&["ab👩\u{200d}🚀", "x"]);
}

#[test]
fn without_autowrap_a_cluster_in_the_last_column_stays_narrow() {
    clustering(4).host("\\E[?7labc❤\u{fe0f}").screen(&["abc❤\u{fe0f}"]).cursor(1, 4);
}

#[test]
fn without_autowrap_a_flag_is_dropped_in_the_last_column_like_any_wide_character() {
    for wide in ["🇬🇧", "世"] {
        clustering(4).host("\\E[?7labc").host(wide).screen(&["abc"]);
    }
}

#[test]
fn without_the_mode_each_character_has_its_own_width() {
    Script::of(Config::new(80, 24))
        .host("❤\u{fe0f}")
        .cursor(1, 2)
        .host("👩\u{200d}🚀")
        .cursor(1, 6);
}

#[test]
fn rep_gives_a_lone_flag_letter_the_width_that_it_had() {
    for (mode, col) in [("", 3), ("\x1b[?2027h", 6)] {
        let mut term = Terminal::new(Config::new(20, 1)).unwrap();
        term.feed(format!("{mode}🇦\x1b[2b").as_bytes());
        assert_eq!(term.cursor_position().col, col);
    }
}

#[test]
fn a_cluster_that_widens_in_the_last_column_wraps_wherever_it_then_fits() {
    let heart = "\u{2764}\u{fe0f}";
    let printed = |cols: usize, before: &str| {
        Script::of(Config::new(cols, 2))
            .host(r"\E[?2027h")
            .host(before)
            .host(heart)
            .0
            .export_text(vt520::Extent::Screen)
    };
    assert_eq!(printed(3, "ab"), format!("ab\n{heart}\n"));
    assert_eq!(printed(2, "a"), format!("a\n{heart}\n"));
    assert_eq!(printed(9, r"\E[?69h\E[2;4s\E[1;2Hab"), format!(" ab\n {heart}\n"));
    // A double-width row of three columns has only one cell.
    assert_eq!(printed(3, r"\n\E#6\E[Hab"), format!("ab{heart}\n\n"));
}

#[test]
fn on_one_column_a_cluster_stays_narrow_and_is_not_lost() {
    clustering(1).host("❤\u{fe0f}x").screen(&["❤\u{fe0f}", "x"]);
}

#[test]
fn a_cluster_that_grows_in_insert_mode_pushes_the_text_on_by_its_whole_width() {
    clustering(9).host("end\\r\\E[4h❤\u{fe0f}").screen(&["❤\u{fe0f}end"]).cursor(1, 3);
}

#[test]
fn a_cluster_that_grows_keeps_the_style_of_its_first_character() {
    let mut term = clustering(9);
    let row = term.host("\\E[1m❤\\E[m\u{fe0f}").cursor(1, 3).0.viewport().row(0).unwrap();
    assert!(row.cell(0).unwrap().style().is_bold());
}

#[test]
fn a_cluster_does_not_grow_across_the_left_margin() {
    clustering(9).host("❤ab\\E[?69h\\E[2;6s\\E[2G\u{fe0f}").screen(&["❤\u{fe0f}ab"]).cursor(1, 2);
}
