//! CVM, the machine of a programming course at Ca' Foscari, Venice.

mod assembler;
mod editing;
mod inspect;
mod meaning;
mod table;
mod word_file;

use std::collections::BTreeSet;
use std::fmt::Write;

use meaning::STACK;
use pilha_base::Catalogues;
use pilha_base::diagnostic::Findings;
use pilha_base::text::{CodePage, Cursor};
use pilha_isa::frame_model::{Arguments, Base, FrameModel, LinkRole, Opener, Results};
use pilha_isa::layout::{Layout, PastEnd};
use pilha_isa::machine::{Machine, Row, sweep};
use pilha_isa::manual::Described;
use pilha_isa::space::{RegisterLayout, Size, Space, SpaceLayout};
use pilha_program::{Family, Loaded, Request};
use table::{Decoded, REGISTERS};

pub struct CvmFamily;

impl Family for CvmFamily {
    fn name(&self) -> &'static str {
        "cvm"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["cvm", "ass"]
    }

    fn comment(&self) -> (&'static str, &'static str) {
        (";", "")
    }

    fn catalogues(&self) -> Catalogues {
        pilha_base::catalogues!()
    }

    fn instructions(&self, dialect: Option<&str>) -> Vec<Described> {
        table::described(dialect)
    }

    fn examples(&self) -> &'static str {
        include_str!("examples.txt")
    }

    fn fuzz_grammar(&self) -> &'static str {
        include_str!("fuzz.grammar")
    }

    fn probes(&self) -> &'static str {
        include_str!("probes.txt")
    }

    fn fits(&self, text: &str) -> Vec<bool> {
        let is_counted = word_file::is_counted(text);
        // The typed machine also has `1 JMP 1`, but here the first address is 0.
        let counts_from_one = |line: Cursor<'_>| {
            word_file::first_number(line).is_some_and(|number| number.text == "1")
                && assembler::fits(line) == Some(true)
        };
        if !is_counted && code_lines(text).next().is_some_and(counts_from_one) {
            return Vec::new();
        }
        if word_file::is_stray_numbers(text) {
            return Vec::new();
        }
        code_lines(text)
            .filter_map(
                |line| if is_counted || word_file::fits(line) { Some(true) } else { assembler::fits(line) },
            )
            .collect()
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        let words = code_lines(text).filter(|&line| word_file::first_number(line).is_some()).count();
        let instructions = code_lines(text).filter(|&line| assembler::fits(line) == Some(true)).count();
        let has_plain_word = code_lines(text).any(word_file::fits);
        Some(if word_file::is_counted(text) || (has_plain_word && words > instructions) {
            word_file::read(text, request, findings)
        } else {
            assembler::assemble(text, findings)
        })
    }
}

/// The lines that hold more than a comment, without it.
fn code_lines(text: &str) -> impl Iterator<Item = Cursor<'_>> {
    Cursor::lines(text).filter_map(|mut line| {
        line.cut_comment(&[";"]);
        Some(Cursor::from(line.trimmed())).filter(|line| !line.is_empty())
    })
}

/// A call pushes its return address among the operands, and there are no frames.
const FRAME_MODEL: FrameModel = FrameModel {
    stack: STACK,
    base: Base::None,
    opener: Opener::Callee,
    links: &[(LinkRole::ReturnAddress, 0)],
    header_start: 0,
    first_variable: 1,
    pushed_by_call: 1,
    main_has_header: false,
    arguments: Arguments::UnderReturnAddress,
    results: Results::Operands,
    may_nest: false,
};

struct Cvm {
    words: Vec<i32>,
    layout: Layout,
}

impl Cvm {
    fn new(words: Vec<i32>) -> Self {
        let registers = SpaceLayout::stack(Size::Fixed(REGISTERS as u32)).of_integers();
        let layout = Layout {
            code: 0..words.len() as u32,
            entry: 0,
            past_end: PastEnd::Warns,
            ends_at_start: false,
            registers: vec![RegisterLayout { name: "SP", initial: 0, points_into: Some(Space::Stack) }],
            spaces: Layout::spaces(&[
                (Space::Stack, SpaceLayout::stack(Size::Enforced(16_384))),
                (Space::Globals, registers.named("R", "cvm-space-registers")),
            ]),
            stack: STACK,
            forgets_popped: true,
            frames: Some(FRAME_MODEL),
            code_page: CodePage::Western,
        };
        Cvm { words, layout }
    }

    fn decode(&self, address: u32) -> Decoded {
        Decoded::read(&self.words[address as usize..])
    }

    fn after(&self, address: u32) -> u32 {
        address + self.decode(address).operation.length()
    }
}

impl Machine for Cvm {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn row(&self, address: u32) -> Row {
        let decoded = self.decode(address);
        Row { text: decoded.to_string(), next: self.after(address), effect: decoded.operation.row().effect }
    }

    fn listed(&self, address: u32) -> String {
        format!("[{address:3}] {}", self.decode(address))
    }

    fn assembly(&self) -> String {
        let addresses = self.addresses();
        let targets = addresses.iter().filter_map(|&address| self.decode(address).target());
        let labelled: BTreeSet<u32> =
            targets.filter(|target| addresses.binary_search(target).is_ok()).collect();
        let mut text = String::new();
        for address in addresses {
            if labelled.contains(&address) {
                let _ = writeln!(text, "L{address}:");
            }
            let decoded = self.decode(address);
            let _ = match decoded.target().filter(|target| labelled.contains(target)) {
                Some(target) => writeln!(text, "    {} L{target}", decoded.operation.row().mnemonic()),
                None => writeln!(text, "    {decoded}"),
            };
        }
        text
    }

    fn object(&self) -> Vec<u8> {
        let mut text = format!("{}\n", self.words.len());
        for address in self.addresses() {
            let _ = writeln!(text, "{:<3} ; {}", self.words[address as usize], self.listed(address));
            for operand in address + 1..self.after(address) {
                let _ = writeln!(text, "{}", self.words[operand as usize]);
            }
        }
        text.into_bytes()
    }

    fn addresses(&self) -> Vec<u32> {
        sweep(0, self.layout.code.end, |address| self.after(address))
    }
}
