//! Each mistake in a description gets an error at its place, in every language.

use pilha_describe::{BUILT_IN, Description};
use pilha_languages::registry;
use pilha_report::{Language, Style, Subject, Words, render};

#[test]
fn each_mistake_is_named_at_its_place() {
    let words = Language::ALL.map(|language| Words::new(language, &registry()));
    let body = |statements: &str| format!("instruction \"A {{n}}\"\n    {statements}");
    for (text, place, wanted) in [
        ("registr B".to_owned(), "registr", "did you mean `register`"),
        ("register SP".to_owned(), "SP", "declared twice"),
        ("register end".to_owned(), "end", "a word of the language"),
        ("memory N[0]".to_owned(), "0", "must be from 1"),
        ("frame base SP, return address at 0".to_owned(), "SP", "belongs to the stack"),
        ("instruction \"A {n: lable}\"".to_owned(), "\"A {n: lable}\"", "no kind of operand `lable`"),
        ("instruction \"A {n\"".to_owned(), "\"A {n\"", "not how an instruction"),
        ("instruction \"A\" = 1".to_owned(), "=", "needs the declaration `file numbers`"),
        (
            "file numbers\ninstruction \"A\" = 1\ninstruction \"B\" = 1".to_owned(),
            "\"B\"",
            "already stand for `A`",
        ),
        ("file binary 4\ninstruction \"A\" = 1".to_owned(), "\"A\"", "whole bytes"),
        ("define f = g\ndefine g = f".to_owned(), "f", "uses itself"),
        ("constant a = b\nconstant b = a".to_owned(), "a", "`a` is not declared"),
        ("listing separators \";\"".to_owned(), "\";\"", "`;` starts a comment"),
        ("comment \"#\"\ninstruction \"A #{n}\"".to_owned(), "\"A #{n}\"", "`#` starts a comment"),
        (body("push n % 2"), "%", "no sign of the description language"),
        (body(r#"print "a\\\r""#), r#""a\\\r""#, r"no escape `\r`"),
        (body("halt\n instruction \"B\""), "instruction", "is indented"),
        (body("push m"), "m", "`m` is not declared"),
        (body("push n / 2"), "/", "with `div`"),
        (body("push 1 < n < 3"), "<", "chained"),
        (body("push 1.5"), "1.5", "values int, real"),
        (body("SP = 1"), "=", "expected `:=`"),
        (body("push n +"), "+", "the line ends"),
        (body("if n then pop"), "if", "has no `end`"),
        (body("fault bad-adress"), "bad-adress", "did you mean `bad-address`"),
        (body(&format!("push {}n", "(".repeat(10_000))), "(", "deeper than 64"),
        (body(&"if n then pop end; ".repeat(21)), "\"A {n}\"", "paths"),
        (format!("#{}", "x".repeat(1 << 17)), "", "128 KiB"),
    ] {
        let text = format!("version 1\nmachine m\nmemory M[9]\nregister SP = 0\nstack M, free SP\n{text}\n");
        let (description, loading) = Description::load(text.as_bytes());
        let ([mistake], None) = (&loading.diagnostics[..], description) else {
            panic!("{text}\n{:?}", loading.diagnostics)
        };
        let said =
            words.each_ref().map(|words| render(mistake, Subject::new("m", &loading), words, Style::Plain));
        assert!(said[0].contains(wanted), "{}", said[0]);
        assert_eq!(mistake.span.map_or("", |span| &text[span.range()]), place);
    }
}

#[test]
fn a_damaged_description_is_read_or_refused() {
    let mut chance = fastrand::Rng::with_seed(1);
    for description in &BUILT_IN {
        let words: Vec<&str> = description.text().split("\ntranslation").next().unwrap().split(' ').collect();
        for _ in 0..150 {
            let mut damaged = words.clone();
            damaged[chance.usize(..words.len())] = words[chance.usize(..words.len())];
            let (description, loading) = Description::load(damaged.join(" ").as_bytes());
            assert_eq!(description.is_some(), loading.diagnostics.is_empty());
        }
    }
}
