//! Where commands and the program's input come from: a line editor, or a script on standard input.

use std::io::{self, BufRead, IsTerminal, Read};

use pilha_base::text::CodePage;
use pilha_debug::Session;
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::DefaultHistory;
use rustyline::validate::Validator;
use rustyline::{CompletionType, Config, Context, Editor, Helper};

use super::commands::{self, COMMANDS, Command, TOPICS, Verb};

/// A script without line ends must not fill the memory.
const LONGEST_LINE: u64 = 1 << 20;

pub enum Typed {
    Line(String),
    Interrupted,
    End,
}

pub struct Prompt(Option<Editor<Vocabulary, DefaultHistory>>);

impl Prompt {
    pub fn new(session: &Session) -> Self {
        let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
        // Pasted lines are then read one by one, as if they were typed.
        let config = config.bracketed_paste(false).build();
        let mut prompt =
            Prompt(io::stdin().is_terminal().then(|| Editor::with_config(config).ok()).flatten());
        prompt.learn_names(session);
        prompt
    }

    /// The program's names, for completion.
    pub fn learn_names(&mut self, session: &Session) {
        if let Some(editor) = &mut self.0 {
            editor.set_helper(Some(Vocabulary {
                places: session.places().names().map(|(name, _)| name.to_owned()).collect(),
                values: session.scene().names().into_iter().map(str::to_owned).collect(),
            }));
        }
    }

    pub fn is_script(&self) -> bool {
        self.0.is_none()
    }

    pub fn read(&mut self, prompt: &str) -> Typed {
        let Some(editor) = &mut self.0 else { return read_script() };
        match editor.readline(prompt) {
            Ok(line) => Typed::Line(line),
            Err(ReadlineError::Interrupted) => Typed::Interrupted,
            // A key of a terminal that is not set to UTF-8 must not end the session.
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => Typed::Interrupted,
            Err(_) => Typed::End,
        }
    }
}

fn read_script() -> Typed {
    let mut bytes = Vec::new();
    match io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut bytes) {
        Ok(0) | Err(_) => Typed::End,
        Ok(_) => Typed::Line(
            CodePage::Western
                .decode(&bytes)
                .trim_start_matches('\u{feff}')
                .trim_end_matches(['\r', '\n'])
                .to_owned(),
        ),
    }
}

struct Vocabulary {
    places: Vec<String>,
    values: Vec<String>,
}

impl Completer for Vocabulary {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let typed = &line[..cursor];
        let (word, argument) = commands::split(typed);
        let is_first = !typed.trim_start().contains(char::is_whitespace);
        let verb = Command::named(word).ok().filter(|_| !is_first).map(|command| command.verb);
        let is_about_commands = is_first || verb == Some(Verb::Help);
        let start = typed
            .trim_end_matches(|last: char| {
                last.is_alphanumeric() || last == '_' || (last == '-' && is_about_commands)
            })
            .len();
        let known: Vec<&str> = match verb {
            _ if is_about_commands => COMMANDS.iter().map(|command| command.name).collect(),
            Some(Verb::Info) => TOPICS.to_vec(),
            Some(Verb::Break | Verb::List | Verb::Disassemble)
                if commands::split_condition(argument).1.is_none() =>
            {
                self.places.iter().map(String::as_str).collect()
            }
            _ => self.values.iter().map(String::as_str).collect(),
        };
        let mut candidates: Vec<String> =
            known.into_iter().filter(|name| name.starts_with(&typed[start..])).map(str::to_owned).collect();
        candidates.sort();
        candidates.dedup();
        Ok((start, candidates))
    }
}

impl Hinter for Vocabulary {
    type Hint = String;
}

impl Highlighter for Vocabulary {}
impl Validator for Vocabulary {}
impl Helper for Vocabulary {}
