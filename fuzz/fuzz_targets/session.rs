//! A host's controls, mixed with all that a frontend does: resizing, scrolling, anchors,
//! selection, search, reading, damage, frames, export and snapshots.

#![no_main]

use std::sync::LazyLock;

use arbitrary::Arbitrary;
use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::{
    Anchor, Extent, Frame, Lost, Mode, Motion, Permission, Point, Position, Scroll, Search,
    SelectionKind, Side, Terminal,
};
use vt520_fuzz::control::{Control, TEXTS, pick};
use vt520_fuzz::image::{self, RowImage};
use vt520_fuzz::setup::{Setup, history_limit, mode, small};
use vt520_fuzz::{Script, check, keep_if_small};

#[derive(Arbitrary, Debug)]
enum Step {
    Host(Control),
    HostBurst([Control; 4]),
    /// The rest of the control is thrown away if the feed stops in it.
    HostUntilStop(Control),
    Local(Control),
    Type,
    Resize(u8, u8),
    Scroll(u8, u8),
    Anchor(Place),
    Release,
    Select(u8, Place),
    ExtendSelection(Place),
    Press(Place, bool),
    Drag(Place, bool),
    MoveSelection(u8),
    Read(Place, Place),
    Search {
        text: u8,
        ignore_case: bool,
    },
    Paint,
    Refresh,
    Export {
        with_history: bool,
    },
    SetMode(u8, bool),
    LimitHistory(u8),
    ClearHistory,
    Reset,
    Permit(u8, bool),
    SaveAndRestore,
    ResetModes,
    ClearToPrompt,
    Click(Place),
    Watch(u8, bool),
    DropSequence,
}

#[derive(Arbitrary, Debug)]
enum Place {
    InView(u8, u8),
    Anywhere(u64, usize),
}

/// The tags that an exported page may have.
const TAGS: &[&str] =
    &["!DOCTYPE", "html", "head", "meta", "title", "body", "pre", "span", "a", "style", "i"];

struct Frontend {
    setup: Setup,
    term: Terminal,
    anchors: Vec<Anchor>,
    frame: Frame,
    /// What painting only the damage has left in the window.
    painted: Vec<RowImage>,
}

fuzz_target!(|input: (Setup, Script<Step>)| -> Corpus {
    let (setup, Script(steps)) = input;
    let mut term = setup.terminal();
    let mut frontend =
        Frontend { setup, frame: term.frame(), term, anchors: vec![], painted: vec![] };
    for step in steps {
        frontend.perform(step);
        check(&frontend.term);
        frontend.check_positions();
    }
    frontend.paint();
    keep_if_small(&frontend.term)
});

