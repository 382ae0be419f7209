//! A screen as the text of a snapshot file. The format stays as it is, since people keep the files.
//!
//! ```text
//! size 20x2
//! cursor row=2 col=1 block
//! 1|  Alpha
//! 2|> Beta
//! row=2 col=3 "Beta" fg=white bg=blue bold
//! ```

use vt520::{Color, Colors, Row, Viewport};

use crate::appearance::{Appearance, Span};
use crate::output::shape_name;

/// Without `styles` it has only the size and the rows.
pub fn describe(viewport: Viewport<'_>, styles: bool) -> String {
    let rows: Vec<_> = viewport.rows().chain(viewport.status_line()).collect();
    let mut lines = vec![format!("size {}", viewport.size())];
    lines.extend(styles.then(|| match viewport.cursor() {
        Some(cursor) => {
            let (at, shape) = (cursor.position, shape_name(cursor.shape));
            format!("cursor row={} col={} {shape}", at.row + 1, at.col + 1)
        }
        None => "cursor hidden".into(),
    }));
    let digits = rows.len().to_string().len();
    lines.extend((1..).zip(&rows).map(|(number, row)| format!("{number:digits$}|{row}")));
    for (number, row) in (1..).zip(&rows).filter(|_| styles) {
        for Span { cols, text, appearance } in styled_spans(row, viewport.colors()) {
            let text = text.replace('\\', r"\\").replace('"', "\\\"");
            lines.push(format!("row={number} col={} \"{text}\" {appearance}", cols.start + 1));
        }
    }
    lines.join("\n") + "\n"
}

/// The spans that are not plain. Most of a blank's style cannot be seen, and a program may erase a
/// cell in one run and write a space there in the next. So such a blank counts only by its
/// background, and joins the span before it if it would look the same there.
fn styled_spans<'a>(row: &'a Row<'_>, plain: Colors) -> Vec<Span<'a>> {
    let mut spans = Vec::<Span<'_>>::new();
    for cell in row.cells() {
        let own = Appearance::of_cell(cell);
        let is_bare = cell.character() == ' ' && cell.cluster().is_none() && !own.marks_blanks();
        let joins = |last: &Span<'_>| match is_bare {
            true => last.appearance.background == own.background && !last.appearance.marks_blanks(),
            false => last.appearance == own,
        };
        if !spans.last().is_some_and(joins) {
            let appearance = if is_bare { own.background_only(plain) } else { own };
            spans.push(Span { cols: cell.col()..cell.col(), text: String::new(), appearance });
        }
        let span = spans.last_mut().expect("there is one by now");
        span.cols.end += cell.width();
        span.text += cell.cluster().unwrap_or(cell.character().encode_utf8(&mut [0; 4]));
    }
    spans.retain(|span| !span.appearance.is_plain());
    for span in &mut spans {
        if span.appearance.background == Color::Default && !span.appearance.marks_blanks() {
            span.text.truncate(span.text.trim_end_matches(' ').len());
        }
    }
    spans
}
