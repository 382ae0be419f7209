//! kitty's animations, by the chapter "Animation" of its specification.

use std::time::Duration;

use vt520::{Scroll, Terminal};

use crate::support::*;

fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// A command for the picture 1, with pixels.
fn send(keys: &str, rows: &str) -> String {
    let (size, pixels) = raw(rows);
    kitty(&format!("i=1,s={},v={},{keys}", size.width, size.height), &pixels)
}

fn control(keys: &str) -> String {
    apc(&format!("a=a,i=1,{keys}"))
}

/// Red for 10 ms, green for 20 and blue for 30, with the `keys` of a last control.
fn three(keys: &str) -> Terminal {
    let frames = send("a=T", "r") + &send("a=f,z=20", "g") + &send("a=f,z=30", "b");
    after(4, 2, &(frames + &control("r=1,z=10") + &control(keys)))
}

/// What shows after each of so many steps of 10 ms.
fn film(term: &mut Terminal, steps: usize) -> String {
    let step = |_| {
        term.pass_time(ms(10));
        term.pixels()
    };
    (0..steps).map(step).collect()
}

fn frame(term: &Terminal, number: usize) -> String {
    let mut copy = term.clone();
    copy.ask(&control(&format!("c={number}")));
    copy.pixels()
}

#[test]
fn a_frame_is_confirmed_with_its_number_and_a_control_is_not() {
    let mut term = after(4, 2, &send("a=T", "r"));
    assert_eq!(term.ask(&send("a=f", "g")), apc("i=1,r=2;OK"));
    assert_eq!(term.ask(&send("a=f,r=9", "b")), apc("i=1,r=3;OK"));
    assert_eq!(term.ask(&send("a=f,r=2", "y")), apc("i=1,r=2;OK"));
    assert_eq!(term.ask(&control("s=3,c=9,r=9,z=1")), "");
    assert_eq!([1, 2, 3].map(|number| frame(&term, number)), ["r", "y", "b"]);
}

#[test]
fn a_frame_may_come_in_chunks_and_name_its_picture_by_number() {
    let mut term = after(4, 2, &kitty("a=T,I=7,s=2,v=1", &raw("rr").1));
    for rest in ["a=f,m=0", "m=0"] {
        let reply =
            term.ask(&(kitty("a=f,I=7,r=2,s=2,v=1,m=1", &color('g')) + &kitty(rest, &color('b'))));
        assert_eq!((reply, frame(&term, 2)), (apc("i=1,I=7,r=2;OK"), "gb".into()));
    }
}

#[test]
fn a_new_frame_starts_transparent_in_a_colour_or_as_another() {
    let mut term = after(4, 2, &send("a=T", "rg/by"));
    for keys in ["x=1", "y=1,Y=65535", "c=1,x=1,y=1", "c=1,x=2", "c=1,y=4294967295"] {
        assert_eq!(term.code(&send(&format!("a=f,{keys}"), "w")), "OK");
    }
    assert_eq!(
        [2, 3, 4, 5, 6].map(|it| frame(&term, it)),
        [".w", "bb/wb", "rg/bw", "rg/by", "rg/by"]
    );
}

#[test]
fn pixels_blend_by_their_alpha_unless_they_replace() {
    let over = |keys: &str, under: Pixel, pixel: Pixel| {
        let input = kitty("a=T,i=1,s=1,v=1", &under)
            + &kitty(&format!("a=f,i=1,r=1,s=1,v=1,{keys}"), &pixel);
        after(4, 2, &input).viewport().tiles().next().unwrap().picture().rgba().to_vec()
    };
    assert_eq!(over("", color('r'), [0, 0, 255, 51]), [204, 0, 51, 255]);
    // 0.2 + 0.8 * 0.2 = 0.36 is the opacity, of which 0.16 is red and 0.2 is blue.
    assert_eq!(over("", [255, 0, 0, 51], [0, 0, 255, 51]), [113, 0, 142, 92]);
    assert_eq!(over("", color('r'), [9, 9, 9, 0]), color('r'));
    assert_eq!(over("X=1", color('r'), [9, 9, 9, 0]), [9, 9, 9, 0]);
}

