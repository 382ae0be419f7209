//! libghostty-vt, loaded at run time from the library that `VT520_GHOSTTY` names.
//!
//! The declarations are those of the build in pyghostty 0.1.3, and every `unsafe` here relies on
//! the library being that build.

use std::ffi::{c_int, c_void};
use std::sync::LazyLock;
use std::{env, mem, ptr};

use libloading::Library;

use super::{Contestant, Saving, SetUp};
use crate::streams::{COLS, ROWS};

/// Its limit in lines makes it up to 13 times slower, so it gets the same history in bytes.
const OPTION_HISTORY_BYTES: c_int = 27;
/// For a row of the usual width.
const BYTES_PER_ROW: usize = 980;
const DATA_HISTORY_ROWS: c_int = 15;
const COMPRESSION_INCREMENTAL: c_int = 0;
const COMPRESSION_UNSUPPORTED: c_int = 0;
const COMPRESSION_PENDING: c_int = 1;

type Handle = *mut c_void;

/// A cell of the active screen.
#[repr(C)]
#[derive(Default)]
struct Point {
    tag: u64,
    x: u16,
    y: u32,
    padding: u64,
}

#[repr(C)]
struct GridRef {
    size: usize,
    node: *mut c_void,
    x: u16,
    y: u16,
}

#[repr(C)]
struct Selection {
    size: usize,
    start: GridRef,
    end: GridRef,
    rectangle: bool,
}

#[repr(C)]
struct FormatOptions {
    size: usize,
    format: c_int,
    unwrap: bool,
    trim: bool,
    selection: *const Selection,
}

struct Api {
    new: unsafe extern "C" fn(*const c_void, *mut Handle, u16, u16) -> c_int,
    free: unsafe extern "C" fn(Handle),
    set: unsafe extern "C" fn(Handle, c_int, *const usize) -> c_int,
    get: unsafe extern "C" fn(Handle, c_int, *mut usize) -> c_int,
    write: unsafe extern "C" fn(Handle, *const u8, usize),
    resize: unsafe extern "C" fn(Handle, u16, u16, u32, u32) -> c_int,
    compress: unsafe extern "C" fn(Handle, c_int, *mut c_int) -> c_int,
    grid_ref: unsafe extern "C" fn(Handle, Point, *mut GridRef) -> c_int,
    format: unsafe extern "C" fn(Handle, FormatOptions, *mut u8, usize, *mut usize) -> c_int,
    encode: unsafe extern "C" fn(Handle, *mut u8, usize, *mut usize) -> c_int,
    new_decoder: unsafe extern "C" fn(*const c_void, *mut Handle, *const u8, usize) -> c_int,
    decode: unsafe extern "C" fn(Handle, *mut Handle) -> c_int,
    free_decoder: unsafe extern "C" fn(Handle),
}

static API: LazyLock<Option<Api>> = LazyLock::new(|| {
    let path = env::var_os("VT520_GHOSTTY")?;
    Some(unsafe { load(&path) }.expect("loading libghostty-vt"))
});

unsafe fn load(path: &std::ffi::OsStr) -> Result<Api, libloading::Error> {
    unsafe {
        let library = Library::new(path)?;
        let api = Api {
            new: *library.get("ghostty_terminal_new")?,
            free: *library.get("ghostty_terminal_free")?,
            set: *library.get("ghostty_terminal_set")?,
            get: *library.get("ghostty_terminal_get")?,
            write: *library.get("ghostty_terminal_vt_write")?,
            resize: *library.get("ghostty_terminal_resize")?,
            compress: *library.get("ghostty_terminal_compress")?,
            grid_ref: *library.get("ghostty_terminal_grid_ref")?,
            format: *library.get("ghostty_terminal_selection_format_buf")?,
            encode: *library.get("ghostty_snapshot_encode_buf")?,
            new_decoder: *library.get("ghostty_snapshot_decoder_new_buf")?,
            decode: *library.get("ghostty_snapshot_decoder_decode")?,
            free_decoder: *library.get("ghostty_snapshot_decoder_free")?,
        };
        // The functions must outlive every terminal.
        mem::forget(library);
        Ok(api)
    }
}

pub fn is_available() -> bool {
    API.is_some()
}

pub struct Ghostty {
    api: &'static Api,
    handle: Handle,
    size: (usize, usize),
}

