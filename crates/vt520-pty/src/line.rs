//! The pseudo-terminal, which is the line between the terminal and its child.

use std::fs::File;
use std::io::{self, ErrorKind, PipeReader, PipeWriter, Read, Write};
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};

use pty_process::blocking::Pts;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::{Errno, retry_on_intr};
use rustix::termios::{self, InputModes, OptionalActions, Winsize};
use vt520::{Encoding, Terminal};

use crate::command::io_error;

/// The session and its threads share the line. When the last of them lets go, it closes, and the
/// child reads the end of its input.
pub(crate) struct Line {
    /// Our side, in non-blocking mode.
    pty: File,
    /// The child's side. While nobody has it open, our side is always ready, and a thread could not
    /// sleep until a child that closed its terminal opens `/dev/tty` again. An adopted line has
    /// none, and finishes when its other side closes.
    pts: Option<OwnedFd>,
    /// [`Self::finish`] writes a byte to this pipe. Nobody reads it, so it ends every later wait.
    finished: (PipeReader, PipeWriter),
}

impl Line {
    /// Opens a line that suits `terminal`, and gives the side for the child too.
    pub fn open(terminal: &Terminal) -> io::Result<(Self, Pts)> {
        let (pty, pts) = pty_process::blocking::open().map_err(io_error)?;
        let mut settings = termios::tcgetattr(&pts)?;
        settings.input_modes.set(InputModes::IUTF8, terminal.encoding() == Encoding::Utf8);
        termios::tcsetattr(&pts, OptionalActions::Now, &settings)?;
        let line = Self::adopt(pty.into(), terminal)?;
        Ok((Self { pts: Some(pts.as_fd().try_clone_to_owned()?), ..line }, pts))
    }

    pub fn adopt(descriptor: OwnedFd, terminal: &Terminal) -> io::Result<Self> {
        rustix::io::ioctl_fionbio(&descriptor, true)?;
        let line = Self { pty: descriptor.into(), pts: None, finished: io::pipe()? };
        line.set_size(window_size(terminal))?;
        Ok(line)
    }

    /// A socket has no size.
    pub fn set_size(&self, size: Winsize) -> io::Result<()> {
        match termios::tcsetwinsize(&self.pty, size) {
            Err(Errno::NOTTY | Errno::OPNOTSUPP) => Ok(()),
            outcome => Ok(outcome?),
        }
    }

    /// Ends all waiting for the line, because the child has ended or the session is gone.
    pub fn finish(&self) {
        // The pipe has room and a reader, so this cannot fail.
        let _ = (&self.finished.1).write_all(&[0]);
    }

    /// Reads until `buffer` is full or nothing is left. Gives the number of bytes.
    pub fn read(&self, buffer: &mut [u8]) -> usize {
        let mut count = 0;
        while count < buffer.len() {
            match (&self.pty).read(&mut buffer[count..]) {
                Ok(more @ 1..) => count += more,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                _ => {
                    if self.pts.is_none() {
                        self.finish();
                    }
                    break;
                }
            }
        }
        count
    }

    /// Writes as fast as the child reads. What it can no longer read is dropped.
    pub fn write(&self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            match (&self.pty).write(bytes) {
                Ok(count) => bytes = &bytes[count..],
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::WouldBlock && self.wait_for_room() => {}
                Err(_) => return,
            }
        }
    }

    /// Sleeps until there is output to read. Gives false if the line is finished instead.
    pub fn wait_for_output(&self) -> bool {
        self.wait_for(PollFlags::IN)
    }

    fn wait_for_room(&self) -> bool {
        self.wait_for(PollFlags::OUT)
    }

    fn wait_for(&self, readiness: PollFlags) -> bool {
        let mut watched =
            [PollFd::new(&self.finished.0, PollFlags::IN), PollFd::new(&self.pty, readiness)];
        // After an error no flag is set, and the caller tries again.
        let _ = retry_on_intr(|| poll(&mut watched, None));
        let is_closed = PollFlags::HUP | PollFlags::ERR | PollFlags::NVAL;
        if self.pts.is_some() && watched[1].revents().intersects(is_closed) {
            // The system has revoked the child's side, as the BSDs do when the child exits. Our
            // side would be ready for ever, so only the finish is left to wait for.
            let _ = retry_on_intr(|| poll(&mut watched[..1], None));
        }
        watched[0].revents().is_empty()
    }
}

impl AsFd for Line {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.pty.as_fd()
    }
}

/// The page's rows and columns, and its width and height in pixels.
pub(crate) fn window_size(terminal: &Terminal) -> Winsize {
    let (page, cell) = (terminal.page_size(), terminal.window().cell);
    let pixels = |cells: usize, unit: u32| cells.saturating_mul(unit as usize);
    let [ws_row, ws_col, ws_xpixel, ws_ypixel] =
        [page.rows, page.cols, pixels(page.cols, cell.width), pixels(page.rows, cell.height)]
            .map(|length| length.try_into().unwrap_or(u16::MAX));
    Winsize { ws_row, ws_col, ws_xpixel, ws_ypixel }
}
