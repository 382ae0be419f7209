//! The quota, and each limit of `docs/limits.md` at it and past it.

use miniz_oxide::deflate::compress_to_vec_zlib;
use vt520::{Extent, PixelSize, Stop, Terminal};

use crate::support::*;

/// Transmits a picture of 1,000 pixels, which are 4,000 bytes.
fn four_kb(keys: &str) -> String {
    kitty(&format!("{keys},s=1000,v=1"), &color('r').repeat(1000))
}

/// A terminal whose quota holds three of those.
fn small() -> Terminal {
    start(config(4, 4).pictures(14_000))
}

fn held(term: &Terminal) -> Vec<u32> {
    (1..=5).filter(|&id| term.holds(id)).collect()
}

fn first_size(term: &Terminal) -> PixelSize {
    term.viewport().tiles().next().unwrap().picture().size()
}

fn tile_count(term: &Terminal) -> usize {
    term.viewport().tiles().count()
}

fn dot(keys: &str) -> String {
    kitty(&format!("{keys},q=2,s=1,v=1"), &color('r'))
}

#[test]
fn past_the_quota_the_oldest_picture_goes() {
    let mut term = small();
    (1..=5).for_each(|id| drop(term.ask(&four_kb(&format!("a=T,C=1,i={id}")))));
    assert_eq!((held(&term), tile_count(&term)), (vec![3, 4, 5], 3));
    assert!((12_000..=14_000).contains(&term.picture_bytes()));
}

#[test]
fn one_that_nothing_shows_goes_first() {
    let mut term = small();
    term.ask(&["a=T,i=1", "i=2", "a=T,i=3", "i=4"].map(four_kb).concat());
    assert_eq!(held(&term), [1, 3, 4]);
}

#[test]
fn sixels_and_all_screens_share_the_quota() {
    let mut term = small();
    term.ask(&format!("{}\x1b[?1049h", sixel_cells("gggg/gggg/gggg/gggg")));
    term.ask(&(four_kb("a=T").repeat(3) + "\x1b[?1049l"));
    assert_eq!(term.cells(), "");
}

#[test]
fn one_picture_may_take_half_of_the_quota() {
    let mut term = start(config(4, 4).pictures(8000));
    assert_eq!(term.code(&four_kb("i=1")), "OK");
    assert_eq!(term.code(&kitty("i=2,s=1001,v=1", &[0; 4004])), "EFBIG");
    let endless = apc("i=2,f=100,m=1") + &kitty("m=1", &[0; 3000]).repeat(2) + &apc("m=0");
    assert_eq!(term.code(&endless), "EFBIG");
    assert_eq!(held(&term), [1]);
}

#[test]
fn a_sixel_that_is_too_large_loses_its_bottom() {
    let size = |cell: PixelSize| {
        let mut term = start(config(100, 200).pictures(48_000));
        term.set_cell(cell);
        term.ask(&sixel(&"!100~-".repeat(30)));
        first_size(&term)
    };
    assert_eq!(size(PixelSize::new(10, 6)), PixelSize::new(100, 60));
    // A cell counts for 64 bytes besides its pixels.
    assert_eq!(size(PixelSize::new(1, 1)), PixelSize::new(100, 7));
}

#[test]
fn a_quota_that_holds_nothing_leaves_a_working_terminal() {
    let mut term = start(config(4, 4).pictures(9));
    assert_eq!(term.code(&kitty("a=T,i=1,s=1,v=1", &[0; 4])), "ENOSPC");
    term.ask(&(sixel_cells("r") + "ok"));
    assert_eq!((term.text(), term.picture_bytes()), ("ok".into(), 0));
}

