//! A terminal's state as lines of text, which compare and print well.

use vt520::{Cell, Mode, Row, Setting, Terminal};

fn cell(cell: Cell<'_>) -> String {
    let text = if cell.is_erased() { "erased".into() } else { format!("{:?}", cell.to_string()) };
    let bitmap = cell.soft_glyph();
    format!(
        "{text} x{} {:?} {:?} {:?} {bitmap:?}",
        cell.width(),
        cell.style(),
        cell.colors(),
        cell.link()
    )
}

/// A line for the row, and one for each of its cells.
pub fn row(row: &Row<'_>) -> Vec<String> {
    let head = format!("row {:?} {:?}", row.text(), row.line_size());
    [head].into_iter().chain(row.cells().map(cell)).collect()
}

/// The history and the screen, the cursor, the modes and the settings.
pub fn visible(term: &Terminal) -> Vec<String> {
    let viewport = term.viewport();
    let rows = term.history().chain(viewport.rows()).chain(viewport.status_line());
    let mut lines: Vec<String> = rows.flat_map(|one| row(&one)).collect();
    lines.push(format!("{:?} {:?} {:?}", term.cursor_position(), viewport.cursor(), term.title()));
    lines.extend(Mode::all().map(|mode| format!("{mode} {}", term.mode(mode))));
    lines.extend(Setting::all().map(|setting| format!("{setting:?} {:?}", term.setting(setting))));
    lines
}

/// All that an embedder can find out.
pub fn everything(term: &mut Terminal) -> Vec<String> {
    let mut lines = visible(term);
    lines.push(format!(
        "{:?} {:?}",
        term.selection(),
        term.marks(term.lines()).collect::<Vec<_>>()
    ));
    lines.push(term.export_ansi(vt520::Extent::WithHistory).escape_ascii().to_string());
    lines.push(term.take_replies().escape_ascii().to_string());
    lines.extend(std::iter::from_fn(|| term.poll_event()).map(|event| format!("{event:?}")));
    lines
}

#[track_caller]
pub fn assert_same(left: &[String], right: &[String]) {
    for (index, (left, right)) in left.iter().zip(right).enumerate() {
        assert_eq!(left, right, "at line {index}");
    }
    assert_eq!(left.len(), right.len());
}
