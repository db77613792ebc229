//! The starter suites earn their marks: each planted bug fails some test, and few of them.
//!
//! A test fails if the bug changes what it prints or how it ends. That the suites expect pilha's own results is
//! tested with the other tests of grading.

mod bug;

use std::fs;
use std::path::Path;

use bug::Bug::{ActsAs, Misses, Reads, Spoils, StackHolds, Stops, Uncleared};
use bug::{Bug, Test, When};
use pilha_base::code::Code::{
    BadInput, DivisionByZero, IndexOutOfBounds, IntegerOverflow, MissingReturn, NegativeArraySize,
    NullReference, StackOverflow, StackUnderflow, Trap, UnknownMethod,
};
use pilha_isa::space::Space;

/// No bug may fail more than this share of a suite's tests.
const MOST_PERCENT: usize = 20;
/// These earn no marks until the teacher says so, or only list their program.
const LEFT_OUT: [&str; 3] = ["optional", "opcionais", "stampa"];
const MIN: i64 = i32::MIN as i64;
const MAX: i64 = i32::MAX as i64;
const ALWAYS: When = |_, _| true;

fn tests_in(folder: &Path, machine: &'static str) -> Vec<Test> {
    let mut tests = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let extension = path.extension().unwrap_or_default().to_str().unwrap().to_owned();
        if path.is_dir() && !LEFT_OUT.iter().any(|name| path.ends_with(name)) {
            tests.extend(tests_in(&path, machine));
        } else if path.is_file() && !["in", "ans", "toml"].contains(&extension.as_str()) {
            let (name, text) = (path.display().to_string(), fs::read_to_string(&path).unwrap());
            let input = fs::read(path.with_extension("in")).unwrap_or_default();
            tests.push(Test { name, text, extension, input, machine });
        }
    }
    tests
}