#[test]
fn a_side_has_up_to_16384_pixels() {
    let mut term = after(4, 4, "");
    assert_eq!(term.code(&kitty("i=1,s=1,v=16384", &[0; 4 * 16_384])), "OK");
    assert_eq!(term.code(&kitty("i=1,s=1,v=16385", &[0; 4 * 16_385])), "EFBIG");
    term.set_cell(PixelSize::new(8192, 8));
    term.ask(&sixel("!30000~"));
    assert_eq!(first_size(&term).width, 16_384);
    term.set_cell(PixelSize::new(2, 8));
    term.ask(&format!("\x1bc{}", sixel(&"~-".repeat(3000))));
    assert_eq!(first_size(&term).height, 16_384);
}

#[test]
fn numbers_of_two_billion_are_clipped_before_anything_is_allocated() {
    for data in ["\"1;1;2000000000;2000000000~", "!2000000000~", "\"2000000000;1~-~"] {
        let (mut term, input) = (after(4, 4, ""), format!("\x1bPq{data}\x1b\\\x1b[Hok"));
        let memory = allocation_counter::measure(|| term.feed(input.as_bytes()));
        assert!(memory.bytes_max < 2 << 20, "{data}: {memory:?}");
        assert_eq!((term.text(), term.check_invariants()), ("ok".into(), Ok(())));
    }
}

#[test]
fn cells_of_any_size_are_safe() {
    for side in [1, 16_384, 16_385, u32::MAX] {
        for cell in [PixelSize::new(side, 1), PixelSize::new(1, side), PixelSize::new(side, side)] {
            let mut term = after(4, 4, "");
            term.set_cell(cell);
            let huge = "c=4294967295,X=4294967295,Y=4294967295";
            term.ask(&["\x1bPq~-~\x1b\\", &dot("a=T,r=9"), &dot(&format!("a=T,{huge}"))].concat());
            term.ask(&(dot(&format!("a=T,i=1,U=1,{huge}")) + "\x1b[31m\u{10eeee}"));
            assert!(term.export_html(Extent::WithHistory).ends_with("</html>\n"));
        }
    }
}

#[test]
fn repeats_may_paint_the_largest_picture_16_times_over() {
    // The largest picture has 600 pixels, and so has each coat.
    let last_coat = |coats: usize| {
        let mut term = start(config(10, 2).pictures(4800));
        term.set_cell(PixelSize::new(10, 6));
        term.ask(&sixel(&format!("{}{}{}~", ink('r'), "!100~$".repeat(coats), ink('g'))));
        letter(term.pixel(0, 0))
    };
    assert_eq!((last_coat(15), last_coat(16)), ('g', 'r'));
}

#[test]
fn there_are_up_to_8192_pictures() {
    let mut term = after(4, 4, &(1..=8192).map(|id| dot(&format!("i={id}"))).collect::<String>());
    assert!(term.holds(1));
    term.ask(&dot("i=9999"));
    assert_eq!((term.holds(1), term.holds(2)), (false, true));
}

#[test]
fn a_screen_has_up_to_2048_placements_and_512_of_them_may_have_a_parent() {
    for (keys, count) in [("", 2048), ("P=1,Q=1,", 512)] {
        let green = kitty_cells(&format!("a=T,{keys}z=1,C=1"), "g");
        let mut term = after(4, 4, &(dot("a=T,i=1,p=1,C=1") + &green));
        if keys.is_empty() {
            term.ask(&apc("a=d,d=i,i=1"));
        }
        let another = apc(&format!("a=p,i=1,{keys}C=1"));
        term.ask(&another.repeat(count - 1));
        assert_eq!(term.cells(), "g");
        term.ask(&another);
        assert_eq!(term.cells(), "r");
    }
}

#[test]
fn a_placement_has_up_to_10000_rows() {
    assert_eq!(after(4, 4, &dot("a=T,c=1,r=4294967295")).history().len(), 10_000 - 4);
}

#[test]
fn a_row_shows_32_layers_and_1024_tiles() {
    let stacked = |cols, keys: &str, count| tile_count(&after(cols, 1, &dot(keys).repeat(count)));
    assert_eq!(stacked(4, "a=T,C=1,c=4,r=1", 33), 32);
    assert_eq!(stacked(40, "a=T,C=1", 1025), 1024);
}

