//! Tiles, ids, damage and frames.

use vt520::{PixelRect, PixelSize, Terminal, Tile};

use crate::support::*;

fn tiles(term: &Terminal) -> Vec<Tile> {
    term.viewport().tiles().collect()
}

#[test]
fn the_tiles_of_a_picture_share_their_source_and_target() {
    for picture in both_kinds("rg/by") {
        let tiles = tiles(&after(6, 4, &format!("\x1b[2;3H{picture}")));
        let places: Vec<_> = tiles.iter().map(|tile| (tile.row(), tile.cols())).collect();
        assert_eq!(places, [(1, 2..4), (2, 2..4)]);
        for tile in &tiles {
            assert_eq!(tile.picture().id(), tiles[0].picture().id());
            assert_eq!(tile.source(), PixelRect { x: 0, y: 0, width: 4, height: 12 });
            assert_eq!(tile.target(CELL), PixelRect { x: 4, y: 6, width: 4, height: 12 });
            let larger = PixelRect { x: 20, y: 20, width: 20, height: 40 };
            assert_eq!(tile.target(PixelSize::new(10, 20)), larger);
        }
    }
}

#[test]
fn an_id_lasts_as_long_as_its_pixels_and_is_never_given_again() {
    let mut term = after(6, 4, "");
    let mut ids = Vec::new();
    for before in ["", "\x1b[2J", "\x1b[?1049h", "\x1bc"] {
        for picture in [kitty_cells("a=T,i=1", "r"), sixel_cells("r")] {
            term.ask(&format!("{}{before}\x1b[2H{picture}", apc("a=d")));
            let id = tiles(&term).last().unwrap().picture().id();
            term.ask("\x1b[S");
            assert_eq!(tiles(&term)[0].picture().id(), id);
            assert!(!ids.contains(&id));
            ids.push(id);
            term.ask("\x1b[2J");
        }
    }
}

#[test]
fn placements_of_one_picture_share_its_id() {
    let tiles = tiles(&after(6, 4, &(kitty_cells("a=T,i=1", "r") + &apc("a=p,i=1,c=2,r=1"))));
    assert_eq!((tiles.len(), tiles[0].picture().id()), (2, tiles[1].picture().id()));
}

#[test]
fn only_the_rows_of_a_picture_are_damaged() {
    for (picture, removal) in
        both_kinds("r/g").into_iter().zip(["\x1b[2;1;3;1$z".into(), apc("a=d")])
    {
        let mut term = after(4, 5, "\x1b[?25l\x1b[2H");
        term.take_damage();
        for input in [picture, removal] {
            term.ask(&input);
            let damage = term.take_damage();
            assert_eq!((damage.is_full(), damage.rows()), (false, &[1, 2][..]));
            assert!(term.take_damage().is_empty());
        }
    }
}

#[test]
fn a_picture_that_scrolls_is_not_painted_again() {
    for picture in both_kinds("r/g") {
        let mut term = after(4, 5, &format!("\x1b[?25l\x1b[2H{picture}\x1b[5H"));
        term.take_damage();
        term.ask("\n");
        let damage = term.take_damage();
        let scroll = damage.scroll().unwrap();
        assert_eq!((scroll.from, scroll.to, damage.rows()), (1, 0, &[4][..]));
    }
}

#[test]
fn a_frame_keeps_its_pictures_until_it_is_refreshed() {
    for picture in both_kinds("rg") {
        let mut term = after(4, 2, "");
        let empty = term.frame();
        term.ask(&picture);
        let mut frame = term.frame();
        assert_ne!(frame, empty);
        term.ask("\x1bc");
        assert_eq!(sketch(frame.viewport(), CELL, CELL), "rg");
        term.refresh_frame(&mut frame);
        assert_eq!(sketch(frame.viewport(), CELL, CELL), "");
    }
}

#[test]
fn a_clone_goes_its_own_way_even_from_the_middle_of_a_string() {
    let mut term = after(4, 2, &format!("\x1bP9;1q{}@", ink('r')));
    let mut clone = term.clone();
    term.ask("@\x1b\\");
    clone.ask("?@\x1b\\");
    assert_eq!((term.pixels(), clone.pixels()), ("rr".into(), "r.r".into()));
}
