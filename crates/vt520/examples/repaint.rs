//! A frontend that owns a frame and repaints only its damage. Its picture is a string for each row,
//! with bold text in capitals and the cursor as a block.
//!
//! `cargo run -p vt520 --example repaint`

use vt520::{Cell, Config, Damage, Error, Terminal, Viewport};

fn main() -> Result<(), Error> {
    let mut term = Terminal::new(Config::new(20, 4))?;
    let mut frame = term.frame();
    let mut picture: Vec<String> = (0..4).map(|index| paint(frame.viewport(), index)).collect();
    let outputs = [
        ("The first frame", "one\r\ntwo\r\nthree\r\nfour"),
        ("Typing", " and \x1b[1mmore\x1b[m"),
        ("A new line", "\r\nfive"),
        ("A status line", "\x1b[2$~\x1b[1$}ready\x1b[$}"),
    ];
    for (heading, output) in outputs {
        println!("{heading}:");
        term.feed(output.as_bytes());
        let damage = term.refresh_frame(&mut frame);
        repaint(&mut picture, frame.viewport(), &damage);
        for (index, row) in picture.iter().enumerate() {
            println!("  |{row}|{}", if damage.rows().contains(&index) { " painted" } else { "" });
        }
    }
    Ok(())
}

/// Brings the picture up to date.
fn repaint(picture: &mut Vec<String>, viewport: Viewport<'_>, damage: &Damage) {
    if damage.is_full() {
        *picture = vec![String::new(); damage.rows().len()];
    }
    if let Some(scroll) = damage.scroll() {
        let block = picture[scroll.from..][..scroll.count].to_vec();
        picture[scroll.to..][..scroll.count].clone_from_slice(&block);
    }
    for &index in damage.rows() {
        picture[index] = paint(viewport, index);
    }
}

fn paint(viewport: Viewport<'_>, index: usize) -> String {
    let Some(row) = viewport.row(index) else { return String::new() };
    let cursor = viewport.cursor().map(|cursor| cursor.position).filter(|at| at.row == index);
    let paint_cell = |cell: Cell<'_>| match cursor {
        Some(at) if at.col == cell.col() => "█".repeat(cell.width()),
        _ if cell.style().is_bold() => cell.to_string().to_uppercase(),
        _ => cell.to_string(),
    };
    row.cells().map(paint_cell).collect()
}
