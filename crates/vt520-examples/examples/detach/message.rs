//! What goes over the socket. A message is a letter for its kind, a 16-bit length and its bytes.

use std::io::{self, ErrorKind, Read, Write};

use vt520::Size;

#[derive(Clone, Debug)]
pub enum Message {
    /// To a client: a snapshot of the server's terminal, or the next piece of one.
    Snapshot(Vec<u8>),
    /// To a client: the shell wrote this.
    Output(Vec<u8>),
    /// To the server: the size that a client wants. To a client: the terminal has this size now.
    Resize(Size),
    /// To the server: the user's input, encoded for the shell.
    Input(Vec<u8>),
}

impl Message {
    /// Writes the message, as several of its kind if it is too long for one.
    pub fn write(&self, mut socket: impl Write) -> io::Result<()> {
        let (kind, bytes) = match self {
            Self::Snapshot(bytes) => (b'S', bytes),
            Self::Output(bytes) => (b'O', bytes),
            Self::Resize(size) => {
                (b'R', &[size.cols, size.rows].map(|count| (count as u16).to_be_bytes()).concat())
            }
            Self::Input(bytes) => (b'I', bytes),
        };
        bytes.chunks(u16::MAX.into()).try_for_each(|piece| {
            let [high, low] = (piece.len() as u16).to_be_bytes();
            socket.write_all(&[&[kind, high, low], piece].concat())
        })
    }

    /// Waits for one message.
    pub fn read(mut socket: impl Read) -> io::Result<Self> {
        let mut header = [0; 3];
        socket.read_exact(&mut header)?;
        let mut bytes = vec![0; number(&header[1..])];
        socket.read_exact(&mut bytes)?;
        Ok(match header[0] {
            b'S' => Self::Snapshot(bytes),
            b'O' => Self::Output(bytes),
            b'R' if bytes.len() == 4 => {
                Self::Resize(Size::new(number(&bytes), number(&bytes[2..])))
            }
            b'I' => Self::Input(bytes),
            _ => return Err(io::Error::new(ErrorKind::InvalidData, "an unknown message")),
        })
    }
}

/// The 16-bit number that `bytes` start with.
fn number(bytes: &[u8]) -> usize {
    u16::from_be_bytes([bytes[0], bytes[1]]).into()
}
