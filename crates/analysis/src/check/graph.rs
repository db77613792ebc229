//! The control-flow graph in Graphviz's DOT, with the stack's depth before each instruction.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;

use pilha_isa::debug_info::DebugInfo;

use super::Checkable;
use super::fixpoint::{Analysis, Edge, Site};

pub fn graph(machine: &dyn Checkable, info: &DebugInfo) -> String {
    let analysis = Analysis::of(machine);
    // Code that procedures share is shown as the first of them sees it.
    let mut sites: BTreeMap<u32, Option<Site>> =
        analysis.addresses.iter().map(|&address| (address, None)).collect();
    for &site in analysis.arrivals.keys() {
        let shown = sites.entry(site.address).or_default();
        *shown = Some(shown.map_or(site, |other| other.min(site)));
    }
    let mut entries = HashMap::<u32, usize>::from([(analysis.machine.layout().entry, 1)]);
    analysis.edges.iter().for_each(|&(_, to, _)| *entries.entry(to).or_default() += 1);
    let rows: Vec<(u32, Option<Site>)> = sites.into_iter().collect();
    let blocks = rows.chunk_by(|&(address, site), &(next, next_site)| match site {
        Some(_) => analysis.successors(address).eq([(next, Edge::Next)]) && entries[&next] == 1,
        None => next_site.is_none(),
    });
    let mut dot = "digraph program {\n    node [shape=box, fontname=\"monospace\"];\n".to_owned();
    for block in blocks {
        let ((first, site), (last, _)) = (block[0], block[block.len() - 1]);
        let heading = info.label_at(first).map(|label| format!("{label}:"));
        let lines = heading.into_iter().chain(block.iter().map(|&(address, site)| {
            format!("{:>4}  {address}: {}", depth(&analysis, site), analysis.machine.row(address).text)
        }));
        let label: String = lines.map(|line| escaped(&line) + "\\l").collect();
        let style = if site.is_some() { "" } else { ", style=dashed, color=gray" };
        let _ = writeln!(dot, "    n{first} [label=\"{label}\"{style}];");
        for (to, edge) in analysis.successors(last) {
            let disagrees = site.is_some_and(|site| {
                analysis.conflicting_edges.contains(&(last, Site { address: to, ..site }))
            });
            let style = match edge {
                _ if disagrees => " [color=red]",
                Edge::Next => "",
                Edge::Jump => " [color=blue]",
                Edge::Call => " [style=dashed]",
            };
            let _ = writeln!(dot, "    n{first} -> n{to}{style};");
        }
    }
    dot + "}\n"
}

/// A question mark follows a depth that holds only on one path.
fn depth(analysis: &Analysis<'_>, site: Option<Site>) -> String {
    site.map_or(String::new(), |site| {
        let state = &analysis.arrivals[&site].state;
        format!("[{}{}]", state.depth, if state.conflict.is_some() { "?" } else { "" })
    })
}

/// Graphviz reads backslashes and HTML entities even inside quotes.
fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for character in text.chars() {
        match character {
            '"' | '\\' => safe.extend(['\\', character]),
            '&' => safe.push_str("&amp;"),
            _ if character.is_control() => safe.push_str(&escaped(&character.escape_default().to_string())),
            _ => safe.push(character),
        }
    }
    safe
}
