//! Every cap on what a host can make the terminal store or do. `docs/limits.md` explains each.

use crate::geometry::Size;

const KIB: usize = 1 << 10;
const MIB: usize = 1 << 20;

/// The largest screen that an embedder can ask for.
pub const SIZE: Size = Size::MAX;
/// The largest screen or page that a host can ask for.
pub const HOST_SIZE: Size = Size::new(1000, 500);
pub const PAGES: usize = 8;
/// The lines that all pages share: eight of a VT520's longest. There is always one page.
pub const PAGE_MEMORY_LINES: usize = PAGES * 72;

pub const PARAMETERS: usize = 32;
pub const DEFAULT_STRING_BYTES: usize = 8 * MIB;
pub const DEFAULT_HISTORY_LINES: usize = 10_000;
pub const DEFAULT_HISTORY_BYTES: usize = 64 * MIB;

/// The rows that have left the history, and wait to be taken.
pub const EVICTED_BYTES: usize = 64 * MIB;

pub const CELL_CHARS: usize = 32;
pub const ROW_CLUSTER_BYTES: usize = 16 * KIB;
pub const ROW_MARKS: usize = 8;
/// REP prints at most this many lines, or two screens if that is more.
pub const REPEAT_LINES: usize = 32;
/// REP of more characters than this spends from the budget. Between side margins, so does one of
/// more than a line.
pub const FREE_REPEATS: usize = 256;

pub const TITLE_BYTES: usize = 4 * KIB;
pub const LINK_BYTES: usize = 8 * KIB;
pub const LINKS: usize = 32 * KIB;
pub const LINK_TABLE_BYTES: usize = 4 * MIB;
/// An export writes a link for each stretch of text, and leaves out those beyond this.
pub const EXPORT_LINK_BYTES: usize = 16 * MIB;
/// Entries in the stacks of titles, of renditions and of palettes, as in xterm.
pub const STACK: usize = 10;
pub const KEYBOARD_STACK: usize = 16;
pub const POINTER_STACK: usize = 16;
/// The reply to XTVERSION.
pub const VERSION_BYTES: usize = 128;
/// The text of a command in its event, and how far above the cursor that is looked for.
pub const COMMAND_BYTES: usize = 4 * KIB;
pub const COMMAND_LINES: u64 = 1000;
/// How many cells each way from a point are searched for an address.
pub const URL_REACH: usize = 32 * KIB;
/// The notifications of OSC 99 that have only partly arrived, and the length of the id of one.
pub const NOTIFICATIONS: usize = 8;
pub const NOTIFICATION_ID_BYTES: usize = 128;
/// Items that one OSC or XTGETTCAP string can set or ask for.
pub const STRING_ITEMS: usize = 1024;

pub const REPLY_BYTES: usize = MIB;
pub const CLIPBOARD_REQUESTS: usize = 16;
pub const EVENTS: usize = 4 * KIB;
pub const EVENT_BYTES: usize = 16 * MIB;
pub const PRINT_EVENT_BYTES: usize = 64 * KIB;

pub const MACROS: usize = 64;
pub const MACRO_BYTES: usize = 10 * KIB;
pub const MACRO_DEPTH: usize = 16;
pub const MACRO_EXPANSION: usize = 256 * KIB;
/// The most work, in bytes handled, that macros, REP, reflows and pictures can save up.
pub const BUDGET: usize = 4 * MIB;
/// The work that each byte from the host earns.
pub const BUDGET_PER_BYTE: usize = 8;
/// Writing this many cells in bulk counts as handling one byte.
pub const BUDGET_CELLS: usize = 128;
/// The work after which `feed_until_stop` stops.
pub const WORK_BETWEEN_STOPS: usize = 32 * KIB;
/// What it counts for a control besides the cells, since even on a tiny page a reset takes time.
pub const CONTROL_WORK: usize = 16;

/// A reflow copies the history, so a host cannot ask for that of a larger one.
pub const HOST_REFLOW_BYTES: usize = 16 * MIB;

/// The pictures that all screens hold together, and the kitty placements of one screen.
pub const PICTURES: usize = 8 * KIB;
pub const PLACEMENTS: usize = 2 * KIB;
/// Those of the placements that have a parent. Finding where one is takes a search for each parent.
pub const RELATIVE_PLACEMENTS: usize = 512;
/// The pixels of one picture may take half of the quota, and at most this.
pub const PICTURE_BYTES: usize = 256 * MIB;
/// The frames of one animation.
pub const FRAMES: usize = 4 * KIB;
/// The path of a picture's file.
pub const PATH_BYTES: usize = 4 * KIB;
/// What stands before the data of an inline picture.
pub const INLINE_HEAD_BYTES: usize = 8 * KIB;
/// The longest side of a picture. It is what graphics cards take as one texture.
pub const PICTURE_SIDE: u32 = 16_384;
pub const SIXEL_COLORS: u16 = 1024;
/// The repeats of a sixel string may paint the area of the largest picture this many times over.
pub const SIXEL_COATS: u64 = 16;
/// The columns or rows of one placement.
pub const PLACEMENT_CELLS: u32 = 10_000;
/// The longest chain of parents that a relative placement can have, as in kitty.
pub const PLACEMENT_PARENTS: usize = 8;
/// A row shows placements up to this many times its width, and at most this many tiles of them.
pub const ROW_LAYERS: usize = 32;
pub const ROW_TILES: usize = KIB;
/// The tiles of one viewport, and those of the history in an export.
pub const TILES: usize = 64 * KIB;
/// An export leaves out the older pictures once their PNG files take this much.
pub const EXPORT_PICTURE_BYTES: usize = 16 * MIB;
/// Making this many pixels counts as handling one byte, and so does looking at this many
/// placements.
pub const BUDGET_PIXELS: usize = 128;
pub const BUDGET_PLACEMENTS: usize = 8;
/// A pixel that is blended, or that the embedder decodes, counts as this many.
pub const SLOW_PIXEL_WORK: u64 = 8;
/// What a sixel or an inline picture counts for besides its pixels and its rows.
pub const SIXEL_WORK: usize = 32;

/// The state in a snapshot, besides a string and a picture that are still arriving.
pub const SNAPSHOT_STATE_BYTES: usize = 128 * MIB;
/// The history and the pixels of pictures are saved in pieces of about this size.
pub const SNAPSHOT_PIECE_BYTES: usize = 256 * KIB;

pub const KEY_BYTES: usize = 804;
pub const KEY_STRING_BYTES: usize = 255;
/// Characters in the answerback and in the banner.
pub const MESSAGE_BYTES: usize = 30;

/// A search takes a long logical line in pieces of about this many cells, or for a regular
/// expression of `SEARCH_REACH`.
pub const SEARCH_PIECE: usize = 4 * KIB;
/// How many cells each way from the end of a piece decide which match crosses it. The npm package
/// has the same number in `js/search.js`.
pub const SEARCH_REACH: usize = 32 * KIB;
