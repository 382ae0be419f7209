//! Sixel and kitty pictures. Expected values come from DEC STD 070, from the recorded tests of a
//! VT340 in hackerb9/vt340test, from xterm's `ctlseqs.txt` and from kitty's and iTerm2's
//! specifications.

mod animation;
mod cases;
mod deleting;
mod export;
mod files;
mod floods;
mod frames;
mod inline;
mod limits;
mod off;
mod placeholders;
mod placements;
mod png;
mod properties;
mod relative;
mod reports;
mod resizing;
mod scrolling;
mod sixel;
mod sixel_cursor;
mod support;
mod text;
mod transmission;
