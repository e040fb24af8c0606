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
  for features in '' std large rand rayon serde rand,serde rand_core_09 rand_core_06 rand_09 rand_08,serde num_traits search stats testu01 cli; do
    cargo clippy --quiet --features "$features" -- -D warnings
  done
}

step_docs() {
  # As on docs.rs, where each item shows the feature that it needs. That is an unstable feature.
  RUSTC_BOOTSTRAP=rand_trinomial RUSTDOCFLAGS='-D warnings --cfg docsrs' cargo doc --quiet --no-deps --lib --all-features
  grep -q 'crate feature <code>rand</code>' target/doc/rand_trinomial/distr/struct.Gamma.html
}

step_package() {
  cargo package --quiet --allow-dirty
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

last_release=f15c491

# The last release's tests and examples must still compile.
step_released_api() {
  git cat-file -e "$last_release" 2>/dev/null || git fetch --quiet --unshallow
  mkdir "$scratch/released"
  git ls-files -z --cached --others --exclude-standard -- . ':!tests' | xargs -0 cp --parents -t "$scratch/released"
  git archive "$last_release" tests examples | tar -x -C "$scratch/released"
  cargo check --quiet --manifest-path "$scratch/released/Cargo.toml" --target-dir target/released --all-features --test it --examples
}
