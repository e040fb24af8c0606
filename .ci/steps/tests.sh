# The tests on this machine.

step_readme() {
  cargo run --quiet --example distributions
  cargo test --quiet --features cli --tests
}

step_no_features() {
  cargo test --quiet --tests
}

# The tests that the README's command leaves out, and the doctests.
step_all_features() {
  cargo test --quiet --all-features --test distributions
  cargo test --quiet --all-features --lib --test it -- distr:: reference_values older_rand:: serde testu01 workers_end params
  cargo test --quiet --all-features --doc
}

step_long_tests() {
  cargo test --quiet --all-features --lib --test it -- --ignored long_
}

step_swap() {
  cargo test --quiet --locked --manifest-path tests/swap/Cargo.toml --target-dir target
}

kernel_tests=(--lib --test it -- arch:: gf2:: streams:: fast:: sample::tests)

step_release_kernels() {
  cargo test --quiet --release --target-dir target/kernels "${kernel_tests[@]}"
}

# Sanitizers are an unstable feature, which RUSTC_BOOTSTRAP allows.
step_sanitizer() {
  RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address CARGO_PROFILE_TEST_OPT_LEVEL=1 \
    cargo test --quiet --target-dir target/sanitizer --target "$(rustc --print host-tuple)" "${kernel_tests[@]}"
}
