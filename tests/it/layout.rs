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

/// A file's code, without comments, strings and tests. Tests may import anything.
fn code(file: &str) -> String {
    let text = read(file);
    let end =
        ["\n#[test]", "\n#[cfg(test)]\nmod tests {"].iter().filter_map(|t| text.find(t)).min();
    let lines =
        text[..end.unwrap_or(text.len())].lines().filter(|line| !line.trim().starts_with("//"));
    // In a module within the file, `super` is the file.
    let code = lines.collect::<Vec<_>>().join("\n").replace("    use super::", "    use self::");
    let code = code.replace("\\\\", "").replace("\\\"", "").replace("'\"'", "");
    code.split('"')
        .step_by(2)
        .collect::<String>()
        .replace("pub(in crate::", "pub(in ")
        .replace('\n', " ")
}

/// The paths that some code names: those that it imports, and all that it writes out.
fn paths(code: &str) -> [Vec<String>; 2] {
    let trees = code
        .split(';')
        .filter_map(|item| Some(format!(" {item}").rsplit_once(" use ")?.1.to_string()));
    let imported = trees.flat_map(|tree| expand(&tree));
    let words = code.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c));
    let inline = words.filter(|word| word.contains("::") && !word.ends_with("::")).map(Into::into);
    [imported.map(|path| path.split(" as ").next().unwrap().into()).collect(), inline.collect()]
}

/// A file, with the full paths of what it imports, and of all that it names.
struct Source {
    file: String,
    imports: Vec<Module>,
    named: Vec<Module>,
}

fn sources() -> BTreeMap<Module, Source> {
    let of_file = |file: String| {
        let module = module_of(&file);
        let absolute = |path: String| {
            let mut full = module.clone();
            for part in path.split("::") {
                match part {
                    "crate" => full.truncate(usize::from(file.contains("/bin/"))),
                    "super" => drop(full.pop()),
                    "self" => {}
                    _ => full.push(part.into()),
                }
            }
            full
        };
        let [imports, inline] =
            paths(&code(&file)).map(|paths| paths.into_iter().map(absolute).collect::<Vec<_>>());
        (module, Source { file, named: [imports.clone(), inline].concat(), imports })
    };
    files("src").into_iter().filter(|file| !file.contains("tests")).map(of_file).collect()
}

/// Each file, and a file that defines something that it names. A name that comes through
/// `lib.rs` counts as defined there.
fn edges() -> BTreeSet<(String, String)> {
    let sources = sources();
    let definer = |path: &Module| {
        let mut path = path.clone();
        loop {
            let len = (0..=path.len()).rfind(|&len| sources.contains_key(&path[..len])).unwrap();
            let Source { file, imports, .. } = &sources[&path[..len]];
            // What `mod.rs` passes on lies deeper, or in another folder.
            let is_passed_on =
                |other: &&Module| other.last() == path.get(len) && other[..] != path[..=len];
            match imports.iter().find(is_passed_on) {
                Some(origin) if len > 0 => path = origin.clone(),
                _ => return file.clone(),
            }
        }
    };
    let pairs =
        sources.values().flat_map(|source| source.named.iter().map(|path| (&source.file, path)));
    pairs.map(|(file, path)| (file.clone(), definer(path))).filter(|(a, b)| a != b).collect()
}

#[test]
fn paths_are_found_inline_too() {
    let [imported, inline] = paths("use a::{b, c::d as e}; fn f() { crate::g::h(super::I); }");
    assert_eq!(imported, ["a::b", "a::c::d"]);
    assert!(["crate::g::h", "super::I"].iter().all(|path| inline.contains(&path.to_string())));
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
    let is_upward = |(from, to): &(String, String)| {
        to == "src/lib.rs" || row(from).zip(row(to)).is_some_and(|(from, to)| from > to)
    };
    let upward: Vec<_> = edges().into_iter().filter(is_upward).collect();
    assert!(upward.is_empty(), "{upward:#?}");
}
