//! Events in a snapshot.

use alloc::vec::Vec;

use super::{
    Clipboard, ClipboardRequest, Event, PointerShape, Progress, SmoothScroll, StringKind,
    WindowRequest, WindowState,
};
use crate::limits;
use crate::saving::{Reader, Saved, is_command, is_host_text, saved, write_bytes};

saved! { Event:
    0 => Bell,
    1 => Title(text),
    2 => IconName(text),
    3 => Resized(size),
    4 => StatusLine(is_shown),
    5 => Window(request),
    6 => PaletteChanged,
    7 => SetClipboard(clipboard, text),
    8 => ReadClipboard(request),
    9 => WorkingDirectory(url),
    10 => Notification { title, body },
    11 => Progress(progress),
    12 => Sound { volume, duration, note },
    13 => Leds(lights),
    14 => Print(data),
    15 => UnknownString { kind, body, cursor },
    16 => RepliesDropped,
    17 => EventsDropped,
    18 => MarginBell,
    19 => KeyClick,
    20 => SessionEnabled,
    21 => PointerShape(shape),
    22 => CommandFinished { command, exit_status },
    23 since 2 => Sequence { name, parameters, data },
}

saved! { WindowRequest:
    0 => Iconify(on),
    1 => Move(x, y),
    2 => Raise,
    3 => Lower,
    4 => Refresh,
    5 => Maximize { horizontally, vertically },
    6 => Fullscreen(on),
}

saved!(StringKind: 0 => Osc, 1 => Dcs, 2 => Apc);
saved!(Clipboard: 0 => Standard, 1 => Primary);

saved! { Progress:
    0 => None, 1 => Running(done), 2 => Failed(done), 3 => Indeterminate, 4 => Paused(done),
}

saved! {
    WindowState { cell, display, position, iconified, fullscreen }
    check |window| window.cell.area() > 0
}

saved! {
    SmoothScroll { rows, cols, is_up, lines_per_second }
    check |scroll| {
        scroll.rows.end <= limits::SIZE.rows
            && scroll.cols.end <= limits::SIZE.cols
            && scroll.lines_per_second > 0
    }
}

impl Saved for PointerShape {
    fn save(&self, out: &mut Vec<u8>) {
        write_bytes(self.name().as_bytes(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Self::named(input.bytes()?)
    }
}

impl Saved for ClipboardRequest {
    fn save(&self, out: &mut Vec<u8>) {
        let &Self { clipboard, name, ends_with_bell, ticket } = self;
        write_bytes(name.as_bytes(), out);
        (clipboard, ends_with_bell, ticket).save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let given = input.bytes()?;
        let name = ["c", "s", "p", "s0"].into_iter().find(|name| name.as_bytes() == given)?;
        let (clipboard, ends_with_bell, ticket) = input.read()?;
        Some(Self { clipboard, name, ends_with_bell, ticket })
    }
}

impl Event {
    /// Whether a host could have raised it, so that it is all that its documentation promises.
    pub(super) fn is_possible(&self) -> bool {
        let is_text = |text: &str| is_host_text(text, limits::LINK_BYTES);
        match self {
            Self::Title(text) | Self::IconName(text) | Self::WorkingDirectory(text) => {
                is_text(text)
            }
            Self::CommandFinished { command, .. } => is_command(command),
            Self::Notification { title, body } => is_text(title) && is_text(body),
            Self::Progress(
                Progress::Running(done)
                | Progress::Failed(Some(done))
                | Progress::Paused(Some(done)),
            ) => *done <= 100,
            Self::Sound { volume, note, .. } => *volume <= 7 && *note <= 25,
            Self::Sequence { parameters, .. } => {
                parameters.iter().all(|group| !group.is_empty())
                    && parameters.iter().map(Vec::len).sum::<usize>() <= limits::PARAMETERS
            }
            Self::Print(data) => data.len() <= limits::PRINT_EVENT_BYTES,
            _ => true,
        }
    }
}
