//! A real xterm that shows what it is given, and hands its screen back.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;
use vt520::Encoding;

use super::dump;

const PATIENCE: Duration = Duration::from_secs(120);
/// The streams already hold vttest's reaction to the replies, so xterm's own are thrown away.
const PLAYER: &str = "stty raw -echo; cat </dev/tty >/dev/null & exec cat input";
const RESOURCES: [&str; 9] = [
    "printerCommand: cat >printer",
    "printerAutoClose: false",
    "printAttributes: 2",
    "boldColors: false",
    "allowWindowOps: true",
    "allowFontOps: false",
    "c132: true",
    "locale: false",
    "saveLines: 0",
];
const BEGIN: &str = "<<begin>>\n";
const END: &str = "<<end>>\n";

#[derive(Debug)]
pub struct Xterm {
    child: Child,
    input: Sender<Vec<u8>>,
    printer: Receiver<Vec<u8>>,
    directory: TempDir,
}

impl Xterm {
    pub fn start(encoding: Encoding) -> Result<Self> {
        ensure!(std::env::var_os("DISPLAY").is_some(), "xterm needs a display: use xvfb-run");
        let directory = TempDir::new()?;
        let [input_pipe, printer_pipe] = ["input", "printer"].map(|it| directory.path().join(it));
        let made = Command::new("mkfifo").args([&input_pipe, &printer_pipe]).status()?;
        ensure!(made.success(), "mkfifo failed");
        let resources = RESOURCES.map(String::from).into_iter().chain(dump::palette());
        let child = Command::new("xterm")
            .args(["-ti", "vt520", "-geometry", "80x24", "-wc"])
            .arg(if encoding == Encoding::Utf8 { "-u8" } else { "+u8" })
            .args(resources.flat_map(|resource| ["-xrm".into(), format!("XTerm.vt100.{resource}")]))
            .args(["-e", "sh", "-c", PLAYER])
            .env("LC_ALL", if encoding == Encoding::Utf8 { "C.UTF-8" } else { "C" })
            // The machine's resource files must have no say.
            .envs(
                ["XFILESEARCHPATH", "XUSERFILESEARCHPATH", "XENVIRONMENT"]
                    .map(|it| (it, "/dev/null")),
            )
            .current_dir(&directory)
            .stderr(Stdio::null())
            .spawn()
            .context("cannot start xterm")?;

        // Opening or using a pipe can block for good, so each has a thread.
        let ((input, batches), (lines, printer)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        thread::spawn(move || {
            let mut pipe = File::options().write(true).open(input_pipe)?;
            batches.iter().try_for_each(|batch| pipe.write_all(&batch))
        });
        thread::spawn(move || {
            // As a writer too, it sees no end when xterm closes the printer between jobs.
            let pipe = File::options().read(true).write(true).open(printer_pipe).ok()?;
            BufReader::new(pipe).split(b'\n').try_for_each(|line| lines.send(line.ok()?).ok())
        });
        Ok(Self { child, input, printer, directory })
    }

    pub fn has_ended(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(Some(_)))
    }

    pub fn play(&mut self, bytes: &[u8]) {
        // If xterm has ended, reading back says so.
        let _ = self.input.send(bytes.into());
    }

    /// The screen as printed, and as an XHTML dump.
    pub fn read_back(&mut self) -> Result<(Vec<u8>, String)> {
        // Text in printer controller mode marks the job off from those of vttest's printer tests.
        self.play(format!("\x1b[10i\x1b[5i{BEGIN}\x1b[4i\x1b[?10i\x1b[5i{END}\x1b[4i").as_bytes());
        self.printed_before(BEGIN)?;
        let printout = self.printed_before(END)?;
        let mut files = fs::read_dir(&self.directory)?.flatten().map(|entry| entry.path());
        let file = files.find(|file| file.extension().is_some_and(|it| it == "xhtml"));
        let file = file.context("xterm made no screen dump")?;
        let dump = String::from_utf8_lossy(&fs::read(&file)?).into();
        fs::remove_file(file)?;
        Ok((printout, dump))
    }

    fn printed_before(&mut self, mark: &str) -> Result<Vec<u8>> {
        let (mut bytes, start) = (Vec::new(), Instant::now());
        while !bytes.ends_with(mark.as_bytes()) {
            match (self.printer.recv_timeout(Duration::from_secs(1)), self.child.try_wait()?) {
                (Ok(line), _) => bytes.extend(line),
                (_, Some(status)) => bail!("xterm ended with {status}"),
                _ if start.elapsed() > PATIENCE => bail!("xterm printed nothing"),
                _ => continue,
            }
            bytes.push(b'\n');
        }
        bytes.truncate(bytes.len() - mark.len());
        Ok(bytes)
    }
}

impl Drop for Xterm {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
        // Wakes the printer's thread, which finds that nobody listens and closes its pipe.
        self.printer = mpsc::channel().1;
        let pipe =
            File::options().read(true).write(true).open(self.directory.path().join("printer"));
        let _ = pipe.and_then(|mut pipe| pipe.write_all(b"\n"));
    }
}
