//! Snapshots: what they keep, the format, and what an untrusted one can do. `properties` has the
//! test that restoring changes nothing.

mod format;
mod layout;
mod restoring;
mod samples;
#[path = "../support/sources.rs"]
mod sources;
mod untrusted;

use vt520::{Config, Permission, Terminal};

fn fed(config: &Config, input: &[u8]) -> Terminal {
    let mut term = Terminal::new(config.clone()).unwrap();
    term.feed(input);
    term
}

fn allowing_all(config: Config) -> Config {
    Permission::all().fold(config, Config::allow)
}

fn screen(term: &Terminal) -> Vec<String> {
    term.viewport().rows().map(|row| row.text()).collect()
}

fn reply(term: &mut Terminal, query: &str) -> String {
    term.feed(query.as_bytes());
    String::from_utf8(term.take_replies()).unwrap()
}
