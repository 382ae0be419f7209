//! The events that winit lets a test make, which are all but those of keys.

use std::time::Duration;

use vt520::frontend::Gesture;
use vt520::{Config, Terminal};
use vt520_winit::{Action, Input};
use winit::event::{
    DeviceId, ElementState, Ime, MouseButton, MouseScrollDelta, TouchPhase, WindowEvent,
};
use winit::keyboard::ModifiersState;

const DEVICE: DeviceId = DeviceId::dummy();

/// Gives the events to a terminal behind a border of 100 pixels, whose cells are 10 by 16. Returns
/// the gestures, and what the host is sent.
fn play(output: &str, events: impl IntoIterator<Item = WindowEvent>) -> (Vec<Gesture>, String) {
    let (mut term, mut input) = (Terminal::new(Config::new(20, 3)).unwrap(), Input::default());
    term.feed(output.as_bytes());
    input.set_origin((100.0, 100.0).into());
    let mut gestures = Vec::new();
    for event in events {
        match input.window_event(&mut term, &event, Duration::ZERO) {
            Some(Action::Type(stroke)) => input.send(&mut term, &stroke),
            Some(Action::Mouse(gesture)) => gestures.push(gesture),
            _ => {}
        }
    }
    (gestures, String::from_utf8(term.take_replies()).unwrap())
}

fn drag(held: ModifiersState) -> [WindowEvent; 5] {
    let go = |x| WindowEvent::CursorMoved { device_id: DEVICE, position: (x, 108.0).into() };
    let left =
        |state| WindowEvent::MouseInput { device_id: DEVICE, state, button: MouseButton::Left };
    let held = WindowEvent::ModifiersChanged(held.into());
    [held, go(141.0), left(ElementState::Pressed), go(168.0), left(ElementState::Released)]
}

#[test]
fn a_drag_is_reported_or_with_shift_selects() {
    let output = "one two\x1b[?1000;1006h";
    assert_eq!(
        play(output, drag(ModifiersState::ALT)),
        (vec![], "\x1b[<8;5;1M\x1b[<8;7;1m".into())
    );
    let two = Gesture::Selected("two".into());
    assert_eq!(play(output, drag(ModifiersState::SHIFT)), (vec![two], "".into()));
}

#[test]
fn a_wheel_gives_notches_and_a_touchpad_pixels() {
    let wheel =
        |delta| WindowEvent::MouseWheel { device_id: DEVICE, delta, phase: TouchPhase::Moved };
    let half = MouseScrollDelta::PixelDelta((0.0, -24.0).into());
    let events = [MouseScrollDelta::LineDelta(0.0, 1.0), half, half, half].map(wheel);
    assert_eq!(play("\x1b[?1000;1006h", events).1, "\x1b[<64;1;1M\x1b[<65;1;1M");
}

#[test]
fn the_focus_is_reported() {
    assert_eq!(play("\x1b[?1004h", [true, false].map(WindowEvent::Focused)).1, "\x1b[I\x1b[O");
}

#[test]
fn an_input_method_sends_only_what_it_commits_whatever_is_held() {
    let composing = WindowEvent::Ime(Ime::Preedit("にほ".into(), None));
    let control = WindowEvent::ModifiersChanged(ModifiersState::CONTROL.into());
    let commits = ["日本", "c"].map(|text| WindowEvent::Ime(Ime::Commit(text.into())));
    assert_eq!(play("", [composing.clone(), control].into_iter().chain(commits)).1, "日本c");

    let (mut term, mut input) = (Terminal::new(Config::new(20, 3)).unwrap(), Input::default());
    let shown = [composing, WindowEvent::Ime(Ime::Disabled)].map(|event| {
        input.window_event(&mut term, &event, Duration::ZERO);
        input.preedit().to_owned()
    });
    assert_eq!(shown, ["にほ", ""]);
}
