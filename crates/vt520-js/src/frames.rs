//! Frames. JavaScript has the last one, so it gets only the rows and pictures that are new.

use alloc::vec::Vec;

use vt520::{Cursor, Damage, Frame, PixelSize, Tile};

use crate::Handle;
use crate::give::{self, Give, object};
use crate::rows::PackedRows;

#[derive(Default)]
pub struct Frames {
    /// The frame that JavaScript has.
    given: Option<Frame>,
    /// The ids of its pictures, in order.
    pictures: Vec<u64>,
    /// A newer frame if `is_waiting`, and otherwise an old one whose rows can be used again.
    kept: Option<Frame>,
    is_waiting: bool,
}

pub fn keep_frame(Handle { term, frames, .. }: &mut Handle) {
    match &mut frames.kept {
        Some(frame) => drop(term.refresh_frame(frame)),
        None => frames.kept = Some(term.frame()),
    }
    frames.is_waiting = true;
}

pub fn frame(Handle { term, frames, .. }: &mut Handle) {
    let damage = frames.given.as_mut().map(|frame| term.refresh_frame(frame));
    frames.is_waiting = false;
    let frame = frames.given.get_or_insert_with(|| term.frame());
    give_frame(frame, damage.as_ref(), &mut frames.pictures, term.window().cell);
}

pub fn kept_frame(Handle { term, frames, .. }: &mut Handle) {
    let Frames { given, pictures, kept, is_waiting } = frames;
    let latest = if *is_waiting { &*kept } else { &*given };
    let damage = latest.as_ref().zip(given.as_ref()).map(|(new, old)| new.damage_since(old));
    if core::mem::take(is_waiting) {
        core::mem::swap(given, kept);
    }
    let frame = given.get_or_insert_with(|| term.frame());
    give_frame(frame, damage.as_ref(), pictures, term.window().cell);
}

/// Without `damage` it is the first frame, in which everything is new.
fn give_frame(frame: &Frame, damage: Option<&Damage>, pictures: &mut Vec<u64>, cell: PixelSize) {
    let viewport = frame.viewport();
    let height = viewport.size().rows + usize::from(viewport.status_line().is_some());
    let damaged: Vec<usize> =
        damage.map_or_else(|| (0..height).collect(), |damage| damage.rows().to_vec());
    let cells = damaged.len() * viewport.size().cols;
    let tiles: Vec<Tile> = viewport.tiles().collect();
    object! {
        size: viewport.size(),
        top: viewport.lines().start,
        offset: viewport.offset(),
        lines: frame.lines(),
        cursor: viewport.cursor(),
        foreground: viewport.colors().foreground,
        background: viewport.colors().background,
        zeroSymbol: viewport.zero_symbol(),
        damage: object! {
            full: damage.is_none_or(Damage::is_full),
            scroll: damage.and_then(Damage::scroll).map(|scroll| {
                object! { from: scroll.from, to: scroll.to, count: scroll.count }
            }),
            rows: give::list(&damaged),
        },
        packed: PackedRows::give(&mut damaged.iter().filter_map(|&row| viewport.row(row)), cells),
        pictures: give_new_pictures(&tiles, pictures),
        tiles: give::list(tiles.iter().map(|tile| give_tile(tile, cell))),
    }
}

/// Gives the pictures of `tiles` that are not `known`, and makes that the list of them all.
fn give_new_pictures(tiles: &[Tile], known: &mut Vec<u64>) {
    let before = core::mem::take(known);
    let new = tiles.iter().map(Tile::picture).filter(|picture| {
        let place = known.binary_search(&picture.id()).err();
        place.map(|place| known.insert(place, picture.id())).is_some()
            && before.binary_search(&picture.id()).is_err()
    });
    give::list(new.map(|picture| {
        let PixelSize { width, height } = picture.size();
        object! { id: picture.id(), width: width, height: height, rgba: picture.rgba() }
    }));
}

fn give_tile(tile: &Tile, cell: PixelSize) {
    object! {
        picture: tile.picture().id(),
        row: tile.row(),
        col: tile.cols().start,
        cols: tile.cols().len(),
        layer: tile.layer(),
        source: tile.source(),
        target: tile.target(cell),
    }
}

impl Give for Cursor {
    fn give(&self) {
        object! {
            row: self.position.row,
            col: self.position.col,
            width: self.width,
            shape: self.shape,
            blinks: self.blinks,
            color: self.color,
            textColor: self.text_color,
        }
    }
}
