//! The pinned words of keyed draws. `tests/it/` runs this file too.

use alloc::vec::Vec;
use rand_trinomial::{Kernel, Keyed, rand_core::Rng};

/// Returns the number of checks.
pub fn check() -> u32 {
    let mut count = 0;
    for row in include_str!("../../fixtures/keyed.tsv").lines().filter(|row| !row.starts_with('#'))
    {
        let cells: Vec<&str> = row.split_whitespace().collect();
        let [seed, path, id, step] = [0, 1, 2, 3].map(|at| cells[at].parse().unwrap());
        let pinned: Vec<u64> =
            cells[4..].iter().map(|word| u64::from_str_radix(word, 16).unwrap()).collect();
        for kernel in Kernel::available() {
            let mut rng = Keyed::new(seed, &[path]).with_kernel(kernel).rng(id, step);
            let words: Vec<u64> = (0..100).map(|_| rng.next_u64()).collect();
            assert_eq!([0, 1, 2, 3, 99].map(|at| words[at])[..], pinned, "{row}, {kernel}");
            count += 1;
        }
    }
    count
}
