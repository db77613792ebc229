//! Who answers each request.

use pilha_report::{Language, Words};

use crate::analysis::Analysis;
use crate::debugger::Debugger;
use crate::document::Document;
use crate::inquiry::{self, Verdict};
use crate::manual::{Help, Manual};
use crate::protocol::{Answer, Request};
use crate::vocabulary::Vocabulary;
use crate::{REGISTRY, files};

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
            // Serialising fails only for a map with keys that are no strings, and there is none.
            Ok(request) => serde_json::to_string(&self.dispatch(request, bytes)).unwrap_or_default(),
            Err(mistake) => serde_json::json!({ "refused": mistake.to_string() }).to_string(),
        }
    }

    fn dispatch(&mut self, request: Request, bytes: &[u8]) -> Answer {
        let Playground { words, document, debugger } = self;
        match request {
            Request::Speak { language } => {
                *words = Words::new(Language::from_locale(&language).unwrap_or_default(), &REGISTRY);
                Answer::Nothing
            }
            Request::Vocabulary => Answer::Vocabulary(Vocabulary::new(words).into()),
            Request::Identify { name, description } => {
                Answer::Identify(files::identify(&name, description.as_deref(), bytes).into())
            }
            Request::Load(setup) => {
                *document = Document::new(&setup, bytes);
                let program = document.loading.program.clone();
                *debugger = program.map(|program| Debugger::new(program, document.settings, setup.sanitize));
                Answer::Nothing
            }
            Request::Analysis => Answer::Analysis(Analysis::new(document, words).into()),
            Request::Manual => Answer::Manual(Manual::new(document, words).into()),
            Request::Help { address } => {
                Answer::Help(document.program().and_then(|own| Help::at(address, own, words)).into())
            }
            Request::Build => Answer::Build(document.build(words).into()),
            Request::Restart => tell(debugger, Debugger::restart),
            Request::Feed { is_last } => tell(debugger, |own| own.feed(bytes, is_last)),
            Request::Type { is_last } => tell(debugger, |own| own.type_ahead(bytes, is_last)),
            Request::Breakpoint { spot, toggles } => tell(debugger, |own| own.mark(spot, toggles, document)),
            Request::Move { to } => tell(debugger, |own| own.start(to)),
            Request::Pause => tell(debugger, Debugger::pause),
            Request::Resume { budget } => {
                Answer::Resume(debugger.as_mut().map(|own| own.resume(budget)).into())
            }
            Request::State => Answer::State(debugger.as_mut().map(|own| own.state(document, words)).into()),
            Request::Report => {
                let run = debugger.as_ref().map(|own| own.session.run());
                let (choice, diagnostics) = (document.loading.choice, &document.loading.diagnostics);
                let report = pilha_report::report(choice, run, diagnostics, document.subject(), words);
                let (tail, length) = debugger.as_ref().map(|own| own.session.output()).unwrap_or_default();
                Answer::Report((report, tail.to_vec(), length).into())
            }
            Request::Derive { step, after } => {
                Answer::Derive(inquiry::derive(document, bytes, step, after, words).into())
            }
            Request::Why { expected, ignores_blanks } => {
                Answer::Why(Verdict::new(document, bytes, expected.as_deref(), ignores_blanks, words).into())
            }
        }
    }
}

fn tell(debugger: &mut Option<Debugger>, action: impl FnOnce(&mut Debugger)) -> Answer {
    if let Some(debugger) = debugger {
        action(debugger);
    }
    Answer::Nothing
}
