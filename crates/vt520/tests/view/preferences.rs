//! What the embedder chooses, at the start and while the terminal runs.

use vt520::{
    ColorSlot, Config, CursorShape, Error, Event, Extent, Key, KeyEvent, Modifiers, Permission,
    Profile, SelectionKind, Setting, StatusLine, Terminal,
};

use crate::{at, cursor, fed, fed_with, history, screen};

fn reply(term: &mut Terminal, query: &str) -> String {
    term.feed(query.as_bytes());
    String::from_utf8(term.take_replies()).unwrap()
}

fn cursor_look(term: &Terminal) -> (CursorShape, bool) {
    term.viewport().cursor().map(|cursor| (cursor.shape, cursor.blinks)).unwrap()
}

#[test]
fn the_typed_settings_are_those_of_the_manual() {
    let config = Config::new(9, 2).cursor(CursorShape::Bar, false).baud_rate(19200);
    let mut term = fed_with(config.status_line(StatusLine::HostWritable), "");
    assert_eq!(reply(&mut term, "\x1bP$q q\x1b\\"), "\x1bP1$r6 q\x1b\\");
    assert_eq!(reply(&mut term, "\x1bP$q$~\x1b\\"), "\x1bP1$r2$~\x1b\\");
    assert_eq!(reply(&mut term, "\x1b[x"), "\x1b[2;1;1;120;120;1;0x");
    let plain = fed_with(Config::new(9, 2).profile(Profile::Dec).status_line(StatusLine::None), "");
    assert!(plain.viewport().status_line().is_none());
    let error = Terminal::new(Config::new(9, 2).baud_rate(1234)).unwrap_err();
    assert_eq!(error, Error::Setting(Setting::CommunicationSpeed));
}

#[test]
fn a_new_default_cursor_shows_at_once_unless_a_program_has_its_own() {
    let mut term = fed(9, 2, "");
    term.set_default_cursor(CursorShape::Underline, false);
    assert_eq!(cursor_look(&term), (CursorShape::Underline, false));
    term.feed(b"\x1b[2 q");
    term.set_default_cursor(CursorShape::Bar, true);
    assert_eq!(cursor_look(&term), (CursorShape::Block, false));
    for back in ["\x1b[0 q", "\x1b[2 q\x1bc"] {
        term.feed(back.as_bytes());
        assert_eq!(cursor_look(&term), (CursorShape::Bar, true));
    }
}

#[test]
fn bold_becomes_bright_when_asked_and_that_is_damage() {
    let color =
        |term: &Terminal| term.viewport().row(0).unwrap().cell(0).unwrap().colors().foreground;
    let mut term = fed(9, 1, "\x1b[1;31mx");
    let [red, bright] = [1, 9].map(|index| term.palette().get(ColorSlot::Indexed(index)));
    assert_eq!(color(&term), red);
    term.take_damage();
    term.set_bold_is_bright(true);
    assert_eq!((color(&term), term.take_damage().is_full()), (bright, true));
    let dec =
        fed_with(Config::new(9, 1).profile(Profile::Dec).bold_is_bright(false), "\x1b[1;31mx");
    assert_eq!(color(&dec), dec.palette().get(ColorSlot::Indexed(1)));
}

#[test]
fn a_permission_can_be_granted_and_outlasts_a_reset() {
    let mut term = fed(9, 1, "\x1b]2;t\x07");
    assert_eq!(
        (term.allows(Permission::TitleReport), reply(&mut term, "\x1b[21t")),
        (false, "".into())
    );
    term.set_permission(Permission::TitleReport, true);
    assert_eq!(reply(&mut term, "\x1bc\x1b[21t"), "\x1b]lt\x1b\\");
    term.set_permission(Permission::TitleReport, false);
    assert_eq!(reply(&mut term, "\x1b[21t"), "");
}

#[test]
fn withdrawing_a_permission_ends_what_was_begun_with_it() {
    let config = Permission::all().fold(Config::new(9, 1), Config::allow);
    let begun =
        "\x1b]52;c;?\x07\x1b]52;c;eA==\x07\x1b[5t\x1bP1v41\x1b\\\x1bP1;1|17/42\x1b\\\x1b[5ip";
    let mut term = fed_with(config, begun);
    let Some(Event::ReadClipboard(request)) = term.poll_event() else { panic!("no request") };
    Permission::all().for_each(|permission| term.set_permission(permission, false));
    term.answer_clipboard(request, "secret");
    term.send_key(&KeyEvent::new(Key::F(6), Modifiers::SHIFT));
    assert_eq!(reply(&mut term, "\x05x"), "\x1b[17;2~");
    assert_eq!((term.poll_event(), screen(&term)), (None, vec!["x".into()]));
}

