//! Pictures among other controls, resizing and scrolling keep the terminal consistent, are drawn
//! right from damage, do not depend on how the input is cut, and bring no text of the host's back.

#![no_main]

use std::time::Duration;

use arbitrary::Arbitrary;
use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::{Extent, PixelSize, Scroll, Terminal};
use vt520_fuzz::control::{Control, pick};
use vt520_fuzz::image::{self, Observation};
use vt520_fuzz::picture::{Data, Picture};
use vt520_fuzz::reply::{is_harmless, sequences};
use vt520_fuzz::setup::{Setup, history_limit, small};
use vt520_fuzz::{Script, check, keep_if_small};

#[derive(Arbitrary, Debug)]
enum Step {
    Picture(Picture),
    /// A picture that something else interrupts, and how far it had got.
    Interrupted(Picture, u8, Change),
    Control(Control),
    Change(Change),
}

/// Something that the embedder does.
#[derive(Arbitrary, Debug)]
enum Change {
    Resize(u8, u8),
    Cell(u8, u8),
    Scroll(u8),
    LimitHistory(u8),
    Local(Picture),
    Reset,
    Wait(u8),
    /// Feeds with stops, and answers a request with a file or with frames of this size.
    Served(Picture, Data, Option<[u8; 3]>),
}

impl Change {
    fn apply(&self, term: &mut Terminal) {
        match *self {
            Self::Resize(cols, rows) => {
                term.resize(small(cols), small(rows)).expect("a valid size")
            }
            Self::Cell(width, height) => {
                let [width, height] =
                    [width, height].map(|side| pick(&[1, 2, 6, 10, 20, u32::MAX], side));
                let mut window = term.window();
                window.cell = PixelSize::new(width, height);
                term.set_window(window);
            }
            Self::Scroll(how) => {
                term.scroll(pick(&[Scroll::Up(1), Scroll::Top, Scroll::Bottom], how))
            }
            Self::LimitHistory(choice) => term.set_history_limit(history_limit(choice)),
            Self::Local(ref picture) => term.feed_local(&picture.bytes()),
            Self::Reset => term.reset(),
            Self::Wait(time) => {
                let next = term.time_to_next_change().unwrap_or_default();
                term.pass_time(pick(&[next, Duration::from_millis(41), Duration::MAX], time));
            }
            Self::Served(ref picture, ref file, frames) => {
                let (bytes, mut taken) = (picture.bytes(), 0);
                while taken < bytes.len() {
                    taken += term.feed_until_stop(&bytes[taken..]).taken;
                    answer(term, file, frames);
                }
            }
        }
    }
}

fn answer(term: &mut Terminal, file: &Data, frames: Option<[u8; 3]>) {
    let Some([width, height, count]) = frames.map(|numbers| numbers.map(|it| it % 8)) else {
        return term.answer_picture(Some(file.encode().1));
    };
    let frame = |index: u8| {
        let pixels = vec![40 * index; 4 * usize::from(width * height)];
        (pixels, Duration::from_millis(index.into()))
    };
    let size = PixelSize::new(width.into(), height.into());
    term.answer_picture_with_pixels(size, (0..count).map(frame));
}

impl Step {
    /// What the host writes before the embedder's change, that change, and what it writes after it.
    fn parts(&self) -> (Vec<u8>, Option<&Change>, Vec<u8>) {
        match self {
            Self::Picture(picture) => (picture.bytes(), None, Vec::new()),
            Self::Control(control) => (control.bytes(), None, Vec::new()),
            Self::Change(change) => (Vec::new(), Some(change), Vec::new()),
            Self::Interrupted(picture, share, change) => {
                let mut before = picture.bytes();
                let after = before.split_off(before.len() * usize::from(*share) / 255);
                (before, Some(change), after)
            }
        }
    }
}

fuzz_target!(|input: (Setup, u8, Script<Step>)| -> Corpus {
    let (setup, chunk, Script(steps)) = input;
    let (mut term, chunk) = (setup.with_pictures().terminal(), usize::from(chunk % 16) + 1);
    let mut cut = term.clone();
    let (mut frame, mut painted) = (term.frame(), image::frame(term.viewport()));
    for step in &steps {
        let (before, change, after) = step.parts();
        for (term, chunk) in [(&mut term, usize::MAX), (&mut cut, chunk)] {
            before.chunks(chunk).for_each(|piece| term.feed(piece));
            change.inspect(|change| change.apply(term));
            after.chunks(chunk).for_each(|piece| term.feed(piece));
        }
        check(&term);
        if let Corpus::Reject = keep_if_small(&term) {
            return Corpus::Reject;
        }

        let replies = term.take_replies();
        assert_eq!(replies, cut.take_replies());
        if !setup.can_echo() {
            for reply in sequences(&replies, term.encoding()) {
                assert!(is_harmless(&reply), "a reply may hold the host's text: {reply:?}");
            }
        }

        let (damage, truth) = (term.refresh_frame(&mut frame), image::frame(term.viewport()));
        assert!(frame.viewport().tiles().eq(term.viewport().tiles()), "the frame has other tiles");
        if let Some(scroll) = damage.scroll() {
            let block = painted[scroll.from..][..scroll.count].to_vec();
            painted[scroll.to..][..scroll.count].clone_from_slice(&block);
        }
        painted.resize(truth.len(), Default::default());
        damage.rows().iter().for_each(|&row| painted[row].clone_from(&truth[row]));
        assert_eq!(painted, truth, "the damage misses something");
    }
    assert!(term.export_html(Extent::WithHistory) == cut.export_html(Extent::WithHistory));
    Observation::of(&mut term).assert_same(&Observation::of(&mut cut), "cut");
    Corpus::Keep
});
