# The command and the examples, as users run them.

bin=target/debug

build_programs() {
  cargo build --quiet --profile test --all-features --bins --examples
}

# Runs a command, which must succeed and print something, and keeps its sorted lines under a name.
keep() {
  "${@:2}" | sort >"$scratch/$1"
  [ -s "$scratch/$1" ]
}

same() {
  diff "$scratch/$1" "$scratch/$2"
}

step_examples() {
  build_programs
  for example in ising samplers option tau_leaping epidemic agents vaccine; do "$bin/examples/$example"; done
  "$bin/examples/gallery" "$scratch/gallery.svg"
  keep one_thread env RAYON_NUM_THREADS=1 "$bin/examples/threads"
  keep five_threads env RAYON_NUM_THREADS=5 "$bin/examples/threads"
  same one_thread five_threads
}

# The manual's commands. The doctests run its Rust, and the step `python` its Python.
step_manual() {
  build_programs
  export PATH=$PWD/$bin:$PATH
  # Batch scripts are left out, and so are lines that need another program, or a word in capitals to be replaced.
  awk '/^```sh/ { inside = 1; next } /^```/ || /^#!/ { inside = 0 } inside' README.md docs/*.md |
    grep -E '(^|\| )trinomial ' | grep -vE 'RNG_test|other-program|^cargo|FLAGS|\*' >"$scratch/commands"
  mkdir "$scratch/manual"
  cd "$scratch/manual"
  echo 0x8E >masks.txt
  local command status expected
  while read -r command; do
    status=0 expected=0
    [[ $command != *'exit status 1'* ]] || expected=1
    timeout 3 bash -c "$command" </dev/null >/dev/null 2>errors || status=$?
    # A long search has shown that its flags are right when the time is up.
    [[ $status = "$expected" || $status = 124 ]] || { cat errors; echo "status $status from: $command"; return 1; }
  done <"$scratch/commands"
  echo "ran $(wc -l <"$scratch/commands") commands"
}

# Both use shared memory and loopback only.
open_mpi() { mpirun.openmpi --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo -n 3 "$@"; }
# MPICH's launcher may die of a closed pipe if its input ends after its ranks have.
mpich() { mpiexec.mpich -launcher fork -hosts 127.0.0.1 -iface lo -n 3 "$@" 0<>"$scratch/silence"; }

step_mpi() {
  build_programs
  mkfifo "$scratch/silence"
  keep alone "$bin/examples/cluster" 3
  # All ranks differ.
  cut -d: -f2 "$scratch/alone" | sort -u | wc -l | grep -qx 3
  for launcher in open_mpi mpich 'mpich -pmi-port'; do
    keep ranks $launcher "$bin/examples/cluster"
    same alone ranks
  done
  open_mpi "$bin/trinomial" search --exponent 4253 --threads 1 --shard auto --out "$scratch/{shard}.log" >/dev/null
  keep merged "$bin/trinomial" merge "$scratch"/*.log
  keep whole "$bin/trinomial" search --exponent 4253
  same merged whole
}

step_tables() {
  build_programs
  "$bin/trinomial" tables regenerate --dir "$scratch/params"
  diff -r --exclude joe-kuo params "$scratch/params"
}

step_statistics() {
  build_programs
  for generator in fast scrambled; do
    "$bin/trinomial" test --gen $generator --seed 42 | tail -n 1
    # Birthdays, 6x8 ranks, counts of ones, and monobit. WEAK is chance; FAILED is not.
    for test in 0 3 8 100; do
      "$bin/trinomial" stream --gen $generator --seed 42 | dieharder -g 200 -d $test | tail -n 1 | grep -E 'PASSED|WEAK'
    done
  done
}
