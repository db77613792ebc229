//! What an expression means in a frame. A variable hides a machine's name, unless `$` precedes that.

use pilha_base::datum::{Datum, Notation, quoted};
use pilha_base::diagnostic::Message;
use pilha_isa::fault::DIVISION_BY_ZERO;
use pilha_isa::frame_model::LinkRole;
use pilha_isa::inspect::Block;
use pilha_isa::source_map::Variable;
use pilha_isa::space::{Cell, Size, Space};

use crate::expression::{Expression, Operator};
use crate::places::unknown;
use crate::scene::{Frame, Scene, whole};

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub datum: Datum,
    /// Where it is kept, unless it was calculated.
    pub cell: Option<Cell>,
    /// What it refers to, if it is an array variable.
    pub block: Option<Block>,
}

impl Value {
    pub fn cell(&self) -> Result<Cell, Message> {
        self.cell.ok_or_else(|| Message::new("debug-not-a-cell"))
    }
}

impl From<Datum> for Value {
    fn from(datum: Datum) -> Self {
        Value { datum, cell: None, block: None }
    }
}

/// A name that the machine gives.
#[derive(Clone, Copy)]
enum Builtin {
    Number(f64),
    /// `top` is the top of the stack, and `top[1]` the cell below it.
    Top,
    Local,
    Space(Space),
    /// A space's name with a number, as in `R3`.
    Cell(Space, i32),
}

impl<'a> Scene<'a> {
    /// Evaluates in the frame with this number, the innermost being 0.
    pub fn evaluate(self, text: &str, frame: usize) -> Result<Value, Message> {
        self.value(&Expression::parse(text)?, frame)
    }

