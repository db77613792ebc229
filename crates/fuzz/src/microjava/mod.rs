//! Programs in MicroJava, as trees of the forms in `forms.txt`. A preset decides which forms there are.

mod forms;
mod generate;
mod simplify;
mod write;

use forms::{Form, Forms};
use pilha_program::Preset;

use crate::feature::{Feature, Features, classes};
use crate::tree;

/// The value of `--language`, and the extension.
pub const NAME: &str = "mj";
/// The courses' `Code.buf` holds 8,192 bytes, and a student's code may be twice as long as ours.
pub const LARGEST_OBJECT: usize = 4000;
/// What `--without` can leave out besides a preset's constructs.
const CORE: [&str; 9] =
    ["arrays", "chars", "comments", "constants", "else", "negation", "read", "recursion", "remainder"];

type Node = tree::Node<Kind>;

/// What a node is. Its children are in brackets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// [input, then one form of each part]
    Program,
    /// [numbers]
    Input,
    /// [statements]
    Statements,
    Number(i32),
    /// Positions in the table. [what fills each hole]
    Form {
        sort: usize,
        form: usize,
    },
}

pub struct Language {
    pub preset: Preset,
    forms: Forms,
}

/// All that `--without` can name. Leaving out a course's own syntax would leave nothing.
pub fn known_constructs(preset: Preset) -> Vec<&'static str> {
    let own =
        preset.constructs.iter().copied().filter(|name| preset.allows(name) && !name.ends_with("-syntax"));
    CORE.into_iter().chain(own).collect()
}

impl Language {
    /// The compiler refuses what is left out, so a form that has it by the way is not written either.
    pub fn new(mut preset: Preset, without: &[&str]) -> Language {
        for (index, construct) in preset.constructs.iter().enumerate() {
            if without.contains(construct) {
                preset.allowed &= !(1 << index);
            }
        }
        let forms =
            Forms::new(|name| preset.allows(name) || (CORE.contains(&name) && !without.contains(&name)));
        Language { preset, forms }
    }

    fn form(&self, node: &Node) -> Option<&Form> {
        let Kind::Form { sort, form } = node.kind else { return None };
        Some(&self.forms.sorts[sort].forms[form])
    }

    pub fn uses(&self, program: &Node, construct: &str) -> bool {
        let parts = self.written_parts(program);
        let mut forms = parts.iter().flat_map(|(part, _)| part.all()).filter_map(|node| self.form(node));
        forms.any(|form| form.constructs().any(|own| own == construct))
    }

    pub fn features(&self, program: &Node) -> Features {
        let parts = self.written_parts(program);
        parts.iter().flat_map(|(part, _)| part.all()).flat_map(|node| self.own_features(node)).collect()
    }

    fn own_features(&self, node: &Node) -> Vec<Feature> {
        if let Kind::Number(number) = node.kind {
            return classes(number).into_iter().map(|class| Feature::result("", class)).collect();
        }
        let Some(form) = self.form(node) else { return Vec::new() };
        form.constructs().chain([form.text]).map(|subject| Feature::new(subject, "")).collect()
    }

    /// The program without the statements that have these features. It may not be valid.
    pub fn without(&self, program: &Node, unwanted: &Features) -> Node {
        let is_unwanted =
            |node: &Node| self.own_features(node).iter().any(|feature| unwanted.contains(feature));
        // Children come first, so a loop outlives a part of its body.
        program.clone().rewritten(&mut |node| {
            if node.kind == Kind::Statements {
                node.children.retain(|statement| !statement.all().any(is_unwanted));
            }
        })
    }
}
