//! The values that options and scripts are written in.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::time::Duration;

use vt520::{Mode, Permission, PixelSize};

/// A century: for ever in practice, and yet a time that can be added to the clock.
pub const FOR_EVER: Duration = Duration::from_secs(100 * 365 * 24 * 60 * 60);

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("a time is a number of seconds above 0, such as 5 or 0.5")?;
    Ok(Duration::from_secs_f64(seconds.min(FOR_EVER.as_secs_f64())))
}

/// A time within a recording.
pub fn moment(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds >= 0.0);
    let seconds = seconds.ok_or("a time is a number of seconds from 0 on, such as 90 or 2.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

pub fn chunk(text: &str) -> Result<usize, String> {
    let bytes = text.parse().ok().filter(|&bytes| bytes > 0);
    bytes.ok_or_else(|| "a chunk is a number of bytes above 0".into())
}

/// `WxH`, in pixels.
pub fn cell(text: &str) -> Result<PixelSize, String> {
    let side = |text: &str| text.parse().ok().filter(|side| (1..=256).contains(side));
    let sides =
        text.split_once(['x', 'X']).and_then(|(width, height)| side(width).zip(side(height)));
    let (width, height) = sides.ok_or("a cell is WxH in pixels, from 1x1 to 256x256")?;
    Ok(PixelSize::new(width, height))
}

/// `NAME=VALUE`. Neither need be UTF-8.
pub fn variable(text: OsString) -> Result<(OsString, OsString), &'static str> {
    let mut parts = text.as_bytes().splitn(2, |&byte| byte == b'=').map(OsStr::from_bytes);
    match (parts.next(), parts.next()) {
        (Some(name), Some(value)) if !name.is_empty() => Ok((name.into(), value.into())),
        _ => Err("a variable is NAME=VALUE, such as LANG=C.UTF-8"),
    }
}

/// `MODE=set` or `MODE=reset`.
pub fn lock(text: &str) -> Result<(Mode, bool), String> {
    let (mode, on) = match text.split_once('=') {
        Some((mode, "set")) => (mode, true),
        Some((mode, "reset")) => (mode, false),
        _ => return Err("a lock is MODE=set or MODE=reset, such as ?2004=set".into()),
    };
    Ok((mode.parse().map_err(|error: vt520::Error| error.to_string())?, on))
}

/// What one word of `--allow` grants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grant {
    All,
    One(Permission),
}

pub fn grant(text: &str) -> Result<Grant, String> {
    match text {
        "all" => Ok(Grant::All),
        _ => text.parse().map(Grant::One).map_err(|_| format!("choose from {}", grant_names())),
    }
}

pub fn grant_names() -> String {
    Permission::all().fold("all".into(), |names, permission| format!("{names}, {permission}"))
}
