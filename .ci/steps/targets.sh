# The known answers of tests/targets/ on other CPUs, built with the oldest Rust.

known_answers=(--quiet --locked --manifest-path tests/targets/Cargo.toml)

step_x86() {
  # The first has neither AES nor AVX2, the next two only one of them, and the last no VAES. The program is
  # told which kernels it must find.
  for cpu_and_kernels in 'Nehalem portable' 'Westmere portable aes' 'Haswell,-aes portable avx2-tables' 'Haswell portable aes avx2'; do
    set -- $cpu_and_kernels
    CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu $1,check=off" \
      oldest_cargo run "${known_answers[@]}" --target x86_64-unknown-linux-gnu -- "${@:2}"
  done
  RUSTFLAGS='--cfg rand_trinomial_portable -D warnings' oldest_cargo run "${known_answers[@]}" -- portable
}

step_arm() {
  export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
  export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER='qemu-aarch64 -L /usr/aarch64-linux-gnu -cpu cortex-a72'
  oldest_cargo run "${known_answers[@]}" --target aarch64-unknown-linux-gnu -- portable neon
  CARGO_PROFILE_TEST_OPT_LEVEL=1 oldest_cargo test --quiet --locked --target aarch64-unknown-linux-gnu --features rand --lib -- arch:: sample:: every_kernel
}

# It has 32 bits, and is big-endian. Its standard library is built from source.
step_powerpc() {
  export CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_LINKER=powerpc-linux-gnu-gcc
  export CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_RUNNER='qemu-ppc -L /usr/powerpc-linux-gnu'
  RUSTC_BOOTSTRAP=1 oldest_cargo run "${known_answers[@]}" --target powerpc-unknown-linux-gnu -Zbuild-std=std,panic_abort -- portable
}

step_wasm() {
  oldest_cargo rustc "${known_answers[@]}" --lib --crate-type cdylib --target wasm32-unknown-unknown
  node tests/targets/run.mjs target/oldest/wasm32-unknown-unknown/debug/targets.wasm
}