#[test]
fn xtversion_names_the_embedder() {
    let mut term = fed_with(Config::new(9, 1).version("my term", "1.2"), "");
    assert_eq!(reply(&mut term, "\x1b[>q"), "\x1bP>|my term(1.2)\x1b\\");
    for name in ["a\x1b", "é", &"x".repeat(126)] {
        assert_eq!(
            Terminal::new(Config::new(9, 1).version(name, "1")).unwrap_err(),
            Error::Version
        );
    }
}

#[test]
fn ambiguous_characters_are_wide_when_asked() {
    let columns = |config: Config, input: &str| cursor(&fed_with(config, input)).1;
    let wide = || Config::new(40, 1).ambiguous_is_wide(true);
    // Unicode annex 11: these are Ambiguous, and those below are Neutral, Narrow, Wide or marks.
    for text in ["§", "→", "α", "ж", "─", "①", "é"] {
        assert_eq!((columns(Config::new(40, 1), text), columns(wide(), text)), (1, 2), "{text}");
        assert_eq!(columns(wide().fast_lanes(false), &text.repeat(3)), 6);
        assert_eq!(columns(wide(), &format!("{text}\x1b[2b")), 6);
    }
    assert_eq!(columns(wide(), "aäא漢e\u{301}"), 6);
    assert_eq!(columns(wide(), "\x1b(0qq\x1b[2b"), 4);
}

#[test]
fn an_export_keeps_wide_and_narrow_lines_apart() {
    let config = Config::new(6, 2).ambiguous_is_wide(true);
    let term = fed_with(config.clone(), "─\x1b(0qq\x1b(Bαβ");
    let mut copy = fed_with(config, "");
    copy.feed(&term.export_ansi(Extent::Screen));
    assert_eq!(copy.frame(), term.clone().frame());
}

#[test]
fn clearing_saves_the_screen_when_asked() {
    let saving = |input: &str| fed_with(Config::new(9, 4).clear_saves_screen(true), input);
    for clear in ["\x1b[2J\x1b[H", "\x1b[H\x1b[2J", "\x1b[H\x1b[J"] {
        let term = saving(&format!("a\r\n\r\nb{clear}c{clear}{clear}"));
        assert_eq!(
            (history(&term).join("|"), screen(&term).concat()),
            ("a||b|c".into(), "".into())
        );
        assert!(history(&fed(9, 4, &format!("a{clear}"))).is_empty());
    }
    assert_eq!(cursor(&saving("a\r\nb\x1b[2J")), (1, 1));
    let prompt_again = "\x1b]133;A\x07$ \r\x1b[J$ ";
    for other in ["\x1b[?1049ha\x1b[2J", "a\x1b[1J", "a\r\nb\r\x1b[J", "a\x1b[?2J", prompt_again] {
        assert!(history(&saving(other)).is_empty(), "{other:?}");
    }
}

#[test]
fn a_tab_is_copied_as_a_tab_when_asked() {
    let copied = |config: Config, input: &str| {
        let mut term = fed_with(config, input);
        assert!(term.line(0).unwrap().runs().all(|run| run.style() == Default::default()));
        term.select(SelectionKind::Line, at(0, 0));
        term.selected_text().unwrap()
    };
    let tabs = || Config::new(30, 2).copy_tabs(true);
    assert_eq!(copied(Config::new(30, 2), "a\tb"), "a       b");
    assert_eq!(copied(tabs(), "\ta\t\tb\t"), "\ta\t\tb");
    assert_eq!(copied(tabs(), "1234567\tb\r\n\n\n"), "1234567\tb");
    // A tab that passes over text is only a movement, and text in its gap undoes it.
    assert_eq!(copied(tabs(), "a b\r\tc"), "a b     c");
    assert_eq!(copied(tabs(), "a\tb\x1b[4Gx"), "a  x    b");
    assert_eq!(copied(tabs(), "a\tb\x1b[1K\x1b[9Gc"), "        c");
    let term = fed_with(tabs(), "a\tb");
    assert_eq!([0, 3].map(|col| term.text_in(at(0, col)..at(0, 9))), ["a\tb", "     b"]);
    assert_eq!(screen(&term)[0], "a       b");
}
