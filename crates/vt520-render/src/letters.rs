//! From the text of a cell to its picture.

use std::collections::HashMap;
use std::mem;

use swash::scale::image::{Content, Image};
use swash::scale::{Render, ScaleContext, Source, StrikeWith};
use swash::shape::ShapeContext;
use swash::shape::cluster::Glyph;
use swash::text::{Category, Codepoint};
use swash::zeno::{Angle, Transform};
use swash::{FontRef, GlyphId};
use vt520::{Cell, ZeroSymbol};

use crate::canvas::Sprite;
use crate::font::{Face, Font};
use crate::metrics::{CellSize, Metrics};
use crate::shapes;

/// The cache starts afresh when its pictures have this many pixels.
const CACHED_PIXELS: usize = 4 << 20;
const SOURCES: [Source; 4] = [
    Source::ColorOutline(0),
    Source::ColorBitmap(StrikeWith::BestFit),
    Source::Outline,
    Source::Bitmap(StrikeWith::BestFit),
];

/// All that a picture depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Letter {
    first: char,
    cluster: Option<String>,
    bold: bool,
    italic: bool,
    columns: usize,
    scale: usize,
    /// For the digit zero, the shape that the host has chosen.
    zero: Option<ZeroSymbol>,
}

impl Letter {
    fn text(&self) -> String {
        self.cluster.clone().unwrap_or_else(|| self.first.into())
    }

    fn is_emoji(&self) -> bool {
        let is_flag = ('🇦'..='🇿').contains(&self.first);
        let is_picture = self.columns == 2 && self.first.is_extended_pictographic();
        let text = self.text();
        (is_flag || is_picture || text.contains('\u{fe0f}')) && !text.contains('\u{fe0e}')
    }
}

/// A font at one size, and the pictures that have been made in it.
pub struct Letters {
    font: Font,
    metrics: Metrics,
    shaping: ShapeContext,
    scaling: ScaleContext,
    cache: HashMap<Letter, Vec<Sprite>>,
    cached_pixels: usize,
}

impl Letters {
    pub fn new(font: Font, cell: CellSize) -> Self {
        Self {
            metrics: font.measure(|face| Metrics::in_cell(face, cell)),
            font,
            shaping: ShapeContext::new(),
            scaling: ScaleContext::new(),
            cache: HashMap::new(),
            cached_pixels: 0,
        }
    }

    pub fn metrics(&self) -> Metrics {
        self.metrics
    }

    /// Takes the metrics that `measure` works out from the font's regular face.
    pub fn resize(&mut self, measure: impl Fn(FontRef<'_>) -> Metrics) {
        self.metrics = self.font.measure(measure);
        self.forget();
    }

    /// The pictures that make up a cell's text, at `scale` times the size.
    pub fn sprites(&mut self, cell: Cell<'_>, scale: usize, zero: Option<ZeroSymbol>) -> &[Sprite] {
        let letter = Letter {
            first: cell.character(),
            cluster: cell.cluster().map(String::from),
            bold: cell.style().is_bold(),
            italic: cell.style().is_italic(),
            columns: cell.width(),
            scale,
            zero: zero.filter(|_| cell.character() == '0' && cell.cluster().is_none()),
        };
        if !self.cache.contains_key(&letter) {
            if self.cached_pixels > CACHED_PIXELS {
                self.forget();
            }
            let sprites = self.draw(&letter);
            // An entry takes room even if it has no pixels.
            self.cached_pixels +=
                64 + sprites.iter().map(|sprite| sprite.pixels.len()).sum::<usize>();
            self.cache.insert(letter.clone(), sprites);
        }
        &self.cache[&letter]
    }

    fn forget(&mut self) {
        self.cache.clear();
        self.cached_pixels = 0;
    }

    fn draw(&mut self, letter: &Letter) -> Vec<Sprite> {
        let Self { font, metrics, shaping, scaling, .. } = self;
        let area = CellSize { width: metrics.cell.width * letter.columns, ..metrics.cell };
        if let Some(sprite) = shapes::seamless(letter.first, Metrics { cell: area, ..*metrics }) {
            return vec![sprite.magnified(letter.scale)];
        }
        // Few fonts have DEC's error character, which is a question mark in reverse.
        if letter.first == '␦' {
            let width = metrics.cell.width * letter.scale;
            let question = self.draw(&Letter { first: '?', cluster: None, ..*letter });
            return question.into_iter().map(|sprite| sprite.mirrored(width)).collect();
        }
        // A font has only one zero, so the chosen one is computed, as large as the font's own.
        if let Some(symbol) = letter.zero {
            let stroke =
                metrics.font_size * letter.scale as f32 / if letter.bold { 7.5 } else { 11.0 };
            let own = self.draw(&Letter { zero: None, italic: false, cluster: None, ..*letter });
            return own.iter().map(|sprite| shapes::zero(symbol, sprite, stroke)).collect();
        }
        let mut press = Press {
            shaping,
            scaling,
            size: metrics.font_size * letter.scale as f32,
            width: (area.width * letter.scale) as f32,
            baseline: (metrics.baseline * letter.scale) as f32,
        };
        // If no face has all of a cluster, its first character is better than nothing.
        let drawn = [letter.text(), letter.first.into()].into_iter().find_map(|text| {
            let faces = || font.faces(letter.bold, letter.italic);
            let emoji = letter.is_emoji().then(|| faces().filter(|face| face.is_emoji));
            let has_all =
                |face: &&Face| text.chars().all(|one| is_unseen(one) || font.has(face, one));
            emoji.into_iter().flatten().chain(faces()).filter(has_all).find_map(|face| {
                let (embolden, slant) =
                    (letter.bold && !face.is_bold, letter.italic && !face.is_italic);
                let sprites = font.read(face, |data| press.print(data, &text, embolden, slant))?;
                // Some formats of colour font give empty pictures.
                (!face.is_emoji || sprites.iter().any(|sprite| sprite.width > 0)).then_some(sprites)
            })
        });
        drawn.unwrap_or_else(|| vec![shapes::missing(area, metrics.stroke).magnified(letter.scale)])
    }
}

/// Whether a character only joins or modifies others, so that a font need not have it.
fn is_unseen(character: char) -> bool {
    character.category() == Category::Format || ('\u{fe00}'..='\u{fe0f}').contains(&character)
}

/// Shapes text and prints it into a space of `width`.
struct Press<'a> {
    shaping: &'a mut ShapeContext,
    scaling: &'a mut ScaleContext,
    size: f32,
    width: f32,
    baseline: f32,
}

