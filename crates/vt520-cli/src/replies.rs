//! The newest of what the terminal sent to the host, for the JSON output.

use std::collections::VecDeque;

const KEPT_BYTES: usize = 1 << 20;

/// Only whole batches are forgotten, so what is left never starts in the middle of a reply.
#[derive(Debug, Default)]
pub struct Replies {
    bytes: VecDeque<u8>,
    batch_lengths: VecDeque<usize>,
}

impl Replies {
    pub fn push(&mut self, batch: &[u8]) {
        if batch.is_empty() {
            return;
        }
        while self.bytes.len() + batch.len() > KEPT_BYTES
            && let Some(oldest) = self.batch_lengths.pop_front()
        {
            self.bytes.drain(..oldest);
        }
        self.bytes.extend(batch);
        self.batch_lengths.push_back(batch.len());
    }

    /// Each byte as the character of that code.
    pub fn to_text(&self) -> String {
        self.bytes.iter().copied().map(char::from).collect()
    }
}
