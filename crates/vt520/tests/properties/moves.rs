//! Clusters keep their text wherever they are moved or copied. The model is a plain array of
//! cells, changed as the VT510 manual says.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Config, Terminal};

const ROWS: usize = 4;
/// The widest page that needs no permission. A row of the longest clusters takes over 16 KiB.
const COLS: usize = 132;

type Page = Vec<Vec<String>>;

#[derive(Clone, Debug)]
enum Edit {
    /// Writes a letter with this many marks in each cell.
    Write(char, usize),
    /// Adds a mark to the first cell.
    Mark,
    /// SU, SD, SL and SR by a count.
    Up(usize),
    Down(usize),
    Left(usize),
    Right(usize),
    /// DECCRA to a row and a column, directly or by way of the second page.
    Copy(usize, usize, bool),
    Restore,
}

#[derive(Clone, Debug)]
struct Step {
    rows: Range<usize>,
    cols: Range<usize>,
    edit: Edit,
}

/// Margins are at least two apart.
fn span(len: usize) -> impl Strategy<Value = Range<usize>> {
    let any = (0..len - 1).prop_flat_map(move |start| (Just(start), start + 2..=len));
    prop_oneof![Just(0..len), Just(1..len), any.prop_map(|(start, end)| start..end)]
}

fn step() -> impl Strategy<Value = Step> {
    let marks = prop_oneof![0..3_usize, Just(31)];
    let edit = prop_oneof![
        3 => (prop::char::range('a', 'z'), marks).prop_map(|(one, marks)| Edit::Write(one, marks)),
        1 => Just(Edit::Mark),
        2 => (1..3_usize).prop_map(Edit::Up),
        2 => (1..3_usize).prop_map(Edit::Down),
        1 => (1..9_usize).prop_map(Edit::Left),
        1 => (1..9_usize).prop_map(Edit::Right),
        3 => (0..ROWS, 0..40_usize, any::<bool>()).prop_map(|(row, col, far)| Edit::Copy(row, col, far)),
        1 => Just(Edit::Restore),
    ];
    (span(ROWS), span(COLS), edit).prop_map(|(rows, cols, edit)| Step { rows, cols, edit })
}

/// No two neighbours are alike.
fn cluster(letter: char, marks: usize, row: usize, col: usize) -> String {
    let mark = char::from_u32(0xe0100 + (row * 7 + col) as u32).unwrap();
    format!("{letter}{}", mark.to_string().repeat(marks))
}

impl Step {
    fn output(&self) -> String {
        let [top, bottom, left, right] =
            [self.rows.start + 1, self.rows.end, self.cols.start + 1, self.cols.end];
        let between_margins = |control: String| {
            format!(
                "\x1b[{top};{bottom}r\x1b[{left};{right}s\x1b[{top};{left}H{control}\x1b[r\x1b[s"
            )
        };
        let copy = |from: usize, (row, col): (usize, usize), to: usize| {
            format!("\x1b[{top};{left};{bottom};{right};{from};{row};{col};{to}$v")
        };
        match self.edit {
            Edit::Write(letter, marks) => (self.rows.clone())
                .map(|row| {
                    let text = self.cols.clone().map(|col| cluster(letter, marks, row, col));
                    format!("\x1b[{};{left}H{}", row + 1, text.collect::<String>())
                })
                .collect(),
            Edit::Mark => format!("\x1b[{top};{}H\u{301}", left + 1),
            Edit::Up(count) => between_margins(format!("\x1b[{count}S")),
            Edit::Down(count) => between_margins(format!("\x1b[{count}T")),
            Edit::Left(count) => between_margins(format!("\x1b[{count} @")),
            Edit::Right(count) => between_margins(format!("\x1b[{count} A")),
            Edit::Copy(row, col, false) => copy(1, (row + 1, col + 1), 1),
            Edit::Copy(row, col, true) => copy(1, (top, left), 2) + &copy(2, (row + 1, col + 1), 1),
            Edit::Restore => String::new(),
        }
    }

    fn apply(&self, page: &mut Page) {
        let old = page.clone();
        let inside = |row: usize, col: usize| {
            let is_inside = self.rows.contains(&row) && self.cols.contains(&col);
            is_inside.then(|| old[row][col].clone())
        };
        for (row, cells) in page.iter_mut().enumerate() {
            for (col, cell) in cells.iter_mut().enumerate() {
                let moved_from = |from_row: usize, from_col: usize| {
                    inside(row, col).map(|_| inside(from_row, from_col).unwrap_or_default())
                };
                let is_first = (row, col) == (self.rows.start, self.cols.start);
                let new = match self.edit {
                    Edit::Write(letter, marks) => {
                        inside(row, col).map(|_| cluster(letter, marks, row, col))
                    }
                    Edit::Mark => (is_first && (1..32).contains(&cell.chars().count()))
                        .then(|| format!("{cell}\u{301}")),
                    Edit::Up(count) => moved_from(row + count, col),
                    Edit::Down(count) => moved_from(row.wrapping_sub(count), col),
                    Edit::Left(count) => moved_from(row, col + count),
                    Edit::Right(count) => moved_from(row, col.wrapping_sub(count)),
                    Edit::Copy(top, left, _) => (row.checked_sub(top).zip(col.checked_sub(left)))
                        .and_then(|(down, on)| {
                            inside(self.rows.start + down, self.cols.start + on)
                        }),
                    Edit::Restore => None,
                };
                if let Some(new) = new {
                    *cell = new;
                }
            }
        }
    }
}

fn cells(row: vt520::Row<'_>) -> Vec<String> {
    let text = |cell: vt520::Cell<'_>| match cell.cluster() {
        Some(text) => text.into(),
        None if cell.is_erased() => String::new(),
        None => cell.character().into(),
    };
    row.cells().map(text).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: crate::seeded().cases / 2, ..crate::seeded() })]

    #[test]
    fn clusters_go_where_their_cells_go(steps in vec(step(), 1..30)) {
        let config = Config::new(COLS, ROWS);
        let mut term = Terminal::new(config.clone()).unwrap();
        let mut page = vec![vec![String::new(); COLS]; ROWS];
        term.feed(b"\x1b[?69h");
        for step in steps {
            if matches!(step.edit, Edit::Restore) {
                term = Terminal::restore(&term.snapshot(), &config).unwrap();
            }
            term.feed(step.output().as_bytes());
            step.apply(&mut page);
            prop_assert_eq!(term.check_invariants(), Ok(()));
            prop_assert!(term.viewport().rows().map(cells).eq(page.iter().cloned()));
            prop_assert!(term.frame().viewport().rows().map(cells).eq(page.iter().cloned()));
        }
        term.feed(format!("\x1b[{ROWS}S").as_bytes());
        prop_assert!(term.history().rev().take(ROWS).map(cells).eq(page.into_iter().rev()));
    }
}
