//! How fast each contestant takes each stream.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use tempfile::NamedTempFile;
use vt520::Profile;

use crate::command;
use crate::contestants::{Entrant, SetUp};
use crate::measure::{HISTORY, check_screen, feed, heading, interleaved, row, seconds};
use crate::streams::{Group, Stream};

/// A column of speeds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Runner<'a> {
    InProcess(Entrant),
    /// The whole process of this command's `replay`.
    Replay(&'a Path),
}

impl Runner<'_> {
    fn name(self) -> &'static str {
        match self {
            Self::InProcess(entrant) => entrant.name(),
            Self::Replay(_) => "replay",
        }
    }
}

/// A table of speeds.
pub struct Table<'a> {
    /// What the figures are, such as "MB/s".
    pub title: &'a str,
    /// The size of a feed.
    pub chunk: usize,
    /// They come after the peers.
    pub extras: &'a [Entrant],
    /// The `vt520` command, if its `replay` takes part.
    pub command: Option<&'a Path>,
}

impl<'a> Table<'a> {
    pub fn print(&self, streams: &[Stream], rounds: usize) -> Result<()> {
        let (peers, ours) = (Entrant::peers(), Runner::InProcess(Entrant::Vt520));
        let entrants = [&[Entrant::Vt520], &peers[..], self.extras].concat();
        let replay = self.command.map(Runner::Replay);
        let runners: Vec<Runner> =
            entrants.into_iter().map(Runner::InProcess).chain(replay).collect();

        // Each ratio has a name, our runner, and the peers whose best it is compared with.
        let mut ratios = vec![("ratio", ours, &peers[..])];
        ratios.extend(replay.map(|replay| ("of replay", replay, &peers[..])));
        if self.extras.contains(&Entrant::NoLanes) {
            // Without its lanes vt520 reads through the same parser as alacritty_terminal.
            let no_lanes = Runner::InProcess(Entrant::NoLanes);
            ratios.push(("no-lanes to alacritty", no_lanes, &[Entrant::Alacritty]));
        }
        let names =
            runners.iter().map(|runner| runner.name()).chain(ratios.iter().map(|one| one.0));
        let title = format!(
            "{} in feeds of {} bytes, and the ratio to the best peer",
            self.title, self.chunk
        );
        heading(&title, &["stream"].into_iter().chain(names).collect::<Vec<_>>());

        let mut results = Vec::new();
        for stream in streams {
            let times = race(stream, self.chunk, rounds, &runners)?;
            let time = |runner| times.iter().find(|(own, _)| *own == runner).map(|&(_, time)| time);
            let ratio = |&(_, ours, peers): &(_, Runner<'a>, &[Entrant])| {
                let theirs = peers.iter().filter_map(|&peer| time(Runner::InProcess(peer)));
                Some(theirs.reduce(f64::min)? / time(ours)?)
            };
            let ratios: Vec<Option<f64>> = ratios.iter().map(ratio).collect();
            let speed = |&runner| Some(stream.bytes.len() as f64 / time(runner)? / 1e6);
            let speeds = runners.iter().map(|runner| figure(speed(runner), 0));
            row(&stream.name, speeds.chain(ratios.iter().map(|&ratio| figure(ratio, 2))));
            results.push((stream.group, ratios));
        }
        print_means(&results, runners.len());
        Ok(())
    }
}

/// Prints the geometric means of the ratios, after `blanks` empty columns.
fn print_means(results: &[(Group, Vec<Option<f64>>)], blanks: usize) {
    for group in [Some(Group::Nine), Some(Group::Thirteen), None] {
        let members = results.iter().filter(|(own, _)| group.is_none_or(|group| group == *own));
        let members: Vec<_> = members.map(|(_, ratios)| ratios).collect();
        let label = match (group, members.len()) {
            (Some(Group::Nine), 9) => "mean of the nine".into(),
            (Some(Group::Thirteen), 13) => "mean of the thirteen".into(),
            (None, count @ 2..) => format!("mean of all {count}"),
            _ => continue,
        };
        let means = (0..members[0].len()).map(|column| {
            let logarithms: Vec<f64> =
                members.iter().filter_map(|ratios| ratios[column]).map(f64::ln).collect();
            let mean = logarithms.iter().sum::<f64>() / logarithms.len() as f64;
            figure((!logarithms.is_empty()).then(|| mean.exp()), 2)
        });
        row(&label, vec![String::new(); blanks].into_iter().chain(means));
    }
}

fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or("-".into(), |value| format!("{value:.decimals$}"))
}

/// The time of each of the `runners` that counts on the stream.
fn race<'a>(
    stream: &Stream,
    chunk: usize,
    rounds: usize,
    runners: &[Runner<'a>],
) -> Result<Vec<(Runner<'a>, f64)>> {
    let mut runners = runners.to_vec();
    runners
        .retain(|&runner| !stream.skipped_by.iter().any(|&peer| runner == Runner::InProcess(peer)));
    let profile = if stream.as_utf8.is_some() { Profile::Dec } else { Profile::Xterm };
    let set_up = SetUp { size: stream.size, history: HISTORY, profile };

    // The screen that all must end with is the one that plain vte's path leads to.
    let mut reference = Entrant::NoLanes.start_with(set_up);
    reference.feed(&stream.bytes);
    let expected = reference.screen().context("vt520 has a screen")?;
    let mut file = NamedTempFile::new()?;
    file.write_all(&stream.bytes)?;

    let times = interleaved(runners.len(), rounds, |index| {
        let (time, screen) = match runners[index] {
            Runner::InProcess(entrant) => {
                let is_ours = matches!(entrant, Entrant::Vt520 | Entrant::NoLanes);
                let bytes = stream.as_utf8.as_ref().filter(|_| !is_ours).unwrap_or(&stream.bytes);
                let mut contestant = entrant.start_with(set_up);
                (seconds(|| feed(&mut *contestant, bytes, chunk)), contestant.screen())
            }
            Runner::Replay(program) => {
                let mut replay = Command::new(program);
                replay.arg("replay").arg(file.path()).args(["--size", &stream.size.to_string()]);
                if profile == Profile::Dec {
                    replay.args(["--profile", "dec"]);
                }
                let (time, printed) = command::time(&mut replay)?;
                (time, Some(command::screen(&printed, stream.size)))
            }
        };
        if let Some(screen) = screen {
            check_screen(runners[index].name(), &screen, &expected).context(stream.name.clone())?;
        }
        Ok(time)
    })?;
    Ok(runners.into_iter().zip(times).collect())
}
