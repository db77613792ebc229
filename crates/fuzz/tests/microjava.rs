//! The generator and the shrinker for MicroJava, against compilers with bugs that students have had.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use pilha_base::diagnostic::Findings;
use pilha_fuzz::{Case, Fuzzer};
use pilha_languages::registry;

fn fuzzer(preset: &str, without: &[String]) -> Fuzzer {
    let (preset, mut findings) = (registry().preset(preset).unwrap(), Findings::default());
    let machine = registry().choice(&format!("microjava:{}", preset.dialect)).unwrap();
    let fuzzer = Fuzzer::for_microjava(&registry(), preset, machine, without, &mut findings);
    assert!(!findings.has_errors());
    fuzzer
}

#[test]
fn the_programs_of_a_preset_use_all_its_constructs() {
    let years =
        [2014, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025].map(|year| format!("etf-{year}"));
    let others = ["etf-2025-a", "etf-2023-b", "jku-2024", "jku-2025", "jku-short"].map(str::to_owned);
    let sittings = "etf-2020,switch-yield,default,default-args,array-init,matrix,foreach-colon,array-map,array-findAny,\
                    array-findAndReplace,instanceof,assign-expression";
    for preset in years.into_iter().chain(others).chain([sittings.to_owned()]) {
        let fuzzer = fuzzer(&preset, &[]);
        let mut unused: BTreeSet<&str> = fuzzer.known_constructs().into_iter().collect();
        for number in 1..400 {
            if unused.is_empty() {
                break;
            }
            for construct in fuzzer.constructs(&fuzzer.specimen(1, number).unwrap()) {
                unused.remove(construct);
            }
        }
        if preset.ends_with("-a") {
            unused.retain(|&construct| !matches!(construct, "else" | "recursion"));
        }
        assert!(unused.is_empty(), "{preset} never uses {unused:?}");
    }
}

#[test]
fn what_is_left_out_is_not_written() {
    let fuzzer = fuzzer("etf-2025", &["arrays", "for", "negation", "read"].map(str::to_owned));
    for number in 1..40 {
        let text = fuzzer.specimen(1, number).unwrap().case.text;
        assert!(!["[", "for (", "(-", "= -", "read"].iter().any(|sign| text.contains(sign)), "{text}");
    }
}

#[test]
fn a_finding_shrinks_to_what_shows_the_bug() {
    let fuzzer = fuzzer("etf-2020", &[]);
    let shows = |case: &Case| case.text.contains("continue") && case.text.contains("||");
    let found =
        (1..200).map(|number| fuzzer.specimen(1, number).unwrap()).find(|one| shows(&one.case)).unwrap();
    let text = fuzzer.shrink(found, |case| ControlFlow::Continue(shows(case))).case.text;
    assert!(text.contains("continue") && text.lines().count() <= 15, "{text}");
}
