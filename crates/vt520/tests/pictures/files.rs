//! Pictures in files and shared memory, which the embedder reads.

use vt520::{Config, Permission, PictureSource, Terminal};

use crate::support::*;

const REFUSED: &str = "\x1b_Gi=1;EBADF:the file cannot be used\x1b\\";

fn allowing() -> Config {
    config(4, 2).allow(Permission::PictureFiles)
}

fn naming(keys: &str) -> String {
    kitty(&format!("a=T,i=1,{keys}"), b"/a/path")
}

fn answered(keys: &str, file: Option<&[u8]>) -> (String, String) {
    let mut term = start(allowing());
    let replies =
        serving(&mut term, &naming(keys), |term| term.answer_picture(file.map(Vec::from)));
    (replies, term.pixels())
}

#[test]
fn without_the_permission_nobody_is_asked() {
    for keys in ["t=f", "t=t", "t=s", "a=q,t=f"] {
        let input = kitty(&format!("i=1,f=24,s=1,v=1,{keys}"), b"/x\recho typed\r");
        assert_eq!(serving(&mut after(4, 2, ""), &input, |_| panic!("asked")), REFUSED);
    }
}

#[test]
fn the_request_says_what_to_read() {
    use PictureSource::{File, SharedMemory, TemporaryFile};
    for (keys, expected) in [
        ("t=f,f=100", (File, 0, QUOTA / 2)),
        ("t=t,f=24,s=2,v=3", (TemporaryFile, 0, 18)),
        ("t=s,s=10,v=2,S=70,O=10", (SharedMemory, 10, 70)),
        ("t=f,s=1,v=1,o=z", (File, 0, QUOTA / 2)),
    ] {
        let mut term = start(allowing());
        _ = term.feed_until_stop(naming(keys).as_bytes());
        let request = term.picture_request().unwrap();
        assert_eq!((request.source(), request.offset(), request.max_bytes()), expected);
        assert_eq!(request.data(), b"/a/path");
    }
}

#[test]
fn the_picture_and_its_reply_keep_their_places() {
    let mut term = start(allowing());
    let input = format!("\x1b[6na{}b\x1b[6n", naming("t=f,f=100"));
    let replies = serving(&mut term, &input, |term| term.answer_picture(Some(png_of("r"))));
    assert_eq!(replies, format!("\x1b[1;1R{}\x1b[1;4R", apc("i=1;OK")));
    assert_eq!((term.cells(), term.text()), (".r".into(), "a b".into()));
}

#[test]
fn raw_pixels_may_be_followed_by_anything() {
    assert_eq!(answered("t=s,s=1,v=1", Some(&raw("gbbbbbbb").1)), (apc("i=1;OK"), "g".into()));
}

#[test]
fn whatever_is_wrong_with_a_file_the_host_is_told_the_same() {
    for (keys, file) in [
        ("t=f,f=100", None),
        ("t=f,f=100", Some(&b"no PNG"[..])),
        ("t=f,s=9,v=9", Some(b"short")),
        ("t=f,s=1,v=1,o=z", Some(b"no zlib")),
        ("t=f,s=1,v=1,S=3", Some(b"long enough")),
    ] {
        assert_eq!(answered(keys, file), (REFUSED.into(), "".into()), "{keys}");
    }
}

#[test]
fn bad_keys_and_bad_names_are_refused_without_asking() {
    let code = |input: String| serving(&mut start(allowing()), &input, |_| panic!("asked"));
    assert!(code(naming("t=f")).contains("EINVAL") && code(naming("t=x,f=100")).contains("EINVAL"));
    for name in [&[][..], &[b'a'; 4097]] {
        assert_eq!(code(kitty("i=1,t=f,f=100", name)), REFUSED);
    }
}

#[test]
fn feeding_on_or_without_stops_is_a_refusal() {
    let (input, expected) = (naming("t=f,f=100") + "\x1b[5n", format!("{REFUSED}\x1b[0n"));
    let mut term = start(allowing());
    assert_eq!(serving(&mut term, &input, |_| {}), expected);
    assert_eq!(term.ask(&naming("t=f,f=100")), REFUSED);
    term.answer_picture(Some(png_of("r")));
    assert_eq!((term.ask(""), term.pixels()), ("".into(), "".into()));
}

#[test]
fn a_request_outlasts_local_output_and_a_snapshot_but_not_its_permission() {
    let mut term = start(allowing());
    _ = term.feed_until_stop(naming("t=f,f=100").as_bytes());
    term.feed_local(b"\x1b[m");
    let mut copy = Terminal::restore(&term.snapshot(), &allowing()).unwrap();
    assert_eq!(copy.picture_request(), term.picture_request());
    copy.answer_picture(Some(png_of("r")));
    assert_eq!(copy.pixels(), "r");

    let mut copy = Terminal::restore(&term.snapshot(), &config(4, 2)).unwrap();
    term.set_permission(Permission::PictureFiles, false);
    for term in [&mut term, &mut copy] {
        assert!(term.picture_request().is_none());
        assert_eq!(term.take_replies(), REFUSED.as_bytes());
    }
}

#[test]
fn a_frame_may_be_in_a_file() {
    let mut term = start(allowing());
    let input = kitty("a=T,i=1,q=2,f=100", &png_of("r")) + &kitty("a=f,i=1,r=1,t=t,f=100", b"/a");
    let replies = serving(&mut term, &input, |term| term.answer_picture(Some(png_of("b"))));
    assert_eq!((replies, term.pixels()), (apc("i=1,r=1;OK"), "b".into()));
}

#[test]
fn a_film_in_shared_memory_never_runs_out_of_budget() {
    let (mut term, pixels) = (start(allowing()), vec![0; 4 << 20]);
    let file = miniz_oxide::deflate::compress_to_vec_zlib(&pixels, 0);
    let input = kitty("a=q,i=1,q=1,t=s,o=z,s=1024,v=1024", b"a").repeat(3);
    assert_eq!(serving(&mut term, &input, |term| term.answer_picture(Some(file.clone()))), "");
}
