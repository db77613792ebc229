//! Random trees of forms.

use fastrand::Rng;

use super::{Kind, Language, Node};
use crate::numbers::integer;

const INPUT_LINES: usize = 12;
/// How many forms may enclose one another before only the simplest are chosen.
const DEEPEST: u32 = 14;
const DEEPEST_LIST: u32 = 3;

struct Generator<'a> {
    language: &'a Language,
    chance: &'a mut Rng,
    /// By sort and form. Each program favours some forms and lacks others, so that rare ones meet.
    weights: Vec<Vec<u32>>,
    contexts: Vec<&'static str>,
    /// How many more forms this statement may choose freely.
    budget: u32,
    lists: u32,
}

impl Language {
    pub fn generate(&self, chance: &mut Rng) -> Node {
        let mut weights = Vec::new();
        for sort in &self.forms.sorts {
            let mut weight = |index: usize, usual: u32| {
                usual * if index == 0 { 1 } else { [0, 1, 1, 2][usize::from(chance.u8(..4))] }
            };
            weights.push(
                sort.forms.iter().enumerate().map(|(index, form)| weight(index, form.weight)).collect(),
            );
        }
        let input: Vec<Node> = (0..INPUT_LINES).map(|_| Node::leaf(Kind::Number(integer(chance)))).collect();
        let mut generator =
            Generator { language: self, chance, weights, contexts: Vec::new(), budget: 0, lists: 0 };
        let mut children = vec![Node::new(Kind::Input, input)];
        for (index, part) in self.forms.sorts.iter().enumerate() {
            if part.name.is_some() && !part.forms.is_empty() {
                (generator.contexts, generator.budget) = (part.contexts.clone(), DEEPEST);
                children.push(generator.of_sort(index, 0));
            }
        }
        Node::new(Kind::Program, children)
    }
}

impl Generator<'_> {
    fn of_sort(&mut self, sort: usize, depth: u32) -> Node {
        let forms = &self.language.forms.sorts[sort].forms;
        let is_free = depth < DEEPEST && self.budget > 0;
        self.budget = self.budget.saturating_sub(1);
        let weight = |index: usize| {
            let fits = forms[index].contexts().all(|context| self.contexts.contains(&context));
            if fits && (is_free || index == 0) { self.weights[sort][index] } else { 0 }
        };
        let tickets: Vec<usize> =
            (0..forms.len()).flat_map(|index| vec![index; weight(index) as usize]).collect();
        let form = tickets[self.chance.u32(..tickets.len() as u32) as usize];
        let children: Vec<Node> = forms[form].holes().map(|hole| self.fill(hole, depth + 1)).collect();
        Node::new(Kind::Form { sort, form }, children)
    }

    fn fill(&mut self, hole: &str, depth: u32) -> Node {
        match (hole, self.language.forms.sort_of(hole)) {
            ("number", _) => Node::leaf(Kind::Number(integer(self.chance).saturating_abs())),
            ("statements", _) => self.statements(None),
            ("loop", _) => self.statements(Some("<loop>")),
            ("cases", _) => self.statements(Some("<switch>")),
            ("setup", _) | (_, None) => Node::leaf(Kind::Statements),
            (_, Some(sort)) => self.of_sort(sort, depth),
        }
    }

    fn statements(&mut self, context: Option<&'static str>) -> Node {
        const FORMS_IN_STATEMENT: u32 = 30;
        let count = match self.lists {
            0 if self.contexts.contains(&"<main>") => self.chance.u32(4..9),
            DEEPEST_LIST => 0,
            _ => self.chance.u32(1..3),
        };
        let outer = self.contexts.len();
        self.contexts.extend(context);
        self.lists += 1;
        let mut statements = Vec::new();
        for _ in 0..count {
            self.budget = FORMS_IN_STATEMENT;
            statements.push(self.fill("statement", 0));
        }
        self.lists -= 1;
        self.contexts.truncate(outer);
        self.budget = FORMS_IN_STATEMENT;
        Node::new(Kind::Statements, statements)
    }
}