impl Press<'_> {
    fn print(&mut self, font: FontRef<'_>, text: &str, embolden: bool, slant: bool) -> Vec<Sprite> {
        let glyphs = self.shape(font, text);
        let advance: f32 = glyphs.iter().map(|glyph| glyph.advance).sum();
        // A fallback font knows nothing of our cells.
        let shrink = if advance > self.width + 1.0 { self.width / advance } else { 1.0 };
        let mut scaler = self.scaling.builder(font).size(self.size * shrink).hint(true).build();
        let mut render = Render::new(&SOURCES);
        render.embolden(if embolden { self.size / 40.0 } else { 0.0 });
        render.transform(slant.then(|| Transform::skew(Angle::from_degrees(12.0), Angle::ZERO)));

        let (mut pen, mut sprites) = ((self.width - advance * shrink) / 2.0, Vec::new());
        for glyph in glyphs {
            let (x, y) = (pen + glyph.x * shrink, self.baseline - glyph.y * shrink);
            sprites.extend(render.render(&mut scaler, glyph.id).map(|image| sprite(&image, x, y)));
            pen += glyph.advance * shrink;
        }
        sprites
    }

    fn shape(&mut self, font: FontRef<'_>, text: &str) -> Vec<Glyph> {
        let builder = self.shaping.builder(font).size(self.size);
        let script = text.chars().next().unwrap_or(' ').script();
        let (mut shaper, mut glyphs) = (builder.script(script).build(), Vec::<Glyph>::new());
        shaper.add_str(text);
        shaper.shape_with(|cluster| {
            glyphs.extend(cluster.glyphs.iter().filter(|glyph| glyph.id != 0))
        });
        // In a monospace font a mark may be as wide as a cell, and is then meant to lie over the
        // last.
        let is_mark = |one: &char| {
            matches!(one.category(), Category::NonspacingMark | Category::EnclosingMark)
        };
        let marks: Vec<GlyphId> =
            text.chars().filter(is_mark).map(|one| font.charmap().map(one)).collect();
        for glyph in glyphs.iter_mut().skip(1).filter(|glyph| marks.contains(&glyph.id)) {
            let advance = mem::take(&mut glyph.advance);
            if glyph.x == 0.0 {
                glyph.x = -advance;
            }
        }
        glyphs
    }
}

/// The image of a glyph whose origin is at `x` and `y`.
fn sprite(image: &Image, x: f32, y: f32) -> Sprite {
    let is_colored = image.content == Content::Color;
    let pixels = if is_colored {
        image
            .data
            .as_chunks()
            .0
            .iter()
            .map(|&[r, g, b, a]| u32::from_be_bytes([a, r, g, b]))
            .collect()
    } else {
        image.data.iter().map(|&opacity| u32::from(opacity) << 24).collect()
    };
    Sprite {
        left: x.round() as isize + image.placement.left as isize,
        top: y.round() as isize - image.placement.top as isize,
        width: image.placement.width as usize,
        pixels,
        is_colored,
    }
}