impl Ghostty {
    pub fn new(SetUp { size, history, .. }: SetUp) -> Self {
        let (api, mut handle) = (API.as_ref().expect("VT520_GHOSTTY is set"), ptr::null_mut());
        let bytes = (history + size.rows) * BYTES_PER_ROW * size.cols / COLS;
        let (cols, rows) = (size.cols as u16, size.rows as u16);
        assert_eq!(unsafe { (api.new)(ptr::null(), &mut handle, cols, rows) }, 0);
        assert_eq!(unsafe { (api.set)(handle, OPTION_HISTORY_BYTES, &bytes) }, 0);
        Self { api, handle, size: (size.cols, size.rows) }
    }

    fn cell(&self, col: usize, row: usize) -> GridRef {
        let mut cell = GridRef { size: size_of::<GridRef>(), node: ptr::null_mut(), x: 0, y: 0 };
        let point = Point { x: col as u16, y: row as u32, ..Point::default() };
        assert_eq!(unsafe { (self.api.grid_ref)(self.handle, point, &mut cell) }, 0);
        cell
    }

    fn row(&self, row: usize) -> String {
        let (start, end) = (self.cell(0, row), self.cell(self.size.0 - 1, row));
        // As a rectangle, so that a wide character that wrapped is not counted twice.
        let selection = &Selection { size: size_of::<Selection>(), start, end, rectangle: true };
        let size = size_of::<FormatOptions>();
        let options = FormatOptions { size, format: 0, unwrap: false, trim: true, selection };
        let (mut text, mut len) = (vec![0; 1 << 16], 0);
        assert_eq!(
            unsafe {
                (self.api.format)(self.handle, options, text.as_mut_ptr(), text.len(), &mut len)
            },
            0
        );
        String::from_utf8_lossy(&text[..len]).into()
    }
}

impl Contestant for Ghostty {
    fn feed(&mut self, bytes: &[u8]) {
        unsafe { (self.api.write)(self.handle, bytes.as_ptr(), bytes.len()) }
    }

    fn screen(&self) -> Option<Vec<String>> {
        Some((0..self.size.1).map(|row| self.row(row)).collect())
    }

    fn resize(&mut self, cols: usize, rows: usize) {
        assert_eq!(unsafe { (self.api.resize)(self.handle, cols as u16, rows as u16, 10, 16) }, 0);
        self.size = (cols, rows);
    }

    fn history_len(&self) -> Option<usize> {
        let mut rows = 0;
        (unsafe { (self.api.get)(self.handle, DATA_HISTORY_ROWS, &mut rows) } == 0).then_some(rows)
    }

    fn compact(&mut self) -> bool {
        let mut result = COMPRESSION_UNSUPPORTED;
        assert_eq!(
            unsafe { (self.api.compress)(self.handle, COMPRESSION_INCREMENTAL, &mut result) },
            0
        );
        assert_ne!(result, COMPRESSION_UNSUPPORTED, "libghostty-vt cannot compress on this system");
        result == COMPRESSION_PENDING
    }
}

impl Saving for Ghostty {
    /// It gets a buffer that is large enough from the start, which is its fastest way.
    fn save(&self) -> Vec<u8> {
        let room = (self.history_len().unwrap_or(0) + ROWS) * 2 * BYTES_PER_ROW;
        let (mut bytes, mut len) = (Vec::with_capacity(room), 0);
        assert_eq!(
            unsafe { (self.api.encode)(self.handle, bytes.as_mut_ptr(), room, &mut len) },
            0
        );
        unsafe { bytes.set_len(len) };
        bytes
    }

    fn restore(&self, bytes: &[u8]) -> Box<dyn Contestant> {
        let (api, mut decoder, mut handle) = (self.api, ptr::null_mut(), ptr::null_mut());
        unsafe {
            assert_eq!(
                (api.new_decoder)(ptr::null(), &mut decoder, bytes.as_ptr(), bytes.len()),
                0
            );
            assert_eq!((api.decode)(decoder, &mut handle), 0);
            (api.free_decoder)(decoder);
        }
        Box::new(Self { api, handle, size: self.size })
    }
}

impl Drop for Ghostty {
    fn drop(&mut self) {
        unsafe { (self.api.free)(self.handle) }
    }
}
