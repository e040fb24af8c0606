# The Python package: its lints, its three ways to be installed, and its tests.

# Makes an environment outside the checkout, from an interpreter, with these packages.
environment() {
  "$2" -m venv "$scratch/$1"
  "$scratch/$1/bin/pip" install --quiet --disable-pip-version-check --no-compile "${@:3}"
}

# Prints the path of the newest Python that can be had.
newest_python() {
  if command -v micromamba >/dev/null; then
    micromamba create -q -y -p "$scratch/conda" -c conda-forge python pip >&2
    echo "$scratch/conda/bin/python"
  else
    command -v "$(compgen -c python3 | grep -xE 'python3(\.[0-9]+)?' | sort -V | tail -n 1)"
  fi
}

step_python() {
  local root=$PWD dist=$scratch/dist tools=$scratch/clients/bin tests=$PWD/python/tests
  local sources=(python benches/compare-numpy benches/peers/*.py tools)
  export CARGO_TARGET_DIR=$root/target/python
  # numba and PyMC do not run on the newest Python, so the clients have an environment of their own.
  environment clients python3 ruff mypy numpy pytest scipy pandas dask numba pymc scikit-learn
  "$tools/ruff" format --quiet --check --config python/pyproject.toml "${sources[@]}"
  "$tools/ruff" check --quiet --config python/pyproject.toml "${sources[@]}"
  (cd python && "$tools/mypy" rand_trinomial)
  python/build-wheels "$dist" x86_64
  mkdir "$scratch/released-python"
  unpack_release "$scratch/released-python" python/tests tests
  cd "$scratch"
  "$tools/pip" install --quiet --disable-pip-version-check "$dist"/*.whl
  "$tools/pytest" --quiet -p no:cacheprovider "$tests"
  # The test that is left out wants each method's help to be one line. Today's form of it checks the same signatures.
  "$tools/pytest" --quiet -p no:cacheprovider released-python/python/tests -k 'not test_the_signature_is_numpys' \
    --ignore released-python/python/tests/test_clients.py
  # The wheel needs no Rust, and has its licences.
  environment bare python3 numpy pytest
  PATH=$scratch/bare/bin pip install --quiet --disable-pip-version-check --no-index "$dist"/*manylinux2014_x86_64*.whl
  PATH=$scratch/bare/bin pytest --quiet -p no:cacheprovider "$tests/test_values.py"
  ls "$scratch"/bare/lib/*/site-packages/rand_trinomial-*/licenses/licenses/{LICENSE-{MIT,APACHE,JOE-KUO},THIRD-PARTY}
  environment oldest python3 'numpy==1.26.*' pytest scipy "$dist"/*.whl
  environment newest "$(newest_python)" numpy pytest scipy "$dist"/*.whl
  for name in oldest newest; do
    "$scratch/$name/bin/pytest" --quiet -p no:cacheprovider "$tests" --ignore "$tests/test_clients.py" --ignore "$tests/test_types.py"
  done
  # These two check only that the sources are whole, so they are built without optimisation.
  for source in "$dist"/*.tar.gz "git+file://$root#subdirectory=python"; do
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR=$root/target/python-sources \
      "$tools/pip" install --quiet --disable-pip-version-check --force-reinstall --no-deps --no-cache-dir "$source"
    "$tools/pytest" --quiet -p no:cacheprovider "$tests/test_state.py" -k pickle
  done
}
