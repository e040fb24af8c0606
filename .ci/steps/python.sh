# The Python package: its lints, its three ways to be installed, and its tests.

# Makes an environment outside the checkout, with these packages.
environment() {
  python3 -m venv "$scratch/$1"
  "$scratch/$1/bin/pip" install --quiet --disable-pip-version-check --no-compile "${@:2}"
}

step_python() {
  local root=$PWD dist=$scratch/dist newest=$scratch/newest/bin
  export CARGO_TARGET_DIR=$root/target/python
  environment newest maturin ruff mypy numpy pytest scipy pandas dask pymc
  "$newest/ruff" format --quiet --check --config python/pyproject.toml python benches/compare-numpy benches/peers/*.py
  "$newest/ruff" check --quiet --config python/pyproject.toml python benches/compare-numpy benches/peers/*.py
  (cd python && "$newest/mypy" rand_trinomial)
  "$newest/maturin" build --quiet --release --locked --manifest-path python/Cargo.toml --out "$dist"
  "$newest/maturin" sdist --manifest-path python/Cargo.toml --out "$dist"
  cd "$scratch"
  "$newest/pip" install --quiet --disable-pip-version-check "$dist"/*.whl
  environment oldest 'numpy==1.26.*' pytest scipy pandas dask "$dist"/*.whl
  for name in newest oldest; do "$scratch/$name/bin/pytest" --quiet -p no:cacheprovider "$root/python/tests"; done
  # These two check only that the sources are whole, so they are built without optimisation.
  for source in "$dist"/*.tar.gz "git+file://$root#subdirectory=python"; do
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_TARGET_DIR=$root/target/python-sources \
      "$newest/pip" install --quiet --disable-pip-version-check --force-reinstall --no-deps --no-cache-dir "$source"
    "$newest/pytest" --quiet -p no:cacheprovider "$root/python/tests/test_state.py" -k pickle
  done
}
