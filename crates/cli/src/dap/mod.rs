//! `dap`: the Debug Adapter Protocol on standard input and output.

mod breakpoints;
mod disassembly;
mod launch;
mod moving;
mod variables;
mod wire;

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use breakpoints::Breakpoints;
use launch::Debuggee;
use pilha_base::diagnostic::Message;
use pilha_report::{Language, Words};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use wire::{Incoming, Outbox};

use crate::console::Console;
use crate::{Exit, REGISTRY};

/// A machine has one thread.
const THREAD: u32 = 1;

/// A response's body, or why the request failed.
type Reply = Result<Value, Message>;

fn parse<T: DeserializeOwned>(arguments: &Value) -> Result<T, Message> {
    T::deserialize(arguments).map_err(wire::malformed)
}

/// How the client counts.
#[derive(Clone, Copy)]
struct Origins {
    line: usize,
    column: usize,
}

struct Adapter<'a> {
    console: &'a Console,
    /// The editor's language, unless `--lang` chose one.
    words: Option<Words>,
    follows_locale: bool,
    origins: Origins,
    outbox: Outbox,
    breakpoints: Breakpoints,
    debuggee: Option<Debuggee>,
    is_configured: bool,
}

pub fn serve(flags: &clap::ArgMatches, console: &Console) -> Exit {
    let mut adapter = Adapter::new(console, !flags.contains_id("lang"));
    console.conclude(wire::listen().and_then(|requests| adapter.converse(&requests, &mut io::stdout())))
}

/// What the adapter writes when all of a client's bytes have arrived at once. The fuzzer's way in.
pub fn answer_all(mut input: &[u8]) -> io::Result<Vec<u8>> {
    let (sender, requests) = mpsc::channel();
    while wire::read(&mut input).is_some_and(|incoming| sender.send(incoming).is_ok()) {}
    drop(sender);
    let mut output = Vec::new();
    Adapter::new(&Console::new(Language::English), true).converse(&requests, &mut output)?;
    Ok(output)
}

impl<'a> Adapter<'a> {
    fn new(console: &'a Console, follows_locale: bool) -> Self {
        Adapter {
            console,
            words: None,
            follows_locale,
            origins: Origins { line: 1, column: 1 },
            outbox: Outbox::default(),
            breakpoints: Breakpoints::default(),
            debuggee: None,
            is_configured: false,
        }
    }

    fn send(&mut self, output: &mut impl Write) -> io::Result<()> {
        output.write_all(self.outbox.take().as_bytes())?;
        output.flush()
    }

    fn converse(&mut self, requests: &Receiver<Incoming>, output: &mut impl Write) -> io::Result<()> {
        loop {
            let is_busy = self.debuggee.as_ref().is_some_and(Debuggee::is_busy);
            let mut request =
                match requests.recv_timeout(if is_busy { Duration::ZERO } else { Duration::MAX }) {
                    Ok(request) => Some(request),
                    Err(RecvTimeoutError::Timeout) => None,
                    Err(RecvTimeoutError::Disconnected) => return Ok(()),
                };
            // The adapter asks nothing of the client, so only a request needs an answer.
            request.take_if(|message| {
                message.as_ref().is_ok_and(|own| own["type"] == "response" || own["type"] == "event")
            });
            if let Some(request) = request {
                let reply = request.clone().and_then(|request| self.answer(request));
                let (request, words) =
                    (request.unwrap_or_default(), self.words.as_ref().unwrap_or(&self.console.words));
                self.outbox.respond(&request, reply.map_err(|mistake| words.say(&mistake)));
                self.send(output)?;
                if request["command"] == "disconnect" {
                    return Ok(());
                }
            }
            if let Some(debuggee) = &mut self.debuggee {
                let words = self.words.as_ref().unwrap_or(&self.console.words);
                debuggee.advance(self.is_configured, &self.breakpoints, &mut self.outbox, words);
            }
            self.send(output)?;
        }
    }

