//! Long work shows on a terminal that it is alive.

use std::io::Read;
use std::process::{Command, Stdio};

/// Whether the status line of a command, on the terminal that `script` makes, keeps moving.
fn keeps_moving(line: &str) -> bool {
    let line = format!("exec timeout 60 {} {line}", env!("CARGO_BIN_EXE_trinomial"));
    let mut script = Command::new("script");
    script.args(["-qfc", &line, "/dev/null"]).env("TERM", "xterm");
    let mut child = script.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut terminal, mut shown) = (child.stdout.take().unwrap(), Vec::new());
    let moved = loop {
        let mut part = [0; 4096];
        let len = terminal.read(&mut part).unwrap();
        shown.extend(&part[..len]);
        let text = String::from_utf8_lossy(&shown);
        if len == 0 || text.contains("1s gone") {
            break text.contains("0s gone") && len > 0;
        }
    };
    // The command ends with its terminal.
    child.kill().unwrap();
    child.wait().unwrap();
    moved
}

#[test]
fn no_long_command_is_silent() {
    let folder = tempfile::tempdir().unwrap();
    let [dense, factors] = ["dense", "factors"].map(|name| folder.path().join(name));
    let exponents = (0..=100_000u64).filter(|e| e % 100_000 == 0 || (e * e * e / 7) % 2 == 1);
    std::fs::write(&dense, exponents.map(|e| format!("{e} ")).collect::<String>()).unwrap();
    // A composite that takes minutes to show as such.
    let number = (num_bigint::BigUint::from(1u8) << 44501u32) - 1u8;
    std::fs::write(&factors, format!("44501 {number}")).unwrap();
    for line in [
        "verify 100000000,3",
        &format!("verify --file {}", dense.display()),
        "search --exponent 1000003 --increment 900000 --threads 1",
        "stream --gen lagged-add --params 132049:33912 --stream 1",
        &format!("verify 7,1 --factors {}", factors.display()),
    ] {
        assert!(keeps_moving(line), "{line}");
    }
}