#[test]
fn a_viewport_has_up_to_65536_tiles() {
    assert_eq!(tile_count(&after(40, 100, &dot("a=T,C=1,c=1,r=100").repeat(700))), 65_536);
}

#[test]
fn pictures_that_cost_more_than_their_bytes_earn_are_dropped_until_text_has_paid() {
    // Each scrolls by 10,000 rows, for 16 units a row, and the budget has 4 Mi.
    let mut term = after(4, 4, &dot("i=1"));
    term.ask(&apc("a=p,i=1,c=1,r=10000").repeat(30));
    let packed = kitty("i=2,o=z,s=1,v=1", &compress_to_vec_zlib(&[0; 4], 6));
    assert_eq!(term.code(&packed), "ENOSPC");
    term.ask(&format!("\x1b[2J{}", sixel_cells("g")));
    assert_eq!(term.cells(), "");
    term.ask(&format!("{}\x1b[H{}", "\r".repeat(30_000), sixel_cells("g")));
    assert_eq!((term.cells(), term.code(&packed)), ("g".into(), "OK".into()));
}

#[test]
fn a_feed_stops_between_costly_pictures() {
    let (mut term, input) = (after(80, 24, ""), "\x1bPq\x1b\\".repeat(100));
    term.set_cell(PixelSize::new(20, 40));
    let fed = term.feed_until_stop(input.as_bytes());
    assert_eq!(fed.stop, Some(Stop::Work));
    assert!(fed.taken < 20, "{fed:?}");
}

#[test]
fn an_export_leaves_out_the_older_pictures_past_16_mib() {
    // The noise repeats too seldom for zlib to see it, so each picture makes a file of 9 MiB.
    let noise: Vec<u8> = (0..1_u32 << 18).flat_map(|index| scramble(index).to_le_bytes()).collect();
    let chunks = kitty("m=1", &noise).repeat(9) + &apc("m=0");
    let mut term = start(config(4, 4).pictures(40 << 20));
    term.ask(&[&apc("a=T,s=1024,v=2304,c=1,r=1,m=1"), &chunks[..]].concat().repeat(2));
    assert_eq!(tile_count(&term), 2);
    let page = term.export_html(Extent::Screen);
    let (sheet, body) = page.rsplit_once("</style>").unwrap();
    assert!((11 << 20..13 << 20).contains(&sheet.len()));
    assert!(body.matches("<i ").count() == 1 && body.contains("margin:0.000ch 1.000ch"));
}

fn scramble(number: u32) -> u32 {
    crc32fast::hash(&number.to_le_bytes()).wrapping_mul(0x9e37_79b9)
}

/// A terminal with 2,048 placements below its margins, which each scroll must go through.
fn crowded() -> Terminal {
    let placements = dot("i=1") + &apc("a=p,i=1,C=1").repeat(2048);
    after(4, 4, &format!("\x1b[4H{placements}\x1b[1;2r"))
}

#[test]
fn macros_and_repeats_pay_for_the_placements_that_they_scroll_past() {
    // A line costs 256 units of the budget's 4 Mi, so that cannot pay for 20,000.
    let macros = format!("\x1bP1;0;1!z!100;0A;\x1b\\{}", "\x1b[1*z".repeat(200));
    for input in [macros, "x\x1b[99b".repeat(800)] {
        let (mut term, mut empty) = (crowded(), after(4, 4, "\x1b[1;2r"));
        term.ask(&input);
        empty.ask(&input);
        assert!(empty.lines().end >= 20_000);
        assert!((16_000..19_000).contains(&term.lines().end), "{:?}", term.lines());
    }
}

#[test]
fn a_feed_stops_between_controls_that_go_through_many_placements() {
    let mut term = crowded();
    term.ask("\x1b[r");
    let fed = term.feed_until_stop("\x1b[M\x1b[L".repeat(500).as_bytes());
    assert!(fed.stop == Some(Stop::Work) && fed.taken <= 3 * 128, "{fed:?}");
}
