//! The terminals, behind one interface.

mod alacritty;
mod ghostty;
mod others;
mod ours;

use vt520::{Profile, Size};

use crate::streams::SIZE;
pub use alacritty::Alacritty;
pub use ours::Ours;

/// What a terminal is made with.
#[derive(Clone, Copy)]
pub struct SetUp {
    pub size: Size,
    /// How many rows of history it keeps.
    pub history: usize,
    /// Only vt520 has a choice of profiles.
    pub profile: Profile,
}

impl SetUp {
    /// The set-up of most tables.
    pub fn usual(history: usize) -> Self {
        Self { size: SIZE, history, profile: Profile::Xterm }
    }
}

pub trait Contestant {
    fn feed(&mut self, bytes: &[u8]);

    /// The text of each row of the screen, if it keeps one.
    fn screen(&self) -> Option<Vec<String>>;

    fn resize(&mut self, cols: usize, rows: usize);

    /// How many rows of history it holds, if it says.
    fn history_len(&self) -> Option<usize>;

    /// Does one step of compacting its history, if it [can](Entrant::compacts), and says whether
    /// more remains.
    fn compact(&mut self) -> bool {
        false
    }
}

/// A terminal that has snapshots.
pub trait Saving: Contestant {
    fn save(&self) -> Vec<u8>;

    /// The terminal that `bytes` hold, which [`save`](Self::save) has made of this one.
    fn restore(&self, bytes: &[u8]) -> Box<dyn Contestant>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Entrant {
    Vt520,
    Ghostty,
    Alacritty,
    Vt100,
    Avt,
    /// vt520 with its fast lanes off.
    NoLanes,
    /// vte with an empty `Perform`.
    BareVte,
}

impl Entrant {
    /// The peers. libghostty-vt is among them if its library is at hand.
    pub fn peers() -> Vec<Self> {
        let ghostty = ghostty::is_available().then_some(Self::Ghostty);
        ghostty.into_iter().chain([Self::Alacritty, Self::Vt100, Self::Avt]).collect()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Vt520 => "vt520",
            Self::Ghostty => "ghostty",
            Self::Alacritty => "alacritty",
            Self::Vt100 => "vt100",
            Self::Avt => "avt",
            Self::NoLanes => "no-lanes",
            Self::BareVte => "bare-vte",
        }
    }

    /// Whether it can compress its history when it is idle.
    pub fn compacts(self) -> bool {
        matches!(self, Self::Vt520 | Self::NoLanes | Self::Ghostty)
    }

    /// A new terminal of the usual size, with `history` rows of history.
    pub fn start(self, history: usize) -> Box<dyn Contestant> {
        self.start_with(SetUp::usual(history))
    }

    pub fn start_with(self, set_up: SetUp) -> Box<dyn Contestant> {
        match self {
            Self::Vt520 => Box::new(Ours::new(set_up)),
            Self::NoLanes => Box::new(Ours::with(set_up, |config| config.fast_lanes(false))),
            Self::Ghostty => Box::new(ghostty::Ghostty::new(set_up)),
            Self::Alacritty => Box::new(Alacritty::new(set_up)),
            Self::Vt100 => Box::new(others::vt100(set_up)),
            Self::Avt => Box::new(others::avt(set_up)),
            Self::BareVte => Box::new(vte::Parser::new()),
        }
    }

    /// As [`start`](Self::start), if it has snapshots.
    pub fn start_saving(self, history: usize) -> Option<Box<dyn Saving>> {
        let set_up = SetUp::usual(history);
        match self {
            Self::Vt520 => Some(Box::new(Ours::new(set_up))),
            Self::Ghostty => Some(Box::new(ghostty::Ghostty::new(set_up))),
            _ => None,
        }
    }
}
