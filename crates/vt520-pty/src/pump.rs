//! A session that runs on a thread of its own.

use std::io::{self, ErrorKind};
use std::mem;
use std::ops::{Deref, DerefMut};
use std::process::ExitStatus;
use std::sync::Arc;
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use parking_lot::{FairMutex, FairMutexGuard, MappedFairMutexGuard};
use vt520::frontend::Pacer;
use vt520::{Frame, Mode, Stop, Terminal};

use crate::command::Waker;
use crate::{Pumped, Session};

/// Pumps a [`Session`] in the background, and wakes your UI when there is something new.
///
/// It is `Send` and `Sync`, so share it in an `Arc`. No method waits for the child, and the thread
/// gives way after a few milliseconds of work, so they can be called from async code too. Dropping
/// it drops the session.
///
/// ```
/// use std::sync::mpsc;
/// use vt520::{Config, Terminal};
/// use vt520_pty::{Command, Pump, Session};
///
/// let session = Session::spawn(Terminal::new(Config::new(20, 2))?, Command::new("cat"))?;
/// let (wake, woken) = mpsc::channel();
/// let pump = Pump::new(session, move || _ = wake.send(()))?;
/// pump.lock().send_text("hello");
/// while pump.frame().viewport().row(0).unwrap().text() != "hello" {
///     woken.recv()?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Pump {
    shared: Arc<Shared>,
    thread: Thread,
}

/// The lock is fair, or a flood would keep the UI from ever getting it. The state is gone once the
/// pump is.
type Shared = FairMutex<Option<State>>;

#[derive(Debug)]
struct State {
    session: Session,
    pacer: Pacer,
    start: Instant,
    end: Option<Result<ExitStatus, ErrorKind>>,
    /// The UI has been woken for a new frame, or for events, and has yet to look.
    is_frame_announced: bool,
    are_events_announced: bool,
}

/// The terminal of a [`Pump`], which reads no output while you hold this. Dropping it sends the
/// child what you have typed, and its new size.
#[derive(Debug)]
pub struct TerminalGuard<'a> {
    state: MappedFairMutexGuard<'a, State>,
    thread: &'a Thread,
}

impl Pump {
    /// Starts the thread, which calls `wake` for three reasons. A flood of output is thus one call
    /// for each frame that you draw, and none while you draw none.
    ///
    /// | When | Not again until you have called |
    /// | --- | --- |
    /// | The screen may have changed | [`frame`](Self::frame) |
    /// | The child has raised an event | [`lock`](Self::lock) |
    /// | The child has ended | |
    ///
    /// The thread holds no lock meanwhile, so `wake` may use the pump, for instance to poll the
    /// events of a hidden tab. It takes the place of [`on_output`](crate::Command::on_output).
    ///
    /// # Errors
    ///
    /// If there is no thread to be had.
    pub fn new(mut session: Session, wake: impl Fn() + Send + 'static) -> io::Result<Self> {
        let pacer = Pacer::new(session.terminal_mut(), Duration::ZERO);
        let state = State {
            session,
            pacer,
            start: Instant::now(),
            end: None,
            is_frame_announced: false,
            are_events_announced: false,
        };
        let shared = Arc::new(FairMutex::new(Some(state)));
        let own = Arc::clone(&shared);
        let thread = thread::Builder::new().name("vt520-pump".into());
        let thread = thread.spawn(move || run(&own, wake))?.thread().clone();
        Ok(Self { shared, thread })
    }

