//! The core's modules stand on floors, and each uses only the floors below it. So no two of them
//! depend on each other in a circle.
//!
//! One module can use another in two ways: by a path, or by calling a method that the other has
//! added to `Emulator`. This reads the source, and checks both.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{Expr, ExprMethodCall, ImplItem, ItemImpl, ItemUse, Macro, Member, Token, Type, UseTree};

/// From the top down, as `docs/architecture.md` shows them.
const FLOORS: &[&[&str]] = &[
    &["terminal"],
    &["snapshot"],
    &["intake", "view"],
    &["dispatch"],
    &["control", "input"],
    &["report"],
    &["state"],
    &["config", "event"],
    &["error"],
    &["grid"],
    &["picture"],
    &["mode", "setting", "charset", "color"],
    &["syntax"],
    &["unicode", "saving"],
    &["limits"],
    &["style", "geometry", "key", "level", "order", "text"],
];

/// What one file takes from the rest of the crate, and what it adds to `Emulator`.
#[derive(Default)]
struct Facts {
    /// How many `super`s lead from the file to the crate's root.
    depth: usize,
    /// The names that follow the crate's root in its paths.
    roots: Vec<String>,
    calls: Vec<String>,
    methods: Vec<String>,
    is_in_emulator: bool,
}

impl Facts {
    fn note_path(&mut self, path: &[String]) {
        let supers = path.iter().take_while(|name| *name == "super").count();
        if path[0] == "crate" {
            self.roots.extend(path.get(1).cloned());
        } else if supers == self.depth {
            self.roots.extend(path.get(supers).cloned());
        }
    }

    fn note_import(&mut self, prefix: &[String], tree: &UseTree) {
        let with = |name: &dyn ToString| [prefix, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.note_import(&with(&path.ident), &path.tree),
            UseTree::Group(group) => {
                group.items.iter().for_each(|one| self.note_import(prefix, one))
            }
            UseTree::Name(name) => self.note_path(&with(&name.ident)),
            UseTree::Rename(name) => self.note_path(&with(&name.ident)),
            UseTree::Glob(_) => self.note_path(&with(&"*")),
        }
    }

    /// The core gives the emulator only these names.
    fn is_emulator(&self, value: &Expr) -> bool {
        match value {
            Expr::Path(value) if self.is_in_emulator => {
                value.path.is_ident("self") || value.path.is_ident("this")
            }
            Expr::Path(value) => value.path.is_ident("emulator"),
            Expr::Field(value) => {
                matches!(&value.member, Member::Named(name) if name == "emulator")
            }
            _ => false,
        }
    }
}

impl Visit<'_> for Facts {
    fn visit_item_use(&mut self, import: &ItemUse) {
        self.note_import(&[], &import.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let names: Vec<_> = path.segments.iter().map(|one| one.ident.to_string()).collect();
        self.note_path(&names);
        if let [owner, method] = &names[..]
            && (owner == "Emulator" || (owner == "Self" && self.is_in_emulator))
        {
            self.calls.push(method.clone());
        }
        visit::visit_path(self, path);
    }

    fn visit_item_impl(&mut self, block: &ItemImpl) {
        let is_emulator =
            matches!(&*block.self_ty, Type::Path(own) if own.path.is_ident("Emulator"));
        for item in block.items.iter().filter(|_| is_emulator) {
            if let ImplItem::Fn(method) = item {
                self.methods.push(method.sig.ident.to_string());
            }
        }
        let outer = std::mem::replace(&mut self.is_in_emulator, is_emulator);
        visit::visit_item_impl(self, block);
        self.is_in_emulator = outer;
    }

    fn visit_expr_method_call(&mut self, call: &ExprMethodCall) {
        if self.is_emulator(&call.receiver) {
            self.calls.push(call.method.to_string());
        }
        visit::visit_expr_method_call(self, call);
    }

    /// Looks into the macros whose arguments are expressions, such as `format_args!`.
    fn visit_macro(&mut self, call: &Macro) {
        let list = syn::punctuated::Punctuated::<Expr, Token![,]>::parse_terminated;
        call.parse_body_with(list).iter().flatten().for_each(|argument| self.visit_expr(argument));
    }
}

/// The faults in these files, each given as its path below `src` and its text.
fn faults(files: &[(String, String)]) -> Vec<String> {
    let floor = |module: &str| FLOORS.iter().position(|floor| floor.contains(&module));
    let mut read = Vec::new();
    for (file, text) in files {
        let path: Vec<_> =
            file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').collect();
        let mut facts = Facts { depth: path.len(), ..Facts::default() };
        facts.visit_file(&syn::parse_file(text).expect(file));
        read.push((file, path[0], facts));
    }
    let owners: BTreeMap<&String, &str> = (read.iter())
        .flat_map(|(_, module, facts)| facts.methods.iter().map(|method| (method, *module)))
        .collect();

    let mut faults = Vec::new();
    for &(file, module, ref facts) in &read {
        let paths = facts.roots.iter().map(|root| (root.as_str(), root.clone()));
        let calls = (facts.calls.iter())
            .filter_map(|method| Some((*owners.get(method)?, format!("Emulator::{method}"))));
        if floor(module).is_none() {
            faults.push(format!("{file} is on no floor"));
        }
        for (other, what) in paths.chain(calls).filter(|&(other, _)| other != module) {
            if floor(other).is_none() {
                faults.push(format!("{file} takes {what} from the crate's root"));
            } else if floor(other) <= floor(module) {
                faults.push(format!("{file} uses {what}, which is not below it"));
            }
        }
    }
    faults
}

fn sources(root: &Path, folder: &str) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(root.join(folder)).unwrap() {
        let name = folder.to_owned() + entry.unwrap().file_name().to_str().unwrap();
        if root.join(&name).is_dir() {
            files.extend(sources(root, &(name + "/")));
        } else if name.ends_with(".rs") && name != "lib.rs" {
            files.push((name.clone(), fs::read_to_string(root.join(name)).unwrap()));
        }
    }
    files
}

#[test]
fn each_module_uses_only_the_floors_below_it() {
    let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "");
    assert!(files.iter().any(|(file, _)| file == "view/export/html.rs"));
    let faults = faults(&files);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_way_to_make_a_circle_is_found() {
    let control =
        ("control/reset.rs", "use crate::state::Emulator; impl Emulator { fn reset() {} }");
    for (file, text, expected) in [
        ("state/a.rs", "use crate::{grid::Row, control::Erase};", "uses control"),
        ("state/mod.rs", "use super::control::Erase;", "uses control"),
        ("state/a.rs", "fn f(_: super::super::control::Erase) {}", "uses control"),
        ("input/a.rs", "use crate::control::Erase;", "uses control"),
        ("state/a.rs", "impl Emulator { fn f() { self.reset() } }", "uses Emulator::reset"),
        ("state/a.rs", "impl Emulator { fn f() { g(Self::reset) } }", "uses Emulator::reset"),
        ("report/a.rs", "fn f() { format!(\"{}\", emulator.reset()) }", "uses Emulator::reset"),
        ("view/a.rs", "use crate::Mode;", "takes Mode from the crate's root"),
        ("attic.rs", "", "is on no floor"),
    ] {
        let found = faults(&[control, (file, text)].map(|(file, text)| (file.into(), text.into())));
        assert!(matches!(&found[..], [fault] if fault.contains(expected)), "{text}: {found:?}");
    }
}