    /// Every name that means something somewhere in the program.
    pub fn names(self) -> Vec<&'a str> {
        let variables = self.info.source_map().into_iter().flat_map(|map| {
            let fields = map.classes.iter().flat_map(|class| &class.fields);
            map.functions.iter().flat_map(|function| &function.variables).chain(&map.globals).chain(fields)
        });
        variables
            .map(|variable| variable.name.as_str())
            .chain(self.builtins().map(|(name, _)| name))
            .collect()
    }

    /// Refuses a name that no frame could ever know.
    pub(super) fn check_names(self, expression: &Expression) -> Result<(), Message> {
        let known = self.names();
        let is_known =
            |name: &&str| self.builtin(name).is_some() || known.iter().any(|own| is_spelled(own, name));
        let stranger = expression.names().into_iter().find(|name| !is_known(name));
        stranger.map_or(Ok(()), |name| Err(unknown("debug-unknown-name", name, known)))
    }

    pub(super) fn holds(self, condition: &Expression, frame: usize) -> Result<bool, Message> {
        match self.value(condition, frame)?.datum {
            Datum::Boolean(truth) => Ok(truth),
            other => Ok(number(&other)? != 0.0),
        }
    }

    fn value(self, expression: &Expression, frame: usize) -> Result<Value, Message> {
        let truth = |truth| Datum::Boolean(truth).into();
        match expression {
            Expression::Literal(datum) => Ok(datum.clone().into()),
            Expression::Name(name) => self.named(name, None, frame),
            Expression::Field(object, name) => self.field(&self.value(object, frame)?.datum, name),
            Expression::Not(operand) => Ok(truth(!self.holds(operand, frame)?)),
            Expression::Index(parts) => {
                let index = self.value(&parts[1], frame)?.datum;
                let index = whole(&index).ok_or_else(|| mistaken("debug-not-an-index", &index))?;
                match &parts[0] {
                    Expression::Name(name) => self.named(name, Some(index), frame),
                    array => self.element(self.value(array, frame)?, Some(index)),
                }
            }
            Expression::Binary(operator, parts) => {
                let ([left, right], holds) = (&**parts, |part| self.holds(part, frame));
                match operator {
                    Operator::And => Ok(truth(holds(left)? && holds(right)?)),
                    Operator::Or => Ok(truth(holds(left)? || holds(right)?)),
                    _ => {
                        calculate(*operator, self.value(left, frame)?.datum, self.value(right, frame)?.datum)
                            .map(Value::from)
                    }
                }
            }
        }
    }

    fn named(self, name: &str, index: Option<i32>, frame: usize) -> Result<Value, Message> {
        if let Some(field) = self.field_of_this(name, frame) {
            return self.element(field, index);
        }
        if let Some((cell, variable)) = self.variable(name, frame) {
            let value = self.stored(cell.space, cell.address.into())?;
            let block = variable.is_array.then(|| self.block(&value.datum)).flatten();
            return self.element(Value { block, ..value }, index);
        }
        let stack = self.machine.layout().stack;
        match (self.builtin(name), index) {
            (None, _) => {
                self.check_names(&Expression::Name(name.to_owned()))?;
                Err(Message::new("debug-not-visible").with("text", name))
            }
            (Some(Builtin::Number(number)), _) => self.element(integer(number).into(), index),
            (Some(Builtin::Cell(space, address)), _) => {
                self.element(self.stored(space, address.into())?, index)
            }
            (Some(Builtin::Space(space)), Some(address)) => self.stored(space, address.into()),
            (Some(Builtin::Top), _) => {
                let held = stack.held(&self.state.registers);
                let address =
                    usize::try_from(index.unwrap_or(0)).ok().and_then(|depth| held.clone().nth_back(depth));
                let address =
                    address.ok_or_else(|| Message::new("debug-stack-too-short").with("depth", held.len()))?;
                self.stored(stack.space, address.into())
            }
            (Some(Builtin::Local), Some(offset)) => {
                let open = self
                    .frames()
                    .nth(frame)
                    .and_then(|own| Some((own.activation.cells.space, own.activation.base?)));
                let (space, base) = open.ok_or_else(|| Message::new("debug-no-frame-open"))?;
                self.stored(space, i64::from(base) + i64::from(offset))
            }
            (Some(Builtin::Space(_) | Builtin::Local), None) => {
                Err(Message::new("debug-needs-index").with("text", name))
            }
        }
    }

    fn field(self, object: &Datum, name: &str) -> Result<Value, Message> {
        let block = self.block(object).ok_or_else(|| mistaken("debug-not-an-array", object))?;
        let Some(field) = self.fields_of(&block).find(|field| field.name == name) else {
            return Err(unknown(
                "debug-unknown-name",
                name,
                self.fields_of(&block).map(|field| field.name.as_str()),
            ));
        };
        let slot = self.element_of(&block, field.offset as usize);
        Ok(Value { datum: slot.value, cell: Some(slot.cell), block: slot.block })
    }

    /// In a method, a field hides a global of its name, but not a local.
    fn field_of_this(self, name: &str, frame: usize) -> Option<Value> {
        let (this, _) = self.variable("this", frame)?;
        let is_local = self
            .variable(name, frame)
            .is_some_and(|(cell, own)| cell.space == this.space && own.name == name);
        if is_local { None } else { self.field(&self.datum(this), name).ok() }
    }

    fn stored(self, space: Space, address: i64) -> Result<Value, Message> {
        if !(0..self.state.memory(space).limit().into()).contains(&address) {
            let name = self.machine.layout().space(space).name;
            return Err(Message::new("debug-no-such-cell").with("text", format!("{name}[{address}]")));
        }
        let cell = Cell { space, address: address as i32 };
        Ok(Value { datum: self.datum(cell), cell: Some(cell), block: None })
    }

    /// The array's element, or without an index the value itself.
    fn element(self, array: Value, index: Option<i32>) -> Result<Value, Message> {
        let Some(index) = index else { return Ok(array) };
        let block = self.block(&array.datum).ok_or_else(|| mistaken("debug-not-an-array", &array.datum))?;
        match usize::try_from(index).ok().filter(|&index| index < block.length()) {
            Some(index) => {
                let Cell { space, address } = block.cell_of(index);
                let whole = self.stored(space, address.into())?;
                Ok(Value { datum: block.element_in(index, whole.datum), ..whole })
            }
            None => Err(Message::new("debug-bad-index").with("index", index).with("length", block.length())),
        }
    }

    /// Looks in the frame, then along its static links, then among the globals.
    fn variable(self, name: &str, frame: usize) -> Option<(Cell, &'a Variable)> {
        let map = self.info.source_map()?;
        let mut frames = self.frames().skip(frame);
        let mut scope = frames.next();
        while let Some(frame) = scope {
            let declared =
                self.function(&frame).and_then(|function| self.declared(&function.variables, name, &frame));
            if let Some(variable) = declared {
                let address = frame.activation.base?.checked_add(variable.offset.cast_signed())?;
                return Some((Cell { space: frame.activation.cells.space, address }, variable));
            }
            let link = frame.activation.links.iter().find(|link| link.role == LinkRole::StaticLink);
            scope = link
                .and_then(|link| link.frame)
                .and_then(|base| frames.find(|outer| outer.activation.base == Some(base)));
        }
        let globals = || map.globals.iter();
        let variable = globals()
            .find(|own| own.name == name)
            .or_else(|| globals().find(|own| is_spelled(&own.name, name)))?;
        let (space, stack) = (self.globals().space, self.machine.layout().stack);
        let first = if space == stack.space { stack.floor } else { 0 };
        Some((Cell { space, address: first.checked_add(variable.offset.cast_signed())? }, variable))
    }

    /// Blocks may reuse a name; the last declaration above the frame's place is the one meant.
    fn declared(self, variables: &'a [Variable], name: &str, frame: &Frame) -> Option<&'a Variable> {
        let map = self.info.source_map()?;
        let is_exact = map.globals.iter().chain(variables).any(|own| own.name == name);
        let here = self.info.span_at(frame.address).map_or(0, |span| span.end);
        let mut alike = variables
            .iter()
            .filter(|own| if is_exact { own.name == name } else { is_spelled(&own.name, name) });
        alike.clone().rfind(|own| own.span.start <= here).or_else(|| alike.next())
    }

    fn builtins(self) -> impl Iterator<Item = (&'a str, Builtin)> {
        let (layout, state) = (self.machine.layout(), self.state);

        let spaces = Space::ALL.into_iter().filter(|&space| layout.space(space).size != Size::Fixed(0));
        // `top` comes first, because a register may have that name in capitals.
        [("top", Builtin::Top), ("local", Builtin::Local)]
            .into_iter()
            .chain([("steps", Builtin::Number(state.steps as f64))])
            .chain(self.registers().map(|(name, value)| (name, Builtin::Number(value.into()))))
            .chain(spaces.map(|space| (layout.space(space).name, Builtin::Space(space))))
            .chain([("stack", Builtin::Space(layout.stack.space))])
    }

    fn builtin(self, name: &str) -> Option<Builtin> {
        let name = name.strip_prefix('$').unwrap_or(name);
        let find = |name: &str| {
            let exact = self.builtins().find(|&(own, _)| own == name);
            exact
                .or_else(|| self.builtins().find(|(own, _)| own.eq_ignore_ascii_case(name)))
                .map(|(_, builtin)| builtin)
        };
        find(name).or_else(|| {
            let (letters, digits) = name.split_at(name.find(|character: char| character.is_ascii_digit())?);
            let Builtin::Space(space) = find(letters)? else { return None };
            Some(Builtin::Cell(space, digits.parse().ok()?))
        })
    }
}