    /// The terminal, to type on, resize, select in or poll for events. Hold it only briefly, and
    /// call no other method of the pump meanwhile. It may be in the middle of a frame, so draw from
    /// [`frame`](Self::frame).
    pub fn lock(&self) -> TerminalGuard<'_> {
        let mut state = self.state();
        let State { session, pacer, start, are_events_announced, .. } = &mut *state;
        *are_events_announced = false;
        pacer.pass_time(session.terminal_mut(), start.elapsed());
        TerminalGuard { state, thread: &self.thread }
    }

    /// A copy of the newest whole frame. [`Frame::damage_since`] says what to draw again.
    pub fn frame(&self) -> Frame {
        let State { session, pacer, start, is_frame_announced, .. } = &mut *self.state();
        *is_frame_announced = false;
        pacer.follow(session.terminal_mut(), start.elapsed());
        pacer.take_frame().0.clone()
    }

    /// How the child ended, once the terminal has had all its output. The terminal can still be
    /// used afterwards.
    ///
    /// # Errors
    ///
    /// If [pumping](Session::pump) has failed, which ends it.
    pub fn exit_status(&self) -> io::Result<Option<ExitStatus>> {
        Ok(self.state().end.transpose()?)
    }

    /// Stops pumping and gives the session back, for instance to [close](Session::close) it.
    pub fn into_session(self) -> Session {
        self.shared.lock().take().expect(HAS_STATE).session
    }

    fn state(&self) -> MappedFairMutexGuard<'_, State> {
        FairMutexGuard::map(self.shared.lock(), |state| state.as_mut().expect(HAS_STATE))
    }
}

const HAS_STATE: &str = "only the end of the pump takes its state";

impl Drop for Pump {
    fn drop(&mut self) {
        *self.shared.lock() = None;
        self.thread.unpark();
    }
}

fn run(shared: &Shared, wake: impl Fn()) {
    let thread = thread::current();
    if let Some(state) = &*shared.lock() {
        state.session.set_waker(Waker::new(move || thread.unpark()));
    }
    loop {
        let Some((wakes_ui, sleep)) = shared.lock().as_mut().map(State::turn) else { return };
        if wakes_ui {
            wake();
        }
        match sleep {
            Some(time) => thread::park_timeout(time),
            None => thread::park(),
        }
    }
}

impl State {
    /// Feeds up to one stop. It says whether to wake the UI, and how long the thread may sleep.
    fn turn(&mut self) -> (bool, Option<Duration>) {
        let now = self.start.elapsed();
        self.pacer.pass_time(self.session.terminal_mut(), now);
        let pumped = match self.end {
            None => self.session.pump_until_stop(Duration::ZERO),
            Some(_) => Ok(Pumped::Idle),
        };
        let terminal = self.session.terminal_mut();
        let (has_events, is_frame_new, sleep) = match pumped {
            Ok(Pumped::Idle) => {
                let sleep = self.pacer.tick(terminal, now);
                (false, !self.pacer.take_frame().1.is_empty(), sleep)
            }
            Ok(Pumped::Ended(status)) => return self.finish(Ok(status)),
            Err(error) => return self.finish(Err(error.kind())),
            Ok(pumped) => {
                self.pacer.follow(terminal, now);
                (matches!(pumped, Pumped::Stopped(_, Stop::Event)), true, Some(Duration::ZERO))
            }
        };
        let for_events = has_events && !mem::replace(&mut self.are_events_announced, true);
        let for_frame = is_frame_new && !mem::replace(&mut self.is_frame_announced, true);
        (for_events || for_frame, sleep)
    }

    /// The turn in which pumping ends.
    fn finish(&mut self, end: Result<ExitStatus, ErrorKind>) -> (bool, Option<Duration>) {
        self.end = Some(end);
        // A program that has ended will never finish its frame.
        self.session.terminal_mut().set_mode(Mode::SynchronizedOutput, false);
        (true, Some(Duration::ZERO))
    }
}

impl TerminalGuard<'_> {
    /// The session, to [signal](Session::signal) the child or [send](Session::send) it bytes.
    pub fn session(&mut self) -> &mut Session {
        &mut self.state.session
    }
}

impl Deref for TerminalGuard<'_> {
    type Target = Terminal;

    fn deref(&self) -> &Terminal {
        self.state.session.terminal()
    }
}

impl DerefMut for TerminalGuard<'_> {
    fn deref_mut(&mut self) -> &mut Terminal {
        self.state.session.terminal_mut()
    }
}

impl Drop for TerminalGuard<'_> {
    fn drop(&mut self) {
        // The thread's next turn meets any error again, and reports it.
        let _ = self.state.session.flush();
        self.thread.unpark();
    }
}
