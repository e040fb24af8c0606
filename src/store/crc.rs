//! The checksum of saved states and of log lines.

/// CRC-32 as in zlib. It is written here to keep the default build free of dependencies.
#[inline]
pub fn crc32(bytes: &[u8]) -> u32 {
    /// Table k has the effect of a byte that k more follow, so that 16 look-ups need not wait for each other.
    static TABLES: [[u32; 256]; 16] = {
        let (mut tables, mut byte) = ([[0; 256]; 16], 0);
        while byte < 256 {
            let (mut crc, mut step) = (byte as u32, 0);
            while step < 16 * 8 {
                crc = crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
                tables[step / 8][byte] = crc;
                step += 1;
            }
            byte += 1;
        }
        tables
    };
    let (blocks, rest) = bytes.as_chunks::<16>();
    let crc = blocks.iter().fold(!0, |crc: u32, block| {
        let sum = |sum, (byte, table): (&u8, &[u32; 256])| sum ^ table[usize::from(*byte)];
        let head =
            (crc ^ u32::from_le_bytes([block[0], block[1], block[2], block[3]])).to_le_bytes();
        let tail = block[4..].iter().rev().zip(&TABLES).fold(0, sum);
        head.iter().rev().zip(&TABLES[12..]).fold(tail, sum)
    });
    !rest.iter().fold(crc, |crc, &byte| crc >> 8 ^ TABLES[0][usize::from(crc as u8 ^ byte)])
}

#[test]
fn matches_the_published_check_value() {
    assert_eq!(crc32(b"123456789"), 0xCBF4_3926);
    assert_eq!(crc32(b"The quick brown fox jumps over the lazy dog"), 0x414F_A339);
}
