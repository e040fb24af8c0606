use super::Trinomial;
use crate::algebra::natural::Natural;
use std::vec;

#[test]
fn powers_of_x_match_a_shift_register() {
    for (n, s, a, b) in
        [(2, 1, 1, -1), (63, 62, -1, 1), (64, 1, 1, 1), (65, 64, -1, -1), (200, 77, 1, -1)]
    {
        let trinomial = Trinomial { n, s, a, b };
        let mut power = vec![0i8; n];
        power[0] = 1;
        for exponent in 0..3000 {
            if exponent % 37 == 0 {
                let fast = trinomial.pow_x(&Natural::from_u128(exponent));
                assert!(
                    (0..n).all(|i| (fast.coefficient(i) - power[i]) % 3 == 0),
                    "{trinomial:?}, x^{exponent}"
                );
            }
            power.rotate_right(1);
            let top = power[0];
            power[0] = -b * top;
            power[s] = (power[s] - a * top) % 3;
        }
    }
}
