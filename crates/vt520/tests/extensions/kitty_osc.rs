//! OSC 21 and 22, by kitty's documents on colours and on pointer shapes.

use vt520::{ColorSlot, Config, Event, Profile, Rgb, Terminal};

fn terminal() -> Terminal {
    Terminal::new(Config::new(9, 2)).unwrap()
}

/// Sends an OSC, and gives the body of the reply.
fn osc(term: &mut Terminal, body: &str) -> String {
    term.feed(format!("\x1b]{body}\x07").as_bytes());
    let reply = String::from_utf8(term.take_replies()).unwrap();
    reply.trim_start_matches("\x1b]").trim_end_matches('\x07').into()
}

#[test]
fn a_colour_query_is_answered_and_is_no_title() {
    let mut term = terminal();
    let reply = osc(&mut term, "21;foreground=?;cursor=?;1=?;visual_bell=?");
    assert_eq!(reply, "21;foreground=rgb:e5/e5/e5;cursor=;1=rgb:cd/00/00;visual_bell=");
    assert_eq!(osc(&mut term, "21;rm -rf=?"), "21");
    assert_eq!((term.title(), term.clone().poll_event()), ("", None));
}

#[test]
fn colours_are_set_made_dynamic_and_reset() {
    let mut term = terminal();
    assert_eq!(
        osc(&mut term, "21;background=#102030@0.5;cursor=red;7=blue;cursor=?"),
        "21;cursor=rgb:ff/00/00"
    );
    assert_eq!(term.poll_event(), Some(Event::PaletteChanged));
    assert_eq!(term.palette().get(ColorSlot::Background), Rgb::new(0x10, 0x20, 0x30));
    assert_eq!(osc(&mut term, "21;cursor=;background;7"), "");
    assert_eq!(term.palette(), terminal().palette());
}

#[test]
fn decswt_still_sets_the_title() {
    let mut term = terminal();
    osc(&mut term, "21;PATH=/bin");
    assert_eq!(term.title(), "PATH=/bin");
    let mut dec = Terminal::new(Config::new(9, 2).profile(Profile::Dec)).unwrap();
    osc(&mut dec, "21;cursor=?");
    assert_eq!(dec.title(), "cursor=?");
}

/// The shapes that the embedder is told of.
fn shapes(term: &mut Terminal, input: &str) -> Vec<&'static str> {
    term.feed(input.replace('{', "\x1b]22;").replace('}', "\x07").as_bytes());
    let name = |event| match event {
        Event::PointerShape(shape) => shape.map_or("none", |shape| shape.name()),
        other => panic!("{other:?}"),
    };
    std::iter::from_fn(|| term.poll_event()).map(name).collect()
}

#[test]
fn a_change_of_the_pointer_is_an_event() {
    let mut term = terminal();
    assert_eq!(
        shapes(&mut term, "{pointer}{=pointer}{nonsense}{xterm}{}"),
        ["pointer", "text", "none"]
    );
    assert_eq!(shapes(&mut term, "{>wait,help}{<}{<}{<}{<}"), ["help", "wait", "none"]);
}

#[test]
fn each_screen_has_its_own_pointer_and_a_reset_ends_both() {
    let input = "{wait}\x1b[?1049h{move}\x1b[?1049l\x1bc\x1b[?1049h";
    assert_eq!(shapes(&mut terminal(), input), ["wait", "none", "move", "wait", "none"]);
}

#[test]
fn a_full_stack_loses_its_oldest_shape() {
    let mut term = terminal();
    shapes(&mut term, &format!("{{>wait}}{}{}", "{>help}".repeat(16), "{<}".repeat(15)));
    assert_eq!(shapes(&mut term, "{<}"), ["none"]);
}

#[test]
fn the_host_can_ask_which_shapes_there_are() {
    let mut term = terminal();
    assert_eq!(osc(&mut term, "22;?pointer,crosshair,no-such-name,wait"), "22;1,1,0,1");
    assert_eq!(osc(&mut term, "22;?__current__"), "22;0");
    osc(&mut term, "22;grab");
    assert_eq!(osc(&mut term, "22;?__current__"), "22;grab");
    assert_eq!(term.pointer_shape().unwrap().to_string(), "grab");
}
