//! Reading zstd: any number of frames, of which the last may be cut short.

use std::io::{self, BufReader, Read};

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::compression::{Ending, SharedEnding, damaged, peek_past_padding};
use crate::input::Input;

const MAGIC: &[u8] = b"\x28\xb5\x2f\xfd";
/// The header of a frame with the smallest window.
const SMALLEST_HEADER: &[u8] = b"\x28\xb5\x2f\xfd\0\0";
/// An empty last block, and a checksum in case the frame has one.
const END_OF_FRAME: &[u8] = b"\x01\0\0\0\0\0\0";

/// Whether `head` starts with a frame, perhaps after skippable ones such as `pzstd` writes.
pub fn detect(mut head: &[u8]) -> bool {
    while let [0x50..=0x5f, 0x2a, 0x4d, 0x18, a, b, c, d, rest @ ..] = head {
        head = rest.get(u32::from_le_bytes([*a, *b, *c, *d]) as usize..).unwrap_or_default();
    }
    head.starts_with(MAGIC)
}

pub struct Zstd {
    source: Source,
    decoder: FrameDecoder,
    state: State,
    ending: SharedEnding,
}

#[derive(Clone, Copy)]
enum State {
    BetweenFrames,
    InFrame,
    /// There is nothing more to decode, but the decoder may still hold output.
    Ended,
}

/// Remembers why a read came up short, which is hard to tell from the decoder's errors.
struct Source {
    input: BufReader<Input>,
    has_ended: bool,
    failure: Option<io::Error>,
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let outcome = self.input.read(buffer);
        self.has_ended |= matches!(outcome, Ok(0)) && !buffer.is_empty();
        outcome.map_err(|error| self.failure.insert(error).kind().into())
    }
}

impl Zstd {
    pub fn new(input: BufReader<Input>, largest_window: u64, ending: SharedEnding) -> Self {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(largest_window);
        // For its first frame the decoder grows its window by doubling, which takes half as much
        // memory again. For later frames it allocates the window once.
        decoder.init(SMALLEST_HEADER).expect("the header is valid");
        let source = Source { input, has_ended: false, failure: None };
        Self { source, decoder, state: State::BetweenFrames, ending }
    }

    fn start_frame(&mut self) -> io::Result<State> {
        if peek_past_padding(&mut self.source.input)?.is_none() {
            return Ok(State::Ended);
        }
        match self.decoder.init(&mut self.source) {
            Ok(()) => Ok(State::InFrame),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) => {
                io::copy(&mut (&mut self.source.input).take(length.into()), &mut io::sink())?;
                Ok(State::BetweenFrames)
            }
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::BadMagicNumber(
                _,
            ))) => {
                self.ending.set(Ending::FollowedByJunk("zstd"));
                Ok(State::Ended)
            }
            Err(FrameDecoderError::WindowSizeTooBig { requested, .. }) => {
                Err(io::Error::other(format!(
                    "the zstd data needs a window of {} MiB; pipe it through zstdcat --long=31",
                    requested >> 20
                )))
            }
            Err(FrameDecoderError::DictNotProvided { .. }) => Err(io::Error::other(
                "the zstd data needs a dictionary; pipe it through zstdcat -D",
            )),
            Err(error) => self.end_if_cut_short(error),
        }
    }

    fn decode_block(&mut self) -> io::Result<State> {
        if self.decoder.is_finished() {
            let stored = self.decoder.get_checksum_from_data();
            if stored.is_some() && stored != self.decoder.get_calculated_checksum() {
                return Err(damaged("zstd", "its checksum does not match"));
            }
            return Ok(State::BetweenFrames);
        }
        let decoded =
            self.decoder.decode_blocks(&mut self.source, BlockDecodingStrategy::UptoBlocks(1));
        let Err(error) = decoded else { return Ok(State::InFrame) };
        let state = self.end_if_cut_short(error)?;
        // The decoder holds back a whole window of output until it sees the end of the frame.
        let ended = self.decoder.decode_blocks(END_OF_FRAME, BlockDecodingStrategy::All);
        ended.map(|_| state).map_err(|error| damaged("zstd", error))
    }

    fn end_if_cut_short(&mut self, error: FrameDecoderError) -> io::Result<State> {
        if !self.source.has_ended {
            return Err(self.source.failure.take().unwrap_or_else(|| damaged("zstd", error)));
        }
        self.ending.set(Ending::CutShort("zstd"));
        Ok(State::Ended)
    }
}

impl Read for Zstd {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoder.can_collect() == 0 {
            self.state = match self.state {
                State::BetweenFrames => self.start_frame()?,
                State::InFrame => self.decode_block()?,
                State::Ended => return Ok(0),
            };
        }
        self.decoder.read(buffer)
    }
}
