//! Random files for each machine, from a fixed seed so that a failure repeats.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::ujvm_objects::object;

pub const PL0_DIALECTS: [&str; 7] =
    ["pl0:pascal0", "pl0:refint", "pl0:refint-2017", "pl0:web", "pl0:wirth", "pl0:tsinghua", "pl0:ustc"];
pub const MICROJAVA_DIALECTS: [&str; 3] = ["microjava:etf", "microjava:jku", "microjava:jku-short"];

pub fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

fn one_of(words: &'static str) -> impl Strategy<Value = &'static str> {
    select(words.split(' ').collect::<Vec<_>>())
}

/// Mostly small, so that jumps land inside the program.
fn number() -> impl Strategy<Value = i32> {
    prop_oneof![8 => -1..34, 1 => any::<i32>()]
}

/// Text made of whatever has a meaning to some reader.
pub fn odd_text() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "a", "1", "0", " ", "\t", "\"", "\"\"", "'", "“", "’", "#", " # ", "//", "/*", "*/", ";", ",", ":",
        "|", "-", "\\", "\\0", "\\x", "(", ")", "[", "]", "{", "}", "=", "&", "@", "?", ".", "é", "😀",
        "ADD", "mainPC",
    ];
    vec(select(PIECES), 0..7).prop_map(|pieces| pieces.concat())
}

/// An object with a sound header, and any bytes for its code and strings.
pub fn ujvm_object() -> impl Strategy<Value = Vec<u8>> {
    let code = vec(prop_oneof![3 => Just(0), 8 => 0..34_u8, 1 => any::<u8>()], 1..40);
    let string = prop_oneof![odd_text().prop_map(String::into_bytes), vec(any::<u8>(), 0..4)];
    (one_of("UP UC"), code, vec(string, 0..4), 0..3_u32, any::<u32>()).prop_map(
        |(magic, code, strings, globals, entry)| {
            let body = [code.clone(), strings.join(&0)].concat();
            object(magic, [body.len() as u32, globals, entry % code.len() as u32, code.len() as u32], &body)
        },
    )
}

pub fn ujvm_assembly() -> impl Strategy<Value = String> {
    let line = prop_oneof![
        one_of("add pop exit return printi scani").prop_map(str::to_owned),
        (one_of("load getstatic const jmp call trap"), 0..40)
            .prop_map(|(name, operand)| format!("{name} {operand}")),
        odd_text().prop_map(|text| format!("prints \"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))),
    ];
    (vec(line.clone(), 0..8), vec(line, 0..8))
        .prop_map(|(before, after)| format!("{}\n_main_: enter 0 0\n{}", before.join("\n"), after.join("\n")))
}

/// An object with a sound header, and for its code any bytes, among them virtual calls and tables.
pub fn microjava_object() -> impl Strategy<Value = Vec<u8>> {
    let words = |name: &str| name.encode_utf16().map(i32::from).chain([-1]).collect::<Vec<_>>();
    let name = || prop_oneof![one_of("a L0 F1 _main_ add $ 1").prop_map(str::to_owned), odd_text()];
    let call = name().prop_map(move |name| {
        [58].into_iter().chain(words(&name).into_iter().flat_map(i32::to_be_bytes)).collect()
    });
    let entry = (name(), 0..9).prop_map(move |(name, method)| {
        let cells = (0..).zip(words(&name).into_iter().chain([method]));
        cells.flat_map(|(global, word)| [&[22][..], &word.to_be_bytes(), &[12, 0, global]].concat()).collect()
    });
    let byte = prop_oneof![3 => Just(0), 9 => 0..62_u8, 1 => Just(255), 1 => any::<u8>()];
    let piece = prop_oneof![14 => byte.prop_map(|byte| vec![byte]), 1 => call, 1 => entry];
    (vec(piece, 1..30), 0..3_u32, any::<u32>()).prop_map(|(pieces, globals, entry)| {
        let code = pieces.concat();
        crate::microjava_objects::object([code.len() as u32, globals, entry % code.len() as u32], &code)
    })
}

pub fn cvm_words() -> impl Strategy<Value = String> {
    vec(number(), 1..30)
        .prop_map(|words| words.iter().fold(words.len().to_string(), |text, word| format!("{text}\n{word}")))
}

pub fn typed_table() -> impl Strategy<Value = String> {
    let row = prop_oneof![
        one_of("ADD DIV OR NOT SME STP WRT DVW DIVINT REM POT LDX STX").prop_map(|name| format!("{name} 0")),
        (one_of("ALI ALS LDI LDV STR STC REA JMP JMF JMT"), number())
            .prop_map(|(name, operand)| format!("{name} {operand}")),
        any::<f32>().prop_map(|real| format!("LDR {real:e}")),
        any::<bool>().prop_map(|truth| format!("LDB {truth}")),
        odd_text().prop_map(|text| format!("LDS \"\"\"{text}\"\"\"")),
    ];
    vec(row, 1..12)
        .prop_map(|rows| (1..).zip(rows).map(|(number, row)| format!("{number} {row}\n")).collect())
}

pub fn pl0_listing(machine: &str) -> impl Strategy<Value = String> + use<> {
    let names = match machine {
        "pl0:wirth" | "pl0:tsinghua" | "pl0:ustc" => "LIT OPR LOD STO CAL INT JMP JPC",
        "pl0:pascal0" => {
            "LIT LRT OPR LOD STO CAL RET INT JMP JMC REA WRI RER WRR OPF RTI ITR NEW DEL PLD LOR STR"
        }
        _ => "LIT OPR LOD STO CAL RET INT JMP JMC REA WRI OPF RTI ITR NEW DEL LDA STA PLD PST",
    };
    let literals =
        if machine == "pl0:web" { "05 -0 -007 3.14 1e30 1e-9 ';' 'a;b' 99999999999" } else { "05 ';'" };
    let instruction = prop_oneof![
        5 => (one_of(names), -1..3, number()).prop_map(|(name, level, operand)| format!("{name} {level} {operand}")),
        1 => one_of(literals).prop_map(|literal| format!("LIT 0 {literal}")),
    ];
    let directive = prop_oneof![
        4 => Just(String::new()),
        1 => one_of("\n&STK ;&REGS \n&STKRG\t1\t2 #&ASSERT_TOS\t-1.5").prop_map(str::to_owned),
        1 => odd_text().prop_map(|text| format!("\n&ECHO {text}")),
    ];
    vec((instruction, directive), 1..12).prop_map(|lines| {
        lines.into_iter().map(|(instruction, directive)| instruction + &directive + "\n").collect()
    })
}

/// A valid file of any kind, with its `-m` value.
pub fn any_file() -> impl Strategy<Value = (&'static str, Vec<u8>)> {
    let pl0 = select(&PL0_DIALECTS[..]).prop_flat_map(|machine| (Just(machine), pl0_listing(machine)));
    let text = prop_oneof![
        (one_of("ujvm:up ujvm:uc"), ujvm_assembly()),
        (Just("cvm"), cvm_words()),
        (Just("typed"), typed_table()),
        pl0,
    ];
    prop_oneof![4 => text.prop_map(|(machine, text)| (machine, text.into_bytes())), 1 => (Just("ujvm"), ujvm_object()), 2 => (select(&MICROJAVA_DIALECTS[..]), microjava_object())]
}
