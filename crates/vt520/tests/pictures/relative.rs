//! Placements that follow a parent.

use vt520::Terminal;

use crate::support::*;

/// A red parent in the third row and column, and a green picture 2 that is not placed.
fn parent() -> Terminal {
    after(
        6,
        5,
        &format!("\x1b[3;3H{}{}", kitty_cells("a=T,i=1,p=1,C=1", "r"), kitty_cells("i=2", "g")),
    )
}

fn put(term: &mut Terminal, keys: &str) -> String {
    term.code(&apc(&format!("a=p,{keys}")))
}

#[test]
fn a_child_is_offset_from_its_parent_and_leaves_the_cursor() {
    let mut term = parent();
    put(&mut term, "i=2,p=1,P=1,Q=1,H=2,V=1");
    put(&mut term, "i=2,p=2,P=1,H=-1,V=-2");
    put(&mut term, "i=2,p=3,P=2,Q=1,H=1");
    assert_eq!((term.cells(), term.at()), (".g//..r/....gg".into(), (3, 3)));
}

#[test]
fn it_moves_with_its_parent_and_is_cut_at_the_edges() {
    let mut term = parent();
    put(&mut term, "i=2,P=1,Q=1,H=-2,V=-2,c=2,r=2");
    assert_eq!(term.cells(), "gg/gg/..r");
    term.ask("\x1b[2;2H");
    put(&mut term, "i=1,p=1");
    assert_eq!(term.cells(), "g/.r");
    term.ask("\x1b[T");
    assert_eq!(term.cells(), "g/g/.r");
}

#[test]
fn it_keeps_its_parent_when_older_placements_go() {
    let mut term = parent();
    put(&mut term, "i=1,p=2,C=1");
    term.ask("\x1b[H");
    put(&mut term, "i=1,p=3,C=1");
    put(&mut term, "i=2,p=1,P=1,Q=1,V=1");
    put(&mut term, "i=2,p=2,P=1,Q=3,H=1");
    put(&mut term, "i=2,p=3,P=2,Q=2,H=1");
    term.ask(&apc("a=d,d=i,i=1,p=1"));
    assert_eq!(term.cells(), "rgg//..r");
}

#[test]
fn its_picture_stays_if_another_placement_leaves_the_history_after_its_parent() {
    let [first, second] = [("i=1", "r"), ("i=2", "g")]
        .map(|(id, cells)| kitty_cells(&format!("a=T,C=1,{id}"), cells));
    let input = format!("\x1b[?1049h{first}\n{second}{}\n\n\n\n", apc("a=p,i=2,P=1"));
    for chunk in [1, input.len()] {
        let mut term = start(config(4, 3));
        input.as_bytes().chunks(chunk).for_each(|piece| term.feed(piece));
        term.ask("");
        assert!(term.holds(2), "in chunks of {chunk}");
    }
}

#[test]
fn it_goes_with_its_parent_and_takes_its_picture_along() {
    let mut term = parent();
    put(&mut term, "i=2,p=1,P=1,Q=1,H=1");
    put(&mut term, "i=2,p=2,P=2,Q=1,H=1");
    term.ask(&apc("a=d,d=i,i=1"));
    assert_eq!((term.cells(), term.holds(1), term.holds(2)), ("".into(), true, false));
}

#[test]
fn it_is_deleted_where_it_shows() {
    let mut term = parent();
    put(&mut term, "i=2,P=1,Q=1,H=1");
    term.ask(&apc("a=d,d=p,x=4,y=3"));
    assert_eq!(term.cells(), "//..r");
}

#[test]
fn clearing_the_screen_removes_a_child_whose_parent_is_in_the_history() {
    let mut term = parent();
    put(&mut term, "i=2,P=1,Q=1,V=2");
    term.ask("\x1b[5H\n\n\n");
    assert_eq!(term.cells(), "/..g");
    term.ask("\x1b[2J");
    assert_eq!(term.cells(), "");
}

#[test]
fn the_child_of_a_virtual_placement_follows_the_least_row_and_column_of_its_placeholders() {
    let mut term = parent();
    term.ask(&(apc("a=d") + &kitty_cells("a=T,i=3,p=1,U=1", "bb/bb")));
    put(&mut term, "i=2,P=3,Q=1,H=-1");
    assert_eq!(term.cells(), "");
    term.ask("\x1b[38;5;3m\x1b[2;5H\u{10eeee}\x1b[3;3H\u{10eeee}");
    assert_eq!(term.cells(), "/.g..b/..b");
}

#[test]
fn errors() {
    let mut term = parent();
    assert_eq!(put(&mut term, "i=2,P=9"), "ENOPARENT");
    assert_eq!(put(&mut term, "i=2,P=1,Q=9"), "ENOPARENT");
    assert_eq!(put(&mut term, "i=1,P=2"), "ENOPARENT");
    assert_eq!(put(&mut term, "i=2,P=1,Q=1,U=1"), "EINVAL");
    assert_eq!(put(&mut term, "i=1,p=1,P=1,Q=1"), "EINVAL");
    assert_eq!(put(&mut term, "i=2,p=1,P=1,Q=1,H=1"), "OK");
    assert_eq!(put(&mut term, "i=2,p=2,P=2,Q=1,H=1"), "OK");
    assert_eq!(put(&mut term, "i=1,p=1,P=2,Q=2"), "ECYCLE");
    assert_eq!(term.cells(), "//..rgg");
}

#[test]
fn a_chain_has_up_to_eight_parents() {
    let mut term = parent();
    for id in 2..=10 {
        let code = put(&mut term, &format!("i=1,p={id},P=1,Q={},H={}", id - 1, u8::from(id == 9)));
        assert_eq!(code, if id < 10 { "OK" } else { "ETOODEEP" });
    }
    assert_eq!(term.cells(), "//..rr");
}

#[test]
fn a_new_parent_may_not_make_the_chain_below_too_long() {
    for (last, code) in [(8, "OK"), (9, "ETOODEEP")] {
        let mut term = parent();
        (2..=last).for_each(|id| _ = put(&mut term, &format!("i=1,p={id},P=1,Q={}", id - 1)));
        put(&mut term, "i=2,p=1,C=1");
        assert_eq!(put(&mut term, "i=1,p=1,P=2,Q=1"), code);
    }
}

/// The parent scrolls away and takes the child and its picture along, before the screen is cleared.
#[test]
fn a_lost_parent_is_gone_at_once_wherever_the_input_is_cut() {
    let input = format!(
        "\x1b[?1049h{}{}\x1b[S\x1b[2J",
        kitty_cells("a=T,i=1,C=1", "r"),
        kitty_cells("a=T,i=2,P=1,V=3", "g")
    );
    for cut in input.len() - 8..=input.len() {
        let mut term = after(4, 5, &input[..cut]);
        term.ask(&input[cut..]);
        assert!(!term.holds(2), "cut at {cut}");
    }
}
