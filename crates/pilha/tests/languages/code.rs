//! The exact code, which students compare theirs with.

use crate::compile;

/// The instructions alone, on one line.
fn instructions(name: &str, text: &str, machine: &str) -> String {
    let listing = crate::load(name, text, Some(machine)).unwrap().listing();
    let lines = listing.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_digit()));
    lines.filter_map(|line| Some(line.split_once(' ')?.1)).collect::<Vec<_>>().join("; ")
}

/// The expected code is what the course's compiler writes for the same text.
#[test]
fn statements_have_the_course_compilers_patterns() {
    let cases = [
        ("a = -2 * a;", "const -2; load 0; mul; store 0"),
        ("a = - 2 * a;", "const 2; load 0; mul; neg; store 0"),
        ("a = -(N) - (1 + 2);", "const -4; const 1; const 2; add; sub; store 0"),
        ("scanf(v[a]);", "getstatic 0; load 0; scani; astore"),
        ("while (a < 1) ;", "load 0; const 1; jge 16; jmp 3"),
        (
            "if (a != 1) return; else a = 2;",
            "load 0; const 1; jeq 18; exit; return; jmp 25; const 2; store 0",
        ),
        (
            "for (a = 0; a <= 1; a = 2) a = 3;",
            "const 0; store 0; load 0; const 1; jgt 43; jmp 33; const 2; store 0; jmp 10; const 3; store 0; jmp 23",
        ),
        (
            "switch (a) { case 5: ; default: } int b; b = 1;",
            "load 0; store 1; load 1; const 5; jne 20; jmp 20; const 1; store 2",
        ),
        (
            "v = new int {8};",
            "const 1; newarray; store 1; load 1; load 1; const 0; const 8; astore; putstatic 0",
        ),
    ];
    for (statement, expected) in cases {
        let text = format!("const int N = 4; int v[]; void main() {{ int a; {statement} }}");
        let code = instructions("a.uc", &text, "ujvm:uc");
        assert_eq!(code.split_once("; ").unwrap().1, format!("{expected}; exit; return"), "{statement}");
    }
}

#[test]
fn an_object_has_each_string_once_for_each_use_and_nothing_of_the_source() {
    let object =
        compile("a.uc", r#"int unused; void main() { printf("a\n", "a\n"); }"#, Some("ujvm:uc")).object();
    let header = b"UC\0\0\0\x11\0\0\0\x01\0\0\0\0\0\0\0\x0b";
    assert_eq!(object, [&header[..], b"\x1a\0\0\x1e\0\x0b\x1e\0\x0e\x1b\x19a\n\0a\n\0"].concat());
}

#[test]
fn the_handouts_dialect_leaves_out_only_a_trap_that_cannot_be_reached() {
    let cases = [
        ("return 1; n = 2;", false),
        ("if (n < 0) return 1; else if (n > 0) return 2; else return 3;", false),
        ("switch (n) { case 1: return 1; default: return 2; }", false),
        ("switch (n) { case 1: return 1; }", true),
        ("if (n < 0) return 1; else n = 1;", true),
        ("while (1 == 1) return 1;", true),
    ];
    for (body, is_reachable) in cases {
        let text = format!("int f(int n) {{ {body} }} void main() {{ }}");
        assert_eq!(instructions("a.uc", &text, "ujvm:up").contains("trap 1"), is_reachable, "{body}");
        assert!(instructions("a.uc", &text, "ujvm:uc").contains("trap 1"), "{body}");
    }
}

#[test]
fn uportugol_gives_the_same_code_as_uc() {
    let uportugol = "algoritmo a variavel g: inteiro;
        procedimento f(n: inteiro): inteiro inicio
            se n < 0 entao retorne 0; senao se n == 0 entao g = 1; senao g = 2; fimse g = 3; fimse
            retorne n;
        fim
        inicio variavel i: inteiro;
            para i = 9 ate f(g) passo -2 faca caso i seja 1 faca leia(g); outrocaso: f(i); fimcaso fimpara
            enquanto g > 0 faca escreva(\"x\", tamanho(novo inteiro {1})); fimenquanto
        fim";
    let uc = "int g;
        int f(int n) { if (n < 0) return 0; else { if (n == 0) g = 1; else g = 2; g = 3; } return n; }
        void main() { int i;
            for (i = 9; i >= f(g); i = i + -2) switch (i) { case 1: scanf(g); default: f(i); }
            while (g > 0) printf(\"x\", len(new int {1}));
        }";
    assert_eq!(compile("a.up", uportugol, None).object(), compile("a.uc", uc, None).object());
}

#[test]
fn pl0_has_wirths_patterns() {
    let text = "var x; procedure p; procedure q; call p; if odd x then call q; x := -1.";
    let expected = "JMP 0 12; JMP 0 6; JMP 0 3; INT 0 3; CAL 2 1; OPR 0 0; INT 0 3; LOD 1 3; OPR 0 6; JPC 0 11; \
                    CAL 0 3; OPR 0 0; INT 0 4; LIT 0 1; OPR 0 1; STO 0 3; OPR 0 0";
    assert_eq!(instructions("a.pl0", text, "pl0:wirth"), expected);
}