/// Some of the languages ignore the case of names.
fn is_spelled(own: &str, name: &str) -> bool {
    own.chars().flat_map(char::to_lowercase).eq(name.chars().flat_map(char::to_lowercase))
}

fn mistaken(id: &'static str, datum: &Datum) -> Message {
    Message::new(id).with("text", quoted(datum))
}

fn number(datum: &Datum) -> Result<f64, Message> {
    match *datum {
        Datum::Integer(integer) => Ok(integer.into()),
        Datum::Float(float, _) => Ok(float.into()),
        Datum::Double(double, _) => Ok(double),
        Datum::Text(_) | Datum::Boolean(_) => Err(mistaken("debug-not-a-number", datum)),
    }
}

/// A whole number, which does not wrap.
fn integer(number: f64) -> Datum {
    let real = Datum::Double(number, Notation::PLAIN);
    whole(&real).map_or(real, Datum::Integer)
}

fn calculate(operator: Operator, left: Datum, right: Datum) -> Result<Datum, Message> {
    match (operator, &left, &right) {
        (Operator::Compare(relation), Datum::Text(a), Datum::Text(b)) => {
            return Ok(Datum::Boolean(relation.holds(a, b)));
        }
        (Operator::Compare(relation), Datum::Boolean(a), Datum::Boolean(b)) => {
            return Ok(Datum::Boolean(relation.holds(a, b)));
        }
        _ => {}
    }
    let (a, b) = (number(&left)?, number(&right)?);
    // A literal such as 0.1 must equal the 32-bit real that prints so.
    let is_narrow = matches!(left, Datum::Float(..)) || matches!(right, Datum::Float(..));
    let result = match operator {
        Operator::Compare(relation) if is_narrow => {
            return Ok(Datum::Boolean(relation.holds(a as f32, b as f32)));
        }
        Operator::Compare(relation) => return Ok(Datum::Boolean(relation.holds(a, b))),
        Operator::Divide | Operator::Remainder if b == 0.0 => {
            return Err(Message::new(DIVISION_BY_ZERO.message));
        }
        Operator::Divide => a / b,
        Operator::Remainder => a % b,
        Operator::Multiply => a * b,
        Operator::Subtract => a - b,
        Operator::Add | Operator::And | Operator::Or => a + b,
    };
    Ok(match (left, right) {
        (Datum::Integer(_), Datum::Integer(_)) => integer(result.trunc()),
        (Datum::Float(_, notation), _) | (_, Datum::Float(_, notation)) => {
            Datum::Float(result as f32, notation)
        }
        (Datum::Double(_, notation), _) | (_, Datum::Double(_, notation)) => Datum::Double(result, notation),
        _ => Datum::Double(result, Notation::PLAIN),
    })
}
