//! What a frontend relies on, whatever the host and the user do.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Damage, Mode, Search, Viewport};

use crate::input::{Setup, Step, setup, step, tame_pieces};
use crate::observed;

/// A row as a frontend would paint it, with the cursor.
fn paint(viewport: Viewport<'_>, index: usize) -> Option<Vec<String>> {
    let mut lines = observed::row(&viewport.row(index)?);
    let cursor = viewport.cursor().filter(|cursor| cursor.position.row == index);
    lines.extend(
        cursor.map(|one| {
            format!("{} {:?} {} {}", one.position.col, one.shape, one.blinks, one.color)
        }),
    );
    Some(lines)
}

/// Paints only the damage, and checks that this gives all of `viewport`.
#[track_caller]
fn repaint(painted: &mut Vec<Vec<String>>, damage: &Damage, viewport: Viewport<'_>) {
    let truth = paint_all(viewport);
    if damage.is_full() {
        *painted = vec![Vec::new(); truth.len()];
    }
    if let Some(scroll) = damage.scroll() {
        let block = painted[scroll.from..][..scroll.count].to_vec();
        painted[scroll.to..][..scroll.count].clone_from_slice(&block);
    }
    for &row in damage.rows() {
        painted[row].clone_from(&truth[row]);
    }
    observed::assert_same(&painted.concat(), &truth.concat());
}

fn paint_all(viewport: Viewport<'_>) -> Vec<Vec<String>> {
    (0..).map_while(|index| paint(viewport, index)).collect()
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn the_invariants_hold_after_any_bytes_and_resizes(setup in setup(), steps in vec(step(), 0..150)) {
        let mut term = setup.terminal();
        for step in steps {
            step.apply(&mut term);
            prop_assert_eq!(term.check_invariants(), Ok(()));
            prop_assert_eq!(term.selected_text().is_some(), term.selection().is_some());
        }
    }

    #[test]
    fn repainting_only_damage_gives_the_true_screen(setup in setup(), frames in vec(vec(step(), 0..6), 0..30)) {
        let (mut term, mut painted) = (setup.terminal(), Vec::new());
        for steps in frames {
            steps.iter().for_each(|step| step.apply(&mut term));
            let damage = term.take_damage();
            repaint(&mut painted, &damage, term.viewport());
            prop_assert!(term.take_damage().is_empty());
        }
    }

    /// Two frames are refreshed at their own paces, and the picture of each follows its own damage.
    #[test]
    fn a_refreshed_frame_equals_a_fresh_one(setup in setup(), rounds in vec((vec(step(), 0..6), 0..3_usize), 0..30)) {
        let mut term = setup.terminal();
        let mut views = [(); 2].map(|()| (term.frame(), paint_all(term.viewport())));
        let (mut drawn, mut painted) = views[0].clone();
        for (steps, which) in rounds {
            steps.iter().for_each(|step| step.apply(&mut term));
            let Some((frame, picture)) = views.get_mut(which) else {
                term.take_damage();
                continue;
            };
            repaint(picture, &term.refresh_frame(frame), frame.viewport());
            prop_assert_eq!(&*frame, &term.clone().frame());
            observed::assert_same(&picture.concat(), &paint_all(term.viewport()).concat());
            repaint(&mut painted, &frame.damage_since(&drawn), frame.viewport());
            drawn = frame.clone();
        }
    }

    #[test]
    fn the_host_never_changes_what_a_selection_copies(setup in setup(), steps in vec(step(), 0..60), pieces in tame_pieces()) {
        let mut term = Setup { history: 10_000, ..setup }.terminal();
        steps.iter().filter(|step| !matches!(step, Step::LimitHistory(_))).for_each(|step| step.apply(&mut term));
        // A mark may join a selected character, and the end of a wrap adds a line break.
        let letters = |text: String| text.chars().filter(char::is_ascii_graphic).collect::<String>();
        let Some(before) = term.selected_text().map(letters) else { return Ok(()) };
        let screen = term.mode(Mode::AlternateScreen);
        for piece in pieces.iter().filter(|piece| !piece.0.ends_with(b"J") || !piece.0.contains(&b'3')) {
            term.feed(&piece.0);
            if let Some(now) = term.selected_text().filter(|_| term.mode(Mode::AlternateScreen) == screen) {
                prop_assert_eq!(letters(now), &*before, "after {:?}", piece);
            }
        }
    }

    #[test]
    fn runs_cover_a_row_and_agree_with_its_cells(setup in setup(), steps in vec(step(), 0..80)) {
        let mut term = setup.terminal();
        steps.iter().for_each(|step| step.apply(&mut term));
        for row in term.viewport().rows() {
            let mut col = 0;
            for run in row.runs() {
                prop_assert_eq!(run.cols().start, col);
                for cell in run.cells() {
                    prop_assert_eq!(cell.col(), col);
                    prop_assert_eq!((cell.style(), cell.colors(), cell.link()), (run.style(), run.colors(), run.link()));
                    col += cell.width();
                }
            }
            prop_assert_eq!(col, row.width());
        }
    }

    #[test]
    fn selecting_a_match_copies_what_was_sought(setup in setup(), steps in vec(step(), 0..80)) {
        let mut term = setup.terminal();
        steps.iter().for_each(|step| step.apply(&mut term));
        for found in term.search(Search::new("ng eno")).collect::<Vec<_>>() {
            term.select_range(found);
            let text = term.selected_text().unwrap();
            prop_assert!(text.contains("ng eno") && text.chars().filter(char::is_ascii).count() == 6, "{text:?}");
        }
    }
}
