//! The one list of modes. SM, RM, DECRQM, save and restore and both resets all read it.

use super::{Initial, ModeRow, Source};
use crate::level::{VT100, VT220, VT320, VT420, VT520};

macro_rules! modes {
    (@private ansi) => { false };
    (@private dec) => { true };
    (@soft) => { false };
    (@soft soft) => { true };
    ($($(#[$doc:meta])+ $name:ident =
        $kind:ident $number:literal, $mnemonic:literal, $source:ident $level:ident,
        $initial:ident $(, $soft:ident)?;)+) => {
        /// A switch that SM and RM set and reset, and that DECRQM reports.
        ///
        /// It parses from, and displays as, its number: `4` for an ANSI mode and `?2004` for a
        /// private one.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Mode {
            $($(#[$doc])+
            #[doc = ""]
            #[doc = concat!($mnemonic, ", ", stringify!($kind), " mode ", $number, ".")]
            $name,)+
        }

        pub(super) const TABLE: &[ModeRow] = &[$(ModeRow {
            mode: Mode::$name,
            private: modes!(@private $kind),
            number: $number,
            mnemonic: $mnemonic,
            source: Source::$source,
            level: $level,
            initial: Initial::$initial,
            soft_reset: modes!(@soft $($soft)?),
        },)+];

        pub(super) fn find(private: bool, number: u16) -> Option<Mode> {
            match (private, number) {
                $((modes!(@private $kind), $number) => Some(Mode::$name),)+
                _ => None,
            }
        }
    };
}

// Name = kind and number, mnemonic, who defines it and the lowest level that has it, its state at
// power-on, and `soft` if DECSTR resets it.
modes! {
    /// Transmit guarded areas.
    GuardedAreaTransfer = ansi 1, "GATM", Dec VT320, Never;
    /// The keyboard is locked.
    KeyboardLocked = ansi 2, "KAM", Dec VT100, Off, soft;
    /// Controls are shown, not executed.
    ShowControls = ansi 3, "CRM", Dec VT100, Off;
    /// New characters push the rest of the line aside.
    Insert = ansi 4, "IRM", Dec VT100, Off, soft;
    /// Send status reports unasked.
    StatusReportTransfer = ansi 5, "SRTM", Dec VT320, Never;
    /// Line editing moves the lines above.
    VerticalEditing = ansi 7, "VEM", Dec VT320, Never;
    /// Character editing moves the characters before.
    HorizontalEditing = ansi 10, "HEM", Dec VT320, Never;
    /// Positions are in size units.
    PositioningUnit = ansi 11, "PUM", Dec VT320, Never;
    /// Set, the host echoes what is typed. Reset, the terminal does.
    SendReceive = ansi 12, "SRM", Dec VT100, On;
    /// Format effectors are stored.
    FormatEffectorAction = ansi 13, "FEAM", Dec VT320, Never;
    /// Format effectors are left out of transmissions.
    FormatEffectorTransfer = ansi 14, "FETM", Dec VT320, Never;
    /// Transmit all selected areas.
    MultipleAreaTransfer = ansi 15, "MATM", Dec VT320, Never;
    /// Transmit past the cursor.
    TransferTermination = ansi 16, "TTM", Dec VT320, Never;
    /// Transmit unselected areas too.
    SelectedAreaTransfer = ansi 17, "SATM", Dec VT320, Never;
    /// Each line has its own tab stops.
    TabulationStop = ansi 18, "TSM", Dec VT320, Never;
    /// Editing reaches beyond the display.
    EditingBoundary = ansi 19, "EBM", Dec VT320, Never;
    /// A line feed also returns the carriage, and Enter sends both.
    NewLine = ansi 20, "LNM", Dec VT100, Off;

    /// The cursor keys send application sequences.
    ApplicationCursorKeys = dec 1, "DECCKM", Dec VT100, Off, soft;
    /// Reset, the terminal is a VT52.
    Ansi = dec 2, "DECANM", Dec VT100, On;
    /// The page has 132 columns instead of 80.
    Columns132 = dec 3, "DECCOLM", Dec VT100, Off;
    /// Scrolling should be drawn smoothly. See [`Stop::Scroll`](crate::Stop::Scroll).
    SmoothScroll = dec 4, "DECSCLM", Dec VT100, Off;
    /// The default colours are swapped, and in the `dec` profile those of every cell.
    ReverseVideo = dec 5, "DECSCNM", Dec VT100, Off;
    /// Positions count from the margins, and the cursor stays inside them.
    Origin = dec 6, "DECOM", Dec VT100, Off, soft;
    /// Text wraps at the right margin.
    Autowrap = dec 7, "DECAWM", Dec VT100, On, soft;
    /// Held keys repeat.
    AutoRepeat = dec 8, "DECARM", Dec VT100, On;
    /// A form feed follows a printed page.
    PrintFormFeed = dec 18, "DECPFF", Dec VT100, Off;
    /// Printing takes the whole page, not just the scrolling region.
    PrintWholePage = dec 19, "DECPEX", Dec VT100, Off;
    /// The cursor is shown.
    CursorVisible = dec 25, "DECTCEM", Dec VT220, On, soft;
    /// Text runs from right to left.
    RightToLeft = dec 34, "DECRLM", Dec VT520, Off, soft;
    /// The keyboard has its Hebrew layout.
    HebrewKeyboard = dec 35, "DECHEBM", Dec VT520, Off;
    /// Hebrew is encoded in eight bits, not seven.
    HebrewEncoding = dec 36, "DECHEM", Dec VT520, On;
    /// The 7-bit national character sets are in use.
    NationalCharsets = dec 42, "DECNRCM", Dec VT220, Off, soft;
    /// The keyboard has its Greek layout, not the North American.
    GreekKeyboard = dec 57, "DECNAKB", Dec VT520, Off;
    /// The printer is an IBM ProPrinter.
    ProPrinter = dec 58, "DECIPEM", Dec VT520, Off;
    /// The window pans sideways after the cursor.
    HorizontalCoupling = dec 60, "DECHCCM", Dec VT320, Never;
    /// The window pans up and down after the cursor.
    VerticalCoupling = dec 61, "DECVCCM", Dec VT320, On;
    /// The page that the cursor moves to is displayed.
    PageCoupling = dec 64, "DECPCCM", Dec VT320, On;
    /// The keypad sends application sequences.
    ApplicationKeypad = dec 66, "DECNKM", Dec VT320, Off, soft;
    /// The backspace key sends BS, not DEL.
    BackspaceSendsBs = dec 67, "DECBKM", Dec VT320, Off;
    /// Keys send their data processing characters, not their typewriter ones.
    DataProcessingKeys = dec 68, "DECKBUM", Dec VT320, Off;
    /// Left and right margins can be set.
    LeftRightMargins = dec 69, "DECLRMM", Dec VT420, Off, soft;
    /// The rate of transmission is limited.
    TransmitRateLimit = dec 73, "DECXRLM", Dec VT320, Off;
    /// Keys send their positions, not characters.
    KeyPosition = dec 81, "DECKPM", Dec VT420, Off, soft;
    /// Changing [`Mode::Columns132`] keeps the text.
    NoClearOnColumnChange = dec 95, "DECNCSM", Dec VT520, Off;
    /// Local copying reads from right to left.
    RightToLeftCopy = dec 96, "DECRLCM", Dec VT520, Off;
    /// The screen saver is on.
    CrtSaver = dec 97, "DECCRTSM", Dec VT520, On;
    /// The screen's height follows the page's length.
    AutoResize = dec 98, "DECARSM", Dec VT520, Off;
    /// The modem's control lines are used.
    ModemControl = dec 99, "DECMCM", Dec VT520, Off;
    /// The answerback is sent on connecting.
    AutoAnswerback = dec 100, "DECAAM", Dec VT520, Off;
    /// Set-Up hides the answerback.
    ConcealAnswerback = dec 101, "DECCANSM", Dec VT520, Off;
    /// NUL is not passed to the printer.
    IgnoreNull = dec 102, "DECNULM", Dec VT520, On;
    /// The line is half duplex, so the terminal echoes what is typed.
    HalfDuplex = dec 103, "DECHDPXM", Dec VT520, Off;
    /// The keyboard has its secondary language.
    SecondaryKeyboard = dec 104, "DECESKM", Dec VT520, Off;
    /// The background fills the border.
    Overscan = dec 106, "DECOSCNM", Dec VT520, Off;
    /// Keys act as if Num Lock were on.
    NumLock = dec 108, "DECNUMLK", Dec VT520, Off;
    /// Keys act as if Caps Lock were on.
    CapsLock = dec 109, "DECCAPSLK", Dec VT520, Off;
    /// The keyboard's lights belong to the host.
    HostLeds = dec 110, "DECKLHIM", Dec VT520, Off;
    /// Windows have frames.
    FramedWindows = dec 111, "DECFWM", Dec VT520, On;
    /// The panning keys reach into the history, and there is only one page.
    ReviewPreviousLines = dec 112, "DECRPL", Dec VT520, Off;
    /// Output from the host ends the screen saver.
    HostWakeUp = dec 113, "DECHWUM", Dec VT520, Off;
    /// Underlines are drawn as well as coloured under the alternate text colours.
    AlternateColorUnderline = dec 114, "DECATCUM", Dec VT520, Off;
    /// Blinking text blinks as well as being coloured under the alternate text colours.
    AlternateColorBlink = dec 115, "DECATCBM", Dec VT520, Off;
    /// Bold and blink affect the background too.
    BoldBlinkBackground = dec 116, "DECBBSM", Dec VT520, Off;
    /// Erasing uses the screen's background, not the current one.
    EraseToScreenColor = dec 117, "DECECM", Dec VT520, Off;

    /// Report button presses.
    MouseX10 = dec 9, "X10_MOUSE", Xterm VT100, Off;
    /// The cursor blinks.
    CursorBlink = dec 12, "CURSOR_BLINK", Xterm VT100, On;
    /// [`Mode::Columns132`] works.
    AllowColumnChange = dec 40, "ALLOW_DECCOLM", Xterm VT100, Off;
    /// A tab performs a pending wrap.
    TabWraps = dec 41, "MORE_FIX", Xterm VT100, Off;
    /// Backspace goes back over a wrap.
    ReverseWrap = dec 45, "REVERSE_WRAP", Xterm VT100, Off, soft;
    /// The alternate screen is in use.
    AlternateScreen = dec 47, "ALTBUF", Xterm VT100, Off;
    /// Report button presses and releases.
    MouseButtons = dec 1000, "VT200_MOUSE", Xterm VT100, Off;
    /// Report buttons, and motion while one is down.
    MouseDrag = dec 1002, "BTN_EVENT_MOUSE", Xterm VT100, Off;
    /// Report buttons and all motion.
    MouseMotion = dec 1003, "ANY_EVENT_MOUSE", Xterm VT100, Off;
    /// Report gaining and losing the focus.
    FocusReports = dec 1004, "FOCUS_EVENT", Xterm VT100, Off;
    /// Mouse reports are in UTF-8.
    MouseUtf8 = dec 1005, "EXT_MODE_MOUSE", Xterm VT100, Off;
    /// Mouse reports are in decimal, and name the released button.
    MouseSgr = dec 1006, "SGR_EXT_MODE_MOUSE", Xterm VT100, Off;
    /// The wheel sends cursor keys on the alternate screen.
    AlternateScroll = dec 1007, "ALTERNATE_SCROLL", Xterm VT100, Off;
    /// Mouse reports are in urxvt's decimal form.
    MouseUrxvt = dec 1015, "URXVT_EXT_MODE_MOUSE", Xterm VT100, Off;
    /// Mouse reports are as in [`Mode::MouseSgr`], but in pixels.
    MousePixels = dec 1016, "PIXEL_POSITION_MOUSE", Xterm VT100, Off;
    /// Alt sets the eighth bit.
    MetaSetsHighBit = dec 1034, "EIGHT_BIT_META", Xterm VT100, Never;
    /// Alt sends ESC before the key.
    MetaSendsEscape = dec 1036, "META_SENDS_ESC", Xterm VT100, Always;
    /// Backspace goes back over the start of any line.
    ReverseWrapAnyLine = dec 1045, "REVERSE_WRAP_ANY", Xterm VT100, Off, soft;
    /// The alternate screen, which is cleared on leaving.
    AlternateScreenClear = dec 1047, "OPT_ALTBUF", Xterm VT100, Off;
    /// Setting saves the cursor, and resetting restores it.
    SaveCursor = dec 1048, "OPT_CURSOR", Xterm VT100, Off;
    /// The alternate screen, which is cleared on entering, with the cursor saved.
    AlternateScreenSaveCursor = dec 1049, "OPT_ALTBUF_CURSOR", Xterm VT100, Off;
    /// Pasted text is bracketed.
    BracketedPaste = dec 2004, "PASTE_IN_BRACKET", Xterm VT100, Off;
    /// The host is in the middle of a frame: hold back drawing, for a limited time.
    SynchronizedOutput = dec 2026, "SYNC_OUTPUT", Xterm VT520, Off, soft;
    /// A cell holds a whole grapheme cluster.
    GraphemeClusters = dec 2027, "GRAPHEME_CLUSTERS", Xterm VT520, Off;
    /// Report changes between a dark and a light palette.
    ColorSchemeReports = dec 2031, "COLOR_SCHEME", Xterm VT520, Off;
    /// Report changes of size.
    ResizeReports = dec 2048, "IN_BAND_RESIZE", Xterm VT520, Off;

    /// Sixel pictures go to the top left corner, and neither scroll the text nor move the cursor.
    SixelDisplay = dec 80, "DECSDM", DecSixel VT100, Off;
    /// Each sixel picture starts with the default colours, not with those that the last one left.
    PrivateSixelColors = dec 1070, "PRIVATE_COLOR_REGISTERS", XtermSixel VT100, On;
    /// A sixel picture leaves the cursor to its right, not at its left edge.
    SixelCursorRight = dec 8452, "SIXEL_SCROLLS_RIGHT", XtermSixel VT100, Off;
}
