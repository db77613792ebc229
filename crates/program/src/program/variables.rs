//! The main block's variables, under their names where the source gives any.

use std::fmt;

use pilha_base::datum::{Datum, quoted};
use pilha_exec::run::Run;

use super::Program;

pub struct MainVariable<'a> {
    /// Its place in the frame, as a load or a store gives it.
    pub offset: u32,
    pub name: Option<&'a str>,
    pub value: Datum,
}

impl fmt::Display for MainVariable<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name {
            Some(name) => write!(out, "{name} = {}", quoted(&self.value)),
            None => write!(out, "[{}] = {}", self.offset, quoted(&self.value)),
        }
    }
}

impl Program {
    /// `None` on a machine whose main program has no frame of variables.
    pub fn main_variables(&self, run: &Run) -> Option<Vec<MainVariable<'_>>> {
        let main = self.info.function_at(self.machine.main_entry());
        let declared = main.map_or(&[][..], |main| &main.variables);
        let mut variables = Vec::new();
        for (offset, value) in run.main_variables()? {
            let found = declared.binary_search_by_key(&offset, |variable| variable.offset).ok();
            let name = found.map(|index| declared[index].name.as_str());
            // Beside named variables, a cell without a name is the compiler's own.
            if name.is_some() || declared.is_empty() {
                variables.push(MainVariable { offset, name, value });
            }
        }
        Some(variables)
    }
}
