//! The strings that stand for the core's enums. `js/index.d.ts` has the same lists as types.

use alloc::format;

use vt520::{
    Checksum, Clipboard, ColorSlot, CursorShape, Encoding, Key, KeyAction, Layer, MediaKey,
    ModifierKey, Motion, MouseButton, PictureSource, Saver, Scroll, SelectionKind, Side,
    StatusLine, Stop, StringKind, ZeroSymbol,
};

use crate::give::Give;
use crate::{Answer, Refusal, take};

pub trait Named: Copy + PartialEq + 'static {
    /// What a message calls such a value.
    const WHAT: &str;
    const VALUES: &[Self];
    /// The names of the values in their order, each followed by a space.
    const NAMES: &str;

    fn named(name: &str) -> Answer<Self> {
        Ok(Self::VALUES[index_of(name, Self::NAMES, Self::WHAT)?])
    }

    /// Takes the next argument as a name.
    fn take() -> Answer<Self> {
        Self::named(&take::text())
    }
}

fn index_of(name: &str, names: &str, what: &str) -> Answer<usize> {
    names.split_ascii_whitespace().position(|own| own == name).ok_or_else(|| unknown(what, name))
}

fn give_name(index: Option<usize>, names: &str) {
    index.and_then(|index| names.split_ascii_whitespace().nth(index)).give();
}

pub fn unknown(what: &str, name: &str) -> Refusal {
    Refusal(format!("no {what} has the name '{name}'"))
}

macro_rules! names {
    ($(
        $type:ident, $what:literal { $($name:literal => $variant:ident $(($inner:expr))?),+ $(,)? }
    )+) => {$(
        impl Named for $type {
            const WHAT: &str = $what;
            const VALUES: &[Self] = &[$(Self::$variant $(($inner))?),+];
            const NAMES: &str = concat!($($name, " "),+);
        }

        impl Give for $type {
            fn give(&self) {
                give_name(Self::VALUES.iter().position(|value| value == self), Self::NAMES);
            }
        }
    )+};
}

names! {
    Checksum, "checksum" { "dec" => Dec, "plain" => Plain }
    Clipboard, "clipboard" { "standard" => Standard, "primary" => Primary }
    ColorSlot, "colour" {
        "foreground" => Foreground, "background" => Background, "cursor" => Cursor,
        "selectionForeground" => SelectionForeground, "selectionBackground" => SelectionBackground,
    }
    CursorShape, "cursor shape" { "block" => Block, "underline" => Underline, "bar" => Bar }
    Encoding, "encoding" { "utf-8" => Utf8, "8-bit" => EightBit }
    KeyAction, "key action" { "press" => Press, "repeat" => Repeat, "release" => Release }
    Layer, "layer" {
        "underBackground" => UnderBackground, "underText" => UnderText, "overText" => OverText,
    }
    Motion, "motion" {
        "left" => Left, "right" => Right, "up" => Up, "down" => Down,
        "wordLeft" => WordLeft, "wordRight" => WordRight,
        "lineStart" => LineStart, "lineEnd" => LineEnd,
        "pageUp" => PageUp, "pageDown" => PageDown, "top" => Top, "bottom" => Bottom,
    }
    MouseButton, "mouse button" {
        "left" => Left, "middle" => Middle, "right" => Right, "back" => Back, "forward" => Forward,
        "wheelUp" => WheelUp, "wheelDown" => WheelDown,
        "wheelLeft" => WheelLeft, "wheelRight" => WheelRight,
    }
    Saver, "saver" { "screen" => Screen, "energy" => Energy }
    Scroll, "place to scroll to" {
        "top" => Top, "bottom" => Bottom,
        "previousPrompt" => PreviousPrompt, "nextPrompt" => NextPrompt,
    }
    SelectionKind, "kind of selection" {
        "character" => Character, "word" => Word, "line" => Line, "block" => Block,
    }
    Side, "side" { "left" => Left, "right" => Right }
    StatusLine, "status line" {
        "none" => None, "indicator" => Indicator, "hostWritable" => HostWritable,
    }
    PictureSource, "source of a picture" {
        "file" => File, "temporaryFile" => TemporaryFile, "sharedMemory" => SharedMemory,
        "encoded" => Encoded,
    }
    Stop, "stop" {
        "frameEnd" => FrameEnd, "event" => Event, "scroll" => Scroll, "work" => Work,
        "picture" => Picture,
    }
    StringKind, "kind of string" { "osc" => Osc, "dcs" => Dcs, "apc" => Apc }
    ZeroSymbol, "zero" { "oval" => Oval, "slashed" => Slashed, "dotted" => Dotted }

    // Only the keys that the core has no name for.
    Key, "key" {
        "LeftShift" => Modifier(ModifierKey::LeftShift),
        "LeftControl" => Modifier(ModifierKey::LeftControl),
        "LeftAlt" => Modifier(ModifierKey::LeftAlt),
        "LeftSuper" => Modifier(ModifierKey::LeftSuper),
        "LeftHyper" => Modifier(ModifierKey::LeftHyper),
        "LeftMeta" => Modifier(ModifierKey::LeftMeta),
        "RightShift" => Modifier(ModifierKey::RightShift),
        "RightControl" => Modifier(ModifierKey::RightControl),
        "RightAlt" => Modifier(ModifierKey::RightAlt),
        "RightSuper" => Modifier(ModifierKey::RightSuper),
        "RightHyper" => Modifier(ModifierKey::RightHyper),
        "RightMeta" => Modifier(ModifierKey::RightMeta),
        "Level3Shift" => Modifier(ModifierKey::Level3Shift),
        "Level5Shift" => Modifier(ModifierKey::Level5Shift),
        "MediaPlay" => Media(MediaKey::Play),
        "MediaPause" => Media(MediaKey::Pause),
        "MediaPlayPause" => Media(MediaKey::PlayPause),
        "MediaReverse" => Media(MediaKey::Reverse),
        "MediaStop" => Media(MediaKey::Stop),
        "MediaFastForward" => Media(MediaKey::FastForward),
        "MediaRewind" => Media(MediaKey::Rewind),
        "MediaTrackNext" => Media(MediaKey::TrackNext),
        "MediaTrackPrevious" => Media(MediaKey::TrackPrevious),
        "MediaRecord" => Media(MediaKey::Record),
        "AudioVolumeDown" => Media(MediaKey::LowerVolume),
        "AudioVolumeUp" => Media(MediaKey::RaiseVolume),
        "AudioVolumeMute" => Media(MediaKey::Mute),
    }
}
