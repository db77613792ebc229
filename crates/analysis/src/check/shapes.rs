//! What one instruction does, whatever came before it.

use pilha_base::code::Code;
use pilha_isa::meaning::Transfer;

use super::declarations::Declarations;
use super::fixpoint::Analysis;
use super::interpreter::{Context, Path, Stop, paths};
use super::state::AbstractState;

impl Analysis<'_> {
    pub fn paths_from_anywhere(&self, address: u32) -> Vec<Path> {
        self.paths_from(address, &AbstractState { conflict: Some(address), ..AbstractState::default() })
    }

    /// The paths from a state that is only supposed, so nothing is learnt from them.
    pub fn paths_from(&self, address: u32, state: &AbstractState) -> Vec<Path> {
        let context = Context { machine: self.machine, start: &self.start, is_main: false, passed: 0 };
        paths(context, &mut Declarations::default(), address, state)
    }

    /// Whether the instruction faults whatever came before it.
    pub fn always_faults(&self, address: u32) -> bool {
        self.paths_from_anywhere(address).iter().all(Path::faults)
    }

    /// Whether the instruction simply leads to the next one, and is no part of leaving a procedure.
    pub fn goes_on(&self, address: u32) -> bool {
        let is_plain = |path: &Path| {
            path.stop.is_none() && path.mistakes.iter().all(|mistake| mistake.code != Code::UnbalancedFrame)
        };
        let comes_back = |path: &Path| matches!(path.transfer, None | Some((Transfer::Call, _)));
        self.paths_from_anywhere(address).iter().any(|path| is_plain(path) && comes_back(path))
    }

    pub fn pushes(&self, address: u32) -> bool {
        self.paths_from_anywhere(address).iter().any(|path| path.state.depth > 0)
    }

    /// Where the instruction leads, if it is an unconditional jump.
    pub fn jump_target(&self, address: u32) -> Option<u32> {
        match self.paths_from_anywhere(address)[..] {
            [Path { transfer: Some((Transfer::Jump, target)), stop: None, .. }] => target,
            _ => None,
        }
    }

    /// Whether the instruction only ends something: an unconditional jump, a return, a halt, a trap or a frame's end.
    pub fn only_ends(&self, address: u32) -> bool {
        self.paths_from_anywhere(address).iter().all(|path| match &path.stop {
            Some(Stop::Halt) => true,
            Some(Stop::Fault(fault)) => matches!(fault.code, Code::Trap | Code::MissingReturn),
            Some(Stop::Opaque) => false,
            None => {
                matches!(path.transfer, Some((Transfer::Jump | Transfer::Return, _)))
                    || path.mistakes.iter().any(|mistake| mistake.code == Code::UnbalancedFrame)
            }
        })
    }

    pub fn returns(&self, address: u32) -> bool {
        let is_return = |path: &Path| matches!(path.transfer, Some((Transfer::Return, _)));
        self.machine.layout().code.contains(&address)
            && self.paths_from_anywhere(address).iter().any(is_return)
    }

    pub fn opens_frame(&self, address: u32) -> bool {
        self.paths_from_anywhere(address).iter().any(|path| path.state.frames.count() > 0)
    }
}
