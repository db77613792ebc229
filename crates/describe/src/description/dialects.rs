//! Loads a program in its dialect, which may have to be guessed.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Severity};
use pilha_program::{Loaded, Program, Request};

use super::Description;
use crate::files::Image;
use crate::loaded;
use crate::model::Model;

impl Description {
    /// Where no dialect is given, the one in which `check` finds least is taken, and the first of several such.
    pub(super) fn load_program(
        &'static self,
        request: Request,
        findings: &mut Findings,
        read: impl Fn(&'static Model, &mut Findings) -> Option<Image>,
    ) -> Option<Loaded> {
        let models = &self.parts().models;
        let load = |position: usize, findings: &mut Findings| {
            let image = read(&models[position], findings).filter(|_| !findings.has_errors())?;
            Some(loaded::load(&models[position], Some(self.selector(position)), image))
        };
        if request.dialect.is_some() || models.len() == 1 {
            return load(self.position(request.dialect), findings);
        }
        let mut scores = Vec::new();
        for position in 0..models.len() {
            let Some(loaded) = load(position, &mut Findings::default()) else { continue };
            let program = Program::new(self.family(), None, loaded);
            let unknown = program.listing().matches(".word").count();
            let found = program.check();
            let errors = found.iter().filter(|finding| finding.severity == Severity::Error).count();
            let doubts = found.iter().filter(|finding| finding.code != Code::UnreachableCode).count();
            scores.push((
                (unknown + errors, doubts + usize::from(lacks_links(&program)), found.len()),
                position,
            ));
        }
        let Some(&(best, position)) = scores.iter().min() else { return load(0, findings) };
        let name = |position: usize| self.heading().dialects[position];
        if scores.len() > 1 {
            let tied: Vec<_> = scores
                .iter()
                .filter(|own| own.0 == best && own.1 != position)
                .map(|own| name(own.1))
                .collect();
            let id = if tied.is_empty() { "described-dialect-guessed" } else { "described-dialect-tied" };
            let guess = Diagnostic::warning(Code::DialectAssumed).saying(id).with("machine", self.name());
            findings.add(guess.with("dialect", name(position)).with("others", tied.join(", ")));
        }
        load(position, findings)
    }
}

/// Whether the main program claims cells, but too few for the links that this dialect gives it.
fn lacks_links(program: &Program) -> bool {
    let machine = program.machine();
    let header =
        machine.layout().frames.filter(|model| model.main_has_header).map(|model| model.first_variable);
    machine
        .frame_size(machine.main_entry())
        .zip(header)
        .is_some_and(|(cells, header)| (1..header).contains(&cells))
}