impl Frontend {
    fn perform(&mut self, step: Step) {
        let term = &mut self.term;
        match step {
            Step::Host(control) => term.feed(&control.bytes()),
            Step::HostBurst(controls) => controls.iter().for_each(|one| term.feed(&one.bytes())),
            Step::HostUntilStop(control) => _ = term.feed_until_stop(&control.bytes()),
            Step::Local(control) => term.feed_local(&control.bytes()),
            Step::Type => _ = term.send_text("x"),
            Step::Resize(cols, rows) => assert_eq!(term.resize(small(cols), small(rows)), Ok(())),
            Step::Scroll(kind, amount) => term.scroll(scroll(kind, amount)),
            Step::Anchor(place) => self.anchors.push(term.anchor(place.point(term))),
            Step::Release => {
                if let Some(anchor) = self.anchors.pop() {
                    term.release_anchor(anchor);
                    assert_eq!(term.locate(anchor), Err(Lost::Evicted));
                }
            }
            Step::Select(kind, place) => {
                use SelectionKind::{Block, Character, Line, Word};
                term.select(pick(&[Character, Word, Line, Block], kind), place.point(term));
            }
            Step::ExtendSelection(place) => term.extend_selection(place.point(term)),
            Step::Press(place, is_right) => {
                term.select_at(SelectionKind::Character, place.point(term), side(is_right));
                assert_eq!(term.selected_text(), None);
            }
            Step::Drag(place, is_right) => {
                term.extend_selection_to(place.point(term), side(is_right))
            }
            Step::MoveSelection(kind) => term.move_selection(motion(kind)),
            Step::Read(start, end) => check_reading(term, start.point(term), end.point(term)),
            Step::Search { text, ignore_case } => {
                check_search(term, pick(TEXTS, text), ignore_case)
            }
            Step::Paint => self.paint(),
            Step::Refresh => {
                term.refresh_frame(&mut self.frame);
                assert_eq!(image::frame(self.frame.viewport()), image::frame(term.viewport()));
            }
            Step::Export { with_history } => {
                check_export(term, if with_history { Extent::WithHistory } else { Extent::Screen });
            }
            Step::SetMode(index, on) => term.set_mode(mode(index), on),
            Step::LimitHistory(choice) => term.set_history_limit(history_limit(choice)),
            Step::ClearHistory => term.clear_history(),
            Step::Reset => term.reset(),
            Step::ResetModes => term.reset_modes(),
            Step::ClearToPrompt => _ = term.clear_to_prompt(),
            Step::Click(place) => _ = term.click_at_prompt(place.point(term)),
            Step::Watch(name, on) => {
                let name = pick(&["CSI", "CSI m", "ESC", "OSC 133", "DCS", "APC G"], name);
                term.watch(name.parse().expect("a valid name"), on);
            }
            Step::DropSequence => _ = term.drop_sequence(),
            Step::Permit(index, on) => {
                term.set_permission(pick(&Permission::all().collect::<Vec<_>>(), index), on);
            }
            Step::SaveAndRestore => {
                *term =
                    Terminal::restore(&term.snapshot(), &self.setup.config()).expect("it restores");
            }
        }
    }

    /// Whatever has a position has one in the text.
    fn check_positions(&self) {
        let (term, lines) = (&self.term, self.term.lines());
        let anchors = self.anchors.iter().filter_map(|&anchor| term.locate(anchor).ok());
        for point in anchors.chain(term.marks(lines.clone()).map(|(point, _)| point)) {
            assert!(lines.contains(&point.line), "{point:?} is outside {lines:?}");
        }
        assert!(lines.contains(&term.viewport().lines().start));
        assert_eq!(term.selection().is_some(), term.selected_text().is_some());
        if let Some(selection) = term.selection() {
            assert!(selection.start <= selection.end, "{selection:?} is backwards");
            assert!(lines.contains(&selection.start.line) && lines.contains(&selection.end.line));
        }
    }

    /// Painting only the damage gives the true screen, and leaves no damage.
    fn paint(&mut self) {
        let (damage, truth) = (self.term.take_damage(), image::frame(self.term.viewport()));
        if damage.is_full() {
            self.painted = vec![RowImage::default(); truth.len()];
        }
        if let Some(scroll) = damage.scroll() {
            let moved = self.painted[scroll.from..][..scroll.count].to_vec();
            self.painted[scroll.to..][..scroll.count].clone_from_slice(&moved);
        }
        damage.rows().iter().for_each(|&row| self.painted[row] = truth[row].clone());
        assert_eq!(self.painted.len(), truth.len());
        for (row, (painted, truth)) in self.painted.iter().zip(&truth).enumerate() {
            assert_eq!(painted, truth, "{damage:?} misses row {row}");
        }
        assert!(self.term.take_damage().is_empty());
    }
}

/// Both directions find the same matches, in order, and selecting one gives the text.
fn check_search(term: &Terminal, text: &str, ignore_case: bool) {
    let search = Search::new(text).ignore_case(ignore_case);
    let found: Vec<_> = term.search(search.clone()).collect();
    assert!(term.search(search).rev().eq(found.iter().rev().cloned()));
    assert!(found.is_sorted_by_key(|one| one.start));
    if let Some(last) = found.last() {
        let mut term = term.clone();
        term.select_range(last.clone());
        // Going through capitals folds `ß` and the final sigma too.
        let fold = |text: &str| text.to_lowercase().to_uppercase();
        let selected = term.selected_text().expect("a match is in the text");
        let (got, wanted) = (fold(&selected), fold(text));
        // DECRLCM, which may be locked, has the selection read from the right.
        let holds = if term.mode(Mode::RightToLeftCopy) {
            wanted.trim_end().chars().all(|one| got.contains(one))
        } else {
            got.contains(wanted.trim_end())
        };
        assert!(holds, "{selected:?} is not {text:?}");
    }
}

