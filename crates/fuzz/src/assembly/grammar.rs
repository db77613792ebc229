//! Reads a machine's `fuzz.grammar`. The files are the project's own, so a malformed one is a panic.
//!
//! ```text
//! # A comment.
//! name = first alternative | second alternative
//! name = more of them, where ` / ` starts a new line of assembly
//! name dialect dialect = alternatives for these dialects only
//! ```
//!
//! | In an alternative | Stands for |
//! |---|---|
//! | `<name>` | One of that rule's alternatives. `<number>` is an integer, often an edge value. |
//! | `<name#a>` | The same, but all places with this mark get the same text. |
//! | `<name*>` | A few of them, on lines of their own. |
//! | `@name` | A label of this use of the alternative. |
//! | A line that starts with `?` | A line of input. It must be reached once, and in the text's order. |
//!
//! Every derivation must be a program whose result the machine's handout settles, or one that pilha refuses,
//! since shrinking may reach any of them.
//!
//! | Rule | Holds |
//! |---|---|
//! | `program` | The random programs. Only those that finish are used. |
//! | `edge` | Short programs, all of which are tried. It reaches no recursion, `<number>` or `<name*>`. |
//! | `faults` | The codes with which an `edge` may stop. It must print a value of its own after that place. |
//! | `selectors` | The instructions whose operand picks an operation, so that each can have its own bug. |
//! | `fault-alike` | Instructions whose faults count as those of one, so that one missing check is one bug. |
//! | `compare`, `tolerance` | The defaults of those flags. |

use std::collections::BTreeMap;

pub const NUMBER: &str = "number";

pub struct Alternative {
    pub text: &'static str,
    /// What is between each pair of angle brackets, with marked ones once only.
    pub holes: Vec<&'static str>,
}

pub struct Grammar {
    pub rules: BTreeMap<&'static str, Vec<Alternative>>,
    /// For each rule that can be finished, the least depth that this takes.
    heights: BTreeMap<&'static str, usize>,
}

/// The rule that fills a hole.
pub fn rule_of(hole: &'static str) -> &'static str {
    hole.split(['#', '*']).next().unwrap_or(hole)
}

impl Alternative {
    fn parse(text: &'static str) -> Self {
        let mut holes = Vec::new();
        for hole in text.split(['<', '>']).skip(1).step_by(2) {
            if !hole.contains('#') || !holes.contains(&hole) {
                holes.push(hole);
            }
        }
        Alternative { text, holes }
    }

    fn first_words(&self) -> impl Iterator<Item = &'static str> {
        self.text.split(" / ").filter_map(|line| line.split(' ').next())
    }
}

impl Grammar {
    pub fn parse(text: &'static str, dialect: Option<&str>) -> Self {
        let mut rules = BTreeMap::<_, Vec<_>>::new();
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let (heading, alternatives) = line.split_once(" = ").expect("a rule has ` = `");
            let (name, dialects) = heading.split_once(' ').unwrap_or((heading, ""));
            if dialects.is_empty() || dialects.split(' ').any(|own| Some(own) == dialect) {
                rules.entry(name).or_default().extend(alternatives.split(" | ").map(Alternative::parse));
            }
        }
        let mut grammar = Grammar { rules, heights: BTreeMap::new() };
        grammar.leave_out(&[]);
        grammar
    }

    pub fn setting(&self, name: &str) -> Option<&'static str> {
        self.values(name).first().copied()
    }

    /// The alternatives of a rule that is a list of words.
    pub fn values(&self, name: &str) -> Vec<&'static str> {
        self.rules.get(name).into_iter().flatten().map(|alternative| alternative.text).collect()
    }

    /// The words that can start a line of assembly.
    pub fn mnemonics(&self) -> Vec<&'static str> {
        let (mut words, mut seen, mut waiting) = (Vec::new(), Vec::new(), vec!["program"]);
        while let Some(rule) = waiting.pop() {
            for word in self.rules.get(rule).into_iter().flatten().flat_map(Alternative::first_words) {
                match word.strip_prefix('<').and_then(|rest| rest.split('>').next()).map(rule_of) {
                    Some(inner) if !seen.contains(&inner) => {
                        [&mut seen, &mut waiting].into_iter().for_each(|list| list.push(inner))
                    }
                    None if word.starts_with(char::is_alphabetic) => words.push(word),
                    _ => {}
                }
            }
        }
        words.sort_unstable();
        words.dedup();
        words
    }

    /// Drops the alternatives with these instructions, and then those that cannot be finished.
    pub fn leave_out(&mut self, mnemonics: &[&str]) {
        for alternatives in self.rules.values_mut() {
            alternatives
                .retain(|alternative| !alternative.first_words().any(|word| mnemonics.contains(&word)));
        }
        self.heights = BTreeMap::from([(NUMBER, 0)]);
        for _ in 0..self.rules.len() {
            for (&name, alternatives) in &self.rules {
                if let Some(least) =
                    alternatives.iter().filter_map(|alternative| height(alternative, &self.heights)).min()
                {
                    self.heights.insert(name, least);
                }
            }
        }
        for alternatives in self.rules.values_mut() {
            alternatives.retain(|alternative| height(alternative, &self.heights).is_some());
        }
        self.rules.retain(|_, alternatives| !alternatives.is_empty());
    }

    /// The alternatives that finish a rule soonest.
    pub fn shallowest(&self, rule: &str) -> Vec<usize> {
        let alternatives = &self.rules[rule];
        (0..alternatives.len())
            .filter(|&index| height(&alternatives[index], &self.heights) == Some(self.heights[rule]))
            .collect()
    }
}

fn height(alternative: &Alternative, heights: &BTreeMap<&str, usize>) -> Option<usize> {
    alternative.holes.iter().try_fold(1, |most: usize, hole| Some(most.max(1 + heights.get(rule_of(hole))?)))
}
