//! Words that parse are in range, and parse again when they are printed.
#![no_main]

#[path = "../../src/bin/trinomial/word_file.rs"]
mod word_file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for largest in [2, u32::MAX.into(), u64::MAX] {
        if let Ok(words) = word_file::parse(bytes, largest, 100) {
            assert!(words.iter().all(|&word| word <= largest));
            let text: String = words.iter().map(|word| format!("{word}\n")).collect();
            assert_eq!(word_file::parse(text.as_bytes(), largest, 100), Ok(words));
        }
    }
});
