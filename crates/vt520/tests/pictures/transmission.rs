//! Sending a kitty picture: formats, chunks, ids, replies and errors.

use miniz_oxide::deflate::compress_to_vec_zlib;

use crate::png::Png;
use crate::support::*;

/// Red, green, blue and white.
const RGB: [u8; 12] = [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255];

fn rgba() -> Vec<u8> {
    "rgbw".chars().flat_map(color).collect()
}

fn zlib(data: &[u8]) -> Vec<u8> {
    compress_to_vec_zlib(data, 6)
}

fn png() -> Vec<u8> {
    Png::of_bytes(2, 2, &RGB).file(&[])
}

#[test]
fn each_format_plain_and_compressed() {
    let formats = [
        ("f=24,s=2,v=2", RGB.into()),
        ("f=32,s=2,v=2", rgba()),
        ("s=2,v=2", rgba()),
        ("f=100", png()),
    ];
    for (keys, data) in formats {
        assert_eq!(after(4, 2, &kitty(&format!("a=T,{keys}"), &data)).pixels(), "rg/bw", "{keys}");
        let keys = format!("a=T,t=d,o=z,S={},{keys}", data.len());
        assert_eq!(after(4, 2, &kitty(&keys, &zlib(&data))).pixels(), "rg/bw", "{keys}");
    }
}

#[test]
fn alpha_is_kept_as_it_was_sent() {
    assert_eq!(
        after(4, 2, &kitty("a=T,s=1,v=1", &[200, 100, 50, 7])).pixel(0, 0),
        [200, 100, 50, 7]
    );
}

#[test]
fn chunks_as_the_specification_and_real_programs_send_them() {
    let keys = "a=T,i=1,f=24,s=2,v=2";
    let [first, second, third] = [&RGB[..3], &RGB[3..9], &RGB[9..]];
    let (file, packed) = (png(), zlib(&RGB));
    let ways = [
        (
            "the specification",
            vec![(format!("{keys},m=1"), first), ("m=1".into(), second), ("m=0".into(), third)],
        ),
        (
            "chafa: no data at either end, and padding on every chunk",
            vec![
                (format!("{keys},m=1"), &[][..]),
                ("m=1".into(), &RGB[..4]),
                ("m=1".into(), &RGB[4..]),
                ("m=0".into(), &[]),
            ],
        ),
        ("timg", vec![("a=T,i=1,f=100,m=1".into(), &file[..30]), ("m=0".into(), &file[30..])]),
        (
            "icat: the action again, and no last m",
            vec![
                (format!("{keys},o=z,m=1"), &packed[..3]),
                ("a=T,m=1".into(), &packed[3..6]),
                ("a=T".into(), &packed[6..]),
            ],
        ),
        (
            "all keys again",
            vec![(format!("{keys},m=1"), first), (format!("{keys},m=0"), &RGB[3..])],
        ),
    ];
    for (way, chunks) in ways {
        let (mut term, mut replies) = (after(4, 2, ""), String::new());
        for (keys, data) in chunks {
            assert_eq!((term.pixels(), &*replies), ("".into(), ""), "{way}");
            replies = term.ask(&kitty(&keys, data).replace(";\x1b", "\x1b"));
        }
        assert_eq!((term.pixels(), replies), ("rg/bw".into(), apc("i=1;OK")), "{way}");
    }
}

#[test]
fn padding_may_be_left_out() {
    assert_eq!(after(4, 2, &apc("a=T,s=1,v=1;/wAA/w")).pixels(), "r");
}

#[test]
fn the_picture_goes_where_the_cursor_is_at_the_last_chunk() {
    let input = apc("a=T,f=24,s=1,v=1,m=1") + "ab" + &kitty("m=0", &RGB[..3]);
    assert_eq!(after(4, 2, &input).cells(), "..r");
}

#[test]
fn a_deletion_or_another_picture_ends_an_upload() {
    let begun = kitty("a=T,i=1,f=24,s=2,v=2,m=1", &RGB[..6]);
    let mut term = after(4, 2, &(begun.clone() + &apc("a=d") + &kitty("m=0", &RGB[6..])));
    assert!(!term.holds(1));
    assert_eq!(term.ask(&(begun + &kitty_cells("a=T,i=2", "y"))), apc("i=2;OK"));
    assert_eq!(term.cells(), "y");
}

#[test]
fn a_query_is_answered_at_once_and_stores_nothing() {
    let mut term = after(4, 2, &kitty_cells("i=1", "g"));
    let replies =
        term.ask(&(kitty_cells("a=q,i=1", "r") + &kitty_cells("a=q,i=2,p=3", "r") + "\x1b[c"));
    assert!(replies.starts_with(&(apc("i=1;OK") + &apc("i=2;OK") + "\x1b[?")), "{replies:?}");
    assert!(!term.holds(2));
    term.ask(&apc("a=p,i=1"));
    assert_eq!(term.cells(), "g");
}

