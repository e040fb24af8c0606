# The tests on this machine.

step_readme() {
  cargo run --quiet --example distributions
  cargo test --quiet --features cli --tests
}

step_no_features() {
  cargo test --quiet --tests
}

# The names of the tests that a command would run.
tests_of() {
  cargo test --quiet "$@" --tests -- --list | sed -n 's/: test$//p' | sort
}

# Every test that the README's command leaves out, and the doctests. The names come from Cargo and
# not from a filter, so no test can be missed. Tests with one name in two files both run.
step_all_features() {
  local rest
  rest=$(comm -23 <(tests_of --all-features) <(tests_of --features cli) | uniq)
  [ -n "$rest" ]
  # The last three check more with more features.
  cargo test --quiet --all-features --tests -- $rest reference_values workers_end params
  cargo test --quiet --all-features --doc
}

step_long_tests() {
  cargo test --quiet --all-features --lib --test it -- --ignored long_
}

step_swap() {
  cargo test --quiet --locked --manifest-path tests/swap/Cargo.toml --target-dir target
}

kernel_tests=(-- arch:: gf2:: streams:: fast:: sample::)

step_release_kernels() {
  cargo test --quiet --release --target-dir target/kernels --lib --test it "${kernel_tests[@]}"
}

# Sanitizers are an unstable feature, which RUSTC_BOOTSTRAP allows.
step_sanitizer() {
  export RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address CARGO_PROFILE_TEST_OPT_LEVEL=1
  local test=(cargo test --quiet --target-dir target/sanitizer --target "$(rustc --print host-tuple)" --features rand)
  "${test[@]}" --lib --test it "${kernel_tests[@]}"
  # The table's cases leak their lists on purpose, so that a distribution can borrow them.
  ASAN_OPTIONS=detect_leaks=0 "${test[@]}" --test distributions -- agreement:: each:: keyed:: vectors::
}
