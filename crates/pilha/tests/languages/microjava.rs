//! MicroJava. The starter suite has each construct at work, and these tests have the rest.

use std::collections::BTreeSet;

use pilha_base::diagnostic::Diagnostic;
use pilha_languages::{MICROJAVA_CATALOGUES, registry};
use pilha_program::LoadOptions;
use proptest::prelude::*;

use crate::mistakes::collect_ids;
use crate::{codes, compile, diagnostics, output, rendered, run};

const SHAPES: &str = include_str!("../../../../examples/microjava-source/shapes.mj");

fn program(declarations: &str, locals: &str, statements: &str) -> String {
    format!("program P {declarations} {{ void main() {locals} {{\n{statements}\n}} }}")
}

fn printed(text: &str, machine: Option<&str>) -> String {
    output(&compile("a.mj", text, machine), "").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn mistakes() -> impl Iterator<Item = (&'static str, &'static str)> {
    let cases = include_str!("mistakes/mj.txt").strip_prefix("=== ").unwrap().split("\n=== ");
    cases.map(|case| case.split_once('\n').unwrap())
}

fn numbered(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

/// Each passes one of the machine's limits.
fn too_large() -> Vec<String> {
    let variables = |count| numbered(count, |number| format!("int v{number};\n"));
    let waiting = format!(
        "{}switch (1) {{ case 1: return; default: yield 1; }}{}",
        "f(1, 1, 1, 1, 1, ".repeat(201),
        ")".repeat(201)
    );
    let constructors = numbered(257, |number| format!("C(T{number} t) {{ }}\n"));
    vec![
        program("", &variables(256), ""),
        program(&variables(65537), "", ""),
        program(&format!("class C {{ {} }}", variables(16383)), "", ""),
        program(
            &format!(
                "class C0 {{ }} {}",
                numbered(300, |base| format!("class C{} extends C{base} {{ }}\n", base + 1))
            ),
            "",
            "",
        ),
        program(
            &format!(
                "{} class C {{ {{ {constructors} }} }}",
                numbered(257, |number| format!("class T{number} {{ }}\n"))
            ),
            "",
            "",
        ),
        program(&format!("class C {{ {{ void {}() {{ }} }} }}", "m".repeat(256)), "", ""),
        program("", "", &format!("if (1 < 2) {{ {} }}", "print(1);\n".repeat(11000))),
        format!(
            "program P {{ int f(int a, int b, int c, int d, int e, int g) {{ return a; }} void main() {{ {waiting}; }} }}"
        ),
    ]
}

fn load(text: &str, preset: Option<&str>) -> Vec<Diagnostic> {
    let preset = match preset.map(|name| registry().preset(name)).transpose() {
        Ok(preset) => preset,
        Err(unknown) => return vec![*unknown],
    };
    let options = LoadOptions { extension: Some("mj"), preset, building: true, ..LoadOptions::default() };
    registry().load(text.as_bytes(), options).diagnostics
}

fn refused_constructs(text: &str, preset: &str) -> String {
    let name = |found: &Diagnostic| format!("{:?}", found.message.argument("construct").unwrap());
    let names: Vec<String> = load(text, Some(preset)).iter().map(name).collect();
    names.iter().map(|name| name.split('"').nth(1).unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn mistakes_are_explained() {
    let section = |(title, text)| format!("=== {title}\n{}\n", rendered(&diagnostics("a.mj", text, None)));
    insta::assert_snapshot!(mistakes().map(section).collect::<String>());
}

#[test]
fn every_message_is_reached_and_each_limit_is_one_error() {
    let mut found: Vec<Diagnostic> = mistakes().flat_map(|(_, text)| load(text, None)).collect();
    for text in too_large() {
        let own = load(&text, None);
        assert_eq!(
            own.iter().map(|one| one.code.name()).collect::<Vec<_>>(),
            ["program-too-large"],
            "{}",
            &text[..60]
        );
        found.extend(own);
    }
    for preset in ["etf-2022", "etf-2025,access", "jku", "etf-1999", "etf-2025,nothing"] {
        found.extend(load(SHAPES, Some(preset)));
    }
    found.extend(load(&program("final int N = 1;", "", ""), None));
    let mut shown = BTreeSet::new();
    for one in &found {
        let related = one.related.iter().map(|(_, message)| message);
        for message in related.chain(&one.help).chain(&one.notes).chain([&one.message]) {
            collect_ids(message, &mut shown);
        }
    }
    let entries = MICROJAVA_CATALOGUES[0].lines().filter(|line| line.starts_with(char::is_alphabetic));
    let unshown: Vec<_> =
        entries.filter_map(|line| line.split(' ').next()).filter(|id| !shown.contains(id)).collect();
    assert!(unshown.is_empty(), "{unshown:?}");
}

#[test]
fn a_preset_refuses_other_years_and_levels_by_name() {
    assert_eq!(refused_constructs(SHAPES, "etf-2025"), "");
    assert_eq!(refused_constructs(SHAPES, "etf-2019-c"), "length");
    assert_eq!(refused_constructs(SHAPES, "ETF-2019, length"), "");
    assert_eq!(refused_constructs(SHAPES, "etf-2025,no-for"), "for");
    assert_eq!(refused_constructs(SHAPES, "etf-2023"), "abstract new-plain length");
    assert_eq!(
        refused_constructs(SHAPES, "etf-2025-a"),
        "abstract methods class extends functions new-plain for"
    );
    assert_eq!(refused_constructs(&program("", "", "// /* a\n/* b */"), "etf-2025"), "block-comments");
}

#[test]
fn words_that_only_some_years_reserve_are_names_in_the_others() {
    for word in
        "length set map union add record final static for while do switch case default yield goto enum \
                 foreach interface abstract namespace super singleton public const continue true"
            .split_whitespace()
    {
        let uses = format!("{word} = 2; {word}++; o = new C; o.{word} = {word}; print(o.{word} + {word});");
        assert_eq!(
            printed(
                &program(&format!("class C {{ int a, {word}; }}"), &format!("int {word}; C o;"), &uses),
                None
            ),
            "6"
        );
        let method =
            format!("program P {{ void {word}(int n) {{ print(n); }} void main() {{ {word}(7); }} }}");
        assert_eq!(printed(&method, None), "7");
    }
}

#[test]
fn every_dialect_runs_what_needs_no_tables() {
    let statements = "v = new int[2]; v[1] = 4; v[~1]++; v[0] += v[1] *= 2; o = new C; o.n--; \
                      print(v[0]); print(o.n); print('\\\\', 2); print(''', 2); print('\\', 2);";
    let text = program("class C { int n; }", "int[] v; C o;", statements);
    for machine in ["microjava:etf", "microjava:jku", "microjava:jku-short"] {
        assert_eq!(printed(&text, Some(machine)), r"10 -1 \ ' \", "{machine}");
        let compiled = compile("a.mj", &text, Some(machine));
        assert_eq!(compile("again.txt", &compiled.listing(), Some(machine)).object(), compiled.object());
    }
}

#[test]
fn leaving_a_switch_expression_leaves_nothing_on_the_stack() {
    let statements = "for (i = 0; i < 3000; i++) n = n + switch (i % 2) { case 0: continue; default: yield 1; }; print(n);";
    assert_eq!(printed(&program("", "int i, n;", statements), None), "1500");
}

#[test]
fn a_calls_object_is_evaluated_once_and_main_may_call_itself() {
    let text = "program P
        class A { static int turns; static { turns = 5; } { int f(int x) { return 1; } } }
        class B extends A { { int f(int x) { return 2; } } }
        A a;
        { int swap() { a = new B; return 0; }
          void main() { a = new A; print(a.f(swap())); A.turns--; if (A.turns > 3) main(); } }";
    assert_eq!(printed(text, None), "1 1");
}

#[test]
fn an_object_made_above_its_classs_members_is_whole_or_refused() {
    let class = "class A { static A one; static { one = new A(); } int x, y; }";
    let statements = "other = new A(); A.one.y = 7; print(A.one.y); print(other.x);";
    assert_eq!(printed(&program(class, "A other;", statements), None), "7 0");
    let class = "class A { int x; { A make() { return new A(); } A() { x = 5; } } }";
    assert_eq!(codes("a.mj", &program(class, "", "")), ["type-mismatch"]);
}

#[test]
fn run_time_errors_of_the_language_are_traps() {
    for statements in
        ["v = new int[1]; [a, ] = v;", "a = 2; v = new int[a]{1};", "a = switch (a) { case 1: yield 1; };"]
    {
        let (_, mut run) = run(&compile("a.mj", &program("", "int a, v[];", statements), None), "");
        assert_eq!(run.take_diagnostics()[0].code(), "trap", "{statements}");
    }
}

#[test]
fn nesting_is_limited_and_length_is_not() {
    for opener in
        ["(", "v[", "f(", "1 < 2 ? 1 : ", "a += ", "new int[", "new int[1]{", "switch (1) { case 1: yield "]
    {
        assert_eq!(
            codes("a.mj", &program("", "", &format!("a = {}", opener.repeat(5000)))),
            ["nesting-too-deep"],
            "{opener}"
        );
    }
    for opener in ["{", "if (1 < 2) ", "do ", "for (;;) l: ", "v.foreach(a => "] {
        assert_eq!(codes("a.mj", &program("", "", &opener.repeat(5000))), ["nesting-too-deep"], "{opener}");
    }
    let chains =
        format!("print(0{}); {} print(7);", " + 1".repeat(5000), "if (a == 1) a++; else ".repeat(1000));
    assert_eq!(printed(&program("", "int a;", &chains), None), "5000 7");
}

#[test]
fn a_missing_semicolon_is_one_mistake() {
    for (position, _) in SHAPES.match_indices(";\n") {
        let text = [&SHAPES[..position], &SHAPES[position + 1..]].concat();
        assert_eq!(codes("a.mj", &text), ["syntax-error"], "{text}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_program_is_refused_or_compiled(which in 0..12_usize, edits in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 1..5)) {
        let text = mistakes().nth(which).map_or(SHAPES, |(_, text)| text);
        let mut words: Vec<&str> = text.split_inclusive(|letter: char| !letter.is_alphanumeric()).collect();
        for [place, other] in edits {
            let (place, other) = (place.index(words.len()), other.index(words.len()));
            words[place] = if other % 2 == 0 { "" } else { words[other] };
        }
        let loading = registry().load(words.concat().as_bytes(), LoadOptions { extension: Some("mj"), ..LoadOptions::default() });
        prop_assert!(loading.program.is_some() || !loading.diagnostics.is_empty());
    }
}
