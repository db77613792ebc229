//! The requests, and who answers each.

use pilha_isa::machine::Switches;
use pilha_report::{Language, Words};
use serde::{Deserialize, Serialize};

use crate::REGISTRY;
use crate::analysis::Analysis;
use crate::debugger::{Debugger, Destination, Spot};
use crate::document::{self, Document};
use crate::vocabulary::Vocabulary;

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "camelCase", rename_all_fields = "camelCase")]
enum Request {
    Speak {
        language: String,
    },
    Vocabulary,
    /// The text of the file that follows, or null if it is binary.
    Decode {
        name: String,
    },
    /// Takes the file that follows as the program.
    Load {
        name: String,
        machine: Option<String>,
        /// The text of a machine's description. With it, `machine` only picks a dialect.
        #[serde(default)]
        description: Option<String>,
        print_stores: bool,
    },
    Analysis,
    Help {
        address: u32,
    },
    Build,
    /// Starts afresh, with no input.
    Restart,
    /// Adds the bytes that follow to the input.
    Feed {
        is_last: bool,
    },
    Breakpoint {
        spot: Spot,
        toggles: bool,
    },
    Move {
        to: Destination,
    },
    Pause,
    Resume {
        budget: u64,
    },
    State,
    /// The command line's `--report`, and the output as bytes.
    Report,
}

pub struct Playground {
    words: Words,
    document: Document,
    /// Present if the document is a valid program.
    debugger: Option<Debugger>,
}

impl Default for Playground {
    fn default() -> Self {
        Playground {
            words: Words::new(Language::default(), &REGISTRY),
            document: Document::default(),
            debugger: None,
        }
    }
}

impl Playground {
    /// The answer as JSON. It is null where there is nothing to say, and `{"refused": …}` for a bad request.
    pub fn answer(&mut self, request: &[u8]) -> String {
        let mut parts = request.splitn(2, |&byte| byte == b'\n');
        let (line, bytes) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        match serde_json::from_slice(line) {
            Ok(request) => self.dispatch(request, bytes),
            Err(mistake) => serde_json::json!({ "refused": mistake.to_string() }).to_string(),
        }
    }

    fn dispatch(&mut self, request: Request, bytes: &[u8]) -> String {
        let Playground { words, document, debugger } = self;
        match request {
            Request::Speak { language } => {
                *words = Words::new(Language::from_locale(&language).unwrap_or_default(), &REGISTRY);
                json(())
            }
            Request::Vocabulary => json(Vocabulary::new(words)),
            Request::Decode { name } => json(document::decode(&name, bytes)),
            Request::Load { name, machine, description, print_stores } => {
                *document = match description {
                    Some(description) => Document::described(name, &description, machine.as_deref(), bytes),
                    None => Document::new(name, machine.as_deref(), bytes),
                };
                let program = document.loading.program.clone();
                *debugger = program.map(|program| Debugger::new(program, Switches { print_stores }));
                json(())
            }
            Request::Analysis => json(Analysis::new(document, words)),
            Request::Help { address } => json(document.help(address, words)),
            Request::Build => json(document.build(words)),
            Request::Restart => json(debugger.as_mut().map(Debugger::restart)),
            Request::Feed { is_last } => json(debugger.as_mut().map(|own| own.feed(bytes, is_last))),
            Request::Breakpoint { spot, toggles } => {
                json(debugger.as_mut().map(|own| own.mark(spot, toggles, document)))
            }
            Request::Move { to } => json(debugger.as_mut().map(|own| own.start(to))),
            Request::Pause => json(debugger.as_mut().map(Debugger::pause)),
            Request::Resume { budget } => json(debugger.as_mut().map(|own| own.resume(budget))),
            Request::State => json(debugger.as_mut().map(|own| own.state(document, words))),
            Request::Report => {
                let run = debugger.as_ref().map(|own| own.session.run());
                let (choice, diagnostics) = (document.loading.choice, &document.loading.diagnostics);
                let report = pilha_report::report(choice, run, diagnostics, document.subject(), words);
                let (tail, length) = debugger.as_ref().map(|own| own.session.output()).unwrap_or_default();
                json((report, tail, length))
            }
        }
    }
}

fn json(answer: impl Serialize) -> String {
    // Serialising fails only for a map with keys that are no strings, and there is none.
    serde_json::to_string(&answer).unwrap_or_default()
}
