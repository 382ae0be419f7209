//! `--record`: saving the program's output, as it is or as an asciicast.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::{Instant, SystemTime};

use serde_json::json;
use vt520::{Encoding, Size, Terminal};

use crate::args::{RecordFormat, RunArgs};
use crate::failure::Failure;
use crate::recording::asciicast::ENCODING_FIELD;

pub struct Record {
    path: PathBuf,
    file: BufWriter<File>,
    cast: Option<Cast>,
}

/// A file that can be recorded to. It is not emptied yet, so a program that cannot start does not
/// cost the user an older recording.
pub struct RecordFile {
    path: PathBuf,
    file: File,
}

impl RecordFile {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let file = File::options().write(true).create(true).truncate(false).open(path);
        Ok(Self {
            path: path.into(),
            file: file.map_err(|error| Failure::unwritable(path, &error))?,
        })
    }

    pub fn start(self, args: &RunArgs, terminal: &Terminal) -> Result<Record, Failure> {
        let Self { path, file } = self;
        let start = || {
            // A pipe or a device has no length.
            if file.metadata()?.is_file() {
                file.set_len(0)?;
            }
            let mut file = BufWriter::new(file);
            let cast = match args.record_format {
                RecordFormat::Raw => None,
                RecordFormat::Asciicast => Some(Cast::start(&mut file, args, terminal)?),
            };
            file.flush().map(|()| Record { path: path.clone(), file, cast })
        };
        start().map_err(|error| Failure::unwritable(&path, &error))
    }
}

impl Record {
    /// Adds `output`, which the terminal has had, and then its `size` if that is new.
    pub fn write(&mut self, output: &[u8], size: Size) -> Result<(), Failure> {
        let written = match &mut self.cast {
            Some(cast) => cast.write(&mut self.file, output, size),
            None => self.file.write_all(output),
        };
        written.map_err(|error| Failure::unwritable(&self.path, &error))
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.file.flush().map_err(|error| Failure::unwritable(&self.path, &error))
    }
}

/// An asciicast of version 2, which asciinema plays from its own version 2 on.
struct Cast {
    started: Instant,
    size: Size,
    is_eight_bit: bool,
    /// The start of a character whose end has not come yet.
    partial: Vec<u8>,
}

impl Cast {
    fn start(file: &mut impl Write, args: &RunArgs, terminal: &Terminal) -> io::Result<Self> {
        let size @ Size { cols, rows } = terminal.size();
        let timestamp = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let given = args.env.iter().rfind(|(name, _)| name == "TERM");
        let term =
            given.map_or(terminal.profile().term().into(), |(_, value)| value.to_string_lossy());
        let env = json!({ "TERM": term });
        write!(file, r#"{{"version":2,"width":{cols},"height":{rows},"#)?;
        let is_eight_bit = terminal.encoding() == Encoding::EightBit;
        if is_eight_bit {
            write!(file, r#""{ENCODING_FIELD}":"8bit","#)?;
        }
        writeln!(file, r#""timestamp":{timestamp},"env":{env}}}"#)?;
        Ok(Self { started: Instant::now(), size, is_eight_bit, partial: Vec::new() })
    }

    fn write(&mut self, file: &mut impl Write, output: &[u8], size: Size) -> io::Result<()> {
        let text = self.decode(output);
        if !text.is_empty() {
            self.event(file, "o", &text)?;
        }
        if size != self.size {
            self.size = size;
            self.event(file, "r", &size.to_string())?;
        }
        Ok(())
    }

    fn event(&self, file: &mut impl Write, code: &str, data: &str) -> io::Result<()> {
        writeln!(file, r#"[{:.6},"{code}",{}]"#, self.started.elapsed().as_secs_f64(), json!(data))
    }

    /// JSON holds only whole characters. Broken UTF-8 becomes U+FFFD, as it does on the screen.
    fn decode(&mut self, output: &[u8]) -> String {
        if self.is_eight_bit {
            return output.iter().copied().map(char::from).collect();
        }
        let mut bytes = std::mem::take(&mut self.partial);
        bytes.extend_from_slice(output);
        let last = bytes.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
        if str::from_utf8(last).is_err_and(|error| error.error_len().is_none()) {
            self.partial = bytes.split_off(bytes.len() - last.len());
        }
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