fn assert_catches(suite: &str, machine: &'static str, groups: &[&[Bug]]) {
    let tests = tests_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../suites").join(suite), machine);
    let right: Vec<_> = tests.iter().map(|test| test.behaviour(None)).collect();
    let failures =
        |bug| tests.iter().zip(&right).filter(|(test, right)| test.behaviour(Some(bug)) != **right).count();
    assert_eq!(failures(ActsAs("nothing", "nothing")) + failures(Stops("nothing", ALWAYS)), 0);
    let mut counts = Vec::new();
    let mut wrong = Vec::new();
    for (index, bug) in groups.concat().into_iter().enumerate() {
        let count = failures(bug);
        if count == 0 || count * 100 > tests.len() * MOST_PERCENT {
            wrong.push(format!("bug {index}, {bug:?}, fails {count} of {} tests", tests.len()));
        }
        counts.push(count);
    }
    counts.sort_unstable();
    let (median, most) = (counts[counts.len() / 2], counts[counts.len() - 1]);
    println!(
        "{suite}: {} tests, {} bugs, which fail {median} at the median and {most} at most",
        tests.len(),
        counts.len()
    );
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Each instruction for each other one.
fn confusions(names: &[&'static str]) -> Vec<Bug> {
    let pairs = names.iter().flat_map(|right| names.iter().map(move |wrong| (*right, *wrong)));
    pairs.filter(|(right, wrong)| right != wrong).map(|(right, wrong)| ActsAs(right, wrong)).collect()
}

/// What goes wrong at zero and with signs.
fn signs([add, subtract, multiply]: [&'static str; 3]) -> Vec<Bug> {
    vec![
        Stops(add, |_, right| right == 0),
        Spoils(add, |_, right| right < 0),
        Stops(subtract, |_, right| right == 0),
        Spoils(subtract, |_, right| right < 0),
        Spoils(subtract, |left, right| left < right),
        Stops(multiply, |left, _| left == 0),
        Stops(multiply, |_, right| right == 0),
        Stops(multiply, |_, right| right == -1),
        Spoils(multiply, |left, right| left < 0 && right < 0),
        Spoils(multiply, |left, right| left * right > 65_535),
    ]
}

/// Of a quotient or a remainder: rounding down, no sign, and a missing or mistaken test for zero.
fn dividing(name: &'static str) -> Vec<Bug> {
    vec![
        Spoils(name, |left, right| left < 0 && right > 0 && left % right != 0),
        Spoils(name, |left, right| left > 0 && right < 0 && left % right != 0),
        Spoils(name, |left, right| left < 0 && right < 0),
        Misses(name, DivisionByZero, ALWAYS),
    ]
}

#[test]
fn cvm() {
    let overflow = |name, when| Misses(name, IntegerOverflow, when);
    let own = [
        Stops("ADD", |left, right| left + right == MAX),
        Stops("ADD", |left, right| left + right == MIN),
        Stops("SUB", |left, right| left - right == MIN),
        Stops("SUB", |_, right| right == MIN),
        Stops("MUL", |left, right| left * right == MIN && right > 1),
        Stops("MUL", |left, right| left * right == MAX),
        Stops("DIV", |left, _| left == 0),
        Stops("DIV", |left, _| left == MIN),
        Stops("DIV", |_, right| right == -1),
        Spoils("DIV", |left, _| left > 1 << 24),
        overflow("ADD", |left, _| left > 0),
        overflow("ADD", |left, _| left < 0),
        overflow("SUB", |left, _| left > 0),
        overflow("SUB", |left, _| left < 0),
        overflow("SUB", |_, right| right == MIN),
        overflow("MUL", |left, right| left > 0 && right > 0),
        overflow("MUL", |left, right| left > 0 && right < 0),
        overflow("MUL", |left, right| left < 0 && right > 0),
        overflow("MUL", |left, right| left < 0 && right < 0),
        overflow("MUL", |left, right| (left * right) as i32 == 0),
        overflow("DIV", ALWAYS),
        Reads("\n-2147483648", "\n-2147483647"),
        ActsAs("PRINT_STACK 2", "PRINT_STACK 3"),
        ActsAs("PRINT_STACK 3", "PRINT_STACK 2"),
        ActsAs("MOV R31", "MOV R30"),
        ActsAs("JPOS", "JNEG"),
        ActsAs("JNEG", "JZ"),
        ActsAs("JZ", "JPOS"),
        ActsAs("JZ", "PUSH R1\nJZ"),
        Stops("JNEG", |value, _| value == 0),
        Stops("JZ", |value, _| value < 0),
        Uncleared(Space::Globals),
        StackHolds(16_383),
        StackHolds(65_536),
    ];
    let empty = ["POP", "RET", "JZ", "JPOS", "JNEG"].map(|name| Misses(name, StackUnderflow, ALWAYS));
    let full = ["PUSH", "CALL", "ADD"].map(|name| Misses(name, StackOverflow, ALWAYS));
    assert_catches("cvm", "cvm", &[&own, &empty, &full, &signs(["ADD", "SUB", "MUL"]), &dividing("DIV")]);
}

/// For the µJVM, MicroJava, and the compilers that write for the first.
fn bytecode() -> Vec<Bug> {
    let own = vec![
        ActsAs("rem", "div"),
        ActsAs("neg", ""),
        ActsAs("jge", "jgt"),
        ActsAs("jgt", "jge"),
        ActsAs("jle", "jlt"),
        ActsAs("jlt", "jle"),
        ActsAs("jeq", "jle"),
        ActsAs("jne", "jgt"),
        ActsAs("putstatic 257", "putstatic 1"),
        ActsAs("const 65536", "const 0"),
        Stops("add", |left, right| left + right > MAX),
        Stops("mul", |left, right| left * right > MAX),
        Stops("newarray", |length, _| length == 0),
        Spoils("arraylength", ALWAYS),
        Misses("aload", IndexOutOfBounds, ALWAYS),
        Misses("astore", IndexOutOfBounds, |_, index| index < 0),
        Misses("astore", IndexOutOfBounds, |_, index| index > 0),
        Misses("astore", NullReference, ALWAYS),
        Misses("newarray", NegativeArraySize, ALWAYS),
        Misses("trap", MissingReturn, ALWAYS),
    ];
    [own, signs(["add", "sub", "mul"]), dividing("div"), dividing("rem")].concat()
}

fn bytecode_machine() -> Vec<Bug> {
    let own = vec![
        Stops("div", |left, right| left == MIN && right == -1),
        Stops("rem", |left, right| left == MIN && right == -1),
        Stops("neg", |value, _| value == MIN),
        Stops("jlt", |left, right| left - right < MIN),
        Misses("aload", IndexOutOfBounds, |_, index| index < 0),
        Misses("aload", NullReference, ALWAYS),
        Misses("arraylength", NullReference, ALWAYS),
        Misses("trap", Trap, ALWAYS),
        Uncleared(Space::Globals),
    ];
    [own, bytecode(), confusions(&["jeq", "jne", "jlt", "jle", "jgt", "jge"])].concat()
}

#[test]
fn ujvm() {
    assert_catches("ujvm", "ujvm:up", &[&bytecode_machine(), &[Spoils("scani", ALWAYS), Reads("\\t", "t")]]);
}

#[test]
fn microjava() {
    let own = [
        ActsAs("const_m1", "const_1"),
        ActsAs("load_3", "load_2"),
        ActsAs("store_3", "store_2"),
        ActsAs("dup_x1", "dup"),
        ActsAs("dup_x2", "dup_x1"),
        ActsAs("dup2", "dup dup"),
        ActsAs("new 8", "new 4"),
        ActsAs("baload", "baload const 256 add const 256 rem"),
        Spoils("shr", |left, _| left < 0),
        Spoils("shl", |_, count| count > 31),
        Spoils("read", ALWAYS),
        Spoils("bread", ALWAYS),
        Reads("0,-1", "0,1"),
        Reads("invokevirtual get", "invokevirtual ge"),
        Misses("baload", IndexOutOfBounds, ALWAYS),
        Misses("bastore", IndexOutOfBounds, ALWAYS),
        Misses("getfield", NullReference, ALWAYS),
        Misses("putfield", NullReference, ALWAYS),
        Misses("invokevirtual", UnknownMethod, ALWAYS),
    ];
    assert_catches("microjava", "microjava:etf", &[&bytecode_machine(), &own]);
}

#[test]
fn typed() {
    let own = [
        ActsAs("DIV", "DVI"),
        ActsAs("ALB", "ALI"),
        ActsAs("NOT", "NOT\nNOT"),
        ActsAs("JMT", "JMF"),
        ActsAs("JMF", "JMT"),
        Reads("\"a, b; c\"", "\"a\""),
        Spoils("ADD", |left, _| left > 1 << 24),
        Spoils("EQL", |left, _| left > 127),
        Misses("DIV", DivisionByZero, |left, _| left != 0),
        Misses("DIV", DivisionByZero, |left, _| left == 0),
    ];
    let input = ["REA 1", "REA 2", "REA 4"].map(|name| Misses(name, BadInput, ALWAYS));
    let relations = confusions(&["EQL", "DIF", "SMR", "SME", "BGR", "BGE"]);
    assert_catches(
        "typed",
        "typed",
        &[&own, &input, &relations, &confusions(&["AND", "OR"]), &signs(["ADD", "SUB", "MUL"])],
    );
}

/// For the p-code interpreter, and the compiler that writes for it.
fn pcode() -> Vec<Bug> {
    let own = vec![
        ActsAs("OPR 0 1", "INT 0 0"),
        ActsAs("OPR 0 6", "INT 0 0"),
        ActsAs("LOD 2", "LOD 1"),
        ActsAs("STO 2", "STO 1"),
        ActsAs("CAL 1", "CAL 0"),
        Spoils("OPR 0 6", |value, _| value < 0),
        Spoils("REA", ALWAYS),
    ];
    let relations = confusions(&["OPR 0 8", "OPR 0 9", "OPR 0 10", "OPR 0 11", "OPR 0 12", "OPR 0 13"]);
    [own, relations, dividing("OPR 0 5")].concat()
}

#[test]
fn pl0() {
    let own = [
        ActsAs("INT 0 -1", "INT 0 0"),
        ActsAs("DEL", "INT"),
        ActsAs("OPF 0 10", "OPF 0 13"),
        ActsAs("OPF 0 1", "INT 0 0"),
        Spoils("RTI", ALWAYS),
        Spoils("PLD", |level, _| level > 0),
        Stops("JMC", |value, _| value < 0),
    ];
    let reals = confusions(&["OPF 0 2", "OPF 0 3", "OPF 0 4", "OPF 0 5"]);
    assert_catches(
        "pl0",
        "pl0:pascal0",
        &[&pcode(), &own, &reals, &dividing("OPR 0 7"), &signs(["OPR 0 2", "OPR 0 3", "OPR 0 4"])],
    );
}

#[test]
fn pl0_source() {
    let own = [
        Reads("while", "if"),
        Reads("else", ";"),
        Reads("a-1", "a 1"),
        Reads("20 - 5 - 3", "20 - (5 - 3)"),
        Reads("2 + 3 * 4", "(2 + 3) * 4"),
        Reads("-a + 3", "-(a + 3)"),
        Reads("iffy", "if fy"),
        ActsAs("LIT 0 65536", "LIT 0 0"),
        ActsAs("CAL 2", "CAL 1"),
    ];
    assert_catches("pl0-source", "pl0:pascal0", &[&pcode(), &own]);
}

/// What a parser of either language gets wrong.
const EXPRESSIONS: [Bug; 7] = [
    Reads("a-1", "a 1"),
    Reads("20 - 5 - 3", "20 - (5 - 3)"),
    Reads("2 + 3 * 4", "(2 + 3) * 4"),
    Reads("-a + 3", "-(a + 3)"),
    Reads("\\t", "t"),
    Reads("Sem", "sem"),
    ActsAs("pop", ""),
];

#[test]
fn uc() {
    let own = [
        Reads("/* inside", "inside"),
        Reads("while", "if"),
        Reads("default:", "case 12345:"),
        Reads("return;", ";"),
        Reads("else", "if (0 == 0)"),
    ];
    assert_catches("uc", "ujvm", &[&bytecode(), &EXPRESSIONS, &own]);
}

#[test]
fn uportugol() {
    let own = [
        Reads(" passo 3", ""),
        Reads("passo -", "passo "),
        Reads("senão", "sen"),
        Reads("senao", ""),
        Reads("outrocaso:", "seja 12345 faca"),
        Reads("retorne;", ""),
        Reads("/* dentro", "dentro"),
    ];
    assert_catches("uportugol", "ujvm", &[&bytecode(), &EXPRESSIONS, &own]);
}
