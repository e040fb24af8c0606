//! The input as a search log: as it is, and with right checksums, to get past those.
#![no_main]

use rand_trinomial::internal::{check_log_syntax, crc32};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = check_log_syntax(bytes);
    let seal = |line: &str| {
        let text = line.rsplit_once(' ').map_or(line, |(text, _)| text);
        format!("{text} {:08x}\n", crc32(text.as_bytes()))
    };
    let _ = check_log_syntax(
        String::from_utf8_lossy(bytes).lines().map(seal).collect::<String>().as_bytes(),
    );
});
