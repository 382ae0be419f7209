//! The formats, as `docs/snapshots.md` describes them and as their samples hold them.

use std::time::Duration;

use vt520::{
    Anchor, Color, Config, Event, Mode, Permission, Point, Rgb, Stop, Terminal, Underline,
};
use xxhash_rust::xxh64::xxh64;

use crate::samples::{self, config};
use crate::{fed, reply, screen};

/// The kind and the body of each section, whose checksums must be right.
pub fn sections(bytes: &[u8]) -> Vec<(u8, Vec<u8>)> {
    let (header, mut rest) = bytes.split_at(12);
    assert_eq!(&header[..8], b"\x89vt520\r\n");
    let (mut checksum, mut all) = (xxh64(header, 0), Vec::new());
    while !rest.is_empty() {
        let len = u32::from_le_bytes(rest[1..5].try_into().unwrap()) as usize;
        let section = rest.split_off(..5 + len).unwrap();
        checksum = xxh64(section, checksum);
        assert_eq!(rest.split_off(..8).unwrap(), checksum.to_le_bytes());
        all.push((section[0], section[5..].to_vec()));
    }
    all
}

/// A snapshot of these sections, in the format of `model`.
pub fn joined(model: &[u8], sections: &[(u8, Vec<u8>)]) -> Vec<u8> {
    let mut bytes = model[..12].to_vec();
    let mut checksum = xxh64(&bytes, 0);
    for (kind, body) in sections {
        let section = [&[*kind][..], &(body.len() as u32).to_le_bytes(), body].concat();
        checksum = xxh64(&section, checksum);
        bytes.extend(section.into_iter().chain(checksum.to_le_bytes()));
    }
    bytes
}

#[test]
fn the_rows_of_the_history_are_as_documented() {
    let input = "plain\r\na\x1b[Ce\u{301}漢\r\n-\x1b[1;31mred\x1b[m\r\n";
    let all = sections(&fed(&Config::new(9, 1), input.as_bytes()).snapshot());
    assert_eq!(all.iter().map(|(kind, _)| *kind).collect::<Vec<_>>(), b"SRE");
    let unstyled = [&b"\0\x05plain\0\x0aa\0e\x02"[..], "\u{301}漢".as_bytes(), b"\x01"].concat();
    let rest = all[1].1.strip_prefix(&unstyled[..]).unwrap();
    // Three cells after a gap of one, in a style that is new: bold, in colour 1.
    let slot = rest[8];
    assert_eq!(rest, [&b"\x10\x04-red\x03\x03"[..], &[slot], b"\x01\0\x01\x01\0\0\0\0"].concat());
}

#[test]
fn every_sample_restores_whole() {
    samples::all().iter().for_each(|sample| check_restored(sample));
}

