//! Pictures in the HTML export.

use vt520::Extent;

use crate::support::*;

/// What lies between each `start` and the next `end`.
fn parts<'a>(page: &'a str, start: &str, end: char) -> Vec<&'a str> {
    page.split(start).skip(1).map(|rest| rest.split(end).next().unwrap()).collect()
}

fn files(page: &str) -> Vec<&str> {
    parts(page, "data:image/png;base64,", ')')
}

/// The pixels of a PNG file in base64.
fn decoded(file: &str) -> String {
    after(6, 4, &apc(&format!("a=T,f=100;{file}"))).cells()
}

#[test]
fn a_picture_is_written_once_with_a_box_for_each_row() {
    for picture in both_kinds("rg/.y") {
        let page = after(6, 4, &format!("\x1b[2;4H{picture}")).export_html(Extent::Screen);
        assert_eq!(files(&page).into_iter().map(decoded).collect::<Vec<_>>(), ["rg/.y"]);
        // A cell is 1ch wide and 3ch high.
        assert!(page.contains("line-height:3.0000ch"));
        let rows: Vec<&str> = page.split("<pre>\n").nth(1).unwrap().lines().collect();
        assert_eq!((rows[0], rows[3]), ("", ""));
        for (row, y) in [(1, "0.000"), (2, "-3.000")] {
            let expected = format!(
                "margin:0.000ch 3.000ch;width:2.000ch;height:3.000ch;\
                 background-position:0.000ch {y}ch;background-size:2.000ch 6.000ch;z-index:1"
            );
            assert_eq!(parts(rows[row], "style=\"", '"'), [expected]);
        }
    }
}

#[test]
fn a_part_that_is_stretched_scales_the_whole_picture() {
    let page = after(6, 4, &kitty_cells("a=T,x=2,c=3,r=1", "rg")).export_html(Extent::Screen);
    assert!(page.contains("background-position:-3.000ch 0.000ch;background-size:6.000ch 3.000ch"));
}

#[test]
fn the_history_has_its_pictures() {
    for (red, green) in both_kinds("r").into_iter().zip(both_kinds("g")) {
        let term = after(4, 2, &format!("{red}\x1b[2Ga\r\n\n{green}\x1b[2Gb"));
        assert_eq!(files(&term.export_html(Extent::Screen)).len(), 1);
        let page = term.export_html(Extent::WithHistory);
        assert_eq!(files(&page).len(), 2);
        assert!(page.contains("</i> a\n\n<i") && page.contains("</i> b\n"), "{page}");
    }
}

#[test]
fn a_picture_under_the_text_lies_over_its_background() {
    let under = |z: i32| {
        let picture = kitty_cells(&format!("a=T,C=1,z={z}"), "r");
        after(4, 2, &format!("{picture}\x1b[48;2;1;2;3mx")).export_html(Extent::Screen)
    };
    let page = under(-1);
    let places = ["background:#010203;z-index:-1", "<i class", "class=\"raised\""];
    assert!(places.map(|part| page.find(part).unwrap()).is_sorted(), "{page}");
    assert!(!under(i32::MIN).contains("class=\"raised\""));
}

#[test]
fn placeholders_become_blanks() {
    let input = kitty_cells("a=T,U=1,i=1", "rg") + "\x1b[31m\u{10eeee}\u{305}\u{10eeee}x";
    let page = after(4, 2, &input).export_html(Extent::Screen);
    assert!(page.contains(">  x<") && !page.contains(['\u{10eeee}', '\u{305}']), "{page}");
    assert_eq!(files(&page).len(), 1);
}

#[test]
fn the_other_exports_have_only_the_text() {
    let (with, without) = (after(4, 2, &both_kinds("r").concat()), after(4, 2, "\x1b7"));
    assert_eq!(with.export_text(Extent::Screen), without.export_text(Extent::Screen));
    assert_eq!(with.export_ansi(Extent::Screen), without.export_ansi(Extent::Screen));
}