/// A logical line leads from each character to a point and back, a URL is under its point, and
/// commands are in order.
fn check_reading(term: &mut Terminal, start: Point, end: Point) {
    assert!(term.text_in(start..end).chars().all(|one| "\n\t".contains(one) || !one.is_control()));
    if let Some(line) = term.logical_line(start.line) {
        assert!(line.lines().contains(&start.line));
        for (offset, _) in line.text().char_indices() {
            let back = line.offset(line.point(offset)).expect("the point is in the line");
            assert!(back <= offset && line.point(back) == line.point(offset));
        }
    }
    assert!(term.url_at(start).is_none_or(|url| url.range.contains(&start)));
    assert!(term.commands().is_sorted_by_key(|command| command.prompt.start));
    static WORDS: LazyLock<Search> =
        LazyLock::new(|| Search::regex(r"\w+|^").expect("it is valid"));
    assert!(term.search(WORDS.clone()).is_sorted_by_key(|found| found.start));
    assert!(term.take_evicted_rows().is_sorted_by_key(|row| row.line()));
}

/// Text has a line for each row, HTML has none of the host's markup, and escape sequences do
/// not break the terminal that reads them.
fn check_export(term: &Terminal, extent: Extent) {
    // A page that is longer than the screen can have rows between the history and the screen.
    let (view, page_top) = (term.viewport(), term.lines().end - term.page_size().rows as u64);
    let between = (view.lines().start + view.offset() as u64 - page_top) as usize;
    let above = if extent == Extent::WithHistory { term.history().len() + between } else { 0 };
    let text = term.export_text(extent);
    let status_lines = text.lines().count() - above - term.size().rows;
    assert!(status_lines <= 1 && text.chars().all(|one| one == '\n' || !one.is_control()));

    for tag in term.export_html(extent).split('<').skip(1) {
        let (tag, _) = tag.split_once('>').expect("a tag is closed");
        let name = tag.trim_start_matches('/').split(' ').next().unwrap_or_default();
        assert!(TAGS.contains(&name) && !tag.contains("href=\"javascript"), "<{tag}>");
        assert!(tag.matches('"').count() <= 4, "an attribute was broken out of: <{tag}>");
    }

    let mut reader = term.clone();
    reader.reset();
    reader.feed(&term.export_ansi(extent));
    check(&reader);
}

fn scroll(kind: u8, amount: u8) -> Scroll {
    let rows = if amount == u8::MAX { usize::MAX } else { usize::from(amount % 16) };
    let moves = [
        Scroll::Up(rows),
        Scroll::Down(rows),
        Scroll::ToLine(rows as u64),
        Scroll::Top,
        Scroll::Bottom,
        Scroll::PreviousPrompt,
        Scroll::NextPrompt,
    ];
    pick(&moves, kind)
}

fn side(is_right: bool) -> Side {
    if is_right { Side::Right } else { Side::Left }
}

fn motion(kind: u8) -> Motion {
    use Motion::*;
    let within_a_row = [Left, Right, WordLeft, WordRight, LineStart, LineEnd];
    pick([within_a_row, [Up, Down, PageUp, PageDown, Top, Bottom]].as_flattened(), kind)
}

impl Place {
    fn point(&self, term: &Terminal) -> Point {
        match *self {
            Self::InView(row, col) => {
                term.viewport().point(Position { row: small(row) - 1, col: small(col) - 1 })
            }
            Self::Anywhere(line, col) => Point { line, col },
        }
    }
}
