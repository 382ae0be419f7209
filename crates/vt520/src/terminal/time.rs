//! What happens over time. The terminal has no clock, so a frontend that wants these tells it the
//! time, and one that does not need call none of them.

use core::time::Duration;

use super::Terminal;
use crate::event::{Saver, SmoothScroll};
use crate::order::map_of;

impl Terminal {
    /// Tells the terminal that this much time has passed since the last call. That moves the clock
    /// on the indicator status line, brings the [`saver`](Self::saver) nearer, and plays the
    /// pictures that are animated. Call it before you feed what has come meanwhile.
    ///
    /// ```
    /// use std::time::Duration;
    /// use vt520::{Config, Profile, Terminal};
    ///
    /// let mut term = Terminal::new(Config::new(80, 24).profile(Profile::Dec))?;
    /// term.feed(b"\x1b[15;14,p"); // DECLTOD
    /// term.pass_time(Duration::from_secs(80));
    /// assert!(term.viewport().status_line().unwrap().text().ends_with("3:15 PM"));
    /// assert_eq!(term.time_to_next_change(), Some(Duration::from_secs(40)));
    /// # Ok::<(), vt520::Error>(())
    /// ```
    pub fn pass_time(&mut self, elapsed: Duration) {
        self.emulator.window.pass_time(elapsed);
        if self.emulator.setup.has_pictures() {
            self.emulator.page.animate(elapsed);
        }
    }

    /// How much time can [pass](Self::pass_time) before that changes what is shown. It is `None`
    /// unless the host has set the clock or the screen saver, or an animation runs in the viewport.
    /// So an idle frontend can sleep.
    pub fn time_to_next_change(&self) -> Option<Duration> {
        let of_window = self.emulator.window.time_to_next_change(&self.emulator.setup);
        of_window.into_iter().chain(self.time_to_next_frame()).min()
    }

    fn time_to_next_frame(&self) -> Option<Duration> {
        let running = map_of(self.emulator.page.running_animations());
        let tiles = (!running.is_empty()).then(|| self.viewport().tiles())?;
        tiles.filter_map(|tile| running.get(&tile.picture().id()).copied()).min()
    }

    /// Whether the terminal has been idle for so long that the screen should be blank.
    ///
    /// That happens only once [`Setting::CrtSaverTime`](crate::Setting::CrtSaverTime) has been
    /// given a time. Any key or use of the mouse ends it. The host's output does so only under
    /// [`Mode::HostWakeUp`](crate::Mode::HostWakeUp).
    pub fn saver(&self) -> Option<Saver> {
        self.emulator.window.saver(&self.emulator.setup)
    }

    /// Takes the last scroll that the host wanted drawn smoothly. To see each one, call this at
    /// every stop of [`feed_until_stop`](Self::feed_until_stop).
    pub fn take_smooth_scroll(&mut self) -> Option<SmoothScroll> {
        self.emulator.page.take_smooth_scroll()
    }
}