    fn answer(&mut self, mut request: Value) -> Reply {
        // Some clients write a missing field as null, and Lua writes no arguments as `[]`.
        wire::drop_nulls(&mut request);
        let command = request["command"].as_str().ok_or_else(|| Message::new("dap-no-command"))?;
        let nothing = json!({});
        let arguments = request.get("arguments").filter(|&given| *given != json!([])).unwrap_or(&nothing);
        let words = self.words.as_ref().unwrap_or(&self.console.words);
        let debuggee = self.debuggee.as_mut().ok_or_else(|| Message::new("dap-not-launched"));
        match command {
            "initialize" => self.initialize(parse(arguments)?),
            "launch" => {
                let debuggee = Debuggee::launch(parse(arguments)?, &mut self.outbox, words)?;
                self.breakpoints.place_again(
                    self.debuggee.insert(debuggee),
                    self.origins,
                    &mut self.outbox,
                    words,
                );
                Ok(Value::Null)
            }
            "configurationDone" => {
                self.is_configured = true;
                Ok(Value::Null)
            }
            "disconnect" => Ok(Value::Null),
            "terminate" => {
                self.debuggee = None;
                self.outbox.event("terminated", nothing);
                Ok(Value::Null)
            }
            "threads" => Ok(json!({ "threads": [{ "id": THREAD, "name": "pilha" }] })),
            "setExceptionBreakpoints" => Ok(nothing),
            "setBreakpoints"
            | "setFunctionBreakpoints"
            | "setInstructionBreakpoints"
            | "setDataBreakpoints" => {
                self.breakpoints.replace(command, parse(arguments)?, debuggee.ok(), self.origins, words)
            }
            "continue" | "reverseContinue" | "next" | "stepIn" | "stepOut" | "stepBack" => {
                debuggee?.step(command, parse(arguments)?, &mut self.outbox)
            }
            "pause" => debuggee.map(Debuggee::pause),
            "lastWrite" => debuggee?.last_write(parse(arguments)?, &mut self.outbox, words),
            "evaluate" => debuggee?.evaluate(parse(arguments)?, &mut self.outbox, words),
            "exceptionInfo" => debuggee?.exception(words),
            "stackTrace" => Ok(debuggee?.stack_trace(parse(arguments)?, self.origins)),
            "scopes" => debuggee?.scopes(parse(arguments)?, words),
            "variables" => debuggee?.variables(parse(arguments)?, words),
            "dataBreakpointInfo" => Ok(debuggee?.data_breakpoint_info(parse(arguments)?, words)),
            "source" => {
                Ok(json!({ "content": debuggee?.session.places().text.text(), "mimeType": "text/x-pilha" }))
            }
            "disassemble" => debuggee?.disassemble(parse(arguments)?, self.origins),
            _ => Err(Message::new("dap-unknown-request").with("text", command)),
        }
    }

    fn initialize(&mut self, client: Client) -> Reply {
        if client.path_format.is_some_and(|format| format != "path") {
            return Err(Message::new("dap-paths-only"));
        }
        let origin = |starts_at_1: Option<bool>| starts_at_1.unwrap_or(true).into();
        self.origins =
            Origins { line: origin(client.lines_start_at1), column: origin(client.columns_start_at1) };
        self.words = client
            .locale
            .filter(|_| self.follows_locale)
            .and_then(|locale| Language::from_locale(&locale))
            .map(|language| Words::new(language, &REGISTRY));
        self.outbox.event("initialized", Value::Null);
        Ok(json!({
            "supportsConfigurationDoneRequest": true,
            "supportsStepBack": true,
            "supportsSteppingGranularity": true,
            "supportsConditionalBreakpoints": true,
            "supportsFunctionBreakpoints": true,
            "supportsInstructionBreakpoints": true,
            "supportsDataBreakpoints": true,
            "supportsDisassembleRequest": true,
            "supportsEvaluateForHovers": true,
            "supportsExceptionInfoRequest": true,
            "supportsDelayedStackTraceLoading": true,
            "supportsTerminateRequest": true,
        }))
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Client {
    locale: Option<String>,
    lines_start_at1: Option<bool>,
    columns_start_at1: Option<bool>,
    path_format: Option<String>,
}
