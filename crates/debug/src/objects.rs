//! The objects of a compiled program, with the names that its source gives their fields.

use pilha_isa::inspect::{Block, Shape};
use pilha_isa::source_map::{Class, Variable};

use crate::scene::{Scene, whole};

impl<'a> Scene<'a> {
    pub fn class_of(self, block: &Block) -> Option<&'a Class> {
        let first = block.cells.iter().next().filter(|_| block.shape == Shape::Fields)?;
        let (tag, classes) = (whole(&self.datum(first))?, &self.info.source_map()?.classes);
        classes.iter().find(|class| class.tag == Some(tag) && class.cells as usize == block.length())
    }

    /// The class's own fields first, since they hide inherited ones of the same name.
    pub fn fields_of(self, block: &Block) -> impl Iterator<Item = &'a Variable> {
        let classes = self.info.source_map().map_or(&[][..], |map| &map.classes);
        let lineage = std::iter::successors(self.class_of(block), |class| classes.get(class.base?));
        lineage.flat_map(|class| &class.fields)
    }

    pub fn field_at(self, block: &Block, index: usize) -> Option<&'a Variable> {
        self.fields_of(block).find(|field| field.offset as usize == index)
    }

    /// A field's name, or `<Class>` for the cell that tells the class.
    pub fn field_name(self, block: &Block, index: usize) -> Option<String> {
        match index {
            0 => Some(format!("<{}>", self.class_of(block)?.name)),
            _ => Some(self.field_at(block, index)?.name.clone()),
        }
    }
}
