//! The state of the printer port.

use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Printer {
    /// The host's bytes go to the printer, not to the screen.
    pub controller: bool,
    /// Each line is printed as the cursor leaves it.
    pub autoprint: bool,
    /// What the printer sends goes to the host.
    pub talks_to_host: bool,
}

saved!(Printer { controller, autoprint, talks_to_host });
