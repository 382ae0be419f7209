//! The fonts of the system: which one to use, and which to fall back on.

use std::cell::OnceCell;
use std::path::Path;

use fontdb::{Database, FaceInfo, Family, ID, Query, Source, Style, Weight};
use swash::{CacheKey, FontRef};

use crate::Result;

/// What to try if the system's configuration names no installed monospace font.
const USUAL: [&str; 4] = ["DejaVu Sans Mono", "Liberation Mono", "Noto Sans Mono", "Menlo"];

/// One style of one family.
pub struct Face {
    id: ID,
    key: CacheKey,
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_emoji: bool,
    /// Its characters in order, so that a search need not open every file again.
    characters: OnceCell<Vec<u32>>,
}

impl Face {
    fn new(info: &FaceInfo) -> Self {
        Self {
            id: info.id,
            key: CacheKey::new(),
            is_bold: info.weight >= Weight::SEMIBOLD,
            is_italic: info.style != Style::Normal,
            is_emoji: info.post_script_name.contains("Emoji"),
            characters: OnceCell::new(),
        }
    }
}

#[derive(Default)]
pub struct Catalog {
    database: Database,
    /// The chosen family: regular, bold, italic and bold italic.
    family: Vec<Face>,
    /// Every face, with the plainest first.
    fallbacks: Vec<Face>,
}

impl Catalog {
    /// Finds the family or the file that the user named, or else a monospace font.
    pub fn load(wanted: Option<&str>) -> Result<Self> {
        let mut database = Database::new();
        database.load_system_fonts();
        let regular = match wanted {
            Some(wanted) => find(&mut database, wanted)
                .ok_or(format!("no font is called {wanted:?}, and it is no font file"))?,
            None => find_monospace(&database)
                .ok_or("no monospace font found: install one, or name one with --font")?,
        };
        let regular = database.face(regular).ok_or("the font is not readable")?;
        let families: Vec<_> =
            regular.families.iter().map(|(name, _)| Family::Name(name)).collect();
        let variant = |(weight, style)| {
            let query = Query { families: &families, weight, style, stretch: regular.stretch };
            database.query(&query).and_then(|id| database.face(id)).unwrap_or(regular)
        };
        let styles = [
            (Weight::BOLD, Style::Normal),
            (regular.weight, Style::Italic),
            (Weight::BOLD, Style::Italic),
        ];
        let family = [regular].into_iter().chain(styles.map(variant)).map(Face::new).collect();

        let mut all: Vec<_> = database.faces().collect();
        all.sort_by_key(|&face| plainness(face));
        let fallbacks = all.into_iter().map(Face::new).collect();
        Ok(Self { database, family, fallbacks })
    }

    /// The chosen font's regular face.
    pub fn regular(&self) -> Option<&Face> {
        self.family.first()
    }

    /// All faces, in the order in which to try them for a style.
    pub fn faces(&self, bold: bool, italic: bool) -> impl Iterator<Item = &Face> {
        let styled = self.family.get(usize::from(bold) + 2 * usize::from(italic));
        styled.into_iter().chain(self.regular()).chain(&self.fallbacks)
    }

    pub fn has(&self, face: &Face, character: char) -> bool {
        let characters = face.characters.get_or_init(|| {
            let mut all = Vec::new();
            self.read(face, |font| {
                font.charmap().enumerate(|code, glyph| all.extend((glyph != 0).then_some(code)))
            });
            all.sort_unstable();
            all
        });
        characters.binary_search(&character.into()).is_ok()
    }

    /// Opens a face, unless its file has become unreadable.
    pub fn read<T>(&self, face: &Face, reader: impl FnOnce(FontRef<'_>) -> T) -> Option<T> {
        self.database.with_face_data(face.id, |data, index| {
            Some(reader(FontRef { key: face.key, ..FontRef::from_index(data, index as usize)? }))
        })?
    }
}

fn find(database: &mut Database, wanted: &str) -> Option<ID> {
    if Path::new(wanted).is_file() {
        return database.load_font_source(Source::File(wanted.into())).first().copied();
    }
    let mut names = database.faces().flat_map(|face| &face.families);
    let (name, _) = names.find(|(name, _)| name.eq_ignore_ascii_case(wanted))?;
    database.query(&Query { families: &[Family::Name(name)], ..Query::default() })
}

fn find_monospace(database: &Database) -> Option<ID> {
    let families: Vec<_> = [Family::Monospace].into_iter().chain(USUAL.map(Family::Name)).collect();
    let is_text = |face: &&FaceInfo| face.monospaced && !Face::new(face).is_emoji;
    let any = || database.faces().filter(is_text).min_by_key(|&face| plainness(face));
    database.query(&Query { families: &families, ..Query::default() }).or_else(|| Some(any()?.id))
}

/// Sorts upright, regular, monospace and sans-serif faces first.
fn plainness(face: &FaceInfo) -> impl Ord {
    let (name, weight) = (&face.post_script_name, face.weight.0.abs_diff(Weight::NORMAL.0));
    (
        face.style != Style::Normal,
        weight,
        name.contains("Emoji"),
        !face.monospaced,
        !name.contains("Sans"),
        name,
    )
}
