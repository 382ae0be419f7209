//! A walk through the real vttest.

mod lockstep;
mod tracee;

use std::collections::BTreeMap;
use std::mem;

use anyhow::{Context, Result, bail, ensure};
use vt520::Extent;

use self::lockstep::Lockstep;
use crate::coverage::{MENU, MENU_PROMPT};
use crate::recording::{Step, UNCHECKED};
use crate::walk::{Command, MenuPath, Walk, dotted};

const HOLD_PROMPT: &str = "Push <RETURN>";
/// No test has so many screens in a row.
const MOST_HOLDS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Prompt {
    Menu(String),
    Hold,
    Other,
}

struct Walker {
    vttest: Lockstep,
    prompt: Prompt,
    /// The menu that is open, or that the running test will return to.
    menu: MenuPath,
    /// The prompt that each menu had, which gives away a walk that has lost its way.
    prompts: BTreeMap<MenuPath, String>,
    test: MenuPath,
    /// How many screens the test has shown.
    screens: usize,
    step: Step,
    steps: Vec<Step>,
}

pub fn run(walk: &Walk) -> Result<Vec<Step>> {
    let mut walker = Walker {
        vttest: Lockstep::start(walk)?,
        prompt: Prompt::Other,
        menu: MenuPath::new(),
        prompts: BTreeMap::new(),
        test: MenuPath::new(),
        screens: 0,
        step: Step::default(),
        steps: Vec::new(),
    };
    let outcome = walker.walk(&walk.commands);
    let screen = walker.vttest.terminal().export_text(Extent::Screen);
    outcome.with_context(|| {
        format!("after test {}, on this screen:\n{}\n", dotted(&walker.test), screen.trim_end())
    })?;
    Ok(walker.steps)
}

impl Walker {
    fn walk(&mut self, commands: &[Command]) -> Result<()> {
        self.act("")?;
        self.look(MENU.into());
        for command in commands {
            match command {
                Command::Open(menu) => self.open(menu)?,
                Command::Run(test) => self.start(test)?,
                Command::Do(actions) => {
                    actions.iter().try_for_each(|action| self.act(action))?;
                    self.page_through()?;
                }
                Command::Unversioned(rows) => self.step.unversioned.clone_from(rows),
                Command::Skip(..) => {}
            }
        }
        self.open(&[])?;
        self.choose(0)?;
        self.look("exit".into());
        ensure!(self.vttest.has_ended(), "vttest did not exit");
        Ok(())
    }

    fn open(&mut self, menu: &[u8]) -> Result<()> {
        while !menu.starts_with(&self.menu) {
            self.choose(0)?;
            self.menu.pop();
            if self.prompt == Prompt::Hold {
                self.act("enter")?;
            }
        }
        for &choice in &menu[self.menu.len()..] {
            self.choose(choice)?;
            self.menu.push(choice);
            ensure!(matches!(self.prompt, Prompt::Menu(_)), "{} is not a menu", dotted(&self.menu));
            self.look(format!("{MENU} {}", dotted(&self.menu)));
        }
        Ok(())
    }

    fn start(&mut self, test: &[u8]) -> Result<()> {
        let (&choice, menu) = test.split_last().context("a test needs a choice")?;
        let unversioned = mem::take(&mut self.step.unversioned);
        self.open(menu)?;
        (self.test, self.screens, self.step.unversioned) = (test.into(), 0, unversioned);
        self.choose(choice)?;
        self.page_through()
    }

    fn choose(&mut self, choice: u8) -> Result<()> {
        let Prompt::Menu(prompt) = &self.prompt else { bail!("vttest is not at a menu") };
        let usual = self.prompts.entry(self.menu.clone()).or_insert_with(|| prompt.clone());
        ensure!(prompt == usual, "vttest is not at menu {}", dotted(&self.menu));
        self.act(&format!("line:{choice}"))
    }

    /// Looks at the screen, and at each that Return brings until vttest wants something else.
    fn page_through(&mut self) -> Result<()> {
        for _ in 0..MOST_HOLDS {
            self.screens += 1;
            self.look(format!("test {} screen {}", dotted(&self.test), self.screens));
            if self.prompt != Prompt::Hold {
                return Ok(());
            }
            self.act("enter")?;
            if matches!(self.prompt, Prompt::Menu(_)) {
                return Ok(());
            }
        }
        bail!("the test does not end")
    }

    fn act(&mut self, action: &str) -> Result<()> {
        let exchange = self.vttest.exchange(action)?;
        // Some tests scroll, wrap or hide their prompt, so it is read as it was written.
        let last_line = exchange.host.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        self.prompt = match String::from_utf8_lossy(last_line) {
            line if line.ends_with(HOLD_PROMPT) => Prompt::Hold,
            line => line.split_once(MENU_PROMPT).map_or(Prompt::Other, |(_, rest)| {
                Prompt::Menu(rest.chars().take_while(char::is_ascii_digit).collect())
            }),
        };
        self.step.exchanges.push(exchange);
        Ok(())
    }

    fn look(&mut self, name: String) {
        let step = mem::take(&mut self.step);
        let screen = self.vttest.look(&step.unversioned);
        self.steps.push(Step { name, screen, checked: UNCHECKED.into(), ..step });
    }
}
