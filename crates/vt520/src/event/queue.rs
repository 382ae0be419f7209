//! The queue in which events wait to be polled.

use alloc::collections::VecDeque;
use core::mem;

use super::Event;
use crate::limits;
use crate::saving::saved;

impl Event {
    fn bytes(&self) -> usize {
        match self {
            Self::Title(text)
            | Self::IconName(text)
            | Self::WorkingDirectory(text)
            | Self::CommandFinished { command: text, .. }
            | Self::SetClipboard(_, text) => text.len(),
            Self::Notification { title, body } => title.len() + body.len(),
            Self::Print(data)
            | Self::UnknownString { body: data, .. }
            | Self::Sequence { data, .. } => data.len(),
            _ => 0,
        }
    }
}

/// The events that nobody has polled yet. When there are too many the oldest go.
#[derive(Clone, Debug, Default)]
pub(crate) struct Events {
    queue: VecDeque<Event>,
    bytes: usize,
    dropped: bool,
    /// Changes whenever an event is added or grows.
    raised: usize,
}

impl Events {
    pub fn push(&mut self, event: Event) {
        self.bytes += event.bytes();
        self.queue.push_back(event);
        self.raised = self.raised.wrapping_add(1);
        if self.queue.len() > limits::EVENTS || self.bytes > limits::EVENT_BYTES {
            self.trim();
        }
    }

    /// Adds printer data. It tops up the newest event, so that the cut of the input does not show.
    pub fn print(&mut self, mut data: &[u8]) {
        self.bytes += data.len();
        self.raised = self.raised.wrapping_add(data.len());
        if let Some(Event::Print(job)) = self.queue.back_mut() {
            let (start, rest) =
                data.split_at(data.len().min(limits::PRINT_EVENT_BYTES - job.len()));
            job.extend_from_slice(start);
            data = rest;
        }
        let jobs = data.chunks(limits::PRINT_EVENT_BYTES);
        self.queue.extend(jobs.map(|job| Event::Print(job.into())));
        self.trim();
    }

    pub fn retain(&mut self, keep: impl FnMut(&Event) -> bool) {
        self.queue.retain(keep);
        self.bytes = self.queue.iter().map(Event::bytes).sum();
    }

    pub fn raised(&self) -> usize {
        self.raised
    }

    pub fn pop(&mut self) -> Option<Event> {
        if mem::take(&mut self.dropped) {
            return Some(Event::EventsDropped);
        }
        self.queue.pop_front().inspect(|event| self.bytes -= event.bytes())
    }

    /// The newest event always stays, since the embedder may allow strings above the limit.
    fn trim(&mut self) {
        while self.queue.len() > limits::EVENTS
            || (self.bytes > limits::EVENT_BYTES && self.queue.len() > 1)
        {
            self.bytes -= self.queue.pop_front().map_or(0, |event| event.bytes());
            self.dropped = true;
        }
    }
}

saved! {
    Events { queue, dropped }
    without { bytes: 0, raised: 0 }
    check |events| {
        events.retain(|_| true);
        events.queue.len() <= limits::EVENTS && events.queue.iter().all(Event::is_possible)
    }
}
