//! `cases.jsonl`, in the format of the other case files. Each case names its source.

use serde_json::{Value, json};
use vt520::{PixelSize, Size};

use crate::support::*;

#[test]
fn the_cases_pass_whole_and_byte_by_byte() {
    let lines = include_str!("cases.jsonl").lines();
    assert_eq!(lines.clone().count(), 9);
    for case in lines.map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        assert_eq!(case["args"], json!(["--pictures", "--cell", "10x20"]));
        let Size { cols, rows } = case["size"].as_str().unwrap().parse().unwrap();
        for chunk in [usize::MAX, 1] {
            let mut term = start(config(cols, rows));
            term.set_cell(PixelSize::new(10, 20));
            let input = case["input"].as_str().unwrap().as_bytes();
            input.chunks(chunk).for_each(|piece| term.feed(piece));
            let (row, col) = term.at();
            assert_eq!(term.ask(""), case["replies"].as_str().unwrap_or(""), "{case}");
            if let Some(expected) = case.get("cursor") {
                assert_eq!(&json!({"row": row, "col": col}), expected, "{case}");
            }
        }
    }
}
