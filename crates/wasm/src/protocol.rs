//! The requests and their answers. A test writes them as TypeScript for the page.

use serde::{Deserialize, Serialize};

use crate::analysis::Analysis;
use crate::debugger::{Activity, Destination, Spot, State};
use crate::derivation::Derivation;
use crate::document::{Built, Setup};
use crate::files::Identity;
use crate::inquiry::Verdict;
use crate::manual::{Help, Manual};
use crate::vocabulary::Vocabulary;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "ask", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Request {
    Speak {
        language: String,
    },
    Vocabulary,
    /// What the file that follows is. The description is that of a machine which it may be for.
    Identify {
        name: String,
        description: Option<String>,
    },
    /// Takes the file that follows as the program.
    Load(Box<Setup>),
    Analysis,
    Manual,
    Help {
        address: u32,
    },
    Build,
    /// Starts afresh, with no input.
    Restart,
    /// Adds the bytes that follow to the input, as a file's.
    Feed {
        is_last: bool,
    },
    /// Adds them as typed lines, which the output echoes.
    Type {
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
    /// The command line's `--report`, the end of the output, and its length.
    Report,
    /// How a character of the output up to a step came about, given how many are after it. A CRLF is one.
    /// The input follows.
    Derive {
        step: u64,
        after: usize,
    },
    /// The cause of a wrong result. The input follows.
    Why {
        expected: Option<String>,
        ignores_blanks: bool,
    },
}

/// An answer is sent bare, but the page's types need it under its request's name.
macro_rules! answers {
    ($($request:ident($answer:ty),)*) => {
        #[derive(Serialize)]
        #[serde(untagged)]
        pub enum Answer {
            Nothing,
            $($request(Box<$answer>),)*
        }

        #[cfg(test)]
        #[derive(ts_rs::TS)]
        #[ts(rename_all = "camelCase")]
        #[expect(dead_code, reason = "only its shape is used")]
        enum Answers {
            $($request(Box<$answer>),)*
        }
    };
}

answers! {
    Vocabulary(Vocabulary),
    Identify(Identity),
    Analysis(Analysis),
    Manual(Option<Manual>),
    Help(Option<Help>),
    Build(Option<Built>),
    Resume(Option<Activity>),
    State(Option<State>),
    Report((String, Vec<u8>, u64)),
    Derive(Option<Derivation>),
    Why(Option<Verdict>),
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use ts_rs::{Config, TS, TypeVisitor};

    use super::*;

    const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../web/src/toolchain/types.ts");
    const HEADING: &str = "// Written from crates/wasm by `PILHA_WRITE_TYPES=1 cargo test -p pilha-wasm --lib`. Do not edit it.\n";

    struct Declarations {
        config: Config,
        by_name: BTreeMap<String, String>,
    }

    impl TypeVisitor for Declarations {
        fn visit<T: TS + 'static + ?Sized>(&mut self) {
            T::visit_generics(self);
            // Only the types that are derived have a file of their own.
            if T::output_path().is_some() {
                let text = format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.config));
                self.by_name.insert(T::ident(&self.config), text);
                T::visit_dependencies(self);
            }
        }
    }

    #[test]
    fn the_pages_types_are_those_of_the_requests() {
        let mut found =
            Declarations { config: Config::new().with_large_int("number"), by_name: BTreeMap::new() };
        found.visit::<Request>();
        found.visit::<Answers>();
        let text = HEADING.to_owned() + &found.by_name.into_values().collect::<String>();
        let text: String = text.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        if std::env::var_os("PILHA_WRITE_TYPES").is_some() {
            std::fs::write(PATH, &text).unwrap();
        }
        let written = std::fs::read_to_string(PATH).unwrap().replace("\r\n", "\n");
        assert!(written == text, "{PATH} is stale; its first line says how to write it anew");
    }
}
