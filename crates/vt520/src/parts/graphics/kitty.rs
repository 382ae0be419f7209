//! The commands of kitty's graphics protocol, their replies, and where they leave the cursor.

use alloc::boxed::Box;

use super::request::Purpose;
use super::{Easel, largest_picture};
use crate::geometry::Point;
use crate::parts::host::Host;
use crate::picture::kitty::{Action, Command, Failure, Upload};
use crate::picture::{Name, PictureId, Placement, Site};
use crate::text::{Written, joined, split};

impl Easel<'_> {
    /// What follows the `G` of an APC string: keys, and after a semicolon the data.
    #[inline(never)]
    pub fn picture_command(&mut self, body: &[u8]) {
        let (keys, payload) = split(body, b';');
        self.page.forget_lost_pictures(self.setup);
        self.perform_picture_command(Command::parse(keys), payload);
        self.graphics.work = self.graphics.work.wrapping_add(self.page.placements_cost());
    }

    fn perform_picture_command(&mut self, mut command: Command, payload: &[u8]) {
        let upload = self.graphics.arriving.upload.take();
        let cursor = self.page.at();
        match (command.action, command.failure) {
            (Action::Put | Action::Delete | Action::Animate | Action::Compose, Some(failure)) => {
                answer(self.host, &command, Err(failure))
            }
            (Action::Delete, None) => {
                let screen = self.page.active_mut();
                screen.pictures.delete(&command, screen.top_line(), cursor);
            }
            (Action::Put | Action::Animate | Action::Compose, None) => {
                let outcome = self.find(&mut command).and_then(|picture| match command.action {
                    Action::Animate => self.control_animation(picture, &command),
                    Action::Compose => self.compose(picture, &command),
                    _ => self.put_picture(picture, &command),
                });
                // kitty does not confirm a control, so programs do not read that reply.
                if command.action != Action::Animate || outcome.is_err() {
                    answer(self.host, &command, outcome);
                }
                self.graphics.arriving.upload = upload;
            }
            _ => {
                let mut upload = (upload.filter(|upload| upload.goes_on_with(&command, payload)))
                    .unwrap_or_else(|| Box::new(Upload::new(command, largest_picture(self.setup))));
                upload.push(&command, payload);
                if command.has_more {
                    self.graphics.arriving.upload = Some(upload);
                } else if let Some(request) = upload.request() {
                    self.ask(request, Purpose::Kitty(*upload));
                } else {
                    if upload.source().is_some() {
                        upload.take_file(None);
                    }
                    self.end_upload(*upload);
                }
            }
        }
    }

    /// The picture that a command names. If that has only a number, it is given the id.
    fn find(&self, command: &mut Command) -> Result<PictureId, Failure> {
        let pictures = &self.page.screens().active.pictures;
        let stored = pictures.named_by(command).ok_or(Failure::NoPicture)?;
        command.id = stored.name.map_or(0, |name| name.id);
        Ok(stored.id)
    }

    pub(super) fn end_upload(&mut self, upload: Upload) {
        let mut command = upload.command;
        let outcome = if command.action == Action::Frame && command.failure.is_none() {
            self.find(&mut command).and_then(|picture| {
                let patch = upload.finish(|pixels| self.spend_on_pixels(pixels))?;
                self.take_frame(picture, patch, &mut command)
            })
        } else {
            self.take_picture(upload, &mut command)
        };
        answer(self.host, &command, outcome);
    }

    /// Stores the picture, and shows it if `command` says so. A command that has only a number is
    /// given the picture's new id.
    fn take_picture(&mut self, upload: Upload, command: &mut Command) -> Result<(), Failure> {
        let pictures = &mut self.page.active_mut().pictures;
        let transmits = matches!(command.action, Action::Transmit | Action::TransmitAndPut);
        // As in kitty, the picture that had the id goes even if the new one turns out to be broken.
        if let Some(old) = pictures.store.with_host_id(command.id)
            && transmits
            && command.failure.is_none()
        {
            pictures.remove(old.id);
        }
        if command.action == Action::Query {
            command.placement = 0;
        }
        let bitmap = upload.finish(|pixels| self.spend_on_pixels(pixels))?;
        let is_named = command.id != 0 || command.number != 0;
        if command.action == Action::Query || (command.action == Action::Transmit && !is_named) {
            return Ok(());
        }
        let pictures = &self.page.screens().active.pictures;
        let id = if command.number == 0 { command.id } else { pictures.store.free_host_id() };
        let name = is_named.then_some(Name { id, number: command.number });
        let picture = self.store_picture(bitmap, (0, None), name).ok_or(Failure::NoRoom)?;
        command.id = id;
        match command.action {
            Action::TransmitAndPut => self.put_picture(picture, command),
            _ => Ok(()),
        }
    }

    fn put_picture(&mut self, picture: PictureId, command: &Command) -> Result<(), Failure> {
        let (at, screen) = (self.page.at(), self.page.active_mut());
        let point = Point { line: screen.top_line() + at.row as u64, col: at.col };
        screen.pictures.hold(picture);
        let cell = self.window.state().cell;
        let outcome =
            screen.pictures.placement_for(picture, command, (point, cell)).map(|mut new| {
                let moves_cursor = matches!(new.site, Site::Text(_)) && !command.keeps_cursor;
                if !moves_cursor || self.pass_placement(&mut new) {
                    self.page.active_mut().pictures.place(new);
                } else {
                    // It has scrolled away at once, but still replaces its namesake.
                    self.page.active_mut().pictures.unplace(|old| old.serial == new.serial);
                }
            });
        self.page.active_mut().pictures.release(picture);
        outcome
    }

    /// Moves the cursor to the right of a new placement's last row, or to the next line if there is
    /// no room. If that scrolls the text, the placement moves too. Says whether any of it is left.
    fn pass_placement(&mut self, placement: &mut Placement) -> bool {
        let (at, layout) = (self.page.at(), &placement.layout);
        let wraps = at.col + layout.cols >= self.page.screens().size.cols;
        let down = layout.rows.len().saturating_sub(1) + usize::from(wraps);
        let col = if wraps { 0 } else { at.col + layout.cols };
        let mut scrolled = self.page.rows_past_margin(down);
        if scrolled > 0 && !self.spend_on_pictures(self.page.scrolling_cost(scrolled)) {
            scrolled = 0;
        }
        self.page.scroll_for_picture(scrolled, self.setup);
        self.page.cursor_down(down);
        self.page.place(self.page.at().row, col);

        // Rows that scroll into the history keep their line numbers.
        let screen = &self.page.screens().active;
        if scrolled == 0 || self.page.feeds_history() || at.row < self.page.margins().top {
            placement.move_within(screen.lines().start..u64::MAX, 0)
        } else {
            let top = screen.top_line() + self.page.margins().top as u64;
            placement.move_within(top..u64::MAX, -(scrolled as i64))
        }
    }
}

/// Replies if the command has an id or a number, and is not too quiet.
fn answer(host: &mut Host, command: &Command, outcome: Result<(), Failure>) {
    let is_wanted = command.quiet <= u32::from(outcome.is_err());
    if is_wanted && (command.id != 0 || command.number != 0) {
        let frame = if command.action == Action::Frame { command.rows } else { 0 };
        let keys =
            [('i', command.id), ('I', command.number), ('p', command.placement), ('r', frame)];
        let given = keys.into_iter().filter(|&(_, value)| value != 0);
        let pairs = given.map(|(key, value)| Written(move |f| write!(f, "{key}={value}")));
        let text = outcome.map_or_else(Failure::text, |()| "OK");
        host.apc(format_args!("G{};{text}", joined(pairs, ",")));
    }
}
