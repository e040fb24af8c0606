# The programs that the steps need.

# The oldest Rust that we claim. It also builds for the other targets.
oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
oldest_targets=(aarch64-unknown-linux-gnu wasm32-unknown-unknown x86_64-pc-windows-msvc)
oldest_home=$PWD/target/rust-$oldest

install() {
  local packages=(gcc openmpi-bin mpich dieharder qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
    gcc-powerpc-linux-gnu libc6-dev-powerpc-cross)
  command -v node >/dev/null || packages+=(nodejs)
  python3 -c 'import ensurepip' 2>/dev/null || packages+=(python3-venv)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    local sudo=()
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${packages[@]}" >/dev/null
  fi
  { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 || rustup component add clippy rustfmt
}

install_oldest_rust() {
  [ ! -x "$oldest_home/bin/cargo" ] || return 0
  mkdir -p target
  if command -v micromamba >/dev/null; then
    local libraries=("${oldest_targets[@]/#/rust-std-}")
    micromamba create -q -y -p "$oldest_home" -c conda-forge "rust=$oldest" "rust-src=$oldest" "${libraries[@]/%/=$oldest}"
  else
    rustup toolchain install "$oldest" --profile minimal -c rust-src "${oldest_targets[@]/#/--target=}"
    ln -s "$(rustc "+$oldest" --print sysroot)" "$oldest_home"
  fi
}

oldest_cargo() {
  install_oldest_rust
  RUSTC=$oldest_home/bin/rustc RUSTDOC=$oldest_home/bin/rustdoc CARGO_TARGET_DIR=target/oldest "$oldest_home/bin/cargo" "$@"
}