#[test]
fn composing_lays_a_part_of_one_frame_over_another() {
    let mut term = after(4, 2, &(send("a=T", "rg/b.") + &send("a=f", "ww/ww")));
    let mut compose = |keys: &str| (term.code(&apc(&format!("a=c,i=1,{keys}"))), frame(&term, 2));
    assert_eq!(compose("r=1,c=2,w=1,h=1,X=1,y=1"), ("OK".into(), "ww/gw".into()));
    assert_eq!(compose("r=1,c=2").1, "rg/bw");
    assert_eq!(compose("r=1,c=2,C=1").1, "rg/b");
    assert_eq!(compose("r=2,c=2,w=1,x=1").1, "rr/bb");
    for (keys, code) in [
        ("r=1,c=3", "ENOENT"),
        ("c=2", "ENOENT"),
        ("r=1,c=2,x=1", "EINVAL"),
        ("r=1,c=2,w=1,X=4294967295", "EINVAL"),
        ("r=2,c=2,w=1,h=2", "EINVAL"),
    ] {
        assert_eq!(compose(keys), (code.into(), "rr/bb".into()), "{keys}");
    }
}

#[test]
fn bad_frames_are_refused() {
    let mut term = after(4, 2, &send("a=T", "r"));
    assert_eq!(term.code(&send("a=f", "gg")), "EINVAL");
    assert_eq!(term.code(&send("a=f,c=2", "g")), "EINVAL");
    assert_eq!(term.code(&kitty("a=f,i=1,s=1,v=1", b"a")), "ENODATA");
    for action in ["f", "a", "c"] {
        assert_eq!(term.code(&kitty(&format!("a={action},i=2,s=1,v=1"), b"abcd")), "ENOENT");
    }
    assert_eq!(term.ask(&send("a=f", "g")), apc("i=1,r=2;OK"));
}

#[test]
fn each_frame_shows_for_its_gap() {
    let mut term = three("s=3");
    assert_eq!(term.time_to_next_change(), Some(ms(10)));
    assert_eq!(film(&mut term, 8), "ggbbbrgg");
    term.pass_time(ms(3));
    assert_eq!(term.time_to_next_change(), Some(ms(7)));
    term.ask(&control("s=1"));
    assert_eq!((term.time_to_next_change(), film(&mut term, 3)), (None, "ggg".into()));
}

#[test]
fn a_frame_without_a_gap_gets_40_ms_and_one_with_a_negative_gap_never_shows() {
    let frames =
        send("a=T", "r") + &send("a=f", "g") + &send("a=f,z=-1", "b") + &send("a=f,z=10", "y");
    let mut term = after(4, 2, &(frames + &control("s=3")));
    assert_eq!(term.time_to_next_change(), Some(ms(0)));
    assert_eq!(film(&mut term, 7), "gggyggg");
}

#[test]
fn with_no_gap_at_all_it_stands_still() {
    let mut term = after(4, 2, &(send("a=T", "r") + &send("a=f,z=-1", "g") + &control("s=3")));
    term.pass_time(Duration::MAX);
    assert_eq!((term.time_to_next_change(), term.pixels()), (None, "r".into()));
}

#[test]
fn it_loops_one_time_less_than_it_is_told_and_rests_at_the_last_frame() {
    assert_eq!(film(&mut three("s=3,v=2"), 8), "ggbbbbbb");
    let mut term = three("s=3,v=3");
    assert_eq!(film(&mut term, 14), "ggbbbrggbbbbbb");
    assert_eq!(term.time_to_next_change(), None);
    term.ask(&(control("s=1") + &control("s=3")));
    assert_eq!(film(&mut term, 4), "bbrg");
}

