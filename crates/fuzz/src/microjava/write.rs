//! A tree as text, with only the declarations that it uses.

use std::collections::BTreeSet;

use super::forms::{Sort, names, pieces};
use super::{Kind, Language, Node};
use crate::Draft;

/// Stands where `main` sets up the variables, until it is known which are used.
const SETUP: &str = "$setup";

fn is_local(name: &str) -> bool {
    matches!(name.as_bytes(), [b'x' | b'y'] | [b'i' | b'e', b'0'..=b'9'])
}

/// Puts a method's locals in the place of its `#`.
fn with_locals(text: String) -> String {
    let locals: BTreeSet<&str> = names(&text).filter(|name| is_local(name)).collect();
    let list = Vec::from_iter(locals).join(", ");
    if list.is_empty() { text.replace(" #\\", " ") } else { text.replace(" #\\", &format!(" int {list}; ")) }
}

fn indented(text: &str) -> String {
    let (mut out, mut depth) = (String::new(), 0_usize);
    for line in text.split('\\').filter(|line| !line.is_empty()) {
        if line.starts_with('}') {
            depth = depth.saturating_sub(1);
        }
        out.extend(["    ".repeat(depth).as_str(), line, "\n"]);
        depth += usize::from(line.ends_with('{'));
    }
    out
}

impl Language {
    fn text(&self, node: &Node, loops: usize) -> String {
        if let Kind::Number(number) = node.kind {
            return number.to_string();
        }
        let Some(form) = self.form(node) else {
            return node.children.iter().map(|statement| self.text(statement, loops) + "\\").collect();
        };
        // Only a statement is a loop. A condition with `@` is part of the loop around it.
        let loops = loops + usize::from(form.text.contains('@') && form.text.contains(';'));
        let mut text = String::new();
        for (index, (plain, hole)) in pieces(form.text).enumerate() {
            text += &plain.replace('@', &loops.to_string());
            match hole {
                Some("setup") => text += &format!("{SETUP}\\"),
                Some(_) => text += &self.text(&node.children[index], loops),
                None => {}
            }
        }
        text
    }

    fn sort(&self, part: &Node) -> Option<&Sort> {
        let Kind::Form { sort, .. } = part.kind else { return None };
        Some(&self.forms.sorts[sort])
    }

    /// `main`, the parts whose names it uses, those whose names they use, and so on. Each comes with its text.
    pub(super) fn written_parts<'n>(&self, program: &'n Node) -> Vec<(&'n Node, String)> {
        let mut texts: Vec<Option<String>> = vec![None; program.children.len()];
        let (mut waiting, mut seen) = (vec!["main".to_owned()], BTreeSet::new());
        while let Some(name) = waiting.pop() {
            for (part, text) in program.children.iter().zip(&mut texts) {
                if text.is_none() && self.sort(part).is_some_and(|sort| sort.name == Some(&name)) {
                    let written = text.insert(with_locals(self.text(part, 0)));
                    waiting.extend(
                        names(written).filter(|&used| seen.insert(used.to_owned())).map(str::to_owned),
                    );
                }
            }
        }
        program.children.iter().zip(texts).filter_map(|(part, text)| Some((part, text?))).collect()
    }

    pub fn draft(&self, program: &Node) -> Draft {
        let parts = self.written_parts(program);
        let all = |title: &str| -> String {
            let titled =
                parts.iter().filter(|(part, _)| self.sort(part).is_some_and(|sort| sort.title == title));
            titled.map(|(_, text)| format!("{text}\\")).collect()
        };
        let main = all("main").replace(SETUP, &all("setup"));
        let text = indented(&format!("program Fuzz\\{}{{\\{}{main}}}", all("top"), all("method")));
        let lines = program.children[0].children.iter().filter(|_| text.contains("read("));
        let input = lines.map(|line| self.text(line, 0) + "\n").collect();
        Draft { text, input, styles: 0 }
    }
}
