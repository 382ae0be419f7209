//! Photographs as sixels, which img2sixel dithers to 256 colours.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use tempfile::NamedTempFile;

pub const WIDTH: usize = 1920;
pub const HEIGHT: usize = 1080;

/// The sixels of a picture file, stretched to 1080p.
pub fn encode(file: &Path) -> Result<Vec<u8>> {
    let output = Command::new("img2sixel")
        .args([format!("--width={WIDTH}"), format!("--height={HEIGHT}")])
        .arg(file)
        .output()
        .context("cannot start img2sixel, which is in Debian's libsixel-bin")?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(output.stdout)
}

/// The sixels of clouds of colour. Like a photograph they have detail at every scale, and the finer
/// it is the fainter.
pub fn generated(seed: u64) -> Result<Vec<u8>> {
    let mut rng = Rng::with_seed(seed);
    let mut pixels = vec![[0.5; 3]; WIDTH * HEIGHT];
    for octave in 0..9 {
        add_noise(&mut pixels, 512 >> octave, 0.6 * 0.62_f32.powi(octave), &mut rng);
    }
    let bytes: Vec<u8> = pixels.as_flattened().iter().map(|part| (part * 255.0) as u8).collect();
    let mut file = NamedTempFile::new()?;
    write!(file, "P6\n{WIDTH} {HEIGHT}\n255\n")?;
    file.write_all(&bytes)?;
    encode(file.path())
}

/// Adds random colours that stand `step` pixels apart, and blends between them.
fn add_noise(pixels: &mut [[f32; 3]], step: usize, strength: f32, rng: &mut Rng) {
    let (across, down) = (WIDTH / step + 2, HEIGHT / step + 2);
    // Brightness varies more than hue does.
    let color = |_| {
        let brightness = rng.f32() - 0.5;
        [(); 3].map(|()| strength * (brightness + 0.5 * (rng.f32() - 0.5)))
    };
    let grid: Vec<[f32; 3]> = (0..across * down).map(color).collect();
    let blend = |from: [f32; 3], to: [f32; 3], at: usize| {
        let share = (at % step) as f32 / step as f32;
        [0, 1, 2].map(|part| from[part] + (to[part] - from[part]) * share)
    };
    for (index, pixel) in pixels.iter_mut().enumerate() {
        let (x, y) = (index % WIDTH, index / WIDTH);
        let corner = y / step * across + x / step;
        let [upper, lower] = [corner, corner + across].map(|at| blend(grid[at], grid[at + 1], x));
        pixel.iter_mut().zip(blend(upper, lower, y)).for_each(|(part, noise)| *part += noise);
    }
}
