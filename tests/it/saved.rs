//! Checkpoints. The fixtures are seed 42 after 1000 outputs, and must load in every release.

use crate::common::{crc32, draw, each_binary_family, lags, path};
use rand::SeedableRng;
use rand_trinomial::family::{BinaryFamily, Family};
use rand_trinomial::params::{BinarySet, Params, ProofError, R13S3, R21701S6999, R21701S7587};
use rand_trinomial::{Generator, Kernel, StateError, TernaryRng, TrinomialRng, Xorshift};

fn check_fixture<F: Family, P: Params<Set = F::Set>>(name: &str, params: P) {
    let mut expected = Generator::<F, _>::from_params(params, 42);
    expected.advance(1000);
    let bytes = std::fs::read(path(&format!("tests/fixtures/state-v1/{name}.bin"))).unwrap();
    assert_eq!(Generator::from_bytes(&bytes).as_ref(), Ok(&expected));
    assert_eq!(expected.to_bytes(), bytes);
    #[cfg(feature = "serde")]
    {
        let json = crate::common::read(&format!("tests/fixtures/state-v1/{name}.json"));
        assert_eq!(serde_json::from_str::<Generator<F, P>>(&json).unwrap(), expected);
        // One string, so a tool with only doubles has nothing to round.
        assert!(serde_json::to_value(&expected).unwrap().is_string());
        assert_eq!(serde_json::to_string(&expected).unwrap(), json.trim());
        let binary = postcard::to_allocvec(&expected).unwrap();
        assert!(binary.ends_with(&bytes));
        assert_eq!(postcard::from_bytes::<Generator<F, P>>(&binary).unwrap(), expected);
    }
}

#[test]
fn version_1_fixtures_load() {
    each_binary_family!(check_binary_fixture());
    fn check_binary_fixture<F: BinaryFamily>(name: &str) {
        check_fixture::<F, _>(name, lags(66, 49));
    }
    check_fixture::<rand_trinomial::family::Fast, _>("fast", rand_trinomial::params::R256S45);
    check_fixture::<rand_trinomial::family::Scrambled, _>("trinomial-rng", R21701S7587);
    check_fixture::<rand_trinomial::family::Ternary, _>(
        "ternary",
        *TernaryRng::seed_from_u64(0).params(),
    );
}

#[test]
fn a_restart_continues_bit_for_bit_from_any_position() {
    fn check<F: BinaryFamily>(name: &str, set: &BinarySet) {
        let mut rng = Generator::<F, _>::from_params(set.clone(), 1);
        for step in [0, 1, 255, 96, 160, 1, 3000] {
            draw(&mut rng, step);
            let mut loaded = Generator::<F, BinarySet>::from_bytes(&rng.to_bytes())
                .unwrap()
                .with_kernel(Kernel::available()[0]);
            assert_eq!(draw(&mut loaded, 1500), draw(&mut rng.clone(), 1500), "{name}");
            assert_eq!(loaded.to_bytes(), {
                let mut twin = rng.clone();
                twin.advance_big(&[1500]);
                twin.to_bytes()
            });
        }
    }
    each_binary_family!(check(&lags(7, 1)));
    each_binary_family!(check(&lags(607, 273)));
}

/// A state with a right checksum, as a hostile or buggy writer could make it.
fn sealed(header: &str, window: &[u8]) -> Vec<u8> {
    let bytes = [header.as_bytes(), window].concat();
    let crc = crc32(&bytes);
    [bytes, crc.to_le_bytes().to_vec()].concat()
}

#[test]
fn each_fault_has_its_own_error() {
    let bytes = TrinomialRng::seed_from_u64(1).to_bytes();
    assert_eq!(bytes.len(), 2755);
    for len in 0..bytes.len() {
        assert_eq!(
            TrinomialRng::from_bytes(&bytes[..len]),
            Err(StateError::Truncated),
            "{len} bytes"
        );
        let mut damaged = bytes.clone();
        damaged[len] ^= 1 << (len % 8);
        let error = TrinomialRng::from_bytes(&damaged).unwrap_err();
        assert!(len < 38 || error == StateError::Damaged, "byte {len}: {error}");
    }
    assert_eq!(TrinomialRng::from_bytes(&[&bytes[..], b"\n"].concat()), Err(StateError::Damaged));
    assert_eq!(TrinomialRng::from_bytes(b"hello, world, hello"), Err(StateError::NotAState));
    assert_eq!(TrinomialRng::from_bytes(&[0; 2755]), Err(StateError::AllZero));
    assert_eq!(
        TrinomialRng::from_bytes(b"rand_trinomial:2:anything"),
        Err(StateError::NewerVersion(2))
    );
    assert!(matches!(
        Xorshift::<R21701S7587>::from_bytes(&bytes),
        Err(StateError::OtherGenerator { .. })
    ));
    assert!(matches!(
        rand_trinomial::Scrambled::<R21701S6999>::from_bytes(&bytes),
        Err(StateError::OtherSet { .. })
    ));

    assert_eq!(
        Xorshift::<R13S3>::from_bytes(&sealed("rand_trinomial:1:xorshift:16,3:", &[0, 0])),
        Err(StateError::AllZero)
    );
    for (set, window, expected) in [
        ("4000000000,1", &[1][..], StateError::Damaged),
        ("6,3", &[1], StateError::Unproved(ProofError::NotPrimitive(6))),
        ("7,9", &[1], StateError::Damaged),
        ("7,1", &[0x81], StateError::Damaged),
        ("5,1", &[0b11011], StateError::ShortCycle),
    ] {
        let bytes = sealed(&format!("rand_trinomial:1:xorshift:{set}:"), window);
        assert_eq!(Xorshift::<BinarySet>::from_bytes(&bytes), Err(expected), "{set}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_errors_say_the_cause() {
    let json = serde_json::to_string(&TrinomialRng::seed_from_u64(1)).unwrap();
    let error = |json: &str| serde_json::from_str::<TrinomialRng>(json).unwrap_err().to_string();
    assert!(error(&format!("{}\"", &json[..100])).contains("cut short"));
    assert!(error(&format!("{}\"", &json[..101])).contains("cut short"));
    assert!(error(&json.replace('f', "e")).contains("damaged"));
    assert!(error("1.5").contains("a saved rand_trinomial generator"));
}
