//! The core's modules stand on floors, and each uses only the floors below it. So no two of them
//! depend on each other in a circle.
//!
//! One module can use another in two ways: by a path, or by calling a method that the other has
//! added to `Emulator`. This reads the source, and checks both. It also checks that each part of
//! the state owns its fields.

#[path = "support/sources.rs"]
mod sources;

use std::collections::BTreeMap;

use syn::visit::{self, Visit};
use syn::{
    Expr, ExprMethodCall, ImplItem, Item, ItemImpl, ItemUse, Macro, Member, Token, Type, UseTree,
    Visibility,
};

/// From the top down, as `docs/architecture.md` shows them.
const FLOORS: &[&[&str]] = &[
    &["frontend"],
    &["terminal"],
    &["snapshot"],
    &["intake", "view"],
    &["dispatch"],
    &["emulator"],
    &["report", "signal"],
    &["parts"],
    &["parts/shell", "parts/graphics", "parts/macros", "parts/keyboard", "parts/pointer"],
    &["parts/page", "parts/colors", "parts/window"],
    &["parts/charsets", "parts/host", "parts/budget"],
    &["parts/setup"],
    &["config", "event", "input"],
    &["error"],
    &["grid"],
    &["picture"],
    &["mode", "setting", "charset", "color"],
    &["syntax"],
    &["base64_text"],
    &["unicode", "saving"],
    &["limits"],
    &["style", "geometry", "key", "level", "order", "text"],
];

/// The module that a path from the crate's root leads into. Each part is one.
fn module_of(path: &[String]) -> String {
    path[..if path[0] == "parts" { path.len().min(2) } else { 1 }].join("/")
}

/// What one file takes from the rest of the crate, and what it adds to `Emulator`.
#[derive(Default)]
struct Facts {
    /// The file's path from the crate's root.
    own: Vec<String>,
    /// The modules that its paths lead into.
    roots: Vec<String>,
    calls: Vec<String>,
    methods: Vec<String>,
    is_in_emulator: bool,
}

impl Facts {
    fn note_path(&mut self, path: &[String]) {
        let supers = path.iter().take_while(|name| *name == "super").count();
        if path[0] == "crate" && path.len() > 1 {
            self.roots.push(module_of(&path[1..]));
        } else if supers > 0 && supers < path.len() {
            self.roots
                .push(module_of(&[&self.own[..self.own.len() - supers], &path[supers..]].concat()));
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
        let path = file.trim_end_matches(".rs").trim_end_matches("/mod").split('/');
        let mut facts = Facts { own: path.map(String::from).collect(), ..Facts::default() };
        facts.visit_file(&syn::parse_file(text).expect(file));
        read.push((file, module_of(&facts.own), facts));
    }
    let owners: BTreeMap<&String, &str> = (read.iter())
        .flat_map(|(_, module, facts)| facts.methods.iter().map(|method| (method, &**module)))
        .collect();

    let mut faults = Vec::new();
    for (file, module, facts) in &read {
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

#[test]
fn each_module_uses_only_the_floors_below_it() {
    let files = sources::all();
    assert!(files.iter().any(|(file, _)| file == "view/export/html.rs"));
    let faults = faults(&files);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_way_to_make_a_circle_is_found() {
    let above = ("dispatch/csi.rs", "use crate::emulator::Emulator; impl Emulator { fn csi() {} }");
    for (file, text, expected) in [
        ("emulator/a.rs", "use crate::{grid::Row, dispatch::Kind};", "uses dispatch"),
        ("emulator/mod.rs", "use super::dispatch::Kind;", "uses dispatch"),
        ("emulator/a.rs", "fn f(_: super::super::dispatch::Kind) {}", "uses dispatch"),
        ("parts/page/a.rs", "use crate::parts::shell::Shell;", "uses parts/shell"),
        ("parts/page/mod.rs", "use super::colors::Colors;", "uses parts/colors"),
        ("report/a.rs", "use crate::emulator::Emulator;", "uses emulator"),
        ("emulator/a.rs", "impl Emulator { fn f() { self.csi() } }", "uses Emulator::csi"),
        ("emulator/a.rs", "impl Emulator { fn f() { g(Self::csi) } }", "uses Emulator::csi"),
        ("report/a.rs", "fn f() { format!(\"{}\", emulator.csi()) }", "uses Emulator::csi"),
        ("view/a.rs", "use crate::Mode;", "takes Mode from the crate's root"),
        ("attic.rs", "", "is on no floor"),
    ] {
        let found = faults(&[above, (file, text)].map(|(file, text)| (file.into(), text.into())));
        assert!(matches!(&found[..], [fault] if fault.contains(expected)), "{text}: {found:?}");
    }
}

/// Whether a function takes `Self` apart without leaving out any field, so that a new field does
/// not compile until the function names it.
#[derive(Default)]
struct NamesAllFields(bool);

impl Visit<'_> for NamesAllFields {
    fn visit_pat_struct(&mut self, pattern: &syn::PatStruct) {
        self.0 |= pattern.path.is_ident("Self") && pattern.rest.is_none();
    }
}

#[test]
fn each_part_has_private_fields_and_names_them_all_in_its_reset() {
    let files = sources::all();
    for part in FLOORS.concat().into_iter().filter_map(|module| module.strip_prefix("parts/")) {
        let is_home =
            |file: &str| [".rs", "/mod.rs"].iter().any(|end| file == format!("parts/{part}{end}"));
        let (_, text) = files.iter().find(|(file, _)| is_home(file)).expect(part);
        let is_part = |name: &syn::Ident| name.to_string().eq_ignore_ascii_case(part);
        let (mut is_private, mut reset) = (false, NamesAllFields::default());
        for item in syn::parse_file(text).unwrap().items {
            match item {
                Item::Struct(own) if is_part(&own.ident) => {
                    is_private =
                        own.fields.iter().all(|field| matches!(field.vis, Visibility::Inherited));
                }
                Item::Impl(block) => block.items.iter().for_each(|item| match item {
                    ImplItem::Fn(method) if method.sig.ident == "reset" => {
                        reset.visit_block(&method.block)
                    }
                    _ => {}
                }),
                _ => {}
            }
        }
        assert_eq!((is_private, reset.0), (true, true), "{part}");
    }
}

#[test]
fn a_report_can_change_only_the_line_to_the_host() {
    let reports = sources::all().into_iter().filter(|(file, _)| file.starts_with("report/"));
    let mut changed: Vec<String> = Vec::new();
    for (_, text) in reports {
        let types = text.split(": &mut ").skip(1);
        changed
            .extend(types.map(|rest| rest.chars().take_while(char::is_ascii_alphabetic).collect()));
    }
    // The other is a formatter, as in `fmt::Formatter`.
    changed.retain(|name| name != "fmt");
    changed.dedup();
    assert_eq!(changed, ["Host"]);
}
