//! The child's input. A thread writes it, so that a child that does not read blocks nobody.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Sender};
use std::{io, thread};

use crate::line::Line;

/// Once this much waits for the child, nothing more is accepted.
const WAITING_BYTES: usize = 16 << 20;
/// About what it takes to keep one batch. Counting it bounds a queue of single keys too.
const BATCH_OVERHEAD: usize = 64;

pub(crate) struct Input {
    batches: Sender<Vec<u8>>,
    /// The cost of the batches that have not been written in full.
    waiting: Arc<AtomicUsize>,
}

impl Input {
    /// Starts the thread, which ends when the input is dropped and the line is finished.
    pub fn start(line: Arc<Line>) -> io::Result<Self> {
        let (batches, queue) = mpsc::channel();
        let input = Self { batches, waiting: Arc::default() };
        let waiting = Arc::clone(&input.waiting);
        thread::Builder::new().name("vt520-input".into()).spawn(move || {
            for batch in queue {
                line.write(&batch);
                waiting.fetch_sub(cost(&batch), Ordering::Relaxed);
            }
        })?;
        Ok(input)
    }

    /// Queues all of `batch` or none, so that no sequence or paste is cut. Says if it was queued.
    pub fn push(&self, batch: &[u8]) -> bool {
        if self.waiting.load(Ordering::Relaxed) >= WAITING_BYTES {
            return false;
        }
        self.waiting.fetch_add(cost(batch), Ordering::Relaxed);
        self.batches.send(batch.into()).is_ok()
    }
}

fn cost(batch: &[u8]) -> usize {
    batch.len() + BATCH_OVERHEAD
}