fn check_restored(sample: &[u8]) {
    let mut term = Terminal::restore(sample, &config()).unwrap();
    assert_eq!(term.take_replies(), b"\x1b[0n");
    let events: Vec<Event> = std::iter::from_fn(|| term.poll_event()).collect();
    assert!(
        matches!(&events[0], Event::CommandFinished { command, exit_status: Some(3), .. } if command == "ls")
    );
    let Some(&Event::ReadClipboard(request)) = events.last() else { panic!("{events:?}") };
    term.answer_clipboard(request, "x");
    assert_eq!(term.take_replies(), b"\x1b]52;p;eA==\x07");
    assert_eq!(term.take_evicted_rows().map(|row| row.text()).collect::<Vec<_>>(), ["gone"]);

    assert_eq!(
        reply(&mut term, "2m\x1b[2H\x1b[5*z\t\x0eq\x0f\x1bP$qr\x1b\\"),
        "\x1bP1$r2;3r\x1b\\"
    );
    assert_eq!(screen(&term), ["alt", "M  ─", "", ""]);
    assert_eq!(term.line(1).unwrap().cell(0).unwrap().style().foreground(), Color::Indexed(2));
    term.feed(b"\x1b[r\x1b[?1049l!");
    assert_eq!(screen(&term)[2..], ["full to here", "!"]);
    assert_eq!(
        term.text_in(Point::default()..Point { line: 6, col: 0 }),
        "$ ls\nbold e\u{301}漢 wraps here\nlink\nbig\n"
    );
    let style = term.line(2).unwrap().cell(0).unwrap().style();
    assert_eq!(
        (style.foreground(), style.underline()),
        (Color::Rgb(Rgb::new(1, 2, 3)), Some(Underline::Curly))
    );
    assert_eq!(term.url_at(Point { line: 4, col: 0 }).unwrap().address, "http://a");
    assert_eq!((term.line(5).unwrap().width(), term.selected_text().unwrap()), (6, "bold".into()));
    assert_eq!(term.locate(Anchor::from_id(1)), Ok(Point { line: 3, col: 2 }));
    assert_eq!(term.commands().next().unwrap().exit_status, Some(3));

    assert_eq!((term.title(), term.working_directory()), ("new", Some("file:///d")));
    assert_eq!(term.pointer_shape().unwrap().name(), "wait");
    let answers = reply(
        &mut term,
        "\x1b[23t\x1b[?7r\x1b[#}\x1b[?u\x1b[>q\x1b]4;1;?\x07\x1bP$qm\x1b\\\x1bP$q q\x1b\\",
    );
    let expected = "\x1b[?5u\x1bP>|sample(1)\x1b\\\x1b]4;1;rgb:1212/3434/5656\x07\x1bP1$r0;7m\x1b\\\x1bP1$r4 q\x1b\\";
    assert_eq!(
        (answers.as_str(), term.title(), term.mode(Mode::Autowrap)),
        (expected, "old", false)
    );
    term.feed(b"\x1b[<u\x1b( @\r!");
    assert!(term.viewport().row(3).unwrap().cell(0).unwrap().soft_glyph().unwrap().pixel(0, 5));
    term.send_key(&"shift+F6".parse().unwrap());
    term.send_key(&"F7".parse().unwrap());
    assert_eq!(term.take_replies(), b"Ka");
}

#[cfg(feature = "pictures")]
#[test]
fn every_sample_has_its_pictures() {
    for sample in samples::all() {
        let mut term = Terminal::restore(&sample, &config()).unwrap();
        drop(term.take_replies());
        assert_eq!(reply(&mut term, "m\x1b_Gm=0;BAUG\x1b\\\x1b[?1049l"), "\x1b_Gi=8;OK\x1b\\");
        let tiles =
            term.viewport().tiles().map(|tile| (tile.cols(), tile.picture().rgba()[..4].to_vec()));
        assert_eq!(
            tiles.collect::<Vec<_>>(),
            [(0..1, vec![255, 0, 0, 255]), (2..3, vec![1, 2, 3, 255])]
        );
    }
}

/// The release that wrote format 1 was given [`SCATTERED`], and its embedder then said that the line
/// was down, let 90 seconds pass and stopped waiting for the frame.
#[test]
fn what_format_1_kept_apart_from_its_owner_comes_back() {
    let config = config();
    let mut term =
        Terminal::restore(include_bytes!("format-1-scattered.snapshot"), &config).unwrap();
    let mut same = fed(
        &Config::new(80, 2).allow(Permission::ProgramKeys).allow(Permission::Printer),
        SCATTERED,
    );
    same.set_connected(false);
    same.pass_time(Duration::from_secs(90));
    same.set_mode(Mode::SynchronizedOutput, false);
    assert!(term.snapshot() == same.snapshot());

    drop(term.take_replies());
    assert_eq!(term.banner(), "hello");
    let status = term.viewport().status_line().unwrap().text();
    assert!(
        ["Auto Print", "No DSR", "3:15 PM"].iter().all(|part| status.contains(part)),
        "{status}"
    );
    assert_eq!(
        reply(&mut term, "\x1b[=c\x1b[#}\x1bP$qm\x1b\\"),
        "\x1bP!|0A0B0C0D\x1b\\\x1bP1$r0;1m\x1b\\"
    );
    assert_eq!(term.feed_until_stop(b"\x1b[?2026l").stop, Some(Stop::FrameEnd));
}

/// It has an Arabic number sign, a page with margins, and a title in the stack's last place.
const SCATTERED: &[u8] = b"\xd8\x80\x1b[?75n\x1bP!{0a0b0c0d\x1b\\\x1bP2rhello\x1b\\\x1b[15;14,p\x1b[1$~\x1b[?99h\
    \x1b[1m\x1b[#{\x1b[m\x1b]2;t\x07\x1b[22;0;10t\x1b[?69h\x1b[6 P\x1b[2;9s\x1b[ P\x1b[?5i\x1b[?2026h";
