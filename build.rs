//! Proves the parameter sets of `params/` with the library's own engine, and generates
//! their types. A row that fails stops the build. It also derives the samplers' tables.

extern crate alloc;

// `src/proof/` and the folders under it in `docs/architecture.md`, each whole. They are `pub`
// as a library's modules are: this script is one of their two users.
#[path = "src/algebra/mod.rs"]
pub mod algebra;
#[path = "src/arch"]
pub mod arch {
    pub mod cpu;
    pub mod poly;

    const IN_BUILD_SCRIPT: bool = true;
    const IS_UNOPTIMISED: bool = true;
}
#[path = "src/proof/mod.rs"]
pub mod proof;
#[path = "src/text/mod.rs"]
pub mod text;

#[path = "build/types.rs"]
mod types;
#[path = "build/ziggurat.rs"]
mod ziggurat;

use proof::{TableError, Tables};
use std::sync::Mutex;
use std::{env, fs, path::Path, thread};

/// The largest exponent that gets a type.
const LARGEST: usize = if cfg!(feature = "large") { 216_091 } else { 23_209 };

fn main() {
    println!("cargo::rerun-if-changed=params");
    if let Some(kernels) = kernels_of_target() {
        println!("cargo::rustc-cfg={kernels}");
    }
    if env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimised");
    }
    match proved_types() {
        Ok(files) => {
            files.into_iter().chain(ziggurat::generate()).for_each(|(name, code)| write(name, code))
        }
        Err(cause) => {
            eprintln!("error: params/{cause}");
            std::process::exit(1);
        }
    }
}

fn write(name: &str, contents: impl AsRef<[u8]>) {
    let out_dir = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join(name), contents).expect("OUT_DIR is writable");
}

/// This script itself always runs the portable kernel: unoptimised, each intrinsic is a call,
/// and AVX2 is five times slower. `--cfg rand_trinomial_portable` gives the library the same.
fn kernels_of_target() -> Option<&'static str> {
    let has =
        |key, value| env::var(key).is_ok_and(|list| list.split(',').any(|item| item == value));
    let is = |arch, feature| {
        has("CARGO_CFG_TARGET_ARCH", arch)
            && has("CARGO_CFG_TARGET_FEATURE", feature)
            && has("CARGO_CFG_TARGET_ENDIAN", "little")
            && env::var_os("CARGO_CFG_RAND_TRINOMIAL_PORTABLE").is_none()
    };
    is("x86_64", "sse2").then_some("x86_kernels").or(is("aarch64", "neon").then_some("arm_kernels"))
}

fn proved_types() -> Result<[(&'static str, String); 3], Box<dyn std::error::Error>> {
    let tables = Tables::read(|name| {
        fs::read(Path::new("params").join(name))
            .map(Some)
            .map_err(|error| format!("{name}: {error}"))
    })?;
    for (name, table) in tables.files() {
        let [titles, _] = text::sheet::titles_and_data(table);
        for (line, _) in titles {
            println!("cargo::warning=params/{name}:{line}: skipped as a title");
        }
    }
    let (mut binary, ternary) = (tables.binary_rows()?, tables.ternary_rows()?);
    binary.retain(|row| row.exponent <= LARGEST);

    // The factors are checked first in the list, so that their error is the one reported.
    let tables = &tables;
    let mut proofs: Vec<Proof> = vec![Box::new(|| tables.check_factors())];
    proofs.extend(ternary.iter().map(|row| Box::new(move || tables.prove_ternary(row)) as Proof));
    proofs.extend(
        binary.iter().map(|row| Box::new(move || tables.prove_binary(row, |_, _| {})) as Proof),
    );
    #[cfg(any(feature = "sobol", feature = "cli"))]
    {
        use proof::sobol::{FILE, proved_rows};
        let text =
            fs::read(Path::new("params").join(FILE)).map_err(|error| format!("{FILE}: {error}"))?;
        proofs.push(Box::new(move || {
            let packed: Vec<_> = proved_rows(&text)?.iter().map(|row| row.packed()).collect();
            write("sobol.bin", packed.as_flattened());
            Ok(())
        }));
    }
    run_all(proofs)?;
    Ok(types::generate(&binary, &ternary))
}

type Proof<'a> = Box<dyn FnOnce() -> Result<(), TableError> + Send + 'a>;

/// Runs the proofs on all cores, the last and longest first. Returns the earliest failure.
fn run_all(proofs: Vec<Proof>) -> Result<(), TableError> {
    let mut results = vec![None; proofs.len()];
    let queue = Mutex::new(proofs.into_iter().zip(&mut results).rev());
    let next = || queue.lock().expect("nothing panics under the lock").next();
    let jobs = env::var("NUM_JOBS").ok().and_then(|jobs| jobs.parse().ok()).unwrap_or(1usize);
    thread::scope(|scope| {
        for _ in 0..jobs.max(1) {
            scope.spawn(|| {
                while let Some((proof, result)) = next() {
                    *result = Some(proof());
                }
            });
        }
    });
    results.into_iter().try_for_each(|result| result.expect("every proof ran"))
}
