# Checks of the source, which run nothing.

other_crates=(benches/criterion benches/peers fuzz python tests/swap tests/targets)

step_format() {
  for crate in . "${other_crates[@]}"; do cargo fmt --check --manifest-path "$crate/Cargo.toml"; done
}

step_lints() {
  cargo clippy --quiet --all-features --all-targets -- -D warnings
  for crate in "${other_crates[@]}"; do
    cargo clippy --quiet --locked --manifest-path "$crate/Cargo.toml" --target-dir target --all-targets -- -D warnings
  done
  for features in '' std large rand sobol rayon serde rand,serde rand_core_09 rand_core_06 rand_09 rand_08,serde num_traits search stats testu01 cli; do
    cargo clippy --quiet --features "$features" -- -D warnings
  done
}

step_docs() {
  # As on docs.rs, where each item shows the feature that it needs. That is an unstable feature.
  RUSTC_BOOTSTRAP=rand_trinomial RUSTDOCFLAGS='-D warnings --cfg docsrs' cargo doc --quiet --no-deps --lib --all-features
  grep -q 'crate feature <code>rand</code>' target/doc/rand_trinomial/distr/struct.Gamma.html
}

step_package() {
  cargo package --quiet --allow-dirty --no-verify
  tar -xzf "target/package/rand_trinomial-$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml).crate" -C "$scratch"
  cargo check --quiet --manifest-path "$scratch"/rand_trinomial-*/Cargo.toml --target-dir target --all-features --all-targets
}

step_oldest_rust() {
  oldest_cargo check --quiet --locked --all-features
}

# Each direct dependency at the least version that Cargo.toml allows. That choice is an unstable feature.
step_least_versions() {
  mkdir "$scratch/least"
  git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$scratch/least"
  local manifest=$scratch/least/Cargo.toml
  # A dependent has none of our dev-dependencies, which could raise a version.
  sed -i '/^\[dev-dependencies\]/,/^$/d' "$manifest"
  RUSTC_BOOTSTRAP=1 cargo update --quiet --manifest-path "$manifest" -Zdirect-minimal-versions
  cargo check --quiet --locked --manifest-path "$manifest" --target-dir target/released --all-features
}

step_other_systems() {
  oldest_cargo check --quiet --locked --all-features --target x86_64-pc-windows-msvc
  # The standard library of macOS is built from its source, which is an unstable feature.
  RUSTC_BOOTSTRAP=1 oldest_cargo check --quiet --locked --all-features --target aarch64-apple-darwin -Zbuild-std
}

# A library with its own panic handler compiles only if none of its dependencies brings in `std`.
step_no_std() {
  mkdir -p "$scratch/no_std/src"
  cat >"$scratch/no_std/Cargo.toml" <<END
package = { name = "no_std", edition = "2024" }
dependencies.rand_trinomial.path = "$PWD"
END
  cat >"$scratch/no_std/src/lib.rs" <<END
#![no_std]
pub use rand_trinomial::*;
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
END
  cp Cargo.lock "$scratch/no_std"
  for features in '' large,rand_core_09,rand_core_06,serde sobol,serde,num_traits rand_09,rand_08; do
    cargo check --quiet --manifest-path "$scratch/no_std/Cargo.toml" --target-dir target/released \
      --features "$(sed -E 's|[^,]+|rand_trinomial/&|g' <<<"$features")"
  done
}

last_release=f368a39

# Puts these files of the last release into a folder.
unpack_release() {
  git cat-file -e "$last_release" 2>/dev/null || git fetch --quiet --unshallow
  git archive "$last_release" "${@:2}" | tar -x -C "$1"
}

# The last release's tests and examples must still compile. The step `python` runs its Python tests.
step_released_api() {
  mkdir "$scratch/released"
  git ls-files -z --cached --others --exclude-standard -- . ':!tests' | xargs -0 cp --parents -t "$scratch/released"
  unpack_release "$scratch/released" tests examples
  cargo check --quiet --manifest-path "$scratch/released/Cargo.toml" --target-dir target/released --all-features \
    --test it --test distributions --examples
}
