//! How fast a sixel photograph is decoded, and what pictures cost the text.

mod decoders;
mod photograph;

use std::ffi::c_long;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::contestants::{Contestant, Ours, SetUp};
use crate::measure::{FEED, HISTORY, check_screen, feed, heading, interleaved, row};
use crate::streams::Stream;
use decoders::{Decoder, Image, Libsixel, Npm, Vt520};

const QUOTA: usize = 64 << 20;

/// Decoders round per cent to 255ths in different ways.
const TOLERANCE: u8 = 1;

unsafe extern "C" {
    /// The processor time of this process, in microseconds.
    safe fn clock() -> c_long;
}

/// The processor time of `work`. Node shares a core with this process, and the differences in text
/// are small, so the time that other processes take must not count.
fn seconds(work: impl FnOnce()) -> f64 {
    let start = clock();
    work();
    (clock() - start) as f64 / 1e6
}

/// Prints the speed of each decoder on a generated photograph, and on `file` if there is one.
pub fn sixel(seed: u64, file: Option<&Path>, rounds: usize) -> Result<()> {
    let mut photographs = vec![("generated", photograph::generated(seed)?)];
    if let Some(file) = file {
        photographs.push(("given", photograph::encode(file)?));
    }
    for (index, (name, sixels)) in photographs.iter().enumerate() {
        let mut decoders: Vec<Box<dyn Decoder>> = vec![Box::new(Vt520::new(sixels, QUOTA)?)];
        decoders.extend(Npm::start(sixels)?.map(|npm| Box::new(npm) as _));
        decoders.push(Box::new(Libsixel::load(sixels)?));
        if index == 0 {
            let names = decoders.iter().map(|decoder| decoder.name());
            let columns: Vec<&str> =
                ["photograph", "MB"].into_iter().chain(names).chain(["ratio"]).collect();
            heading("MB/s from sixels to pixels, and the ratio to the best peer", &columns);
        }
        // libsixel gives the pixels that all must agree with.
        let (_, expected) = decoders.last_mut().context("a decoder")?.decode()?;
        let times = interleaved(decoders.len(), rounds, |index| {
            let (time, image) = decoders[index].decode()?;
            ensure!(agree(&image, &expected), "{} gives other pixels", decoders[index].name());
            Ok(time)
        })?;
        let megabytes = sixels.len() as f64 / 1e6;
        let speeds = times.iter().map(|time| format!("{:.0}", megabytes / time));
        let ratio = times[1..].iter().copied().fold(f64::INFINITY, f64::min) / times[0];
        row(
            name,
            [format!("{megabytes:.1}")].into_iter().chain(speeds).chain([format!("{ratio:.2}")]),
        );
    }
    Ok(())
}

fn agree(image: &Image, expected: &Image) -> bool {
    let is_near = |(one, other): (&u8, &u8)| one.abs_diff(*other) <= TOLERANCE;
    (image.width, image.rgba.len()) == (expected.width, expected.rgba.len())
        && image.rgba.iter().zip(&expected.rgba).all(is_near)
}

/// Prints the speed of each stream with pictures off, with them on, and after one of each kind has
/// been shown.
pub fn text(streams: &[Stream], rounds: usize) -> Result<()> {
    const TWO_PICTURES: &[u8] = b"\x1bP0;1q!9~\x1b\\\x1b_Ga=T,C=1,f=24,s=1,v=1;AAAA\x1b\\";
    let cases: [(usize, &[u8]); 3] = [(0, b""), (QUOTA, b""), (QUOTA, TWO_PICTURES)];
    let columns = ["stream", "off", "on", "in use", "on to off", "in use to off"];
    heading("MB/s of text with pictures off, on and in use", &columns);
    let mut logarithms = [0.0; 2];
    for stream in streams {
        let mut expected = None;
        let times = interleaved(cases.len(), rounds, |index| {
            let (quota, opening) = cases[index];
            let mut ours = Ours::with(SetUp::usual(HISTORY), |config| config.pictures(quota));
            ours.feed(opening);
            let time = seconds(|| feed(&mut ours, &stream.bytes, FEED));
            let screen = ours.screen().context("vt520 has a screen")?;
            check_screen(columns[1 + index], &screen, expected.get_or_insert(screen.clone()))?;
            Ok(time)
        })?;
        let speeds =
            times.iter().map(|time| format!("{:.0}", stream.bytes.len() as f64 / time / 1e6));
        let ratios = [times[0] / times[1], times[0] / times[2]];
        row(&stream.name, speeds.chain(ratios.map(|ratio| format!("{ratio:.2}"))));
        logarithms = [0, 1].map(|index| logarithms[index] + ratios[index].ln());
    }
    let means = logarithms.map(|sum| format!("{:.2}", (sum / streams.len() as f64).exp()));
    row("geometric mean", vec![String::new(); cases.len()].into_iter().chain(means));
    Ok(())
}
