//! Stops change nothing, and let a frontend draw whole frames.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Encoding, Frame, Mode, Profile, Stop, Terminal};

use crate::input::{Setup, cut, joined, pieces, setup, step, tame_pieces};
use crate::observed::{assert_same, everything};

/// Feeds as `docs/embedding.md` teaches, and gives each frame that was ready to be drawn, with the
/// stop at which it was.
fn follow_the_guide(term: &mut Terminal, reads: &[&[u8]]) -> Vec<(Frame, Option<Stop>)> {
    let (mut frame, mut drawn) = (term.frame(), Vec::new());
    for &(mut rest) in reads {
        while !rest.is_empty() {
            let fed = term.feed_until_stop(rest);
            rest = &rest[fed.taken..];
            if !term.mode(Mode::SynchronizedOutput) {
                term.refresh_frame(&mut frame);
                drawn.push((frame.clone(), fed.stop));
            }
        }
    }
    drawn
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn feeding_with_stops_equals_feed(
        setup in setup(), before in vec(step(), 0..20), pieces in pieces(), cuts in vec(1..200_usize, 1..5), fast_lanes: bool,
    ) {
        let mut plain = Terminal::new(setup.config().fast_lanes(fast_lanes)).unwrap();
        before.iter().for_each(|step| step.apply(&mut plain));
        let (mut stopping, input) = (plain.clone(), joined(&pieces));
        plain.feed(&input);
        for mut rest in cut(&input, &cuts) {
            while !rest.is_empty() {
                rest = &rest[stopping.feed_until_stop(rest).taken..];
                stopping = stopping.clone();
            }
        }
        assert_same(&everything(&mut plain), &everything(&mut stopping));
    }

    #[test]
    fn a_frontend_draws_every_finished_frame_and_never_half_of_one(
        setup in setup(), contents in vec(tame_pieces(), 1..6), cuts in vec(1..400_usize, 1..5),
    ) {
        let setup = Setup { profile: Profile::Xterm, encoding: Encoding::Utf8, ..setup };
        // A second terminal is fed one whole frame at a time, and says what each should look like.
        let (mut oracle, mut input) = (setup.terminal(), Vec::new());
        let mut whole = vec![oracle.frame()];
        for mut content in contents {
            // DECSTR would end the frame early.
            content.retain(|piece| piece.0 != b"\x1b[!p");
            let bytes = [b"\x1b[?2026h", &joined(&content)[..], b"\x1b[?2026l"].concat();
            oracle.feed(&bytes);
            whole.push(oracle.frame());
            input.extend(bytes);
        }
        let mut finished = 0;
        for (frame, stop) in follow_the_guide(&mut setup.terminal(), &cut(&input, &cuts)) {
            finished += usize::from(stop == Some(Stop::FrameEnd));
            prop_assert_eq!(&frame, &whole[finished]);
        }
        prop_assert_eq!(finished + 1, whole.len());
    }
}
