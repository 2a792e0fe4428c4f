//! Holds the imports to the order of the table in `docs/architecture.md`, and keeps circles out of every folder.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// For each file or folder of one folder, the others that it imports.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().into()
}

/// The code of each file under `path`, with the number of `super`s that lead from it to `path`'s parent.
fn sources(path: &Path, depth: usize) -> Vec<(String, usize)> {
    if path.is_dir() {
        return entries(path)
            .iter()
            .flat_map(|entry| sources(entry, depth + usize::from(stem(entry) != "mod")))
            .collect();
    }
    let text = fs::read_to_string(path).unwrap();
    vec![(text.lines().filter(|line| !line.trim_start().starts_with("//")).collect(), depth)]
}

/// The first name of each path that follows `prefix`, in braces or not.
fn names_after(code: &str, prefix: &str) -> Vec<String> {
    let first_word =
        |text: &str| text.trim_start().chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect();
    let paths = code
        .match_indices(prefix)
        .filter(|&(at, _)| !code[..at].ends_with("::"))
        .map(|(at, _)| &code[at + prefix.len()..]);
    let group =
        |rest: &'_ str| rest.strip_prefix('{').map_or("", |rest| rest.split(';').next().unwrap()).to_owned();
    paths
        .flat_map(|rest| group(rest).split(',').map(first_word).chain([first_word(rest)]).collect::<Vec<_>>())
        .collect()
}

fn imports_within(folder: &Path) -> Imports {
    let absolute: String =
        folder.iter().skip(1).map(|part| format!("{}::", part.to_str().unwrap())).collect();
    let mut imports = Imports::new();
    for entry in entries(folder).iter().filter(|entry| !["mod", "lib"].contains(&&*stem(entry))) {
        let named = sources(entry, 1).into_iter().flat_map(|(code, depth)| {
            [names_after(&code, &format!("crate::{absolute}")), names_after(&code, &"super::".repeat(depth))]
                .concat()
        });
        imports.entry(stem(entry)).or_default().extend(named.filter(|name| *name != stem(entry)));
    }
    imports
}

/// What is left after taking away, again and again, whatever imports nothing that is left.
fn circles(mut imports: Imports) -> Vec<String> {
    while let Some(leaf) =
        imports.keys().find(|name| imports[*name].iter().all(|other| !imports.contains_key(other)))
    {
        imports.remove(&leaf.clone());
    }
    imports.into_keys().collect()
}

#[test]
fn no_folder_has_a_circle_of_imports() {
    let mut folders = vec![PathBuf::from("src")];
    while let Some(folder) = folders.pop() {
        assert_eq!(circles(imports_within(&folder)), [""; 0], "in {}", folder.display());
        folders.extend(entries(&folder).into_iter().filter(|entry| entry.is_dir()));
    }
}

#[test]
fn a_circle_would_be_noticed() {
    let mut imports = imports_within(Path::new("src/krylov"));
    assert!(imports["machine"].contains("descent") && imports["descent"].contains("path"));
    imports
        .get_mut("path")
        .unwrap()
        .extend(names_after("use super::{lanczos::Lanczos, machine::Machine};", "super::"));
    assert!(circles(imports).contains(&"descent".into()));
}

#[test]
fn imports_point_down_the_table() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let table = page.split("## ").find(|section| section.starts_with("Modules")).unwrap();
    let modules: Vec<&str> =
        table.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    let imports = imports_within(Path::new("src"));
    assert_eq!(modules.len(), imports.len(), "a module is missing from the table");
    for (level, module) in modules.iter().enumerate() {
        for above in &modules[..level] {
            assert!(!imports[*module].contains(*above), "{module} imports {above}");
        }
    }
}
