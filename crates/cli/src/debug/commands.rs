//! The debugger's commands, under gdb's names.

use pilha_base::diagnostic::Message;
use pilha_debug::Direction::{Backward, Forward};
use pilha_debug::Grain::{Instruction, Line};
use pilha_debug::{Direction, Grain, unknown};
use pilha_report::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Step(Direction, Grain),
    Next(Direction, Grain),
    Finish(Direction),
    Continue(Direction),
    GoTo,
    LastWrite,
    Run,
    Start,
    Break,
    Watch,
    Condition,
    Delete,
    Print,
    Why,
    Backtrace,
    Frame,
    Up,
    Down,
    List,
    Disassemble,
    Info,
    View,
    Help,
    Quit,
}

impl Verb {
    /// Whether Enter does it again.
    pub fn repeats(self) -> bool {
        use Verb::*;
        matches!(self, Step(..) | Next(..) | Finish(_) | Continue(_) | LastWrite | Up | Down | List)
    }
}

pub struct Command {
    pub name: &'static str,
    short: &'static [&'static str],
    pub argument: &'static str,
    pub verb: Verb,
    help: &'static str,
}

macro_rules! commands {
    ($($name:literal [$($short:literal)*] $argument:literal $verb:expr, $help:literal;)*) => {
        pub const COMMANDS: &[Command] =
            &[$(Command { name: $name, short: &[$($short),*], argument: $argument, verb: $verb, help: $help }),*];
    };
}

commands! {
    "step"             ["s"]          "[N]"               Verb::Step(Forward, Line),         "help-step";
    "next"             ["n"]          "[N]"               Verb::Next(Forward, Line),         "help-next";
    "stepi"            ["si"]         "[N]"               Verb::Step(Forward, Instruction),  "help-stepi";
    "nexti"            ["ni"]         "[N]"               Verb::Next(Forward, Instruction),  "help-nexti";
    "finish"           ["fin"]        ""                  Verb::Finish(Forward),             "help-finish";
    "continue"         ["c"]          ""                  Verb::Continue(Forward),           "help-continue";
    "reverse-step"     ["rs"]         "[N]"               Verb::Step(Backward, Line),        "help-reverse";
    "reverse-next"     ["rn"]         "[N]"               Verb::Next(Backward, Line),        "help-reverse";
    "reverse-stepi"    ["rsi"]        "[N]"               Verb::Step(Backward, Instruction), "help-reverse";
    "reverse-nexti"    ["rni"]        "[N]"               Verb::Next(Backward, Instruction), "help-reverse";
    "reverse-finish"   ["rf"]         ""                  Verb::Finish(Backward),            "help-reverse-finish";
    "reverse-continue" ["rc"]         ""                  Verb::Continue(Backward),          "help-reverse";
    "goto"             []             "N"                 Verb::GoTo,                        "help-goto";
    "last-write"       ["lw"]         "CELL"              Verb::LastWrite,                   "help-last-write";
    "run"              ["r"]          ""                  Verb::Run,                         "help-run";
    "start"            []             ""                  Verb::Start,                       "help-start";
    "break"            ["b"]          "[PLACE] [if EXPR]" Verb::Break,                       "help-break";
    "watch"            []             "CELL [if EXPR]"    Verb::Watch,                       "help-watch";
    "condition"        []             "N [EXPR]"          Verb::Condition,                   "help-condition";
    "delete"           ["d"]          "[N…]"              Verb::Delete,                      "help-delete";
    "print"            ["p"]          "EXPR"              Verb::Print,                       "help-print";
    "why"              []             "[CELL|N]"          Verb::Why,                         "help-why";
    "backtrace"        ["bt" "where"] "[N]"               Verb::Backtrace,                   "help-backtrace";
    "frame"            ["f"]          "[N]"               Verb::Frame,                       "help-frame";
    "up"               []             "[N]"               Verb::Up,                          "help-up";
    "down"             []             "[N]"               Verb::Down,                        "help-down";
    "list"             ["l"]          "[PLACE]"           Verb::List,                        "help-list";
    "disassemble"      []             "[PLACE]"           Verb::Disassemble,                 "help-disassemble";
    "info"             ["i"]          "TOPIC"             Verb::Info,                        "help-info";
    "view"             ["v"]          ""                  Verb::View,                        "help-view";
    "help"             ["h" "?"]      "[COMMAND]"         Verb::Help,                        "help-help";
    "quit"             ["q" "exit"]   ""                  Verb::Quit,                        "help-quit";
}

pub const TOPICS: [&str; 9] =
    ["breakpoints", "watchpoints", "registers", "locals", "frame", "globals", "stack", "heap", "output"];

/// The name that a word spells out, or the only one that it begins.
pub fn complete<'a>(word: &str, names: &[&'a str], otherwise: &'static str) -> Result<&'a str, Message> {
    let begun: Vec<&str> = names.iter().copied().filter(|name| name.starts_with(word)).collect();
    match begun[..] {
        [] => Err(unknown(otherwise, word, names.iter().copied())),
        [only] => Ok(only),
        _ => begun.iter().copied().find(|&name| name == word).ok_or_else(|| {
            Message::new("debugger-ambiguous").with("text", word).with("names", begun.join(", "))
        }),
    }
}

impl Command {
    pub fn named(word: &str) -> Result<&'static Command, Message> {
        let word = word.to_lowercase();
        if let Some(command) = COMMANDS.iter().find(|command| command.short.contains(&&*word)) {
            return Ok(command);
        }
        let names: Vec<_> = COMMANDS.iter().map(|command| command.name).collect();
        let name = complete(&word, &names, "debugger-unknown-command")?;
        Ok(&COMMANDS[names.iter().take_while(|&&own| own != name).count()])
    }

    /// The mistake of giving it the wrong argument.
    pub fn misused(&self) -> Message {
        Message::new("debugger-usage").with("form", format!("{} {}", self.name, self.argument).trim_end())
    }

    pub fn describe(&self, words: &Words) -> String {
        let names =
            std::iter::once(&self.name).chain(self.short.first()).copied().collect::<Vec<_>>().join(", ");
        let help = Message::new(self.help).with("forward", self.name.trim_start_matches("reverse-"));
        format!("  {:<27} {}\n", format!("{names} {}", self.argument), words.say(&help))
    }
}

/// A line's first word, and the rest. `break*12` and `p(1)` need no blank.
pub fn split(line: &str) -> (&str, &str) {
    let line = line.trim();
    let end = line.char_indices().skip(1).find(|&(_, next)| !next.is_alphanumeric() && next != '-');
    let (word, rest) = line.split_at(end.map_or(line.len(), |(index, _)| index));
    (word, rest.trim())
}

/// What comes before `if`, and after it.
pub fn split_condition(argument: &str) -> (&str, Option<&str>) {
    let is_word = |&(at, _): &(usize, &str)| {
        let (before, after) = (&argument[..at], &argument[at + 2..]);
        before.chars().next_back().is_none_or(char::is_whitespace)
            && after.chars().next().is_none_or(|next| next.is_whitespace() || next == '(')
    };
    argument
        .match_indices("if")
        .find(is_word)
        .map_or((argument, None), |(at, _)| (argument[..at].trim(), Some(&argument[at + 2..])))
}
