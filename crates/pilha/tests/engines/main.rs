//! All engines leave the same state, at any budget, whatever the program and whenever it is compiled.
//!
//! Cases are seeded. `PILHA_CASES=5000 cargo test --test engines` runs more of them, and
//! `PILHA_SEED=N` runs the one that a failure names.

mod agreement;
mod arithmetic;
mod descriptions;
mod passes;
mod programs;
mod register_code;
mod shapes;
mod speculations;
mod tiers;

use agreement::{Tally, compare, compare_at_length};
use fastrand::Rng;
use pilha_jit::Tuning;

fn for_seeds(usual: u64, case: impl Fn(u64, &mut Tally)) -> Tally {
    let variable = |name| std::env::var(name).ok().and_then(|value| value.parse::<u64>().ok());
    let seeds =
        variable("PILHA_SEED").map_or(0..variable("PILHA_CASES").unwrap_or(usual), |seed| seed..seed + 1);
    let mut tally = Tally::default();
    seeds.for_each(|seed| case(seed, &mut tally));
    tally
}

fn sketch(machine: &str, seed: u64) -> String {
    pilha_testgen::translate(&pilha_testgen::random(seed, pilha_testgen::features(machine)), machine).unwrap()
}

fn sound_programs(machine: &str) {
    for_seeds(25, |seed, tally| compare(machine, sketch(machine, seed).as_bytes(), seed, tally))
        .assert_native_share(0.5);
}

fn damaged_programs(machine: &str) {
    let case = |seed, tally: &mut Tally| {
        let damaged = programs::damage(machine, &sketch(machine, seed), &mut Rng::with_seed(seed));
        compare(machine, &damaged, seed, tally);
    };
    for_seeds(60, case).assert_native_share(0.3);
}

fn random_instructions(machine: &str) {
    let case = |seed, tally: &mut Tally| {
        compare(machine, programs::soup(machine, &mut Rng::with_seed(seed)).as_bytes(), seed, tally)
    };
    for_seeds(200, case).assert_native_share(0.3);
}

macro_rules! on_each_machine {
    ($($name:ident $machine:literal),*) => {$(
        mod $name {
            #[test]
            fn sound_programs() {
                super::sound_programs($machine);
            }

            #[test]
            fn damaged_programs() {
                super::damaged_programs($machine);
            }

            #[test]
            fn random_instructions() {
                super::random_instructions($machine);
            }
        }
    )*};
}

on_each_machine!(
    ujvm "ujvm", typed "typed", cvm "cvm", pascal0 "pl0:pascal0", refint "pl0:refint", web "pl0:web",
    microjava "microjava", jku_short "microjava:jku-short"
);

#[test]
fn a_program_of_many_regions() {
    for machine in ["ujvm", "pl0:pascal0"] {
        let program = pilha_testgen::translate(&pilha_testgen::large(120, 50), machine).unwrap();
        // Random budgets are mostly too short to enter regions of this size, so the long runs prove the share.
        for_seeds(2, |seed, tally| compare(machine, program.as_bytes(), seed, tally));
        for tuning in
            [Tuning::JIT, Tuning { warm_up: 0, in_background: false, steps_per_node: 0, ..Tuning::AUTO }]
        {
            let mut tally = Tally::default();
            compare_at_length(machine, program.as_bytes(), tuning, &mut tally);
            tally.assert_native_share(0.8);
            assert!(tally.full_regions >= 3, "{machine} had {} full regions", tally.full_regions);
        }
    }
}

#[test]
fn a_large_array_and_a_deep_stack() {
    let sketch = "int cells[20000];
        int fill(int n) { if (n == 0) { return 0; } cells[n * 4 - 1] = n; return fill(n - 1) + cells[n * 4 - 1] % 7; }
        int main() { int round, x; round = 0; while (round < 6) { x = fill(5000 - round); round = round + 1; } }";
    for machine in ["ujvm", "microjava", "pl0:pascal0"] {
        let (program, mut tally) = (pilha_testgen::translate(sketch, machine).unwrap(), Tally::default());
        for tuning in [Tuning::JIT, Tuning { warm_up: 0, steps_per_node: 0, ..Tuning::AUTO }] {
            compare_at_length(machine, program.as_bytes(), tuning, &mut tally);
        }
        tally.assert_native_share(0.5);
    }
}