#[test]
fn a_reply_needs_an_id_or_a_number_and_is_as_quiet_as_asked() {
    let (good, bad) = ("f=24,s=1,v=1;AAAA", "f=24,s=9,v=9;AAAA");
    for (keys, expected) in [
        ("a=T", [false, false]),
        ("a=T,p=3", [false, false]),
        ("i=1", [true, true]),
        ("I=1", [true, true]),
        ("i=1,q=0", [true, true]),
        ("i=1,q=1", [false, true]),
        ("i=1,q=2", [false, false]),
    ] {
        let replies = [good, bad].map(|rest| after(4, 2, "").ask(&apc(&format!("{keys},{rest}"))));
        assert_eq!(replies.map(|reply| !reply.is_empty()), expected, "{keys}");
    }
    for (first, last) in [(",q=1", ""), ("", ",q=1")] {
        let chunks =
            apc(&format!("i=1,f=24,s=1,v=1,m=1{first}")) + &apc(&format!("m=0{last};AAAA"));
        assert_eq!(after(4, 2, "").ask(&chunks), "");
    }
}

#[test]
fn a_reply_names_the_picture_and_the_placement() {
    let mut term = after(4, 2, "");
    assert_eq!(term.ask(&kitty_cells("i=4294967295", "r")), apc("i=4294967295;OK"));
    assert_eq!(term.ask(&apc("a=p,i=4294967295,p=007")), apc("i=4294967295,p=7;OK"));
    assert_eq!(term.ask(&apc("a=d,d=i,i=4294967295")), "", "a deletion has no reply");
}

#[test]
fn a_number_gets_a_free_id_and_then_means_the_newest_picture() {
    let mut term = after(4, 2, &kitty_cells("i=2", "b"));
    assert_eq!(term.ask(&kitty_cells("I=13", "r")), apc("i=1,I=13;OK"));
    assert_eq!(term.ask(&kitty_cells("I=13", "g")), apc("i=3,I=13;OK"));
    assert_eq!(term.ask(&apc("a=p,I=13,p=5")), apc("i=3,I=13,p=5;OK"));
    term.ask(&(apc("a=p,i=1") + &apc("a=p,i=2")));
    assert_eq!(term.cells(), "grb");
}

#[test]
fn sending_an_id_again_removes_the_old_picture_and_its_placements() {
    let mut term = after(4, 2, &(kitty_cells("a=T,i=1", "r") + &kitty_cells("i=1", "g")));
    assert_eq!(term.cells(), "");
    term.ask(&apc("a=p,i=1"));
    assert_eq!(term.cells(), ".g");
    assert_eq!(term.code(&kitty("i=1,s=9,v=9", &RGB)), "ENODATA");
    assert!(!term.holds(1), "also if the new one is broken");
}

#[test]
fn unknown_keys_and_stray_commas_are_passed_over() {
    assert_eq!(after(4, 2, &kitty_cells(",a=T,N=1,O=0,k=9,", "r")).cells(), "r");
}

#[test]
fn errors() {
    let (short, long) = (zlib(&RGB[..9]), zlib(&[0; 99]));
    for (keys, data, expected) in [
        ("I=2,f=24,s=2,v=2", &RGB[..], "EINVAL"),
        ("f=24,s=2", &RGB, "EINVAL"),
        ("f=24,v=2", &RGB, "EINVAL"),
        ("f=8,s=2,v=2", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,o=x", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,a=x", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,z=one", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,c=-1", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,c=4294967296", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,o=z", &RGB, "EINVAL"),
        ("f=24,s=2,v=2,o=z", &short, "EINVAL"),
        ("f=24,s=2,v=2,o=z", &long, "EINVAL"),
        ("f=24,s=2,v=2", &RGB[..9], "ENODATA"),
        ("f=24,s=2,v=2", &[0; 99], "EFBIG"),
        ("f=24,s=16385,v=1", &RGB, "EFBIG"),
        ("f=100", &RGB, "EBADPNG"),
        ("f=100", &[], "EBADPNG"),
        ("a=p", &[], "ENOENT"),
    ] {
        let mut term = after(4, 2, "");
        assert_eq!(term.code(&kitty(&format!("a=T,i=1,{keys}"), data)), expected, "{keys}");
        assert_eq!((term.picture_bytes(), term.at()), (0, (1, 1)), "{keys}");
        assert_eq!(term.code(&kitty_cells("i=1", "r")), "OK", "after {keys}");
    }
    assert_eq!(after(4, 2, "").code(&apc("i=1,f=24,s=1,v=1;A*AA")), "EINVAL");
}

#[test]
fn a_failed_upload_has_one_reply_after_its_last_chunk() {
    let mut term = after(4, 2, "");
    assert_eq!(term.ask(&(apc("i=1,f=7,m=1;AAAA") + &apc("m=1;AAAA"))), "");
    assert_eq!(term.code(&apc("m=0;AAAA")), "EINVAL");
}

#[test]
fn a_cancelled_command_does_nothing() {
    assert_eq!(after(4, 2, "").ask("\x1b_Ga=T,i=1,f=24,s=1,v=1;AAAA\x18"), "");
}
