//! Breakpoints and watchpoints, which share one numbering.

use pilha_base::diagnostic::Message;
use pilha_isa::space::Cell;

use super::Session;
use super::motion::Stop;
use crate::expression::Expression;
use crate::places::Trigger;
use crate::scene::Scene;

/// The flag of an address that has a breakpoint.
pub(super) const BREAK: u8 = 2;

#[derive(Clone, Debug)]
pub struct Breakpoint {
    pub id: u32,
    pub trigger: Trigger,
    /// The watched cell's name when the watch was set.
    pub name: String,
    condition: Option<(String, Expression)>,
    /// The base and the entry of a watched variable's frame. Once that is left, others reuse the cell.
    owner: Option<(Option<i32>, u32)>,
}

impl Breakpoint {
    pub fn condition(&self) -> Option<&str> {
        self.condition.as_ref().map(|(text, _)| text.as_str())
    }

    /// `None` if the condition is false. One that cannot be evaluated stops the run, with the reason.
    fn test(&self, scene: Scene<'_>) -> Option<Option<Message>> {
        match self.condition.as_ref().map_or(Ok(true), |(_, condition)| scene.holds(condition, 0)) {
            Ok(holds) => holds.then_some(None),
            Err(mistake) => Some(Some(mistake)),
        }
    }
}

impl Session {
    pub fn breakpoints(&self) -> &[Breakpoint] {
        &self.breakpoints
    }

    /// Works during a move too.
    pub fn add_breakpoint(&mut self, trigger: Trigger, condition: Option<&str>) -> Result<u32, Message> {
        let scene = self.scene();
        let (name, owner) = match trigger {
            Trigger::Reach(_) | Trigger::Enter(_) => (String::new(), None),
            Trigger::Change(cell) => (scene.name_of(cell), scene.owner(cell).map(|frame| frame.activation)),
        };
        let owner = owner.filter(|owner| owner.call.is_some()).map(|owner| (owner.base, owner.entry));
        let condition = self.parse_condition(condition)?;
        self.last_id += 1;
        self.breakpoints.push(Breakpoint { id: self.last_id, trigger, name, condition, owner });
        self.mark(trigger);
        Ok(self.last_id)
    }

    pub fn set_condition(&mut self, id: u32, condition: Option<&str>) -> Result<(), Message> {
        let index = self.index_of(id)?;
        self.breakpoints[index].condition = self.parse_condition(condition)?;
        Ok(())
    }

    pub fn remove_breakpoint(&mut self, id: u32) -> Result<(), Message> {
        let removed = self.breakpoints.remove(self.index_of(id)?);
        self.mark(removed.trigger);
        Ok(())
    }

    fn index_of(&self, id: u32) -> Result<usize, Message> {
        let index = self.breakpoints.iter().position(|breakpoint| breakpoint.id == id);
        index.ok_or_else(|| Message::new("debug-no-such-breakpoint").with("number", id))
    }

    fn parse_condition(&self, text: Option<&str>) -> Result<Option<(String, Expression)>, Message> {
        let Some(text) = text.map(str::trim).filter(|text| !text.is_empty()) else { return Ok(None) };
        let expression = Expression::parse(text)?;
        self.scene().check_names(&expression)?;
        Ok(Some((text.to_owned(), expression)))
    }

    fn mark(&mut self, trigger: Trigger) {
        let is_set =
            self.breakpoints.iter().any(|breakpoint| breakpoint.trigger.address() == trigger.address());
        if let Some(address) = trigger.address()
            && let Some(flag) = self.history.conditions.flags.get_mut(address as usize)
        {
            *flag = *flag & !BREAK | if is_set { BREAK } else { 0 };
        }
    }

    pub(super) fn watched_cells(&self) -> Vec<Cell> {
        let cell = |breakpoint: &Breakpoint| match breakpoint.trigger {
            Trigger::Change(cell) => Some(cell),
            Trigger::Reach(_) | Trigger::Enter(_) => None,
        };
        self.breakpoints.iter().filter_map(cell).collect()
    }

    /// The breakpoint that holds where the run is. A move never stops at the one that it starts on.
    pub fn breakpoint_here(&self) -> Option<Stop> {
        let (here, previous) = (self.run().state().address, self.history.conditions.previous);
        let mut set = self.breakpoints.iter().filter(|breakpoint| {
            breakpoint.trigger == Trigger::Reach(here)
                || (breakpoint.trigger == Trigger::Enter(here) && previous < here)
        });
        set.find_map(|breakpoint| {
            Some(Stop::Breakpoint { id: breakpoint.id, mistake: breakpoint.test(self.scene())? })
        })
    }

    /// The watchpoint that the last step set off.
    pub(super) fn watch_hit(&self) -> Option<Stop> {
        let scene = self.scene();
        self.history.conditions.journal.hits.iter().find_map(|&(cell, old)| {
            if old == scene.state.cell(cell.space, cell.address) {
                return None;
            }
            let is_alive =
                |owner| scene.frames().any(|frame| (frame.activation.base, frame.activation.entry) == owner);
            let mut set = self.breakpoints.iter().filter(|watch| watch.trigger == Trigger::Change(cell));
            set.find_map(|watch| {
                let mistake = watch.owner.is_none_or(is_alive).then(|| watch.test(scene))??;
                let (old, new) = (scene.machine.datum(old, scene.state), scene.datum(cell));
                Some(Stop::Watch { id: watch.id, name: watch.name.clone(), old, new, mistake })
            })
        })
    }
}
