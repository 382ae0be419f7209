//! Holds the walks to vttest's menus: every entry is run, or skipped for a reason.

use std::collections::{BTreeMap, BTreeSet};

use crate::recording::Step;
use crate::report::Outcome;
use crate::walk::{Command, MenuPath, Walk, dotted, parse_path};

/// Starts the name of a step that shows a menu.
pub const MENU: &str = "menu";
pub const MENU_PROMPT: &str = "Enter choice number (0 - ";

/// What a menu shows. Many can be reached by several paths.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Menu {
    title: String,
    last_choice: u8,
    /// The end of the last entry, which tells apart menus with one title.
    ending: String,
}

type Entries = BTreeMap<u8, (bool, String)>;

/// A failure for each entry that no walk mentions, and a skip for each that none runs.
pub fn check(walks: &[(&Walk, Vec<Step>)]) -> Vec<Outcome> {
    let steps = walks.iter().flat_map(|(_, steps)| steps);
    let menus: BTreeMap<MenuPath, (Menu, Entries)> = steps.filter_map(read_menu).collect();
    let entry = |path: &[u8]| {
        let (&choice, menu) = path.split_last()?;
        Some((&menus.get(menu)?.0, choice))
    };
    let mut seen: BTreeSet<_> = menus.keys().filter_map(|path| entry(path)).collect();
    let mut reasons = BTreeMap::new();
    for command in walks.iter().flat_map(|(walk, _)| &walk.commands) {
        match command {
            Command::Run(path) => seen.extend(entry(path)),
            Command::Skip(path, reason) => reasons.extend(entry(path).map(|it| (it, reason))),
            _ => {}
        }
    }
    let mut outcomes = Vec::new();
    for (path, (menu, entries)) in &menus {
        for choice in (1..=menu.last_choice).filter(|&choice| seen.insert((menu, choice))) {
            let (is_stub, label) = entries.get(&choice).cloned().unwrap_or_default();
            let name = format!("{} {label}", dotted(&[&path[..], &[choice]].concat()));
            outcomes.push(match reasons.get(&(menu, choice)) {
                Some(reason) => Outcome::Skipped(format!("{name}: {reason}")),
                None if is_stub => Outcome::Skipped(format!("{name}: vttest has no such test yet")),
                None => Outcome::Failed(format!("{name}: no walk runs or skips it")),
            });
        }
    }
    outcomes
}

fn read_menu(step: &Step) -> Option<(MenuPath, (Menu, Entries))> {
    let path = parse_path(step.name.strip_prefix(MENU)?.trim()).ok()?;
    let lines = step.screen.lines().filter_map(|line| Some(line.split_once('|')?.1.trim()));
    let title = lines.clone().next()?;
    let title = title.strip_prefix(&format!("Menu {}: ", dotted(&path))).unwrap_or(title).into();
    let range = lines.clone().find_map(|line| line.strip_prefix(MENU_PROMPT))?;
    let last_choice = range.split_once(')')?.0.parse().ok()?;
    let entries: Entries = lines.filter_map(read_entry).collect();
    let ending = entries.values().last()?.1.rsplit(' ').next()?.into();
    Some((path, (Menu { title, last_choice, ending }, entries)))
}

/// Reads `3. Label`, or `3* Label` for a test that vttest does not implement.
fn read_entry(line: &str) -> Option<(u8, (bool, String))> {
    let (number, label) = line.split_once(' ')?;
    let choice = number.strip_suffix(['.', '*'])?.parse().ok()?;
    let label = label.split_whitespace().collect::<Vec<_>>().join(" ");
    Some((choice, (number.ends_with('*'), label)))
}
