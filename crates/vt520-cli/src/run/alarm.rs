//! Sleeping until the program writes something, or the command gets a signal to stop.

use std::sync::mpsc::{self, Receiver, SyncSender};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use std::{fs, io, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

/// How long the command may take to stop after a signal. Then the signal has its usual effect, so
/// that it ends even a command that is stuck printing to a pipe that nobody reads.
const TIME_TO_STOP: Duration = Duration::from_secs(10);

pub struct Alarm {
    bell: SyncSender<()>,
    rings: Receiver<()>,
    /// The first signal. Later ones are ignored, since `timeout` for one sends its signal twice.
    signal: Arc<OnceLock<i32>>,
    is_signal_taken: bool,
}

impl Alarm {
    /// Catches SIGTERM, SIGINT and SIGHUP from now on.
    pub fn set() -> io::Result<Self> {
        let hang_up = (!is_hang_up_ignored()).then_some(SIGHUP);
        let mut signals = Signals::new([SIGTERM, SIGINT].into_iter().chain(hang_up))?;
        let (bell, rings) = mpsc::sync_channel(1);
        let alarm = Self { bell, rings, signal: Arc::default(), is_signal_taken: false };
        let (caught, ring) = (Arc::clone(&alarm.signal), alarm.ringer());
        thread::Builder::new().spawn(move || {
            let Some(signal) = signals.forever().next() else { return };
            caught.get_or_init(|| signal);
            ring();
            thread::sleep(TIME_TO_STOP);
            let _ = emulate_default_handler(signal);
        })?;
        Ok(alarm)
    }

    /// A function that ends the present [`Self::sleep`], or else the next one.
    pub fn ringer(&self) -> impl Fn() + Send + use<> {
        let bell = self.bell.clone();
        // If a ring is waiting already, one is enough.
        move || _ = bell.try_send(())
    }

    /// Sleeps until the alarm rings, for at most `time`.
    pub fn sleep(&self, time: Duration) {
        let _ = self.rings.recv_timeout(time);
    }

    /// The signal that was caught. It is given only once.
    pub fn take_signal(&mut self) -> Option<i32> {
        let signal = self.signal.get().copied().filter(|_| !self.is_signal_taken);
        self.is_signal_taken |= signal.is_some();
        signal
    }

    /// Dies of SIGINT, if that was caught. A shell leaves a loop at Control-C only if the command
    /// in it died of the signal, and not if it exited with the same code.
    pub fn pass_on_interrupt(&self) {
        if self.signal.get() == Some(&SIGINT) {
            let _ = emulate_default_handler(SIGINT);
        }
    }
}

/// Whether the command may have been started by `nohup`, whose choice must stand. Only Linux tells
/// that without `unsafe`, so elsewhere SIGHUP is left as it is.
fn is_hang_up_ignored() -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let ignored = ignored.and_then(|hex| u128::from_str_radix(hex.trim(), 16).ok());
    ignored.is_none_or(|set| set & (1 << (SIGHUP - 1)) != 0)
}
