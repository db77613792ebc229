//! The shape that ARCHITECTURE.md describes, where Cargo cannot enforce it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// The top-level modules that each top-level module names.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn crates() -> Vec<PathBuf> {
    entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let of_entry = |path: PathBuf| match path.extension() {
        _ if path.is_dir() => rust_files(&path),
        Some(extension) if extension == "rs" => vec![path],
        _ => Vec::new(),
    };
    entries(folder).into_iter().flat_map(of_entry).collect()
}

/// The code before any unit tests, without comments.
fn code_of(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|&line| line != "#[cfg(test)]");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphanumeric() && character != '_')
        .filter(|word| !word.is_empty())
}

/// The first names of the paths that follow `root`: `a` of `a::b`, and `a` and `c` of `{a::{b}, c}`.
fn names_after<'a>(code: &'a str, root: &str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for (start, _) in code.match_indices(root) {
        let (rest, mut depth) = (&code[start + root.len()..], 0);
        names.extend(words(rest).next());
        for (offset, character) in rest.char_indices() {
            match character {
                '{' => depth += 1,
                '}' => depth -= 1,
                ',' if depth == 1 && !rest[offset + 1..].trim_start().starts_with('}') => {
                    names.extend(words(&rest[offset..]).next());
                }
                _ => {}
            }
            if depth <= 0 {
                break;
            }
        }
    }
    names
}

fn imports(source: &Path) -> Imports {
    let module_of = |path: &Path| {
        Path::new(path.iter().next().unwrap()).file_stem().unwrap().to_str().unwrap().to_owned()
    };
    let files: Vec<PathBuf> =
        rust_files(source).iter().map(|file| file.strip_prefix(source).unwrap().to_owned()).collect();
    let modules: BTreeSet<String> = files.iter().map(|file| module_of(file)).collect();
    // A name that the root takes from a module stands for that module.
    let mut owners: BTreeMap<&str, &str> = modules.iter().map(|module| (&**module, &**module)).collect();
    let root = code_of(&source.join("lib.rs"));
    for statement in root.split(';').filter_map(|statement| Some(statement.rsplit_once("use ")?.1)) {
        let module = words(statement).next().unwrap();
        if modules.contains(module) {
            owners
                .extend(words(statement).filter(|&name| !modules.contains(name)).map(|name| (name, module)));
        }
    }
    let mut imports = Imports::new();
    for file in files.iter().filter(|file| module_of(file) != "lib") {
        let (code, own) = (code_of(&source.join(file)), module_of(file));
        let depth = file.iter().count() - usize::from(file.ends_with("mod.rs"));
        let names = [names_after(&code, "crate::"), names_after(&code, &"super::".repeat(depth))].concat();
        let named = names.iter().filter_map(|name| owners.get(name)).filter(|&&module| module != own);
        imports.entry(own.clone()).or_default().extend(named.map(|&module| module.to_owned()));
    }
    imports
}

/// What is left when modules that import nothing, or that nothing imports, are taken away one by one.
fn circles(mut imports: Imports) -> Imports {
    loop {
        let is_imported = |module: &String| imports.values().any(|named| named.contains(module));
        let end = imports.iter().find(|(module, named)| named.is_empty() || !is_imported(module));
        let Some(end) = end.map(|(module, _)| module.clone()) else { return imports };
        imports.remove(&end);
        imports.values_mut().for_each(|named| _ = named.remove(&end));
    }
}

#[test]
fn no_top_level_modules_import_each_other_in_a_circle() {
    let of_crate =
        |folder: PathBuf| (folder.file_name().unwrap().to_owned(), circles(imports(&folder.join("src"))));
    let found: Vec<_> =
        crates().into_iter().map(of_crate).filter(|(_, circles)| !circles.is_empty()).collect();
    assert!(found.is_empty(), "{found:?}");
}

#[test]
fn a_circle_is_found_however_it_is_spelled() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("b")).unwrap();
    for (name, code) in [
        ("lib.rs", "mod a; mod b; mod c; mod d; pub use c::{Other, Thing};"),
        ("a.rs", "use crate::{d::{x, y}, b};"),
        ("b/mod.rs", "mod inner;"),
        ("b/inner.rs", "use super::super::Thing;"),
        ("c.rs", "fn f() { super::a::g() }"),
        ("d.rs", "// use crate::a;"),
    ] {
        fs::write(folder.path().join(name), code).unwrap();
    }
    assert_eq!(circles(imports(folder.path())).into_keys().collect::<Vec<_>>(), ["a", "b", "c"]);
}

#[test]
fn no_crate_holds_more_than_a_quarter_of_the_code() {
    let lines = |folder: &Path| {
        rust_files(&folder.join("src")).iter().map(|file| code_of(file).lines().count()).sum()
    };
    let sizes: Vec<(PathBuf, usize)> =
        crates().into_iter().map(|folder| (folder.clone(), lines(&folder))).collect();
    let total: usize = sizes.iter().map(|(_, size)| size).sum();
    assert!(sizes.iter().all(|(_, size)| 4 * size <= total), "{sizes:?} of {total}");
}
