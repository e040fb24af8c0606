//! The pinned values: the table's, and those of the released fixture.

use crate::checksum;
use crate::subject::{Subject, entries};
use alloc::{format, string::String, vec::Vec};
use rand_trinomial::{FastRng, rand_core::SeedableRng};

/// The checksum of a fill, after a check that single draws give the same.
fn drawn(subject: &dyn Subject, count: usize) -> u32 {
    let bits = subject.filled(&mut FastRng::seed_from_u64(42), count);
    assert!(
        subject.singly(&mut FastRng::seed_from_u64(42), count) == bits,
        "single draws differ from the fill"
    );
    checksum(bits)
}

/// Returns the number of checks.
pub fn check() -> u32 {
    let (entries, mut count, mut wrong) = (entries(), 0, Vec::<String>::new());
    for entry in &entries {
        for case in entry.cases() {
            let found = drawn(&*(entry.new)(case.arguments).unwrap(), 10_000);
            let width = if entry.is_f32 { "f32" } else { "f64" };
            wrong.extend(
                (found != case.checksum)
                    .then(|| format!("{}; {width}; {}; {found}", entry.name, case.arguments)),
            );
            count += 1;
        }
    }
    for row in
        include_str!("../fixtures/distributions.tsv").lines().filter(|row| !row.starts_with('#'))
    {
        let [name, arguments, pinned] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}: three cells")
        };
        let size = |at| arguments.split(' ').nth(at).unwrap().parse::<usize>().unwrap();
        let mut rng = FastRng::seed_from_u64(42);
        let found = match name {
            "sample_indices" => checksum(
                rng.sample_indices(size(0), size(1))
                    .into_iter()
                    .map(|k| k as u64)
                    .collect::<Vec<_>>(),
            ),
            "partial_shuffle" => {
                let mut items: Vec<u64> = (0..size(0) as u64).collect();
                rng.partial_shuffle(&mut items, size(1));
                checksum(items)
            }
            _ => {
                let key = (name.trim_end_matches(" f32"), name.ends_with("f32"));
                let entry = entries.iter().find(|entry| (entry.name, entry.is_f32) == key).unwrap();
                drawn(&*(entry.new)(arguments).unwrap(), 50_000)
            }
        };
        assert_eq!(Ok(found), pinned.parse(), "{row}");
        count += 1;
    }
    assert!(wrong.is_empty(), "these cases have other checksums:\n{}", wrong.join("\n"));
    count
}
