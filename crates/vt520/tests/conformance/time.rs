//! What a frontend shows over time, or in its own way: smooth scrolling, the clock, the screen saver
//! and the zero.

use std::ops::Range;
use std::time::Duration;

use vt520::{Config, Key, Mode, Saver, Setting, Stop, Terminal, ZeroSymbol};

use crate::script::{Script, dec, dec_config, start};
use crate::settings::keeps;

/// The rows and the columns of a scroll, whether it is up, and its speed.
type Slide = (Range<usize>, Range<usize>, bool, u8);

/// The smooth scrolls that `input` makes on a screen of 4 by 3, each with the input that was unread.
fn scrolls(input: &str) -> Vec<(Slide, usize)> {
    let (mut term, input) = (Terminal::new(dec_config(4, 3)).unwrap(), input.replace('␛', "\x1b"));
    let (mut rest, mut found) = (input.as_bytes(), Vec::new());
    while !rest.is_empty() {
        let fed = term.feed_until_stop(rest);
        rest = &rest[fed.taken..];
        let scroll = term.take_smooth_scroll();
        assert_eq!(scroll.is_some(), fed.stop == Some(Stop::Scroll));
        found.extend(scroll.map(|s| ((s.rows, s.cols, s.is_up, s.lines_per_second), rest.len())));
    }
    found
}

fn after(script: Script, minutes: u64) -> Script {
    script.embedder(|term| term.pass_time(Duration::from_secs(60 * minutes)))
}

fn saver(term: &mut Terminal) -> Option<Saver> {
    term.saver()
}

fn minutes_to_next_change(term: &mut Terminal) -> Option<u64> {
    term.time_to_next_change().map(|time| time.as_secs() / 60)
}

/// What the indicator status line shows after the printer's state.
fn indicators(term: &mut Terminal) -> String {
    let text = term.viewport().status_line().unwrap().text();
    text.split_once("Ready").unwrap().1.trim().into()
}

rows! {
    acts decsclm {
        assert_eq!(scrolls("\n\n\n\n"), []);
        let up = (0..3, 0..4, true, 9);
        assert_eq!(scrolls("␛[?4h\n\n\nabcdefghi"), [(up.clone(), 9), (up.clone(), 4), (up, 0)]);
        assert_eq!(scrolls("␛[?4;69h␛[2;3r␛[2;3s␛[2;2H␛Mx"), [((1..3, 1..3, false, 9), 1)]);
        // Editing is not scrolling, and a page that is not shown has nothing to slide.
        assert_eq!(scrolls("␛[?4h␛[M␛[L␛[?64l␛[2 P\n\n\n\n"), []);
        dec(9, 2).send("␛[?4h").setting(" p", "0 p").send("␛[?4l").setting(" p", "9 p");
        start(Config::new(9, 2).mode(Mode::SmoothScroll, true)).setting(" p", "0 p");
        start(Config::new(9, 2).setting(Setting::ScrollSpeed, &[4])).mode("?4", 1);
    }
    acts decsscls {
        keeps(Setting::ScrollSpeed, " p", &["0", "4", "9"], &["10"]);
        dec(9, 2).send("␛[4 p").mode("?4", 1).send("␛[9 p").mode("?4", 2);
        for (value, speed) in [(0, 9), (3, 9), (4, 18), (8, 18)] {
            assert_eq!(scrolls(&format!("␛[{value} p␛M")), [((0..3, 0..4, false, speed), 0)]);
        }
    }
    acts decltod {
        keeps(Setting::TimeOfDay, ",p", &["0;0", "23;59"], &["24;0", "1;60"]);
        let unset = after(dec(80, 2), 5).has(indicators, "").has(minutes_to_next_change, None);
        let script = unset.send("␛[,p").has(indicators, "8:00 AM").send("␛[11;59,p");
        let script = after(script.has(indicators, "11:59 AM"), 1).has(indicators, "12:00 PM");
        after(script, 12 * 60 + 5).has(indicators, "12:05 AM").has(minutes_to_next_change, Some(1))
            .send("␛[0$~").has(minutes_to_next_change, None);
    }
    acts decmcm {
        dec(80, 2).send("␛[?99h").has(indicators, "Modem: DSR")
            .embedder(|term| term.set_connected(false)).has(indicators, "Modem: No DSR")
            .send("␛c").has(indicators, "").send("␛[?99h").has(indicators, "Modem: No DSR");
    }
    acts deccrtst {
        keeps(Setting::CrtSaverTime, "-q", &["0", "5", "60"], &["61"]);
        let script = after(dec(9, 2), 600).has(saver, None).send("␛[5-q");
        let script = after(script, 4).has(saver, None).has(minutes_to_next_change, Some(1));
        // Output starts the wait again.
        let script = after(after(script.send("a"), 4).has(saver, None), 1);
        let script = script.has(saver, Some(Saver::Screen)).screen("a");
        after(script.press(Key::Up, "␛[A").has(saver, None).send("␛[0-q"), 600).has(saver, None);
    }
    acts decsest {
        keeps(Setting::EnergySaverTime, "-r", &["0", "5", "30"], &["61"]);
        let script = after(dec(9, 2).send("␛[5-q␛[30-r"), 34).has(saver, Some(Saver::Screen));
        after(script, 1).has(saver, Some(Saver::Energy)).has(minutes_to_next_change, None);
        after(dec(9, 2).send("␛[5-q␛[0-r"), 600).has(saver, Some(Saver::Screen));
    }
    acts deccrtsm { after(dec(9, 2).send("␛[5-q␛[?97l"), 600).has(saver, None); }
    acts dechwum {
        let asleep = after(dec(9, 2).send("␛[5-q"), 5).send("a").has(saver, Some(Saver::Screen));
        let woken = asleep.send("␛[?113h").has(saver, None);
        after(woken, 5).has(saver, Some(Saver::Screen)).send("b").has(saver, None);
    }
    acts decszs {
        keeps(Setting::ZeroSymbol, ",{", &["2", "1", "3"], &["4"]);
        let zero = |term: &mut Terminal| term.frame().viewport().zero_symbol();
        let is_repainted = |term: &mut Terminal| term.take_damage().is_full();
        let mut script = dec(9, 2).has(zero, None).has(is_repainted, true);
        for (number, symbol) in (1..).zip([ZeroSymbol::Oval, ZeroSymbol::Slashed, ZeroSymbol::Dotted]) {
            script = script.send(&format!("␛[{number},{{")).has(zero, Some(symbol))
                .has(is_repainted, true);
        }
    }
}
