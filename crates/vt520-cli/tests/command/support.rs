//! Starting the command, and reading what it printed.

use std::io::Write;
use std::process::{ChildStdin, Command, Stdio};
use std::thread;

use serde_json::Value;

pub const VT520: &str = env!("CARGO_BIN_EXE_vt520");

#[derive(Debug, PartialEq, Eq)]
pub struct Done {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Done {
    /// The rows, without the blank ones at the end.
    pub fn screen(&self) -> &str {
        self.out.trim_end_matches('\n')
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// Checks for success, this screen, and nothing on standard error.
    #[track_caller]
    pub fn shows(&self, screen: &str) {
        assert_eq!((self.screen(), self.code, self.err.as_str()), (screen, 0, ""));
    }

    /// Checks for this exit code, and one line on standard error that holds `words`.
    #[track_caller]
    pub fn says(&self, code: i32, words: &str) -> &Self {
        let one_line = self.err.starts_with("vt520: ") && self.err.lines().count() == 1;
        assert!(self.code == code && one_line && self.err.contains(words), "{words}: {self:?}");
        self
    }
}

/// Runs `command` while `write` supplies its input.
pub fn finish(command: &mut Command, write: impl FnOnce(ChildStdin) + Send) -> Done {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        scope.spawn(|| write(stdin));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
    let (out, err) = (text(output.stdout), text(output.stderr));
    // This hint depends on what the machine has installed. `.ci/programs` tests it.
    let lines = err.split_inclusive('\n');
    let err: String = lines.filter(|line| !line.contains("hint: terminfo has no")).collect();
    Done { code: output.status.code().unwrap_or_else(|| panic!("killed: {err}")), out, err }
}

/// The command with these space-separated arguments.
pub fn vt520(args: &str) -> Command {
    let mut command = Command::new(VT520);
    command.args(args.split_whitespace());
    command
}

pub fn with_input(command: &mut Command, input: &[u8]) -> Done {
    // A command that fails need not read its input.
    finish(command, |mut stdin| _ = stdin.write_all(input))
}

pub fn replay(options: &str, input: impl AsRef<[u8]>) -> Done {
    with_input(&mut vt520(&format!("replay {options}")), input.as_ref())
}

pub fn replay_json(options: &str, input: impl AsRef<[u8]>) -> Value {
    replay(&format!("--format json {options}"), input).json()
}

/// Runs a shell command. The timeout turns a hang into a failure.
pub fn run(options: &str, shell: &str) -> Done {
    with_input(vt520(&format!("run --timeout 120 {options} -- sh -c")).arg(shell), b"")
}

pub fn run_script(options: &str, shell: &str, script: impl AsRef<[u8]>) -> Done {
    let mut command = vt520(&format!("run --timeout 120 --script - {options} -- sh -c"));
    with_input(command.arg(shell), script.as_ref())
}

/// `text` as editors and shells save it: with a byte-order mark in UTF-8, UTF-16LE and UTF-16BE.
pub fn with_marks(text: &str) -> [Vec<u8>; 3] {
    let marked = format!("\u{feff}{text}");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
    [marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
}
