//! uPortugol's parser.

mod declarations;
mod statements;

use super::Syntax;
use crate::syntax::{Ancestor, Grammar};

pub(super) static SYNTAX: Syntax =
    Syntax { grammar: &GRAMMAR, parse: declarations::program, length: "tamanho" };

/// Those that start a statement or a declaration, or end a list of them, come first.
const KEYWORDS: [&str; 27] = [
    "constante",
    "variavel",
    "procedimento",
    "inicio",
    "fim",
    "retorne",
    "escreva",
    "leia",
    "se",
    "senao",
    "fimse",
    "enquanto",
    "fimenquanto",
    "para",
    "fimpara",
    "repita",
    "ate",
    "caso",
    "seja",
    "outrocaso",
    "fimcaso",
    "algoritmo",
    "inteiro",
    "entao",
    "faca",
    "passo",
    "novo",
];

pub static GRAMMAR: Grammar = Grammar {
    name: "uPortugol",
    ancestor: Ancestor::C,
    keywords: &KEYWORDS,
    spellings: &[
        ("início", "inicio"),
        ("então", "entao"),
        ("senão", "senao"),
        ("faça", "faca"),
        ("até", "ate"),
        ("variável", "variavel"),
    ],
    false_friends: &[
        ("var", "variavel"),
        ("const", "constante"),
        ("funcao", "procedimento"),
        ("função", "procedimento"),
        ("programa", "algoritmo"),
        ("fimalgoritmo", "fim"),
        ("fimfuncao", "fim"),
        ("fimprocedimento", "fim"),
        ("escolha", "caso"),
        ("fimescolha", "fimcaso"),
        ("imprima", "escreva"),
        ("printf", "escreva"),
        ("scanf", "leia"),
        ("int", "inteiro"),
        ("new", "novo"),
    ],
    landmarks: KEYWORDS.split_at(21).0,
    pairs: &[
        ("inicio", "fim"),
        ("se", "fimse"),
        ("enquanto", "fimenquanto"),
        ("para", "fimpara"),
        ("caso", "fimcaso"),
        ("repita", "ate"),
        ("para", "ate"),
    ],
    function_words: &["procedimento"],
    assign: "=",
    equal: "==",
    unequal: "!=",
    constant: "constante N = 10;",
    both: "se a < b entao se b < c entao … fimse fimse",
    either: "se a < b entao … senao se b < c entao … fimse fimse",
};
