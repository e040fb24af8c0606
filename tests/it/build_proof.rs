//! A wrong row stops a dependent crate's build, and names the file, the line and the cause.

use crate::common::{path, read};
use std::path::Path;
use std::{fs, process::Command};

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        from.read_dir()
            .unwrap()
            .flatten()
            .for_each(|entry| copy(&entry.path(), &to.join(entry.file_name())));
    } else {
        fs::copy(from, to).unwrap();
    }
}

#[test]
#[ignore = "long: `-- --ignored long_` runs it"]
fn long_the_build_proves_the_tables() {
    let folder = tempfile::tempdir().unwrap();
    let (library, user) = (folder.path().join("library"), folder.path().join("user"));
    fs::create_dir_all(user.join("src")).unwrap();
    for name in ["src", "build", "params", "benches/all.rs", "build.rs", "Cargo.toml", "README.md"]
    {
        fs::create_dir_all(library.join(name).parent().unwrap()).unwrap();
        copy(&path(name), &library.join(name));
    }
    copy(&path("Cargo.lock"), &user.join("Cargo.lock"));
    let manifest = "[package]\nname = 'user'\nedition = '2024'\n[dependencies]\nrand_trinomial.path = '../library'";
    fs::write(user.join("Cargo.toml"), manifest).unwrap();
    fs::write(user.join("src/lib.rs"), "#![no_std]\npub use rand_trinomial::TrinomialRng;")
        .unwrap();
    let build = || {
        let mut cargo = Command::new(env!("CARGO"));
        let output = cargo
            .args(["check", "--offline", "--verbose", "--target-dir=target"])
            .current_dir(&user)
            .output()
            .unwrap();
        (output.status.success(), String::from_utf8_lossy(&output.stderr).into_owned())
    };

    // One row of each kind is enough, and keeps the many builds quick.
    let table = "trinomials-2.tsv";
    let rows = read("tests/fixtures/tables-v1/trinomials-2.tsv");
    let factors = read("params/factors-2.tsv");
    let ternary = read("params/trinomials-3.tsv");
    for (file, text, from, to, cause) in [
        (
            table,
            &rows,
            "7\t0\t3\t0\t1",
            "7\t0\t2\t0\t1",
            "bad s: x^7 + x^2 + 1 has no irreducible factor of degree 7",
        ),
        (
            table,
            &rows,
            "13\t3\t3\t3,2,0\t7",
            "13\t3\t3\t3,1,0\t7",
            "bad S or bad s: S does not divide x^16 + x^3 + 1",
        ),
        (table, &rows, "13\t3\t3\t3,2,0\t7", "13\t3\t3\t3,2,0\t1", "bad f"),
        (
            table,
            &rows,
            "7\t0\t3\t0\t1",
            "6\t0\t3\t0\t1",
            "the large factor of x^6 + x^3 + 1 is irreducible but not primitive",
        ),
        (table, &rows, "7\t0\t3\t0\t1", "7\t0\t3", "expected 5 fields"),
        (
            "factors-2.tsv",
            &factors,
            "8\t3 5 17",
            "8\t3 5 19",
            "bad factor: the factors do not multiply out to 2^8 - 1",
        ),
        (
            "trinomials-3.tsv",
            &ternary,
            "5\t1\t-1\t1",
            "5\t1\t-1\t-1",
            "the trinomial is irreducible but not primitive",
        ),
    ] {
        let line = 1 + text.lines().position(|line| line == from).unwrap();
        fs::write(
            library.join("params").join(file),
            text.replace(&format!("\n{from}\n"), &format!("\n{to}\n")),
        )
        .unwrap();
        let (built, said) = build();
        assert!(!built && said.contains(&format!("params/{file}:{line}: {cause}")), "{said}");
        fs::write(library.join("params").join(file), text).unwrap();
    }

    copy(&path("params"), &library.join("params"));
    let (built, said) = build();
    assert!(built && said.contains("build-script-build"), "{said}");
    fs::write(user.join("src/lib.rs"), "pub use rand_trinomial::Scrambled;").unwrap();
    let (built, said) = build();
    assert!(built && said.contains("Fresh rand_trinomial"), "the proof ran again: {said}");

    // Joe and Kuo's table is read only with its feature.
    let file = "params/joe-kuo/new-joe-kuo-6.21201";
    fs::write(
        library.join(file),
        read(file).replace("\n5       3       2 ", "\n5       3       3 "),
    )
    .unwrap();
    assert!(build().0);
    fs::write(user.join("Cargo.toml"), format!("{manifest}\nrand_trinomial.features = ['sobol']"))
        .unwrap();
    let (built, said) = build();
    assert!(
        !built
            && said
                .contains(&format!("{file}:5: the polynomial of s = 3 and a = 3 is not primitive")),
        "{said}"
    );
}
