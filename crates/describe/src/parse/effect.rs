//! An instruction's stack effect, as in `a b → a+b`, gathered while its statements are read.

use std::collections::HashSet;

const UNNAMED: &str = "value";
const LONGEST_SHOWN: usize = 7;

/// The values that an instruction takes and leaves, for as long as they are the same on every path.
#[derive(Default)]
pub struct Effect {
    popped: Vec<String>,
    pushed: Vec<String>,
    /// Whether the last pop took a value that was there before the instruction.
    popped_operand: bool,
    /// The locals that no longer hold what their names stand for.
    changed: HashSet<String>,
    pub is_unknown: bool,
    pub open_blocks: usize,
}

impl Effect {
    pub fn pop(&mut self) {
        self.popped_operand = self.pushed.pop().is_none();
        if self.popped_operand {
            self.popped.push(UNNAMED.to_owned());
        }
    }

    /// `written` is the pushed expression.
    pub fn push(&mut self, written: &str) {
        let short = written.replace(" div ", "/").replace(" mod ", "%");
        let has_words = short.split(|sign: char| !sign.is_alphabetic()).any(|word| word.len() > 1);
        let mut names = short.split(|sign: char| !sign.is_alphanumeric() && sign != '_');
        let is_stale = names.any(|name| self.changed.contains(name));
        let short = short.replace(' ', "");
        let is_clear = !has_words && !is_stale && short.len() <= LONGEST_SHOWN;
        self.pushed.push(if is_clear { short } else { UNNAMED.to_owned() });
    }

    /// A new local that gets a popped value gives it its name.
    pub fn assign(&mut self, local: &str, is_new: bool, is_pop: bool) {
        match self.popped.last_mut() {
            Some(popped) if is_new && is_pop && self.popped_operand => local.clone_into(popped),
            _ if is_new => {}
            _ => _ = self.changed.insert(local.to_owned()),
        }
    }

    pub fn spell(mut self) -> String {
        if self.is_unknown {
            return String::new();
        }
        self.popped.reverse();
        format!("{} → {}", self.popped.join(" "), self.pushed.join(" ")).trim().to_owned()
    }
}
