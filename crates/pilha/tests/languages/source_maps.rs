//! What a compiled program knows of its source.

use pilha_isa::source_map::Variable;
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::{compile, rendered, run};

const NESTED: &str = "var n;
procedure outer;
  var a, b;
  procedure inner;
    ! 1 / n;
begin
  call inner
end;
call outer.";

const COUNTED: &str = "int total, v[];

void add(int n)
{
    switch (n) { case 1: total = n; }
    int i;
    while (i < n)
        i = i + 1;
}

void main() { add(2); printf(\"done\"); }";

#[test]
fn a_fault_shows_its_line_and_the_functions_under_way() {
    let cases = [
        ("a.pl0", NESTED, "pl0"),
        ("a.pl0", "var n;\nprocedure ask; ? n;\ncall ask.", "pl0:web"),
        ("a.pl0", "procedure p;\n  call p;\ncall p.", "pl0"),
        ("a.pl0", "while 1 = 1 do\n  begin end.", "pl0"),
        (
            "a.uc",
            "int v[];\nint get(int n) {\n  if (n > 0) return get(n - 1);\n  return 1 + v[n];\n}\nvoid main() { get(5); }",
            "ujvm",
        ),
        ("a.up", include_str!("../../../../examples/uportugol/media.up"), "ujvm"),
    ];
    let fault = |(name, text, machine)| {
        rendered(&run(&compile(name, text, Some(machine)), "").1.take_diagnostics()) + "\n"
    };
    insta::assert_snapshot!(cases.map(fault).concat());
}

#[test]
fn a_listing_has_each_line_above_its_code() {
    let listings = [("a.uc", COUNTED, "ujvm"), ("a.pl0", NESTED, "pl0:refint-2017")]
        .map(|(name, text, machine)| compile(name, text, Some(machine)).listing());
    insta::assert_snapshot!(listings.join("\n"));
}

/// Each function with its level and variables, then the globals, then the line of each statement.
fn described(text: &str) -> String {
    let program = registry().load(text.as_bytes(), LoadOptions::default()).program.unwrap();
    let (map, source) = (program.info().source_map().unwrap(), program.info().source.as_ref().unwrap());
    let list = |variables: &[Variable]| -> String {
        let describe = |variable: &Variable| {
            assert_eq!(text[variable.span.range()], variable.name);
            format!(" {}{}@{}", variable.name, if variable.is_array { "[]" } else { "" }, variable.offset)
        };
        variables.iter().map(describe).collect()
    };
    let functions = map.functions.iter().map(|function| {
        format!(
            "{}/{} level {}:{}; ",
            function.name,
            function.parameters,
            function.level,
            list(&function.variables)
        )
    });
    let line = |&address| source.line_of(program.info().span_at(address).unwrap().start);
    let lines: Vec<_> = map.statements.iter().map(line).collect();
    format!("{}globals{}; {lines:?}", functions.collect::<String>(), list(&map.globals))
}

#[test]
fn variables_have_their_names_and_offsets() {
    assert_eq!(
        described(COUNTED),
        "add/1 level 0: n@0 i@2; main/0 level 0:; globals total@0 v[]@1; [3, 5, 5, 5, 7, 8, 9, 11, 11, 11, 11]"
    );
    assert_eq!(
        described(NESTED),
        "inner/0 level 2:; outer/0 level 1: a@3 b@4; <main>/0 level 0: n@3; globals; [5, 5, 5, 6, 7, 8, 9, 9, 9]"
    );
}
