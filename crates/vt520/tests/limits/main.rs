//! Every limit of `docs/limits.md`, at it and past it, and hostile input.

mod findings;
mod floods;
mod parser;
mod permissions;
mod queues;
mod screens;
mod stores;
mod strings;
mod work;

use std::iter;

use vt520::{Config, Event, Permission, Terminal};

const KIB: usize = 1 << 10;
const MIB: usize = 1 << 20;

fn start(config: Config) -> Terminal {
    Terminal::new(config).unwrap()
}

fn terminal(cols: usize, rows: usize) -> Terminal {
    start(Config::new(cols, rows))
}

fn allow_all(config: Config) -> Config {
    Permission::all().fold(config, Config::allow)
}

/// 80x24, with every permission.
fn trusting() -> Terminal {
    start(allow_all(Config::new(80, 24)))
}

/// The host's and the embedder's ends of a terminal, in the forms that tests compare.
trait Script {
    fn send(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self;
    /// The replies to `bytes`, with a character for each byte.
    fn ask(&mut self, bytes: impl AsRef<[u8]>) -> String;
    fn events(&mut self) -> Vec<Event>;
    fn row_text(&self, row: usize) -> String;
}

impl Script for Terminal {
    fn send(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.feed(bytes.as_ref());
        self
    }

    fn ask(&mut self, bytes: impl AsRef<[u8]>) -> String {
        self.send(bytes).take_replies().into_iter().map(char::from).collect()
    }

    fn events(&mut self) -> Vec<Event> {
        iter::from_fn(|| self.poll_event()).collect()
    }

    fn row_text(&self, row: usize) -> String {
        self.viewport().row(row).unwrap().text()
    }
}
