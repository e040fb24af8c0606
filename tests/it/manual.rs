//! The manual's links work, both among its files and in rustdoc.

use crate::common::{path, read};
use std::collections::BTreeSet;

/// The anchor that both GitHub and rustdoc give a heading.
fn anchor(heading: &str) -> String {
    let kept = heading
        .trim_start_matches('#')
        .trim()
        .chars()
        .filter(|&c| c.is_alphanumeric() || " -_".contains(c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn assert_exists(target: &str) {
    let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
    let text = read(file);
    let has_anchor = text.lines().any(|line| line.starts_with('#') && anchor(line) == wanted);
    assert!(wanted.is_empty() || has_anchor, "{target}");
}

/// What stands between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &str, close: char) -> Vec<&'a str> {
    text.split(open).skip(1).filter_map(|rest| Some(rest.split_once(close)?.0)).collect()
}

#[test]
fn every_link_has_its_target_in_both_forms() {
    let mut labels = BTreeSet::new();
    let files = path("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    for file in files.filter(|file| file.ends_with(".md")) {
        let text = read(&format!("docs/{file}"));
        assert!(read("src/manual.rs").contains(&file.replace(".md", ": ")), "{file}");
        for target in between(&text, "](", ')') {
            assert!(
                target.starts_with('#'),
                "{file}: link to {target} by a label, or rustdoc cannot"
            );
            assert_exists(&format!("docs/{file}{target}"));
        }
        for label in between(&text, "][", ']') {
            assert!(text.contains(&format!("\n[{label}]: {label}\n")), "{file}: {label}");
            assert_exists(&format!("docs/{label}"));
            labels.insert(label.to_string());
        }
    }
    let in_rustdoc = |label: &String| match label.strip_suffix(".svg") {
        Some(plot) => format!("[{label}]: #{plot}-plot\n"),
        None => format!("[{label}]: crate::manual::{}\n", label.replace(".md", "")),
    };
    assert_eq!(read("docs/rustdoc-links.txt"), labels.iter().map(in_rustdoc).collect::<String>());
    between(&read("README.md"), "](docs/", ')')
        .iter()
        .for_each(|target| assert_exists(&format!("docs/{target}")));
}
