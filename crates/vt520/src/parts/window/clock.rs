//! What depends on time: the time of day, and the screen saver.
//!
//! The terminal has no clock of its own. It only adds up the time that the embedder says has
//! passed.

use core::time::Duration;

use super::Window;
use crate::event::Saver;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::saving::saved;
use crate::setting::Setting;

const MINUTES_A_DAY: u64 = 24 * 60;

#[derive(Clone, Debug, Default)]
pub(crate) struct Clock {
    /// The time since DECLTOD.
    since_loaded: Duration,
    /// The time since the user or the host last did anything.
    idle: Duration,
}

fn minutes(count: u64) -> Duration {
    Duration::from_secs(60 * count)
}

impl Window {
    /// The user has done something, or the host has asked for the screen.
    pub fn wake(&mut self) {
        self.clock.idle = Duration::ZERO;
    }

    /// DECLTOD has set the time.
    pub fn start_clock(&mut self) {
        self.clock.since_loaded = Duration::ZERO;
    }

    pub fn pass_time(&mut self, elapsed: Duration) {
        self.clock.since_loaded = self.clock.since_loaded.saturating_add(elapsed);
        self.clock.idle = self.clock.idle.saturating_add(elapsed);
    }

    /// The hour and the minute, once DECLTOD has set the clock.
    pub fn time_of_day(&self, setup: &Setup) -> Option<(u8, u8)> {
        let &[hour, minute] = setup.settings().changed_entry(Setting::TimeOfDay, 0)? else {
            return None;
        };
        let loaded = u64::from(hour * 60 + minute);
        let now = (loaded + self.clock.since_loaded.as_secs() / 60) % MINUTES_A_DAY;
        Some(((now / 60) as u8, (now % 60) as u8))
    }

    /// The savers that are switched on, in order, each with the idle time at which it starts.
    ///
    /// A desktop has a screen saver of its own, so ours waits until it is given a time by DECCRTST.
    fn savers(&self, setup: &Setup) -> impl Iterator<Item = (Saver, Duration)> {
        let time = |setting: Setting| {
            Some(minutes(setup.settings().value(setting).into())).filter(|time| !time.is_zero())
        };
        let is_on = setup.is(Mode::CrtSaver) && setup.settings().is_changed(Setting::CrtSaverTime);
        let screen = time(Setting::CrtSaverTime).filter(|_| is_on);
        let energy = screen.zip(time(Setting::EnergySaverTime)).map(|(first, more)| first + more);
        [Some(Saver::Screen).zip(screen), Some(Saver::Energy).zip(energy)].into_iter().flatten()
    }

    pub fn saver(&self, setup: &Setup) -> Option<Saver> {
        self.savers(setup)
            .filter(|&(_, start)| self.clock.idle >= start)
            .last()
            .map(|(saver, _)| saver)
    }

    /// How long it is until the clock on the status line moves on, or a saver starts.
    pub fn time_to_next_change(&self, setup: &Setup) -> Option<Duration> {
        let Clock { since_loaded, idle } = self.clock;
        let shows_clock = setup.has_indicator_line() && self.time_of_day(setup).is_some();
        let into_minute = Duration::new(since_loaded.as_secs() % 60, since_loaded.subsec_nanos());
        let savers =
            self.savers(setup).filter(|&(_, start)| start > idle).map(|(_, start)| start - idle);
        savers.chain(shows_clock.then(|| minutes(1) - into_minute)).min()
    }

    /// The host has sent something. That keeps the screen awake, but wakes it only under DECHWUM.
    #[inline]
    pub fn note_host_activity(&mut self, setup: &Setup) {
        if !self.clock.idle.is_zero() && (setup.is(Mode::HostWakeUp) || self.saver(setup).is_none())
        {
            self.wake();
        }
    }
}

saved!(Clock { since_loaded, idle });
