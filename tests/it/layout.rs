//! The tree is as `docs/architecture.md` says, and no two files import each other.

use crate::common::{path, read};
use std::collections::{BTreeMap, BTreeSet};

/// A module's path from the root of the library, or from `bin`.
type Module = Vec<String>;

fn files(relative: &str) -> Vec<String> {
    let Ok(entries) = path(relative).read_dir() else { return vec![relative.into()] };
    entries
        .flat_map(|e| files(&format!("{relative}/{}", e.unwrap().file_name().display())))
        .collect()
}

fn module_of(file: &str) -> Module {
    let parts = file.trim_end_matches(".rs").split('/').skip(1);
    parts
        .filter(|part| !["mod", "lib", "main", "trinomial"].contains(part))
        .map(Into::into)
        .collect()
}

/// The paths of a `use` tree, with its braces multiplied out.
fn expand(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else { return vec![tree.trim().into()] };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].rfind(['{', ',']).map_or(0, |at| at + 1);
    let items = tree[open + 1..close].split(',').map(str::trim).filter(|item| !item.is_empty());
    let items: Vec<_> = items.map(|item| format!("{}{item}", tree[start..open].trim())).collect();
    let flat = format!("{}{}{}", &tree[..start], items.join(","), &tree[close + 1..]);
    if flat.contains('{') { expand(&flat) } else { flat.split(',').map(Into::into).collect() }
}

/// What each module imports, as full paths. Tests may import anything.
fn imports() -> BTreeMap<Module, (String, Vec<Module>)> {
    let sources = files("src").into_iter().filter(|file| !file.contains("tests"));
    let of_file = |file: String| {
        let (module, text) = (module_of(&file), read(&file));
        let code: Vec<_> = text.lines().filter(|line| !line.trim().starts_with("//")).collect();
        let code = code.join(" ");
        let trees = code.split(';').filter_map(|item| Some(item.rsplit_once(" use ")?.1));
        // The word may also stand in a message.
        let trees = trees.filter(|tree| !tree.contains('"'));
        let absolute = |path: String| {
            let mut full = module.clone();
            for part in path.split(" as ").next().unwrap().split("::") {
                match part {
                    "crate" => full.truncate(usize::from(file.contains("/bin/"))),
                    "super" => drop(full.pop()),
                    "self" => {}
                    _ => full.push(part.into()),
                }
            }
            full
        };
        let paths = trees.flat_map(expand).map(absolute).collect();
        (module, (file, paths))
    };
    sources.map(of_file).collect()
}

/// Each file, and a file that defines something that it imports.
fn edges() -> BTreeSet<(String, String)> {
    let imports = imports();
    let definer = |path: &Module| {
        let mut path = path.clone();
        loop {
            let len = (0..=path.len()).rfind(|&len| imports.contains_key(&path[..len])).unwrap();
            let (file, paths) = &imports[&path[..len]];
            match paths.iter().find(|other| other.last() == path.get(len) && **other != path) {
                Some(reexported) => path = reexported.clone(),
                None => return file.clone(),
            }
        }
    };
    let pairs = imports.values().flat_map(|(file, paths)| paths.iter().map(move |p| (file, p)));
    pairs.map(|(file, path)| (file.clone(), definer(path))).filter(|(a, b)| a != b).collect()
}

#[test]
fn no_two_files_import_each_other() {
    let edges = edges();
    assert!(edges.contains(&("src/rng/ring.rs".into(), "src/arch/cpu/kernel.rs".into())));
    let mutual: Vec<_> =
        edges.iter().filter(|(a, b)| a < b && edges.contains(&(b.clone(), a.clone()))).collect();
    assert!(mutual.is_empty(), "{mutual:#?}");
}

#[test]
fn the_table_is_the_tree_and_imports_point_down() {
    let page = read("docs/architecture.md");
    let table: Vec<&str> =
        page.lines().filter_map(|line| line.strip_prefix("| `src/")?.split('`').next()).collect();
    let row = |file: &str| table.iter().position(|place| file[4..].starts_with(place));
    for place in &table {
        assert!(path("src").join(place).exists(), "{place}");
    }
    // These only declare modules.
    let roots = ["src/lib.rs", "src/arch/mod.rs"];
    for file in files("src") {
        assert!(row(&file).is_some() || roots.contains(&&*file), "{file} is not in the table");
    }
    for (from, to) in edges() {
        assert!(row(&from).zip(row(&to)).is_none_or(|(from, to)| from <= to), "{from}, {to}");
    }
}
