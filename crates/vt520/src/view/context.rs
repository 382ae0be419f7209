//! What reading a row takes besides the row: the colours, the soft fonts and the links.

use alloc::vec::Vec;

use super::colors::{Painter, Scheme};
use crate::charset::SoftFonts;
use crate::emulator::Emulator;
use crate::grid::{Link, Links};
use crate::style::Style;

/// Some links and their numbers, in the order of the numbers.
pub(super) type CopiedLinks = Vec<(u32, Link)>;

/// Where the numbers of links are looked up.
#[derive(Clone, Copy)]
pub(super) enum LinkTable<'a> {
    Terminal(&'a Links),
    /// A frame keeps the links of each row with that row.
    Copied(&'a CopiedLinks),
}

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub painter: Painter<'a>,
    pub fonts: &'a SoftFonts,
    pub links: LinkTable<'a>,
}

impl<'a> Context<'a> {
    pub fn of(emulator: &'a Emulator) -> Self {
        Self {
            painter: Painter { scheme: Scheme::of(emulator), palette: emulator.colors.palette() },
            fonts: emulator.charsets.fonts(),
            links: LinkTable::Terminal(emulator.page.links()),
        }
    }

    /// The link that a cell of this style belongs to.
    pub fn link(&self, style: Style) -> Option<&'a Link> {
        Some(match self.links {
            LinkTable::Terminal(links) => links.get(style.link())?,
            LinkTable::Copied(links) => {
                &links[links.binary_search_by_key(&style.link(), |(number, _)| *number).ok()?].1
            }
        })
    }
}
