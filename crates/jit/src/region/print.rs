//! A region as text: a line for each node, with its instruction and what the profile counted.

use super::Region;
use crate::job::Job;

impl Region {
    pub fn print(&self, job: &Job) -> String {
        let mut text =
            format!("root {}, at most {} steps between checks of the budget", job.root, self.longest);
        text += if self.is_full { ", full\n" } else { "\n" };
        for (index, node) in self.nodes.iter().enumerate() {
            let mut line = format!(
                "{:<5}{:>4}: {:<16} ran {}",
                format!("n{index}"),
                node.address,
                job.machine.row(node.address).text,
                job.profile.count(node.address)
            );
            let marks = [
                (node.is_entry, ", entry"),
                (node.is_head, ", loop head"),
                (node.is_head && !node.dominates_loop, " with a side entry"),
                (node.is_inlined, ", inlined"),
                (node.unwinds, ", unwinds"),
                (node.successors.is_empty(), ", leaves"),
            ];
            line.extend(marks.into_iter().filter(|&(holds, _)| holds).map(|(_, mark)| mark));
            if node.successors.iter().any(|&(_, target)| target != index + 1) {
                line += ", to";
                line.extend(node.successors.iter().map(|(_, target)| format!(" n{target}")));
            }
            text += &(line + "\n");
        }
        if !self.left_out.is_empty() {
            text += &format!("left out, since they have not run: {:?}\n", self.left_out);
        }
        text
    }
}
