//! Native code replaces operations on a constant by shifts, multiplications and single comparisons.
//! Each is held against the interpreter around the values where such a replacement goes wrong.

use pilha_isa::meaning::from_integer;
use pilha_isa::space::Space;
use pilha_jit::{Driver, Engine, Tuning};

use crate::agreement::{Tally, compare, compare_at_length};
use crate::tiers::{advance, start};

const CONSTANTS: [i32; 14] = [1, -1, 2, -2, 3, 7, -7, 8, 9, 641, 65_536, 1_000_003, i32::MAX, i32::MIN];
/// Further than a widened overflow check reaches.
const REACH: i32 = 48;

fn literal(number: i32) -> String {
    if number < 0 { format!("(0 - {} - 1)", !number) } else { number.to_string() }
}

/// Walks a variable across `middle`, printing the expressions.
fn walk(middle: i32, step: i32, expressions: &[String]) -> String {
    let prints: String =
        expressions.iter().map(|expression| format!("printf(\"%d\\n\", {expression});\n")).collect();
    let (start, step) = (literal(middle.saturating_sub(REACH * step)), literal(step));
    format!("x = {start}; n = 0; while (n < 2 * {REACH}) {{ {prints} x = x + {step}; n = n + 1; }}\n")
}

fn check(machine: &str, body: &str, tally: &mut Tally) {
    let program = pilha_testgen::translate(&format!("int main() {{ int x, n; {body} }}"), machine).unwrap();
    compare_at_length(machine, program.as_bytes(), Tuning::JIT, tally);
}

#[test]
fn division_and_multiplication_by_constants() {
    let mut tally = Tally::default();
    for constant in CONSTANTS {
        let forms = [
            "x / C",
            "x % C",
            "x * C",
            "x - x / C * C",
            "x % C / 2",
            "(x % 100 + 100) / C",
            "C / (x % 2 + 5)",
        ];
        let expressions = forms.map(|form| form.replace('C', &literal(constant)));
        let tests = format!(
            "if (x % {0} == 0) {{ n = n + 1; }} if (x % {0} == 1) {{ n = n + 2; }} x = x",
            literal(constant)
        );
        let body: String = [0, constant, constant.wrapping_neg(), i32::MAX, i32::MIN]
            .map(|middle| walk(middle, 1, &expressions))
            .concat();
        check("ujvm", &body.replace("x = x", &tests), &mut tally);
    }
    tally.assert_native_share(0.8);
}

#[test]
fn overflow_is_found_at_the_exact_value() {
    let mut tally = Tally::default();
    for constant in CONSTANTS {
        for (edge, step) in [(i32::MAX, 1), (i32::MIN, -1)] {
            let edges = [
                ("x + C", edge.wrapping_sub(constant), step),
                ("x - C", edge.wrapping_add(constant), step),
                ("x * C", edge.wrapping_div(constant), step * constant.signum()),
            ];
            for (form, middle, step) in edges {
                check("cvm", &walk(middle, step, &[form.replace('C', &literal(constant))]), &mut tally);
            }
        }
    }
    tally.assert_native_share(0.5);
}

#[test]
fn small_steps_share_a_check_and_still_overflow_at_the_exact_value() {
    let mut tally = Tally::default();
    for (edge, step, sign) in [(i32::MAX, 1, '+'), (i32::MIN, -1, '-')] {
        for form in ["x S 1 S 16", "x S 16 S 16", "x S 16 S 17", "x S 17 S 16", "x S 9 S 9 S 9 S 9 S 9"] {
            check("cvm", &walk(edge, step, &[form.replace('S', &sign.to_string())]), &mut tally);
        }
    }
    tally.assert_native_share(0.2);
}

#[test]
fn an_if_converted_arm_overflows_only_when_it_is_taken() {
    let mut tally = Tally::default();
    // The product overflows from the 301st turn on, and the turns that take its arm are the odd ones, or early ones.
    let [odd, early] = ["n % 2 == 1", "n % 2 * (n / 300 - 1) == 0 - 1"];
    let nested = |outer: &str, inner: &str| format!("if ({outer}) {{ if ({inner}) {{ y = x * 3; }} }}");
    let plain = |taken: &str| format!("if ({taken}) {{ y = x * 3; }} else {{ y = n; }}");
    for choice in [plain(odd), plain(early), nested(early, "n % 4 == 1"), nested("n % 4 < 2", early)] {
        let sketch = format!(
            "int main() {{ int x, y, n; x = 715827583; n = 0; y = 0; while (n < 500) {{
                {choice} x = x + 1; n = n + 1; }} printf(\"%d\\n\", y); }}"
        );
        let program = pilha_testgen::translate(&sketch, "cvm").unwrap();
        (0..12).for_each(|seed| compare("cvm", program.as_bytes(), seed, &mut tally));
    }
    tally.assert_native_share(0.3);
}

/// All engines share this meaning, so it is held against the host's own remainder.
#[test]
fn the_remainder_of_a_double_by_an_integer_is_exact_on_web() {
    let mut chance = fastrand::Rng::with_seed(1);
    let (mut listing, mut expected) = (String::from("INT 0 4\n"), Vec::new());
    for _ in 0..600 {
        let divisor = CONSTANTS[chance.usize(..CONSTANTS.len())];
        // Just short of a multiple is where a rounded quotient would be one too large.
        let near = 2_f64.powi(chance.i32(31..56)) * [1.0, -1.0, 0.99][chance.usize(..3)];
        let multiple = (near / f64::from(divisor)).trunc() * f64::from(divisor);
        let dividend = multiple + [-1.0, -0.5, 0.0, 0.25, 1.0][chance.usize(..5)];
        listing += &format!("LIT 0 {dividend}\nLIT 0 {divisor}\nOPR 0 6\n");
        expected.push((dividend % f64::from(divisor)) as i32);
    }
    for engine in [Engine::Interpreter, Engine::Jit] {
        let mut run = start("pl0:web", &(listing.clone() + "end: JMP 0 end\n"));
        advance(&mut Driver::new(engine), &mut run, 5000);
        let cells = &run.state().memory(Space::Stack).cells[4..4 + expected.len()];
        assert_eq!(cells, expected.iter().map(|&rest| from_integer(rest)).collect::<Vec<_>>());
    }
}
