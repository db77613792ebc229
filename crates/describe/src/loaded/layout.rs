//! What engines are told of a described machine. Whatever native code relies on is derived from the statements.

use pilha_base::text::CodePage;
use pilha_isa::frame_model::{Arguments, Base, FrameModel, Opener, Results};
use pilha_isa::layout::Layout;
use pilha_isa::machine::Machine;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::{RegisterLayout, Size, Space, SpaceLayout};

use super::Described;
use crate::files::Image;
use crate::model::{Action, BASE, Home, Kind, Memory, Model, Row, TOP};

fn space(model: &Model, memory: &'static Memory) -> (Space, SpaceLayout) {
    let title = match memory.space {
        Space::Stack => "space-stack",
        _ if memory.is_bank => "described-space-registers",
        _ => "described-space-memory",
    };
    let size = match (memory.size, model.counter) {
        // No cell is kept for a counter that comes last, so that none shows a stale value.
        (Size::Fixed(cells), Some(counter)) if counter == (memory.space, cells as i32 - 1) => {
            Size::Fixed(cells - 1)
        }
        (size, _) => size,
    };
    let layout = SpaceLayout { integers_only: model.types.is_empty(), ..SpaceLayout::stack(size) };
    (memory.space, layout.named(&memory.name, title))
}

pub fn without_frames(model: &'static Model, image: &Image) -> Layout {
    let (mut registers, mut cells) = (Vec::new(), 0);
    for named in &model.registers {
        let Home::Register(register) = named.home else {
            cells += 1;
            continue;
        };
        let is_pointer =
            (register == TOP && model.stack.is_some()) || (register == BASE && model.has_frame_pointer());
        let points_into = is_pointer.then_some(Space::Stack);
        registers
            .push((register.0, RegisterLayout { name: &named.name, initial: named.initial, points_into }));
    }
    registers.sort_by_key(|&(index, _)| index);
    let mut spaces: Vec<_> = model.memories.iter().map(|memory| space(model, memory)).collect();
    spaces.push((Space::Marks, SpaceLayout::stack(Size::Fixed(cells)).of_integers()));
    let size = model.code.size.filter(|_| !image.entries.is_empty()).unwrap_or(image.entries.len() as u32);
    let sees_popped =
        |row: &Row| row.body.does.has(Action::IndexesStack) || row.body.does.has(Action::SetsTop);
    Layout {
        code: model.code.start..model.code.start + size,
        entry: image.entry.unwrap_or(model.code.start),
        past_end: model.code.past_end,
        ends_at_start: false,
        registers: registers.into_iter().map(|(_, register)| register).collect(),
        spaces: Layout::spaces(&spaces),
        stack: model.stack_or_empty(),
        forgets_popped: model.stack.is_some() && !model.rows.iter().any(sees_popped),
        frames: None,
        code_page: CodePage::Western,
    }
}

impl Described {
    pub(super) fn frame_model(&self) -> Option<FrameModel> {
        let frame = self.model.frame.as_ref()?;
        let calls = self.addresses().into_iter().filter(|&address| self.does(address, Action::Calls));
        // A call of a computed target also pops that, or a closure, so its effect tells less.
        let mut outlines = calls.map(|address| self.outline(address));
        let first_call = outlines.find(|own| matches!(own.transfer, Some((Transfer::Call, Some(_)))));
        let header_start = if frame.base == Base::None { frame.links[0].1 } else { frame.links[0].1.min(0) };
        // A return that only closes its frame can leave nothing among the operands.
        let only_closes = |row: &Row| {
            !row.body.does.has(Action::PushesOrPops)
                && row.form.operands.iter().all(|own| own.kind == Kind::Ignored)
        };
        let mut returns = self.model.rows.iter().filter(|row| row.body.does.has(Action::Returns));
        let stores_results = frame.opener == Opener::Call && returns.all(only_closes);
        Some(FrameModel {
            stack: self.model.stack_or_empty(),
            base: frame.base,
            opener: frame.opener,
            links: &frame.links,
            header_start,
            first_variable: frame.first_variable,
            pushed_by_call: first_call.and_then(|call| call.top_change).unwrap_or(1).clamp(
                i32::from(frame.opener == Opener::Callee),
                (frame.first_variable - header_start).max(1),
            ),
            main_has_header: frame.main_has_header,
            arguments: if frame.base == Base::None {
                Arguments::UnderReturnAddress
            } else {
                Arguments::InPlace
            },
            results: if stores_results { Results::Stored } else { Results::Operands },
            may_nest: false,
        })
    }
}
