//! Making and configuring a terminal. Each option comes as its name and then its values, in the
//! order that `js/options.js` gives them.

use alloc::string::String;
use alloc::vec::Vec;

use vt520::{
    Checksum, ColorSlot, Config, CursorShape, Encoding, HistoryLimit, Palette, Permission,
    PixelSize, Rgb, StatusLine, Terminal,
};

use crate::names::{self, Named};
use crate::state::{take_mode, take_setting};
use crate::{Answer, take};

/// The options that can change while a terminal runs. All are read before any is applied, so a
/// refusal changes nothing.
#[derive(Default)]
struct Preferences {
    permissions: Vec<(Permission, bool)>,
    history: Option<HistoryLimit>,
    palette: Option<Palette>,
    cursor: Option<(CursorShape, bool)>,
    bold_is_bright: Option<bool>,
    word_separators: Option<String>,
    window: Window,
}

#[derive(Default)]
struct Window {
    cell: Option<PixelSize>,
    display: Option<PixelSize>,
}

impl Preferences {
    /// Takes preferences until the arguments end, or one is `undefined`.
    fn take() -> Answer<Self> {
        let mut preferences = Self::default();
        while let Some(name) = take::optional(take::text) {
            preferences.take_one(&name)?;
        }
        Ok(preferences)
    }

    fn take_one(&mut self, name: &str) -> Answer {
        match name {
            "permissions" => {
                let name = take::text();
                let permission = name.parse().map_err(|_| names::unknown("permission", &name))?;
                self.permissions.push((permission, take::flag()));
            }
            "history" => {
                let lines = HistoryLimit::lines(take::count());
                self.history = Some(take::optional(take::count).map_or(lines, |n| lines.bytes(n)));
            }
            "palette" => self.palette = Some(take_palette()?),
            "cursor" => self.cursor = Some((CursorShape::take()?, take::flag())),
            "boldIsBright" => self.bold_is_bright = Some(take::flag()),
            "wordSeparators" => self.word_separators = Some(take::text()),
            "cellSize" => self.window.cell = Some(take::pixel_size()),
            "displaySize" => self.window.display = Some(take::pixel_size()),
            _ => return Err(names::unknown("option", name)),
        }
        Ok(())
    }

    fn add_to(self, mut config: Config) -> (Config, Window) {
        for (permission, allowed) in self.permissions {
            config = if allowed { config.allow(permission) } else { config.deny(permission) };
        }
        if let Some(limit) = self.history {
            config = config.history(limit);
        }
        if let Some(palette) = self.palette {
            config = config.palette(palette);
        }
        if let Some((shape, blinks)) = self.cursor {
            config = config.cursor(shape, blinks);
        }
        if let Some(on) = self.bold_is_bright {
            config = config.bold_is_bright(on);
        }
        if let Some(separators) = self.word_separators {
            config = config.word_separators(&separators);
        }
        (config, self.window)
    }

    fn apply(self, term: &mut Terminal) {
        for (permission, allowed) in self.permissions {
            term.set_permission(permission, allowed);
        }
        if let Some(limit) = self.history {
            term.set_history_limit(limit);
        }
        if let Some(palette) = self.palette {
            term.set_palette(palette);
        }
        if let Some((shape, blinks)) = self.cursor {
            term.set_default_cursor(shape, blinks);
        }
        if let Some(on) = self.bold_is_bright {
            term.set_bold_is_bright(on);
        }
        if let Some(separators) = self.word_separators {
            term.set_word_separators(&separators);
        }
        self.window.apply(term);
    }
}

impl Window {
    fn apply(self, term: &mut Terminal) {
        let mut window = term.window();
        window.cell = self.cell.unwrap_or(window.cell);
        window.display = self.display.unwrap_or(window.display);
        term.set_window(window);
    }
}

fn take_palette() -> Answer<Palette> {
    let take_color = || Rgb::from_hex(take::number() as u32);
    let mut palette = Palette::default();
    for index in 0..take::count() {
        palette.set(ColorSlot::Indexed(index as u8), take_color());
    }
    for _ in 0..take::count() {
        palette.set(ColorSlot::take()?, take_color());
    }
    Ok(palette)
}

#[inline(never)]
fn take_config() -> Answer<(Config, Window)> {
    let config = Config::new(take::count(), take::count());
    let (mut config, window) = Preferences::take()?.add_to(config);
    while let Some(name) = take::optional(take::text) {
        config = match name.as_str() {
            "profile" => config.profile(take::text().parse()?),
            "encoding" => config.encoding(Encoding::take()?),
            "checksum" => config.checksum(Checksum::take()?),
            "statusLine" => config.status_line(StatusLine::take()?),
            "pictureQuota" => config.pictures(take::count()),
            "stringLimit" => config.string_limit(take::count()),
            "answerback" => config.answerback(&take::bytes()),
            "product" => config.version(&take::text(), &take::text()),
            "ambiguousIsWide" => config.ambiguous_is_wide(take::flag()),
            "clearSavesScreen" => config.clear_saves_screen(take::flag()),
            "copyTabs" => config.copy_tabs(take::flag()),
            "followRedraws" => config.follow_redraws(take::flag()),
            "iterm2Pictures" => config.iterm2_pictures(take::flag()),
            "kittyNotifications" => config.kitty_notifications(take::flag()),
            "reportFocusAtOnce" => config.report_focus_at_once(take::flag()),
            "modes" => config.mode(take_mode()?, take::flag()),
            "lockedModes" => config.lock_mode(take_mode()?, take::flag()),
            "settings" => config.setting(take_setting()?, &take::list(|| take::number() as u16)),
            _ => return Err(names::unknown("option", &name)),
        };
    }
    Ok((config, window))
}

pub fn create() -> Answer<Terminal> {
    let (config, window) = take_config()?;
    let mut term = Terminal::new(config)?;
    window.apply(&mut term);
    Ok(term)
}

pub fn restore() -> Answer<Terminal> {
    let snapshot = take::bytes();
    let (config, window) = take_config()?;
    let mut term = Terminal::restore(&snapshot, &config)?;
    window.apply(&mut term);
    Ok(term)
}

pub fn configure(term: &mut Terminal) -> Answer {
    Preferences::take()?.apply(term);
    Ok(())
}
