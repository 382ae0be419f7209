//! Holds `vt520.h` true to the code. Each function, structure and constant of the Rust source is
//! written out as C, and the header must declare exactly those, with the same types and names.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use regex::Regex;

const HEADER: &str = include_str!("../include/vt520.h");

/// The groups of each match of `pattern`. A group that took no part is empty.
fn find_all<'a>(pattern: &str, text: &'a str) -> Vec<Vec<&'a str>> {
    let pattern = Regex::new(pattern).unwrap();
    let groups = |found: regex::Captures<'a>| {
        found.iter().skip(1).map(|group| group.map_or("", |group| group.as_str())).collect()
    };
    pattern.captures_iter(text).map(groups).collect()
}

fn without(pattern: &str, text: &str) -> String {
    Regex::new(pattern).unwrap().replace_all(text, "").into()
}

/// A declaration with one space between any two tokens.
fn normal(declaration: &str) -> String {
    let mut spaced = declaration.to_owned();
    for sign in ["*", "(", ")", "[", "]", "{", "}", ",", ";"] {
        spaced = spaced.replace(sign, &format!(" {sign} "));
    }
    spaced.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The Rust source in a folder, without its comments and its tests.
fn source(folder: &Path) -> String {
    let read = |path: &Path| {
        let text = fs::read_to_string(path).unwrap();
        without("//.*", text.split("#[cfg(test)]").next().unwrap())
    };
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| if path.is_dir() { source(&path) } else { read(&path) }).collect()
}

fn rust_source() -> String {
    source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The C type with the same ABI and the same `const` as a Rust type.
fn c_type(rust: &str) -> String {
    let inside = |start: &str, end: &str| rust.strip_prefix(start)?.strip_suffix(end).map(c_type);
    let mutable = [("*mut ", ""), ("Option<&mut ", ">"), ("Option<Box<", ">>"), ("Out<", ">")];
    if let Some(target) = mutable.into_iter().find_map(|(start, end)| inside(start, end)) {
        return format!("{target} *");
    }
    match (inside("*const ", "").or_else(|| inside("Option<&", ">")), rust) {
        (Some(pointer), _) if pointer.ends_with('*') => format!("{pointer} const *"),
        (Some(target), _) => format!("const {target} *"),
        (None, "" | "c_void") => "void".into(),
        (None, "c_char") => "char".into(),
        (None, "usize") => "size_t".into(),
        (None, "u8" | "u16" | "u32" | "u64") => format!("uint{}_t", &rust[1..]),
        (None, "i32") => "int32_t".into(),
        (None, _) if rust == "bool" || rust.starts_with("vt520_") => rust.into(),
        (None, _) => panic!("`{rust}` has no type in C"),
    }
}

/// A list of Rust fields or parameters, each as a C declaration.
fn c_variables(list: &str) -> Vec<String> {
    let declare = |(name, rust): (&str, &str)| match rust
        .strip_prefix('[')
        .and_then(|array| array.split_once("; "))
    {
        Some((item, length)) => format!("{} {name}[{length}", c_type(item)),
        None => format!("{} {name}", c_type(rust)),
    };
    let items = list.split(',').map(str::trim).filter(|item| !item.is_empty());
    items.map(|item| declare(item.trim_start_matches("pub ").split_once(": ").unwrap())).collect()
}

fn declared_by_the_code() -> BTreeSet<String> {
    let (code, mut all) = (rust_source(), Vec::new());
    let functions = find_all(r#"extern "C" fn (\w+)\(([^)]*)\)(?: -> ([^{]+))? \{"#, &code);
    assert_eq!(functions.len(), code.matches("#[unsafe(no_mangle)]").count());
    for function in functions {
        let parameters = c_variables(function[1]).join(", ");
        let parameters = if parameters.is_empty() { "void" } else { &parameters };
        all.push(format!("{} {}({parameters})", c_type(function[2]), function[0]));
    }
    let structures = r"(#\[repr\(C\)\]\s*)?pub struct (vt520_\w+)(?: \{([^}]*)\})?";
    for structure in find_all(structures, &code) {
        let name = structure[1];
        all.push(match structure[0] {
            "" => format!("typedef struct {name} {name}"),
            _ => {
                let fields = c_variables(structure[2]).join("; ");
                format!("typedef struct {name} {{ {fields}; }} {name}")
            }
        });
    }
    for alias in find_all(r"pub type (vt520_\w+) = (\w+);", &code) {
        all.push(format!("typedef {} {}", c_type(alias[1]), alias[0]));
    }
    for constant in find_all(r"(VT520_\w+)(?:: \w+)? = (-?\w+)", &code) {
        all.push(format!("{} = {}", constant[0], constant[1]));
    }
    all.iter().map(|declaration| normal(declaration)).collect()
}

fn declared_by_the_header() -> BTreeSet<String> {
    const ENUM: &str = r"enum \{([^}]*)\};";
    let code = without(r"(?s)/\*.*?\*/|#ifdef __cplusplus.*?#endif", HEADER);
    let code = without(r"(?m)^#(include .*|ifndef VT520_H|define VT520_H|endif)$", &code);
    let constants = find_all(ENUM, &code).into_iter().flat_map(|found| found[0].split(','));
    let rest = without(ENUM, &code);
    let others = find_all(r"((?:[^;{]|\{[^}]*\})+)(?:;|$)", &rest).into_iter().flatten();
    constants.chain(others).map(normal).filter(|declaration| !declaration.is_empty()).collect()
}

#[test]
fn the_header_declares_exactly_what_the_code_has() {
    let (header, code) = (declared_by_the_header(), declared_by_the_code());
    assert!(header.contains("void vt520_terminal_free ( vt520_terminal * term )"));
    let only_in_header: Vec<_> = header.difference(&code).collect();
    let only_in_code: Vec<_> = code.difference(&header).collect();
    assert!(header == code, "the header has {only_in_header:#?}\nthe code has {only_in_code:#?}");
}

#[test]
fn every_declaration_has_a_comment() {
    let lines: Vec<&str> = HEADER.lines().collect();
    let starts = ["typedef ", "enum ", "vt520_status ", "void ", "const "];
    let declarations: Vec<_> =
        lines.windows(2).filter(|pair| starts.iter().any(|one| pair[1].starts_with(one))).collect();
    assert!(declarations.len() > 100);
    for pair in declarations {
        assert!(pair[0].ends_with("*/"), "no comment above `{}`", pair[1]);
    }
}

#[test]
fn the_structures_that_can_grow_are_those_that_start_with_a_size() {
    let code = rust_source();
    let names = |pattern: &str| BTreeSet::from_iter(find_all(pattern, &code).into_iter().flatten());
    let growable = names(r"unsafe impl Growable for (\w+)");
    assert!(growable.contains("vt520_config"));
    assert_eq!(growable, names(r"#\[repr\(C\)\]\s*pub struct (\w+) \{\s*size: usize,"));
    // A reference would claim all our bytes, and an older caller has fewer.
    assert!(growable.is_disjoint(&names(r"(?:Option<&(?:mut )?|Out<)(vt520_\w+)")));
}
