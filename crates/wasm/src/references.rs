//! Which cells hold references. In assembly they are plain numbers, so a second run follows them from their allocation.

use pilha_analysis::sanitizer::Mode;
use pilha_debug::{Excerpt, Extent, Session, Slot, View};
use pilha_exec::run::{Pause, Run};
use pilha_program::Program;

use crate::heap;
use crate::keyboard::Given;

/// Going back repeats the second run from its start, which must not keep the user waiting.
const MOST_STEPS: u64 = 2_000_000;
/// A run also pauses after much output, or a few instructions that fill a large array.
const MOST_PAUSES: usize = 64;

#[derive(Default)]
pub struct References {
    follower: Option<Run>,
}

impl References {
    /// Gives a block to each slot of the view that holds a reference, unless the run is too long to repeat.
    pub fn mark(
        &mut self,
        view: &mut View,
        extent: Extent,
        program: &Program,
        session: &Session,
        input: &Given,
    ) {
        if view.blocks.total == 0 {
            return;
        }
        let monitor = self.follow(program, session.run(), input).and_then(Run::monitor);
        let scene = session.scene();
        let mark = |slots: &mut Excerpt<Slot>| {
            for slot in &mut slots.shown {
                if monitor.is_some_and(|monitor| monitor.holds_reference(slot.cell)) {
                    slot.block = scene.block(&slot.value);
                }
            }
        };
        let frames = view.frames.shown.iter_mut().map(|(_, slots)| slots);
        let blocks = view.blocks.shown.iter_mut().map(|(_, slots)| slots);
        [&mut view.stack, &mut view.globals].into_iter().chain(frames).chain(blocks).for_each(mark);
        heap::prefer_reached(view, scene, extent, mark);
    }

    /// The second run, at the debugged run's step.
    fn follow(&mut self, program: &Program, debugged: &Run, input: &Given) -> Option<&Run> {
        let step = Some(debugged.state().steps).filter(|&step| step <= MOST_STEPS)?;
        if self.follower.as_ref().is_some_and(|follower| follower.state().steps > step) {
            self.follower = None;
        }
        let follower = self.follower.get_or_insert_with(|| {
            let mut run = program.start_sanitized(debugged.settings(), Mode::TrackOrigins);
            run.feed_input(&input.bytes);
            if input.is_complete {
                run.close_input();
            }
            run
        });
        for _ in 0..MOST_PAUSES {
            let pause = follower.interpret(step - follower.state().steps);
            follower.take_output();
            if follower.state().steps == step || matches!(pause, Pause::Ended | Pause::NeedsInput) {
                break;
            }
        }
        (follower.state().steps == step).then_some(follower)
    }
}
