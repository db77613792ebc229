//! What the instructions of both machines are for.

use pilha_program::editing::{Field, Form, Role};

/// The form of a row. `fields` has `Field::Count` for each plain number, which the role then tells apart.
pub fn form(name: &'static str, mut fields: [Field; 2], effect: &'static str, is_offered: bool) -> Form {
    let (role, symbol) = match name {
        "const" => (Role::Constant, ""),
        "load" | "getstatic" => (Role::Load, ""),
        "store" | "putstatic" => (Role::Store, ""),
        "aload" | "baload" | "getfield" => (Role::LoadElement, ""),
        "astore" | "bastore" | "putfield" => (Role::StoreElement, ""),
        "inc" => (Role::Increment, "+"),
        "neg" => (Role::Unary, "-"),
        "arraylength" => (Role::Unary, ""),
        "add" => (Role::Operator, "+"),
        "sub" => (Role::Operator, "-"),
        "mul" => (Role::Operator, "*"),
        "div" => (Role::Operator, "/"),
        "rem" => (Role::Operator, "%"),
        "shl" => (Role::Operator, "<<"),
        "shr" => (Role::Operator, ">>"),
        "jeq" => (Role::Branch, "=="),
        "jne" => (Role::Branch, "!="),
        "jlt" => (Role::Branch, "<"),
        "jle" => (Role::Branch, "<="),
        "jgt" => (Role::Branch, ">"),
        "jge" => (Role::Branch, ">="),
        "jmp" => (Role::Jump, ""),
        "call" | "invokevirtual" => (Role::Call, ""),
        "return" => (Role::Return, ""),
        "enter" => (Role::Enter, ""),
        "exit" => (Role::Exit, ""),
        "new" | "newarray" => (Role::Allocate, ""),
        "pop" | "dup" | "dup2" | "dup_x1" | "dup_x2" => (Role::Shuffle, ""),
        "read" | "bread" | "scani" => (Role::Read, ""),
        "print" | "bprint" | "printi" | "prints" => (Role::Print, ""),
        _ => (Role::Other, ""),
    };
    if fields[0] == Field::Count {
        fields[0] = match role {
            Role::Load | Role::Store | Role::Increment => Field::Slot,
            Role::LoadElement | Role::StoreElement => Field::Member,
            Role::Other => Field::Opaque,
            _ => Field::Count,
        };
    }
    Form { name, role, symbol, fields, effect, is_offered }
}

/// Whether an unsigned operand of so many bytes can hold the value. A word holds any.
pub fn fits(value: i32, width: usize) -> bool {
    width == 4 || (0..1 << (8 * width)).contains(&value)
}
