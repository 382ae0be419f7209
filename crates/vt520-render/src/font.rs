//! Which font to use, and which to fall back on.

use std::cell::OnceCell;
use std::path::Path;
use std::{fmt, iter};

use fontdb::{Database, FaceInfo, Family, ID, Query, Source, Style, Weight};
use swash::{CacheKey, FontRef};

use crate::Error;

/// What to try if the system's configuration names no installed monospace font.
const USUAL: [&str; 4] = ["DejaVu Sans Mono", "Liberation Mono", "Noto Sans Mono", "Menlo"];

/// A font family to draw text in.
///
/// A character that the family lacks is taken from the built-in font or from any installed one.
/// If none has it, it is drawn as an empty box. Box drawing and blocks come from no font: they are
/// computed, so that they meet their neighbours.
pub struct Font {
    /// Regular, bold, italic and bold italic.
    family: [Face; 4],
    /// The built-in faces that fill gaps: the monospace one, and a proportional one that has more.
    built_in: [Face; 2],
    /// Looking through the system's fonts is slow, so the built-in font waits until it needs them.
    installed: OnceCell<Installed>,
}

impl Font {
    /// DejaVu Sans Mono, which is compiled into this crate, with DejaVu Sans to fill its gaps.
    /// The characters that these two have look the same on every machine, except for emoji.
    pub fn built_in() -> Self {
        use dejavu::{sans, sans_mono};
        let family = [
            Face::built_in(sans_mono::regular(), false, false),
            Face::built_in(sans_mono::bold(), true, false),
            Face::built_in(sans_mono::oblique(), false, true),
            Face::built_in(sans_mono::bold_oblique(), true, true),
        ];
        let built_in =
            [sans_mono::regular(), sans::regular()].map(|data| Face::built_in(data, false, false));
        Self { family, built_in, installed: OnceCell::new() }
    }

    /// The system's monospace font, or the built-in one if it has none.
    pub fn system() -> Self {
        let database = system_fonts();
        let found = find_monospace(&database).and_then(|id| Self::installed(database, id));
        found.unwrap_or_else(Self::built_in)
    }

    /// The font file at this path, or else the installed family of this name.
    pub fn named(name_or_path: &str) -> Result<Self, Error> {
        let mut database = system_fonts();
        let found = find(&mut database, name_or_path).and_then(|id| Self::installed(database, id));
        found.ok_or_else(|| Error::UnknownFont(name_or_path.into()))
    }

    /// The family of a regular face, unless that cannot be read.
    fn installed(database: Database, regular: ID) -> Option<Self> {
        let regular = database.face(regular)?;
        let families: Vec<_> =
            regular.families.iter().map(|(name, _)| Family::Name(name)).collect();
        let variant = |weight, style| {
            let query = Query { families: &families, weight, style, stretch: regular.stretch };
            database.query(&query).and_then(|id| database.face(id)).unwrap_or(regular)
        };
        let family = [
            regular,
            variant(Weight::BOLD, Style::Normal),
            variant(regular.weight, Style::Italic),
            variant(Weight::BOLD, Style::Italic),
        ]
        .map(Face::new);
        let font = Self { family, installed: Installed::new(database).into(), ..Self::built_in() };
        font.read(&font.family[0], |_| ()).map(|()| font)
    }

    /// Opens the regular face, or the built-in one if its file has become unreadable.
    pub(crate) fn measure<T>(&self, reader: impl Fn(FontRef<'_>) -> T) -> T {
        let mut faces = [&self.family[0], &self.built_in[0]].into_iter();
        faces.find_map(|face| self.read(face, &reader)).expect("the built-in font can be read")
    }

    /// All faces, in the order in which to try them for a style. A family falls back on its own
    /// kind first: the built-in one on the built-in faces, and an installed one on the others.
    pub(crate) fn faces(&self, bold: bool, italic: bool) -> impl Iterator<Item = &Face> {
        let styled = &self.family[usize::from(bold) + 2 * usize::from(italic)];
        let (early, late): (&[Face], &[Face]) = match styled.data {
            Data::BuiltIn(_) => (&self.built_in, &[]),
            Data::Installed(_) => (&[], &self.built_in),
        };
        let installed = || self.installed.get_or_init(|| Installed::new(system_fonts()));
        let installed = iter::once_with(installed).flat_map(|installed| &installed.faces);
        [styled, &self.family[0]].into_iter().chain(early).chain(installed).chain(late)
    }

    pub(crate) fn has(&self, face: &Face, character: char) -> bool {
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
    pub(crate) fn read<T>(&self, face: &Face, reader: impl FnOnce(FontRef<'_>) -> T) -> Option<T> {
        let open = |data: &[u8], index: u32| {
            Some(reader(FontRef { key: face.key, ..FontRef::from_index(data, index as usize)? }))
        };
        match face.data {
            Data::BuiltIn(data) => open(data, 0),
            Data::Installed(id) => self.installed.get()?.database.with_face_data(id, open)?,
        }
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").finish_non_exhaustive()
    }
}

/// One style of one family.
pub struct Face {
    data: Data,
    key: CacheKey,
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_emoji: bool,
    /// Its characters in order, so that a search need not open every file again.
    characters: OnceCell<Vec<u32>>,
}

enum Data {
    BuiltIn(&'static [u8]),
    Installed(ID),
}

impl Face {
    fn new(info: &FaceInfo) -> Self {
        Self {
            data: Data::Installed(info.id),
            key: CacheKey::new(),
            is_bold: info.weight >= Weight::SEMIBOLD,
            is_italic: info.style != Style::Normal,
            is_emoji: info.post_script_name.contains("Emoji"),
            characters: OnceCell::new(),
        }
    }

    fn built_in(data: &'static [u8], is_bold: bool, is_italic: bool) -> Self {
        let (data, key, characters) = (Data::BuiltIn(data), CacheKey::new(), OnceCell::new());
        Self { data, key, is_bold, is_italic, is_emoji: false, characters }
    }
}

/// The fonts of the system.
struct Installed {
    database: Database,
    /// Every face, with the plainest first.
    faces: Vec<Face>,
}

impl Installed {
    fn new(database: Database) -> Self {
        let mut all: Vec<_> = database.faces().collect();
        all.sort_by_key(|&face| plainness(face));
        let faces = all.into_iter().map(Face::new).collect();
        Self { database, faces }
    }
}

fn system_fonts() -> Database {
    let mut database = Database::new();
    database.load_system_fonts();
    database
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
