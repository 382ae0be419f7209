//! A little of each flood of pictures, on a usual screen and on the smallest.

#[path = "../limits/floods/list.rs"]
mod list;

use vt520::{Extent, HistoryLimit};

use crate::support::*;
use list::{Flood, RECOVERY};

/// The most repetitions of a part.
const REPEATS: usize = 8;

#[test]
fn each_leaves_a_working_terminal() {
    let floods: Vec<_> = Flood::all().filter(|flood| flood.name.starts_with("picture-")).collect();
    assert!(!floods.is_empty());
    for (flood, (cols, rows)) in floods.iter().flat_map(|one| [(one, (80, 24)), (one, (1, 1))]) {
        let mut term = start(config(cols, rows).history(HistoryLimit::lines(50)));
        term.feed(&[flood.opening(REPEATS), flood.body.repeat(REPEATS)].concat());
        assert_eq!(term.check_invariants(), Ok(()), "{}", flood.name);
        assert!(term.export_html(Extent::WithHistory).ends_with("</html>\n"));
        term.ask(RECOVERY);
        assert_eq!(term.ask("k\x1b[5n"), "\x1b[0n", "{}", flood.name);
        assert_eq!((term.text(), term.picture_bytes()), ("k".into(), 0), "{}", flood.name);
    }
}
