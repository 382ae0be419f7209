//! Reads the tables of `docs/conformance.md`, and keeps them true.

use std::collections::BTreeSet;
use std::fs;

use vt520::{Key, Mode};

use crate::TESTED_ROWS;
use crate::script::{dec, dec_config, start, xterm};

const ABSENT: [&str; 2] = ["DECPCTERM", "SCODFK"];

pub struct FunctionRow {
    pub mnemonic: String,
    pub level: String,
    pub status: String,
    /// What DECRQSS takes, if it reports the function, and the parameters at power-on.
    pub selector: String,
    pub default: String,
}

pub struct ModeRow {
    pub number: String,
    pub mnemonic: String,
    pub level: u8,
    /// As DECRQM reports it.
    pub default: u8,
    after_soft_reset: String,
    status: String,
}

/// The cells of the first table after a heading, without its header.
fn table<const N: usize>(heading: &str) -> Vec<[String; N]> {
    let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/conformance.md");
    let page = fs::read_to_string(page).unwrap();
    let lines = page.lines().skip_while(|&line| line != heading);
    let rows =
        lines.skip_while(|line| !line.starts_with('|')).take_while(|line| line.starts_with('|'));
    let cells = |row: &str| {
        let cells = row[1..row.len() - 1].split(" |");
        let cells = cells.map(|cell| cell.trim().trim_matches('`').replace("\\|", "|"));
        cells.collect::<Vec<_>>().try_into().unwrap()
    };
    rows.skip(2).map(cells).collect()
}

pub fn functions() -> Vec<FunctionRow> {
    let selectors = table::<3>("## DECRQSS");
    let row = |[mnemonic, _, _, level, status, _]: [String; 6]| {
        let listed = selectors.iter().find(|[own, ..]| *own == mnemonic);
        let [_, selector, default] = listed.cloned().unwrap_or_default();
        FunctionRow {
            mnemonic,
            level,
            status,
            selector: selector.replace(' ', "").replace("SP", " "),
            default,
        }
    };
    table("## Functions").into_iter().map(row).collect()
}

pub fn modes() -> Vec<ModeRow> {
    let row = |[number, mnemonic, _, level, default, after_soft_reset, status, _]: [String; 8]| {
        let default = match default.as_str() {
            "set" => 1,
            "reset" => 2,
            "always reset" => 4,
            other => panic!("{other}"),
        };
        ModeRow {
            number,
            mnemonic,
            level: level.parse().unwrap(),
            default,
            after_soft_reset,
            status,
        }
    };
    table("## Modes").into_iter().map(row).collect()
}

fn statuses() -> [Vec<(String, String)>; 2] {
    [
        functions().into_iter().map(|row| (row.mnemonic, row.status)).collect(),
        modes().into_iter().map(|row| (row.mnemonic, row.status)).collect(),
    ]
}

#[test]
fn the_rows_are_exactly_the_tested_ones_and_the_absent() {
    let name = |mnemonic: &str| mnemonic.to_lowercase().replace('-', "_");
    let [functions, modes] = statuses();
    assert_eq!((functions.len(), modes.len()), (227, 64));
    let listed: BTreeSet<_> = functions
        .iter()
        .chain(&modes)
        .map(|(mnemonic, status)| (name(mnemonic), status.as_str()))
        .collect();
    let tested =
        TESTED_ROWS.concat().into_iter().chain(ABSENT.map(|mnemonic| (mnemonic, "absent")));
    let tested: BTreeSet<_> = tested.map(|(mnemonic, status)| (name(mnemonic), status)).collect();
    let unmatched: Vec<_> = listed.symmetric_difference(&tested).collect();
    assert!(unmatched.is_empty(), "{unmatched:?}");
    assert_eq!(listed.len(), 227 + 64);
}

#[test]
fn a_row_that_does_not_wholly_act_says_why() {
    let functions =
        table("## Functions").into_iter().map(|[name, _, _, _, status, note]| [name, status, note]);
    let modes = table("## Modes")
        .into_iter()
        .map(|[_, name, _, _, _, _, status, note]| [name, status, note]);
    for [name, status, note] in functions.chain(modes) {
        assert!(status == "acts" || !note.is_empty(), "{name}");
    }
}

#[test]
fn the_counts_are_right() {
    let counts = table::<6>("# Conformance");
    assert_eq!(counts.len(), 2);
    for (rows, [_, counts @ ..]) in statuses().into_iter().zip(counts) {
        let count = |status: &str| rows.iter().filter(|(_, own)| own == status).count();
        let found = [count("acts"), count("partly"), count("stored"), count("absent"), rows.len()];
        assert_eq!(found.map(|count| count.to_string()), counts);
    }
}

#[test]
fn the_modes_are_those_that_the_dec_profile_knows() {
    let is_known = |mode: &Mode| !dec(9, 2).send(&format!("␛[{mode}$p")).take().ends_with(";0$y");
    let known = Mode::all().filter(is_known).map(|mode| (mode.to_string(), mode.mnemonic().into()));
    let listed = modes().into_iter().map(|row| (row.number, row.mnemonic));
    assert_eq!(known.collect::<Vec<(String, String)>>(), listed.collect::<Vec<_>>());
}

#[test]
fn every_mode_has_its_default_at_power_on_and_after_ris() {
    for row in modes() {
        xterm(9, 2).mode(&row.number, row.default);
        let change = if row.default == 1 { 'l' } else { 'h' };
        // `ESC <` is for VT52 mode, which knows no RIS.
        dec(9, 2)
            .mode(&row.number, row.default)
            .send(&format!("␛[{}{change}␛<␛c", row.number))
            .mode(&row.number, row.default);
    }
}

#[test]
fn decstr_resets_the_modes_that_it_should_and_keeps_the_rest() {
    for row in modes().into_iter().filter(|row| row.default != 4) {
        let mode: Mode = row.number.parse().unwrap();
        for on in [true, false] {
            let expected = match row.after_soft_reset.as_str() {
                "kept" => on,
                other => other == "set",
            };
            let mut script = start(dec_config(9, 2).mode(mode, on)).send("␛[!p");
            assert_eq!(script.read(|term| term.mode(mode)), expected, "{}", row.mnemonic);
        }
    }
}

#[test]
fn an_absent_function_is_ignored() {
    dec(9, 2).ask("␛[?1r␛Q␛[5n", "␛[0n").screen("").events(&[]).press(Key::Char('a'), "a");
}
