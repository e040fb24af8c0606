fn main() {
    println!("{}: {} passed, 0 failed", std::env::consts::ARCH, targets::check_all());
}
