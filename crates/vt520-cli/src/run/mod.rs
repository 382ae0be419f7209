//! `vt520 run`: a program on the terminal, by itself or driven by a script.

mod actions;
mod alarm;
mod album;
mod driver;
mod launch;
mod program;
mod record;
mod sheet;
mod sight;
mod snapshot;
mod terminfo;

use crate::args::RunArgs;
use crate::failure::{Failure, tell};
use crate::output::{self, Reader};
use crate::script;
use crate::values::FOR_EVER;
use driver::Driver;
use program::Program;

/// Gives the exit code.
pub fn run(args: &RunArgs) -> Result<u8, Failure> {
    output::check(&args.output)?;
    let script = args.script.as_deref().map(script::load).transpose()?;
    let mut program = Program::start(args)?;
    let outcome = match script {
        Some(script) => Driver::new(&mut program, args).play(&script),
        None => program.wait(FOR_EVER, |_| false).map(drop),
    };
    // The run is over, so it makes no difference if the program ends while it finishes its frame.
    let code = program.exit_code();
    let finished = program.finish_last_frame();
    let saved = output::save(program.terminal(), &args.output);
    let printed = program.print(&args.output, code);
    if let Ok(Reader::Present) = printed {
        program.hints().for_each(|hint| tell(&hint));
    }
    program.stop();
    printed.and(outcome).and(finished).and(saved).map(|()| code.unwrap_or(0))
}
