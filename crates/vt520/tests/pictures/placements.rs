//! Showing a kitty picture: its part, size, offset and order, and the cursor.

use vt520::{Layer, Scroll, Terminal};

use crate::support::*;

/// A picture of two by two cells, placed with `keys` from the second row and column.
fn placed(keys: &str) -> Terminal {
    after(
        8,
        6,
        &format!("{}\x1b[2;2H{}", kitty_cells("i=1", "rg/by"), apc(&format!("a=p,i=1,{keys}"))),
    )
}

#[test]
fn it_starts_at_the_cursor_which_ends_to_the_right_of_its_last_row() {
    let term = placed("C=0");
    assert_eq!((term.cells(), term.at()), ("/.rg/.by".into(), (3, 4)));
    assert_eq!(placed("C=1").at(), (2, 2));
}

#[test]
fn a_part_of_a_cell_counts_as_a_cell() {
    assert_eq!(after(8, 6, &kitty("a=T,s=3,v=7", &[0; 84])).at(), (2, 3));
}

#[test]
fn the_source_is_cropped_to_the_picture() {
    for (keys, cells, at) in [
        ("x=2", "/.g/.y", (3, 3)),
        ("y=6", "/.by", (2, 4)),
        ("w=2,h=6", "/.r", (2, 3)),
        ("x=2,y=6,w=99,h=99", "/.y", (2, 3)),
    ] {
        assert_eq!((placed(keys).cells(), placed(keys).at()), (cells.into(), at), "{keys}");
    }
    assert_eq!(placed("x=4").viewport().tiles().count(), 0);
    assert_eq!(placed("y=4294967295,c=2,r=2").viewport().tiles().count(), 0);
}

#[test]
fn columns_and_rows_stretch_it_and_one_alone_keeps_its_shape() {
    for (keys, cells, at) in [
        ("c=4,r=2", "/.rrgg/.bbyy", (3, 6)),
        ("c=4", "/.rrgg/.rrgg/.bbyy/.bbyy", (5, 6)),
        ("r=4", "/.rrgg/.rrgg/.bbyy/.bbyy", (5, 6)),
        ("c=1", "/.r", (2, 3)),
        ("x=2,c=2", "/.gg/.gg/.yy/.yy", (5, 4)),
    ] {
        assert_eq!((placed(keys).cells(), placed(keys).at()), (cells.into(), at), "{keys}");
    }
}

#[test]
fn an_offset_moves_it_within_its_first_cell() {
    assert_eq!(after(4, 2, &kitty("a=T,s=1,v=1,X=1,Y=2", &color('r'))).pixels(), "//.r");
    assert_eq!(placed("X=1,Y=1").at(), (4, 5), "it reaches a further cell each way");
    let term = placed("X=1,Y=1,c=2,r=2");
    assert_eq!(term.at(), (3, 4), "the offset is not added to columns and rows");
    assert_eq!(
        [(2, 6), (3, 7), (5, 17), (6, 17)].map(|(x, y)| letter(term.pixel(x, y))),
        ['.', 'r', 'y', '.']
    );
}

#[test]
fn it_is_cut_at_the_right_edge_and_the_cursor_goes_to_the_next_line() {
    let term = after(4, 3, &format!("\x1b[3G{}", kitty_cells("a=T", "rgb")));
    assert_eq!((term.cells(), term.at()), ("..rg".into(), (2, 1)));
}

#[test]
fn the_text_scrolls_to_make_room_unless_the_cursor_stays() {
    let mut term = after(4, 2, &format!("a\r\nb{}", kitty_cells("a=T", "r/g/b")));
    assert_eq!((term.text(), term.cells(), term.at()), ("".into(), ".g/.b".into(), (2, 3)));
    term.scroll(Scroll::Top);
    assert_eq!((term.text(), term.cells()), ("a/b".into(), "/.r".into()));

    let mut term = after(4, 2, &format!("a\r\nb{}", kitty_cells("a=T,C=1", "r/g/b")));
    assert_eq!((term.text(), term.cells()), ("a/b".into(), "/.r".into()));
    term.ask("\n\n");
    assert_eq!(term.cells(), ".g/.b");
}

#[test]
fn between_margins_it_scrolls_only_the_region() {
    let term = after(4, 4, &format!("a\x1b[4Hz\x1b[2;3r\x1b[3H{}", kitty_cells("a=T", "r/g/b")));
    assert_eq!((term.text(), term.cells(), term.at()), ("a///z".into(), "/g/b".into(), (3, 2)));
}

#[test]
fn a_placement_with_an_id_moves_and_one_without_is_added() {
    let twice = |keys: &str| after(4, 2, &(kitty_cells("i=1", "r") + &apc(keys).repeat(2))).cells();
    assert_eq!(twice("a=p,i=1,p=5"), ".r");
    assert_eq!(twice("a=p,i=1"), "rr");
    assert_eq!(after(4, 2, &kitty_cells("a=T,p=5", "r").repeat(2)).cells(), "rr");
    let two = kitty_cells("a=T,i=1,p=5", "r") + &kitty_cells("a=T,i=2,p=5", "g");
    assert_eq!(after(4, 2, &two).cells(), "rg");
}

#[test]
fn a_placement_that_scrolls_away_at_once_still_replaces_its_namesake() {
    let input = kitty_cells("a=T,i=1,p=1", "r") + "\x1b[2;3r\x1b[3H" + &apc("a=p,i=1,p=1,y=6,c=9");
    assert_eq!(after(4, 3, &input).cells(), "");
}

#[test]
fn the_higher_z_is_in_front_and_then_the_higher_id() {
    let front = |red: &str, green: &str| {
        let [red, green] = [red, green].map(|keys| format!("a=T,C=1,{keys}"));
        after(4, 2, &(kitty_cells(&red, "r") + &kitty_cells(&green, "g"))).cells()
    };
    assert_eq!(front("i=1,z=1", "i=2,z=0"), "r");
    assert_eq!(front("i=2,z=-2", "i=1,z=-1"), "g");
    assert_eq!(front("i=2", "i=1"), "r");
    assert_eq!(front("i=1", "i=2"), "g");
}

#[test]
fn z_chooses_the_layer() {
    for (z, layer) in [
        (i32::MAX, Layer::OverText),
        (0, Layer::OverText),
        (-1, Layer::UnderText),
        (-1_073_741_824, Layer::UnderText),
        (-1_073_741_825, Layer::UnderBackground),
        (i32::MIN, Layer::UnderBackground),
    ] {
        assert_eq!(placed(&format!("z={z}")).viewport().tiles().next().unwrap().layer(), layer);
    }
}
