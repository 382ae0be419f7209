//! What a frontend relies on, whatever the host and the user do.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Search, Viewport};

use crate::input::{setup, step};
use crate::snapshot;

/// A row as a frontend would paint it, with the cursor.
fn paint(viewport: Viewport<'_>, index: usize) -> Option<Vec<String>> {
    let mut lines = snapshot::row(&viewport.row(index)?);
    let cursor = viewport.cursor().filter(|cursor| cursor.position.row == index);
    lines.extend(
        cursor.map(|one| {
            format!("{} {:?} {} {}", one.position.col, one.shape, one.blinks, one.color)
        }),
    );
    Some(lines)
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
            let (damage, viewport) = (term.take_damage(), term.viewport());
            let truth: Vec<_> = (0..).map_while(|index| paint(viewport, index)).collect();
            if damage.is_full() {
                painted = vec![Vec::new(); truth.len()];
            }
            if let Some(scroll) = damage.scroll() {
                let block = painted[scroll.from..][..scroll.count].to_vec();
                painted[scroll.to..][..scroll.count].clone_from_slice(&block);
            }
            for &row in damage.rows() {
                painted[row] = paint(viewport, row).unwrap();
            }
            snapshot::assert_same(&painted.concat(), &truth.concat());
            prop_assert!(term.take_damage().is_empty());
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
