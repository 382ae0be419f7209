//! A recorded stream, played to a new terminal without vttest.

use anyhow::{Result, anyhow};

use crate::action;
use crate::observer::Observer;
use crate::recording::Step;
use crate::walk::Walk;

/// Gives the steps again, with what the terminal shows and sends this time.
pub fn run(walk: &Walk, recorded: &[Step]) -> Result<Vec<Step>> {
    let (mut terminal, mut observer) = (walk.terminal()?, Observer::default());
    let mut steps = recorded.to_vec();
    for step in &mut steps {
        for exchange in &mut step.exchanges {
            if !exchange.action.is_empty() {
                action::perform(&mut terminal, &exchange.action)?;
            }
            terminal.feed(&exchange.host);
            observer.take_events(&mut terminal);
            exchange.sent = terminal.take_replies();
        }
        terminal.check_invariants().map_err(|fault| anyhow!("{}: {fault}", step.name))?;
        step.screen = observer.take_screen(&terminal, &step.unversioned);
    }
    Ok(steps)
}
