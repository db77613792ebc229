//! Parsed text to an object, in the dialect that was named or that the text shows.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_program::{Loaded, Request};

use super::dialect::Dialect;
use super::object::{Decoded, Object, globals_used};
use super::parser::{self, Item, Parsed, Written};
use super::recognition::{self, Doubt};
use super::table::Operand;
use crate::bytecode::ENTRY_LABEL;

pub fn load(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    if let Some(keyword) = parser::source_keyword(text) {
        findings.add(Diagnostic::error(Code::NotAProgram).saying("microjava-source").at(keyword));
        return None;
    }
    let mut parsed = parser::parse(text, findings);
    let candidates = Dialect::named(request.dialect).map_or_else(|| parsed.candidates(), |named| vec![named]);
    let mut object = parsed.assemble(candidates[0]);
    let doubt = if parsed.reader.findings.has_errors() {
        Doubt::default()
    } else {
        parsed.choose(&mut object, &candidates, request)
    };
    let spans: Vec<_> = parsed.items.iter().map(|item| (item.address, item.span)).collect();
    let labels = parsed.reader.labels.into_names();
    let mut loaded = super::loaded(object, doubt, findings);
    loaded.labels.extend(labels);
    Some(Loaded { spans, ..loaded })
}

impl Item<'_> {
    fn exists_in(&self, dialect: Dialect) -> bool {
        self.operation.opcode(dialect).is_some() || !self.operation.is_instruction()
    }
}

impl Parsed<'_, '_> {
    /// The dialects that have the text's instructions and its way to write jumps. Never empty.
    fn candidates(&self) -> Vec<Dialect> {
        let (mut candidates, is_listing) = (Dialect::ALL.to_vec(), self.header[0].is_some());
        if self.data_span.is_some() {
            candidates.retain(|dialect| dialect.has_data);
        }
        for item in &self.items {
            let suits = |dialect: &Dialect| match item.written {
                Written::WithDistance => dialect.jumps_are_relative,
                Written::Bare if is_listing => !dialect.jumps_are_relative,
                _ => item.exists_in(*dialect),
            };
            if candidates.iter().any(suits) {
                candidates.retain(suits);
            }
        }
        candidates
    }

    fn choose(&self, object: &mut Object, candidates: &[Dialect], request: Request) -> Doubt {
        let (alike, unlike): (Vec<Dialect>, Vec<Dialect>) =
            candidates.iter().partition(|other| other.jumps_are_relative == candidates[0].jumps_are_relative);
        let mut doubt = recognition::choose(object, &alike, request.course_limits);
        let Some(&other) = unlike.first() else { return doubt };
        let is_encoded_otherwise =
            |item: &&Item<'_>| item.operation.opcode(object.dialect) != item.operation.opcode(other);
        let built =
            self.items.iter().find(is_encoded_otherwise).filter(|_| request.building && !request.named);
        let bare = self.items.iter().find(|item| item.written == Written::Bare);
        if let Some(item) = bare.or(built.filter(|_| doubt.warning.is_none())) {
            let id = if bare.is_some() { "microjava-jump-assumed" } else { "microjava-opcodes-assumed" };
            let warning =
                Diagnostic::warning(Code::DialectAssumed).saying(id).with("dialect", object.dialect.name);
            doubt = Doubt { warning: Some(warning.at_address(item.address)), at_end_of_input: false };
        }
        doubt
    }

    fn assemble(&mut self, dialect: Dialect) -> Object {
        let (mut code, mut instructions) = (Vec::with_capacity(self.reader.address as usize), Vec::new());
        let (labels, findings) = (&self.reader.labels, &mut *self.reader.findings);
        for item in &self.items {
            let mut operands = item.operands.map(|operand| labels.resolve(operand, findings));
            if item.written == Written::Bare && dialect.jumps_are_relative {
                operands[0] = item.address as i32 + i32::from(operands[0] as i16);
            }
            let decoded = Decoded { operation: item.operation, operands };
            if let Some(mistake) =
                lacking(item, dialect).or_else(|| out_of_reach(decoded, item.address, dialect))
            {
                findings.add(mistake.at(item.span));
            }
            decoded.write(&item.name, dialect, &mut code);
            instructions.push(decoded);
        }
        let [size, data_size, entry] = self.header;
        if let Some((span, claimed)) =
            size.filter(|&(_, size)| size as usize != code.len() && !findings.has_errors())
        {
            let mistake =
                Diagnostic::error(Code::BadHeader).saying("microjava-wrong-size").with("claimed", claimed);
            findings.add(mistake.with("actual", code.len()).at(span));
        }
        let entry =
            entry.or_else(|| labels.find(ENTRY_LABEL)).map_or(0, |entry| self.reader.check_entry(entry));
        let used = || globals_used(instructions.into_iter()).max(self.data.len() as u32);
        let data_size = data_size.map_or_else(used, |(_, size)| size);
        if let Some(span) = self.data_span
            && let Some(mistake) = misplaced_data(self.data.len(), data_size, dialect)
        {
            self.reader.findings.add(mistake.at(span));
        }
        Object { dialect, data_size, entry, code, data: std::mem::take(&mut self.data) }
    }
}

fn lacking(item: &Item<'_>, dialect: Dialect) -> Option<Diagnostic> {
    let owner =
        Dialect::ALL.into_iter().find(|&owner| item.exists_in(owner)).filter(|_| !item.exists_in(dialect))?;
    Some(of_other_dialect(item.operation.row().mnemonic(), dialect, owner))
}

fn of_other_dialect(word: &str, dialect: Dialect, owner: Dialect) -> Diagnostic {
    let mistake = Diagnostic::error(Code::UnknownMnemonic).saying("microjava-other-dialect");
    mistake.with("text", word).with("dialect", dialect.name).with("other", owner.name)
}

fn misplaced_data(words: usize, data_size: u32, dialect: Dialect) -> Option<Diagnostic> {
    if !dialect.has_data {
        return Some(of_other_dialect(parser::DATA, dialect, Dialect::KLAGENFURT));
    }
    (words > data_size as usize).then(|| {
        let mistake = Diagnostic::error(Code::BadHeader).saying("microjava-data-beyond-size");
        mistake.with("claimed", data_size).with("actual", words)
    })
}

fn out_of_reach(decoded: Decoded, address: u32, dialect: Dialect) -> Option<Diagnostic> {
    let target = decoded.operand(Operand::Target)?;
    let least = if dialect.jumps_are_relative { address as i32 + i32::from(i16::MIN) } else { 0 };
    let most = least + i32::from(u16::MAX);
    (!(least..=most).contains(&target)).then(|| {
        let mistake = Diagnostic::error(Code::ProgramTooLarge).saying("microjava-jump-too-far");
        mistake.with("target", target).with("least", least.max(0)).with("most", most)
    })
}
