//! Native code as a back end. WebAssembly has none.

use std::sync::OnceLock;

use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};

use super::{Activation, Code};
use crate::ir::{ExitId, ExitReason, Graph};
use crate::job::{Failure, Job};
use crate::lower::lower;
use crate::native;
use crate::options::Dump;

/// `None` where Cranelift has no back end. Cells are stored as little-endian halves of 64-bit words.
pub fn host() -> Option<OwnedTargetIsa> {
    static HOST: OnceLock<Option<OwnedTargetIsa>> = OnceLock::new();
    let build = || {
        let mut flags = settings::builder();
        let verify = if cfg!(debug_assertions) { "true" } else { "false" };
        // The code arrives optimised, and `lower::placement` has chosen where each value is computed.
        for (name, value) in [("opt_level", "none"), ("enable_verifier", verify), ("unwind_info", "false")] {
            flags.set(name, value).ok()?;
        }
        cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()
    };
    HOST.get_or_init(|| {
        cfg!(all(target_endian = "little", target_pointer_width = "64")).then(build).flatten()
    })
    .clone()
}

pub fn compile(graph: &Graph, job: &Job, longest: u32) -> Result<Code, Failure> {
    let isa = host().expect("`available` has chosen this back end");
    let lowered = lower(graph, job, &*isa);
    job.options.dump(Dump::Clif, job.number, || lowered.display().to_string());
    native::Code::new(isa, lowered, graph, job, longest).map(Code::Native)
}

impl Activation for native::Activation<'_> {
    #[inline(always)]
    fn position(&self) -> (u32, u64) {
        (self.address, self.steps)
    }

    #[inline(always)]
    fn enter(&mut self, code: &Code, entry: u32, budget: u64) -> Option<(ExitId, ExitReason)> {
        let Code::Native(code) = code else { unreachable!("a run has one back end") };
        self.run(code, entry, budget)
    }
}
