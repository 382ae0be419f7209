//! The sixel decoders, behind one interface.

use std::ffi::{c_int, c_void};
use std::io::{BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::{env, ptr, slice};

use anyhow::{Context, Result, ensure};
use libloading::Library;
use tempfile::NamedTempFile;
use vt520::{Config, PixelSize, Terminal};

use super::photograph::{HEIGHT, WIDTH};
use super::seconds;
use crate::measure::FEED;

pub struct Image {
    pub width: usize,
    pub rgba: Vec<u8>,
}

pub trait Decoder {
    fn name(&self) -> &'static str;

    /// Decodes its photograph once more, and gives the seconds that this took and the pixels.
    fn decode(&mut self) -> Result<(f64, Image)>;
}

/// A whole terminal. Its time includes parsing, placing the picture and freeing the one before.
pub struct Vt520<'a> {
    terminal: Terminal,
    sixels: &'a [u8],
}

impl<'a> Vt520<'a> {
    pub fn new(sixels: &'a [u8], quota: usize) -> Result<Self> {
        const CELL: PixelSize = PixelSize::new(10, 20);
        let (cols, rows) = (WIDTH / CELL.width as usize, HEIGHT / CELL.height as usize);
        let mut terminal = Terminal::new(Config::new(cols, rows + 1).pictures(quota))?;
        let mut window = terminal.window();
        window.cell = CELL;
        terminal.set_window(window);
        Ok(Self { terminal, sixels })
    }
}

impl Decoder for Vt520<'_> {
    fn name(&self) -> &'static str {
        "vt520"
    }

    fn decode(&mut self) -> Result<(f64, Image)> {
        let time = seconds(|| {
            self.terminal.feed(b"\x1b[H\x1b[2J");
            self.sixels.chunks(FEED).for_each(|piece| self.terminal.feed(piece));
        });
        let tile = self.terminal.viewport().tiles().next().context("vt520 shows no picture")?;
        let picture = tile.picture();
        Ok((time, Image { width: picture.size().width as usize, rgba: picture.rgba().into() }))
    }
}

/// npm's `sixel` in a process of Node, which times itself.
pub struct Npm {
    node: Child,
    answers: BufReader<ChildStdout>,
    _sixels: NamedTempFile,
}

impl Npm {
    /// Starts Node, if `benches/run` has fetched the package.
    pub fn start(sixels: &[u8]) -> Result<Option<Self>> {
        let Some(package) = env::var_os("VT520_NPM_SIXEL") else { return Ok(None) };
        let mut file = NamedTempFile::new()?;
        file.write_all(sixels)?;
        let mut node = Command::new("node")
            .args(["--eval", include_str!("npm.js")])
            .args([package, file.path().into()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start Node")?;
        let answers = BufReader::new(node.stdout.take().context("a pipe")?);
        Ok(Some(Self { node, answers, _sixels: file }))
    }
}

impl Decoder for Npm {
    fn name(&self) -> &'static str {
        "npm sixel"
    }

    fn decode(&mut self) -> Result<(f64, Image)> {
        self.node.stdin.as_mut().context("a pipe")?.write_all(b"\n")?;
        let mut header = [[0; 8]; 3];
        self.answers.read_exact(header.as_flattened_mut())?;
        let [time, width, len] = header.map(f64::from_ne_bytes);
        let mut rgba = vec![0; len as usize];
        self.answers.read_exact(&mut rgba)?;
        Ok((time, Image { width: width as usize, rgba }))
    }
}

impl Drop for Npm {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        _ = self.node.wait();
    }
}

/// libsixel. It gives the numbers of registers and a palette, and only that is timed.
pub struct Libsixel {
    library: Library,
    sixels: Vec<u8>,
}

/// `sixel_decode_raw`: the data and their length; then the pixels, width, height, palette and its
/// length, which it fills in; and an allocator.
type DecodeRaw = unsafe extern "C" fn(
    *mut u8,
    c_int,
    &mut *mut u8,
    &mut c_int,
    &mut c_int,
    &mut *mut [u8; 3],
    &mut c_int,
    *mut c_void,
) -> c_int;

unsafe extern "C" {
    fn free(pointer: *mut c_void);
}

impl Libsixel {
    pub fn load(sixels: &[u8]) -> Result<Self> {
        // SAFETY: the library runs no code of its own when it is loaded.
        let library = unsafe { Library::new("libsixel.so.1") }?;
        Ok(Self { library, sixels: sixels.into() })
    }
}

impl Decoder for Libsixel {
    fn name(&self) -> &'static str {
        "libsixel"
    }

    fn decode(&mut self) -> Result<(f64, Image)> {
        let (mut pixels, mut palette) = (ptr::null_mut(), ptr::null_mut());
        let (mut width, mut height, mut colors, mut status) = (0, 0, 0, 0);
        let (data, len) = (self.sixels.as_mut_ptr(), self.sixels.len().try_into()?);
        // SAFETY: the type is that of `sixel.h`. After a success the two arrays have the lengths
        // that it reports, and come from `malloc`, since no allocator is given.
        unsafe {
            let decode = self.library.get::<DecodeRaw>(b"sixel_decode_raw")?;
            let time = seconds(|| {
                let (width, height, malloc) = (&mut width, &mut height, ptr::null_mut());
                status = decode(
                    data,
                    len,
                    &mut pixels,
                    width,
                    height,
                    &mut palette,
                    &mut colors,
                    malloc,
                );
            });
            ensure!(status == 0, "libsixel fails with {status}");
            let table = slice::from_raw_parts(palette, colors as usize);
            let registers = slice::from_raw_parts(pixels, (width * height) as usize);
            let rgb = registers.iter().map(|&register| table[usize::from(register)]);
            let rgba = rgb.flat_map(|[r, g, b]| [r, g, b, u8::MAX]).collect();
            free(pixels.cast());
            free(palette.cast());
            Ok((time, Image { width: width as usize, rgba }))
        }
    }
}
