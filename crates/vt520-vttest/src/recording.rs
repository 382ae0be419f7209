//! What a walk gave: its stream in one file, and its screens in another.

use std::fmt::Write;
use std::fs;

use anyhow::{Context, Result, bail, ensure};

use crate::observer::NOTE;
use crate::walk::Walk;

/// The label of a screen that a real xterm showed too.
pub const XTERM: &str = "xterm";
/// Starts the label of a screen that a model read against vttest's own description.
pub const MODEL: &str = "model-labelled";
pub const UNCHECKED: &str = "unchecked";

/// An action, and all that followed until vttest waited for the user again.
#[derive(Clone, Debug, Default)]
pub struct Exchange {
    /// It is empty at the start.
    pub action: String,
    /// What vttest wrote, with the tty's echo.
    pub host: Vec<u8>,
    /// What the terminal sent: the action's bytes, and its replies.
    pub sent: Vec<u8>,
}

/// A screen, and the exchanges since the one before.
#[derive(Clone, Debug, Default)]
pub struct Step {
    pub name: String,
    pub exchanges: Vec<Exchange>,
    /// The rows that show the terminal's version.
    pub unversioned: Vec<usize>,
    pub screen: String,
    /// How the screen is known to be right.
    pub checked: String,
}

impl Step {
    /// The screen without its notes.
    pub fn cells(&self) -> String {
        self.screen.split_inclusive('\n').filter(|line| !line.starts_with(NOTE)).collect()
    }

    /// All that the terminal did, for comparing.
    pub fn behaviour(&self) -> String {
        let sent = self.exchanges.iter().filter(|_| self.unversioned.is_empty());
        let sent = sent.map(|it| format!("{} sent \"{}\"\n", it.action, escape(&it.sent)));
        sent.fold(format!("@ {}\n{}", self.name, self.screen), |text, line| text + &line)
    }
}

pub fn write(walk: &Walk, steps: &[Step]) -> Result<()> {
    let (mut stream, mut screens) = (String::new(), String::new());
    for step in steps {
        write!(screens, "@ {}\nchecked: {}\n{}\n", step.name, step.checked, step.screen)?;
        writeln!(stream, "@ {}", step.name)?;
        for row in &step.unversioned {
            writeln!(stream, "unversioned {row}")?;
        }
        for Exchange { action, host, sent } in &step.exchanges {
            writeln!(stream, "{}", format!("user {action}").trim_end())?;
            writeln!(stream, "host \"{}\"\nsent \"{}\"", escape(host), escape(sent))?;
        }
    }
    fs::write(walk.file.with_extension("stream"), stream)?;
    Ok(fs::write(
        walk.file.with_extension("screens"),
        screens.trim_end_matches('\n').to_owned() + "\n",
    )?)
}

pub fn read(walk: &Walk) -> Result<Vec<Step>> {
    let text = |extension: &str| {
        let file = walk.file.with_extension(extension);
        let text = fs::read_to_string(&file).with_context(|| file.display().to_string());
        text.map(|text| format!("\n{text}"))
    };
    let (stream, screens) = (text("stream")?, text("screens")?);
    let [stream, screens] = [&stream, &screens].map(|text| text.split("\n@ ").skip(1));
    let count = stream.clone().count();
    ensure!(count > 0, "the stream is empty");
    ensure!(count == screens.clone().count(), "the stream and the screens differ in length");
    stream.zip(screens).map(|(stream, screen)| read_step(stream, screen)).collect()
}

fn read_step(stream: &str, screen: &str) -> Result<Step> {
    let (mut stream, mut screen) = (stream.lines(), screen.lines());
    let name = screen.next().unwrap_or_default();
    ensure!(stream.next() == Some(name), "the stream has no `{name}` where the screens do");
    let checked = screen.next().and_then(|line| line.strip_prefix("checked: "));
    let mut step = Step {
        name: name.into(),
        checked: checked.with_context(|| format!("`{name}` has no `checked:` line"))?.into(),
        screen: screen.filter(|line| !line.is_empty()).flat_map(|line| [line, "\n"]).collect(),
        ..Step::default()
    };
    for line in stream {
        match (line.split_once(' ').unwrap_or((line, "")), step.exchanges.last_mut()) {
            (("unversioned", row), _) => step.unversioned.push(row.parse()?),
            (("user", action), _) => {
                step.exchanges.push(Exchange { action: action.into(), ..Exchange::default() });
            }
            (("host", bytes), Some(exchange)) => exchange.host = unescape(bytes)?,
            (("sent", bytes), Some(exchange)) => exchange.sent = unescape(bytes)?,
            _ => bail!("`{name}` has a stray line: {line}"),
        }
    }
    Ok(step)
}

fn escape(bytes: &[u8]) -> String {
    let escape = |&byte: &u8| match byte {
        0x1b => r"\e".into(),
        b'"' | b'\'' => char::from(byte).into(),
        _ => byte.escape_ascii().to_string(),
    };
    bytes.iter().map(escape).collect()
}

fn unescape(quoted: &str) -> Result<Vec<u8>> {
    let text = quoted.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
    let (mut rest, mut bytes) = (text.context("bytes need quotes")?.as_bytes(), Vec::new());
    loop {
        let byte;
        (byte, rest) = match rest {
            [] => return Ok(bytes),
            [b'\\', b'x', high, low, rest @ ..] => {
                (u8::from_str_radix(str::from_utf8(&[*high, *low])?, 16)?, rest)
            }
            [b'\\', b'e', rest @ ..] => (0x1b, rest),
            [b'\\', b'n', rest @ ..] => (b'\n', rest),
            [b'\\', b'r', rest @ ..] => (b'\r', rest),
            [b'\\', b't', rest @ ..] => (b'\t', rest),
            [b'\\', b'\\', rest @ ..] => (b'\\', rest),
            [b'\\', ..] => bail!("a bad escape in the stream"),
            [byte, rest @ ..] => (*byte, rest),
        };
        bytes.push(byte);
    }
}
