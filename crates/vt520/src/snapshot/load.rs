//! Reading a snapshot, as its bytes arrive.

use alloc::boxed::Box;

use super::section::{END, PIXELS, ROWS, STATE, SectionReader};
use super::{Contents, SnapshotError, format_1};
use crate::config::Config;
use crate::grid::{HistoryLoader, ScreenId};
use crate::intake::Intake;
use crate::limits;
use crate::saving::{Reader, field};

#[derive(Clone, Debug)]
pub(crate) struct Loader {
    /// The permissions and limits of whoever restores.
    config: Config,
    sections: SectionReader,
    stage: Stage,
}

#[derive(Clone, Debug)]
enum Stage {
    BeforeState,
    /// The state has been read. Its history and the pixels of its pictures are arriving.
    Filling(Contents, Box<HistoryLoader>),
    Done(Contents),
    Failed(SnapshotError),
}

impl Loader {
    pub fn new(config: &Config) -> Self {
        Self {
            config: config.clone(),
            sections: SectionReader::default(),
            stage: Stage::BeforeState,
        }
    }

    /// Reads `bytes` up to the end of the snapshot, and gives how many of them that was.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<usize, SnapshotError> {
        let (Self { config, sections, stage }, mut rest) = (self, bytes);
        loop {
            let most = match *stage {
                Stage::Failed(error) => return Err(error),
                Stage::Done(_) => break,
                _ if rest.is_empty() => break,
                // The state can hold a string and a picture that have only partly arrived.
                Stage::BeforeState => limits::SNAPSHOT_STATE_BYTES
                    .saturating_add(config.string_limit)
                    .saturating_add(config.picture_quota),
                Stage::Filling(..) => 2 * limits::SNAPSHOT_PIECE_BYTES,
            };
            let outcome = sections.advance(&mut rest, most, |version, kind, body| {
                let mut input = Reader::new(body, version);
                let read = stage.read(kind, &mut input, config).filter(|()| input.is_empty());
                read.ok_or(SnapshotError::Damaged)
            });
            if let Err(error) = outcome {
                *stage = Stage::Failed(error);
            }
        }
        Ok(bytes.len() - rest.len())
    }

    pub fn is_done(&self) -> bool {
        matches!(self.stage, Stage::Done(_))
    }

    /// A copy of what has arrived, without unfinished pictures. It has no history until the end.
    pub fn preview(&self) -> Option<Contents> {
        let (Stage::Filling(contents, _) | Stage::Done(contents)) = &self.stage else {
            return None;
        };
        let mut contents = contents.clone();
        contents
            .emulator
            .page
            .screens_mut()
            .for_each(|(_, screen)| screen.pictures.drop_unfilled());
        Some(contents)
    }

    pub fn finish(self) -> Result<Contents, SnapshotError> {
        match self.stage {
            Stage::Done(contents) => Ok(contents),
            Stage::Failed(error) => Err(error),
            _ => Err(SnapshotError::Truncated),
        }
    }
}

impl Stage {
    fn read(&mut self, kind: u8, input: &mut Reader<'_>, config: &Config) -> Option<()> {
        match (kind, &mut *self) {
            (STATE, Self::BeforeState) => *self = Self::read_state(input, config)?,
            (ROWS, Self::Filling(_, history)) => history.load_rows(input)?,
            (PIXELS, Self::Filling(contents, _)) => {
                let (id, frame, pixels) = (input.read()?, field!(input, 2), input.bytes()?);
                // The pixels of a picture that did not fit the quota are passed over.
                for (_, screen) in contents.emulator.page.screens_mut() {
                    screen.pictures.store.fill(id, frame, pixels)?;
                }
            }
            (END, Self::Filling(..)) => {
                *self = core::mem::replace(self, Self::BeforeState).end()?
            }
            _ => return None,
        }
        Some(())
    }

    fn read_state(input: &mut Reader<'_>, config: &Config) -> Option<Self> {
        let mut emulator =
            if input.has_format::<2>() { input.read()? } else { format_1::read_emulator(input)? };
        let mut intake: Box<Intake> = input.read()?;
        let (anchors_made, oldest, first): (u64, u64, u64) = input.read()?;
        emulator.take_limits_from(config);
        intake.limit_string(config.string_limit);
        let end = emulator.page.screens().get(ScreenId::MAIN)?.top_line();
        if emulator.page.fault(&emulator.setup).is_some() || oldest > first || first > end {
            return None;
        }
        let history =
            HistoryLoader::new(oldest..end, first, config.history, config.keeps_evicted_rows);
        Some(Self::Filling(Contents { emulator, intake, anchors_made }, history.into()))
    }

    fn end(self) -> Option<Self> {
        let Self::Filling(mut contents, history) = self else { return None };
        let emulator = &mut contents.emulator;
        emulator.page.screen_mut(ScreenId::MAIN).history = history.finish()?;
        emulator.page.forget_lost_pictures(&emulator.setup);
        let are_filled =
            emulator.page.screens().iter().all(|(_, screen)| screen.pictures.store.is_filled());
        are_filled.then_some(Self::Done(contents))
    }
}
