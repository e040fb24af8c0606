//! Runs the known answers. Its arguments, if any, are the kernels that this CPU must be found to have.

use rand_trinomial::Kernel;
use std::env;

fn main() {
    let found: Vec<String> = Kernel::available().iter().map(Kernel::to_string).collect();
    let expected: Vec<String> = env::args().skip(1).collect();
    assert!(expected.is_empty() || found == expected, "found the kernels {found:?}");
    println!("{}, {found:?}: {} passed, 0 failed", env::consts::ARCH, targets::check_all());
}