#[test]
fn a_long_time_at_once_ends_where_short_steps_do() {
    for (keys, steps) in
        [("s=3", 601), ("s=3,v=50", 601), ("s=3,v=102", 601), ("s=3,v=3", 7), ("s=2", 99)]
    {
        let (mut stepped, mut leapt) = (three(keys), three(keys));
        film(&mut stepped, steps);
        leapt.pass_time(ms(10 * steps as u64));
        assert_eq!(film(&mut leapt, 20), film(&mut stepped, 20), "{keys}");
    }
    three("s=3").pass_time(Duration::MAX);
}

#[test]
fn while_loading_it_waits_for_more_frames() {
    let mut term = three("s=2");
    assert_eq!((film(&mut term, 9), term.time_to_next_change()), ("ggbbbbbbb".into(), None));
    term.ask(&send("a=f,z=20", "y"));
    assert_eq!(film(&mut term, 3), "yyy");
}

#[test]
fn one_that_is_out_of_view_wakes_nobody() {
    let mut term = three("s=3");
    term.ask("\n\n\n");
    assert_eq!(term.time_to_next_change(), None);
    term.scroll(Scroll::Top);
    assert_eq!(term.time_to_next_change(), Some(ms(10)));
    term.ask("\x1b[?1049h");
    assert_eq!(term.time_to_next_change(), None);
}

#[test]
fn a_new_frame_is_damage_and_a_picture_keeps_its_pixels() {
    let mut term = three("s=3");
    let mut kept = term.frame();
    let first = kept.viewport().tiles().next().unwrap().picture().clone();
    term.ask(&send("a=f,r=1", "y"));
    let edited = term.viewport().tiles().next().unwrap().picture().clone();
    assert!(first.rgba() == color('r') && edited.rgba() == color('y') && first.id() != edited.id());
    term.refresh_frame(&mut kept);
    term.pass_time(ms(10));
    assert_eq!(term.refresh_frame(&mut kept).rows(), [0]);
}

#[test]
fn frames_are_deleted_one_by_one_and_the_last_only_by_a_capital() {
    let mut term = three("c=2");
    let mut delete = |keys: &str| {
        term.ask(&apc(&format!("a=d,i=1,{keys}")));
        (term.pixels(), term.picture_bytes())
    };
    let shown = ["d=f,r=1", "d=F,r=9", "d=f", "d=F"].map(&mut delete);
    assert_eq!(
        shown,
        [("g", 520), ("g", 260), ("g", 260), ("", 0)].map(|(it, bytes)| (it.into(), bytes))
    );
}

#[test]
fn frames_count_against_the_quota_and_push_other_pictures_out() {
    let mut term = start(config(4, 2).pictures(3 * 260));
    term.ask(&(send("a=T", "r") + &kitty("i=2,s=1,v=1", &color('w'))));
    let codes = ["g", "b", "y"].map(|letter| (term.code(&send("a=f", letter)), term.holds(2)));
    assert_eq!(
        codes,
        [("OK", true), ("OK", false), ("ENOSPC", false)].map(|(it, held)| (it.into(), held))
    );
    assert_eq!(term.code(&send("a=f,r=3", "y")), "OK");
}

#[test]
fn a_picture_has_at_most_4096_frames() {
    let mut term = after(4, 2, &(send("a=T", "r") + &send("a=f,q=2", "g").repeat(4094)));
    assert_eq!([(); 2].map(|()| term.code(&send("a=f", "b"))), ["OK", "ENOSPC"]);
}

#[test]
fn a_restored_one_goes_on_from_where_it_was() {
    let mut term = three("s=3,v=3");
    term.ask(&send("a=f,r=1", "y"));
    term.pass_time(ms(75));
    let mut copy = Terminal::restore(&term.snapshot(), &config(4, 2)).unwrap();
    assert_eq!((copy.time_to_next_change(), film(&mut copy, 6)), (Some(ms(15)), "gbbbbb".into()));
    assert_eq!((frame(&copy, 1), copy.picture_bytes()), ("y".into(), term.picture_bytes()));
}
