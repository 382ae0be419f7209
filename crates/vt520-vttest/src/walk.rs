//! A walk: the script of one run of vttest.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use vt520::{Config, Encoding, HistoryLimit, Mode, Permission, Profile, Terminal};

const ANSWERBACK: &[u8] = b"Hello, world";

/// The choices that lead from the main menu to a test or to another menu.
pub type MenuPath = Vec<u8>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// Goes to a menu.
    Open(MenuPath),
    /// Goes to a test's menu and starts the test.
    Run(MenuPath),
    /// Performs the actions, one at a time, and then looks at the screen.
    Do(Vec<String>),
    /// Leaves these rows out of the next screen, because they show the terminal's version.
    Unversioned(Vec<usize>),
    /// Leaves out a test, for a reason.
    Skip(MenuPath, String),
}

#[derive(Debug)]
pub struct Walk {
    pub name: String,
    pub file: PathBuf,
    pub profile: Profile,
    pub encoding: Encoding,
    /// The arguments of vttest.
    pub arguments: Vec<String>,
    pub commands: Vec<Command>,
}

impl Walk {
    /// Every walk in a directory, in order of name.
    pub fn all(directory: &Path) -> Result<Vec<Self>> {
        let entries = fs::read_dir(directory).with_context(|| directory.display().to_string())?;
        let mut files = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        files.retain(|file| file.extension().is_some_and(|extension| extension == "walk"));
        files.sort();
        ensure!(!files.is_empty(), "there are no walks in {}", directory.display());
        files.iter().map(|file| Self::read(file)).collect()
    }

    fn read(file: &Path) -> Result<Self> {
        let mut walk = Self {
            name: file.file_stem().unwrap_or_default().to_string_lossy().into(),
            file: file.into(),
            profile: Profile::Xterm,
            encoding: Encoding::Utf8,
            arguments: Vec::new(),
            commands: Vec::new(),
        };
        let text = fs::read_to_string(file).with_context(|| file.display().to_string())?;
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            if !line.is_empty() && !line.starts_with('#') {
                walk.add(line).with_context(|| format!("{}:{number}", file.display()))?;
            }
        }
        Ok(walk)
    }

    fn add(&mut self, line: &str) -> Result<()> {
        let (verb, rest) = line.split_once(' ').unwrap_or((line, ""));
        let words = rest.split_whitespace();
        match (verb, rest) {
            ("profile", "dec") => {
                (self.profile, self.encoding) = (Profile::Dec, Encoding::EightBit)
            }
            ("encoding", "8bit") => self.encoding = Encoding::EightBit,
            ("arguments", _) => self.arguments.extend(words.map(String::from)),
            ("open", _) => self.commands.extend(paths(rest)?.into_iter().map(Command::Open)),
            ("run", _) => self.commands.extend(paths(rest)?.into_iter().map(Command::Run)),
            ("do", _) => self.commands.push(Command::Do(words.map(String::from).collect())),
            ("unversioned", _) => {
                let rows = words.map(str::parse).collect::<Result<_, _>>()?;
                self.commands.push(Command::Unversioned(rows));
            }
            ("skip", _) => {
                let (tests, reason) = rest.split_once(": ").context("a skip needs a reason")?;
                let skips =
                    paths(tests)?.into_iter().map(|path| Command::Skip(path, reason.into()));
                self.commands.extend(skips);
            }
            _ => bail!("`{line}` is not a command"),
        }
        Ok(())
    }

    /// The terminal that the walk starts on.
    pub fn terminal(&self) -> Result<Terminal> {
        let config = Config::new(80, 24)
            .profile(self.profile)
            .encoding(self.encoding)
            .history(HistoryLimit::lines(0))
            .answerback(ANSWERBACK);
        let config = match self.profile {
            // vttest sets this once, but DECSCL and RIS would reset it.
            Profile::Xterm => config.mode(Mode::AllowColumnChange, true),
            _ => config,
        };
        let mut terminal = Terminal::new(Permission::all().fold(config, Config::allow))?;
        let mut window = terminal.window();
        // vttest takes a window in the very corner for a failed report.
        window.position = (40, 30);
        terminal.set_window(window);
        Ok(terminal)
    }
}

/// Reads paths such as `11.1.3`. The last choice may be a range, as in `9.1-9`.
fn paths(text: &str) -> Result<Vec<MenuPath>> {
    let mut paths = Vec::new();
    for word in text.split_whitespace() {
        let (first, last) = word.split_once('-').map_or((word, None), |(a, b)| (a, Some(b)));
        let mut menu = parse_path(first)?;
        let first = menu.pop().context("a path needs a choice")?;
        let last = last.map_or(Ok(first), str::parse)?;
        ensure!(first <= last, "`{word}` is an empty range");
        paths.extend((first..=last).map(|choice| [&menu[..], &[choice]].concat()));
    }
    Ok(paths)
}

pub fn parse_path(text: &str) -> Result<MenuPath> {
    let choices = text.split_terminator('.').map(str::parse);
    choices.collect::<Result<_, _>>().with_context(|| format!("`{text}` is not a menu path"))
}

pub fn dotted(path: &[u8]) -> String {
    path.iter().map(u8::to_string).collect::<Vec<_>>().join(".")
}
