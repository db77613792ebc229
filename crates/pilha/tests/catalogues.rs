//! Every language says everything that English says, and English says nothing that is never shown.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use pilha_languages::registry;
use pilha_report::{Language, Words};

/// The variables of each text, by `id` or `id.attribute`.
type Texts = BTreeMap<String, BTreeSet<&'static str>>;

fn texts(language: Language) -> Texts {
    let mut texts = Texts::new();
    for &catalogue in Words::new(language, &registry()).catalogues() {
        let resource = fluent_syntax::parser::parse(catalogue)
            .unwrap_or_else(|(_, errors)| panic!("a catalogue of {language:?} does not parse: {errors:?}"));
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let value = message.value.unwrap_or_else(|| panic!("`{id}` has no text in {language:?}"));
            let attributes =
                message.attributes.into_iter().map(|part| (format!("{id}.{}", part.id.name), part.value));
            for (name, pattern) in attributes.chain([(id.to_owned(), value)]) {
                let earlier = texts.insert(name.clone(), variables(&pattern));
                assert!(earlier.is_none(), "{language:?} defines `{name}` twice");
            }
        }
    }
    texts
}

fn variables(pattern: &Pattern<&'static str>) -> BTreeSet<&'static str> {
    let mut names = BTreeSet::new();
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                names.extend(variants.iter().flat_map(|variant| variables(&variant.value)));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            names.insert(id.name);
        }
    }
    names
}

/// All the Rust code under a folder, as one text.
fn code_under(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .map(|path| match path.extension() {
            Some(extension) if extension == "rs" => fs::read_to_string(path).unwrap(),
            _ if path.is_dir() && !path.ends_with("tests") => code_under(&path),
            _ => String::new(),
        })
        .collect()
}

/// `--help`, `pilha machines` and `pilha explain` put these ids together from names. The playground checks its own.
fn is_computed(id: &str) -> bool {
    ["command-", "option-", "argument-", "heading-", "code-", "page-"]
        .iter()
        .any(|prefix| id.starts_with(prefix))
        || matches!(id.split('-').nth(1), Some("about" | "op"))
}

#[test]
fn every_language_has_the_texts_and_variables_of_english() {
    let english = texts(Language::English);
    for language in Language::ALL {
        let translated = texts(language);
        let names: BTreeSet<_> = english.keys().chain(translated.keys()).collect();
        let different: Vec<_> =
            names.into_iter().filter(|&name| english.get(name) != translated.get(name)).collect();
        assert!(different.is_empty(), "{language:?} lacks, adds or changes the variables of {different:?}");
    }
}

#[test]
fn every_english_text_is_used() {
    let code = code_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    let english = Words::new(Language::English, &registry());
    let is_quoted =
        |name: &str| english.catalogues().iter().any(|text| text.contains(&format!("{{ {name} }}")));
    let unused: Vec<_> = texts(Language::English)
        .into_keys()
        .filter(|name| !is_quoted(name))
        .filter(|name| !name.contains('.') && !is_computed(name) && !code.contains(&format!("\"{name}\"")))
        .collect();
    assert!(unused.is_empty(), "no code mentions {unused:?}");
}
