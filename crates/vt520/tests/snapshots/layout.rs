//! All that decides which snapshots a release can read, as the source has it: the saved types with
//! the types of their fields, the tables whose rows are saved by name, and the limits that loading
//! checks.

use std::collections::BTreeSet;

use quote::ToTokens;
use syn::{Fields, Item};
use vt520::{Mode, Size};
use xxhash_rust::xxh64::xxh64;

use crate::sources;

/// Each file with such a table, and the word that starts the table.
const TABLES: [(&str, &str); 3] = [
    ("charset/mod.rs", "const BUILT_IN"),
    ("event/pointer_shape.rs", "const SHAPES"),
    ("setting/table.rs", "settings !"),
];

struct File {
    path: String,
    items: Vec<Item>,
}

/// A line for each of those things.
pub fn describe() -> String {
    let parse = |(path, text): (String, String)| {
        let code: Vec<_> =
            text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        File { path, items: syn::parse_file(&code.join("\n")).unwrap().items }
    };
    let files: Vec<File> = sources::all().into_iter().map(parse).collect();
    let (mut lines, mut loading) = (BTreeSet::new(), String::new());
    for file in &files {
        let is_all_loading = file.path.contains("saving") || file.path.starts_with("snapshot/");
        for item in &file.items {
            let code = text(item);
            if let Some(body) = saved_macro(item) {
                let line = saved_type(&body, file, &files);
                loading.extend([&*line, " ", &body, " "]);
                lines.insert(line);
            } else if is_all_loading || code.contains(" Saved for ") {
                loading.extend([&code, " "]);
            }
            if TABLES.iter().any(|&(path, start)| path == file.path && code.starts_with(start)) {
                lines.insert(format!("table in {}: {:x}", file.path, xxh64(code.as_bytes(), 0)));
            }
        }
    }
    assert_eq!(lines.iter().filter(|line| line.starts_with("table")).count(), TABLES.len());

    let words = |code: &str| {
        code.split(|one: char| one != '_' && !one.is_alphanumeric()).next().map(String::from)
    };
    let checked: BTreeSet<String> = loading.split("limits :: ").skip(1).filter_map(words).collect();
    for item in &files.iter().find(|file| file.path == "limits.rs").unwrap().items {
        if let Item::Const(limit) = item
            && checked.contains(&limit.ident.to_string())
        {
            lines.insert(format!("limit {} = {}", limit.ident, text(&limit.expr)));
        }
    }
    lines.insert(format!("limit Size::MAX = {}", Size::MAX));
    lines.insert(Mode::all().fold("modes".into(), |line, mode| format!("{line} {mode}")));
    lines.into_iter().map(|line| line + "\n").collect()
}

/// The tokens, with one blank between any two and no comma at the end of a list.
fn text(code: impl ToTokens) -> String {
    use proc_macro2::TokenTree;
    let words = code.into_token_stream().into_iter().map(|token| match token {
        TokenTree::Group(group) => {
            let whole = group.to_string();
            let (open, close) = (&whole[..1], &whole[whole.len() - 1..]);
            format!("{open} {} {close}", text(group.stream()))
        }
        other => other.to_string(),
    });
    words
        .collect::<Vec<_>>()
        .join(" ")
        .replace(": :", "::")
        .replace("= >", "=>")
        .trim_end_matches(" ,")
        .into()
}

fn saved_macro(item: &Item) -> Option<String> {
    let Item::Macro(call) = item else { return None };
    call.mac.path.is_ident("saved").then(|| text(&call.mac.tokens))
}

/// What `saved!` lists of a type, and then the type of each of those fields.
fn saved_type(body: &str, home: &File, files: &[File]) -> String {
    let list = body.split(" without {").next().unwrap().split(" check ").next().unwrap();
    let name = list.split(' ').next().unwrap();
    let is_listed = |word: &syn::Ident| list.split(' ').any(|own| word == own);
    let types = |fields: &Fields| {
        let saved = fields.iter().filter(|field| field.ident.as_ref().is_none_or(is_listed));
        saved.map(|field| text(&field.ty)).collect::<Vec<_>>()
    };
    // Some names are used twice, so the nearest definition is taken.
    let distance = |file: &&File| {
        let shared =
            file.path.bytes().zip(home.path.bytes()).take_while(|(one, other)| one == other);
        usize::MAX - shared.count()
    };
    let mut nearest: Vec<&File> = files.iter().collect();
    nearest.sort_by_key(distance);
    let fields = nearest.iter().flat_map(|file| &file.items).find_map(|item| match item {
        Item::Struct(own) if own.ident == name => Some(types(&own.fields)),
        Item::Enum(own) if own.ident == name => {
            Some(own.variants.iter().flat_map(|one| types(&one.fields)).collect())
        }
        _ => None,
    });
    format!("{list} of {}", fields.expect(name).join("; ")).replace(" ,", ",")
}
