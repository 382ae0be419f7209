//! Resizing at a prompt loses no text, and depends on nothing but the output and the resizes.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use vt520::{Config, Extent, KeyEvent, Mode, Terminal};

use crate::input::{Bytes, Step, setup, step};
use crate::observed::{assert_same, row};

/// What line editors send.
#[rustfmt::skip]
const EDITING: &[&str] = &[
    "\x1b[?2004h", "\x1b[?2004l", "\x1b]133;A\x07$ ", "\x1b]133;B\x07", "\x1b]133;C\x07", "\x1b]133;P;k=s\x07",
    "\x1b]133;P;k=r\x07", "\x1b]133;D;0\x07", "\r", "\r\n", "\x08", "\x1b[A", "\x1b[3A", "\x1b[B", "\x1b[4C",
    "\x1b[K", "\x1b[1K", "\x1b[2K", "\x1b[J", "some typed text", "漢字",
];

const MOVES: &[&str] = &[
    "\r", "\n", "\x08", "\x1b[A", "\x1b[3A", "\x1b[B", "\x1b[4C", "\x1b[99C", "\x1b[K", "\x1b[1K",
    "\x1b[2K", "\x1b[J", "漢",
];

fn editing_step() -> impl Strategy<Value = Step> {
    prop_oneof![
        2 => step(),
        6 => select(EDITING).prop_map(|text| Step::Feed(Bytes(text.into()))),
        1 => (1..24_usize, 1..8_usize).prop_map(|(cols, rows)| Step::Resize(cols, rows)),
    ]
}

/// All the text, and the cursor.
fn written(term: &Terminal) -> Vec<String> {
    let rows = term.lines().flat_map(|line| row(&term.line(line).unwrap()));
    rows.chain([format!("{:?}", term.cursor_position())]).collect()
}

/// A line editor that, like bash and zsh, counts the rows that it drew at the width of that time.
struct Editor {
    /// The prompt and the command.
    lines: Vec<String>,
    erases_each_row: bool,
}

impl Editor {
    fn rows(&self, cols: usize) -> usize {
        self.lines.iter().map(|line| line.len().div_ceil(cols)).sum()
    }

    fn redraw(&self, drawn_at: usize) -> String {
        let up = self.rows(drawn_at) - 1;
        let erase = match self.erases_each_row {
            true => format!("\r\x1b[K{}", "\x1b[A\x1b[K".repeat(up)),
            false => format!("\r{}\x1b[J", "\x1b[A".repeat(up)),
        };
        erase + &self.lines.join("\r\n")
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn the_screen_does_not_depend_on_the_keys(
        setup in setup(),
        steps in vec((editing_step(), select(&["a", "Enter", "Up", "ctrl+Up", "CapsLock", "shift+F6"][..])), 0..120),
    ) {
        let config = setup.config().lock_mode(Mode::SendReceive, true).lock_mode(Mode::HalfDuplex, false);
        let mut watching = Terminal::new(config.clone()).unwrap();
        let mut typing = Terminal::new(config).unwrap();
        for (step, key) in steps {
            step.apply(&mut watching);
            step.apply(&mut typing);
            typing.send_key(&key.parse::<KeyEvent>().unwrap());
            typing.paste(key);
            prop_assert_eq!(typing.check_invariants(), Ok(()));
        }
        assert_same(&written(&watching), &written(&typing));
    }

    /// Only moves, erasures and resizes, so that a redraw is awaited through many of them.
    #[test]
    fn no_redraw_breaks_an_invariant(
        before in vec(editing_step(), 0..12),
        steps in vec((select(MOVES), proptest::option::weighted(0.3, (1..12_usize, 1..6_usize))), 1..16),
    ) {
        let mut term = Terminal::new(Config::new(7, 4)).unwrap();
        before.iter().for_each(|step| step.apply(&mut term));
        term.feed(b"\x1b[?2004h$ a command");
        for (text, size) in steps {
            if let Some((cols, rows)) = size {
                term.resize(cols, rows).unwrap();
            }
            term.feed(text.as_bytes());
            prop_assert_eq!(term.check_invariants(), Ok(()));
        }
        prop_assert!(Terminal::restore(&term.snapshot(), &Config::new(1, 1)).is_ok());
    }

    /// Each resize says whether the editor has time to answer it.
    #[test]
    fn a_redraw_leaves_the_output_and_one_copy_of_the_command(
        output in vec("[a-z]{0,40}", 0..12),
        lines in vec("[A-Z]{1,25}", 1..3),
        erases_each_row: bool,
        resizes in vec((7..40_usize, 8..12_usize, any::<bool>()), 1..8),
    ) {
        let editor = Editor { lines, erases_each_row };
        let mut term = Terminal::new(Config::new(20, 10)).unwrap();
        output.iter().for_each(|line| term.feed(format!("{line}\r\n").as_bytes()));
        term.feed(format!("\x1b[?2004h{}", editor.lines.join("\r\n")).as_bytes());
        let mut drawn_at = 20;
        for (cols, rows, answers) in resizes {
            term.resize(cols, rows).unwrap();
            if answers {
                term.feed(editor.redraw(drawn_at).as_bytes());
                drawn_at = cols;
            }
        }
        term.resize(40, 10).unwrap();
        let expected = [output, editor.lines].concat().join("\n");
        let found = term.export_text(Extent::WithHistory);
        prop_assert_eq!(found.trim_end(), expected);
    }
}
