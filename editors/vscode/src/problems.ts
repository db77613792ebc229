// Keeps the Problems panel up to date with `pilha check`.

import * as vscode from "vscode";
import { check, type Finding, offsetOf } from "./check";

const SEVERITIES: Record<Finding["severity"], vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

function rangeOf(finding: Finding, document: vscode.TextDocument): vscode.Range {
  const line = document.lineAt(Math.min(finding.line ?? 1, document.lineCount) - 1);
  const start = new vscode.Position(line.lineNumber, offsetOf(line.text, finding.column ?? 1));
  return new vscode.Range(start, document.getWordRangeAtPosition(start)?.end ?? line.range.end);
}

function problem(finding: Finding, document: vscode.TextDocument): vscode.Diagnostic {
  const isElsewhere = finding.file !== undefined && finding.file !== document.fileName;
  const title = isElsewhere ? `${finding.file ?? ""}: ${finding.message}` : finding.message;
  const diagnostic = new vscode.Diagnostic(
    isElsewhere ? document.lineAt(0).range : rangeOf(finding, document),
    [title, ...finding.notes, ...(finding.help === null ? [] : [finding.help])].join("\n"),
    SEVERITIES[finding.severity],
  );
  diagnostic.source = "pilha";
  diagnostic.code = finding.code;
  return diagnostic;
}

export class Problems implements vscode.Disposable {
  private readonly collection: vscode.DiagnosticCollection = vscode.languages.createDiagnosticCollection("pilha");
  /** The latest check of each file. A slower, earlier one must not replace its result. */
  private readonly latest = new Map<vscode.TextDocument, Promise<Finding[]>>();
  private hasWarned = false;

  constructor(private readonly command: () => string) {}

  isTracking(document: vscode.TextDocument): boolean {
    return this.latest.has(document);
  }

  async update(document: vscode.TextDocument): Promise<void> {
    if (document.uri.scheme !== "file") {
      return;
    }
    const checking = check(this.command(), document.fileName, vscode.env.language);
    this.latest.set(document, checking);
    try {
      const findings = await checking;
      if (this.latest.get(document) === checking) {
        this.collection.set(
          document.uri,
          findings.map((finding: Finding): vscode.Diagnostic => problem(finding, document)),
        );
      }
    } catch (failure: unknown) {
      this.collection.delete(document.uri);
      this.warnOnce(failure instanceof Error ? failure.message : String(failure));
    }
  }

  forget(document: vscode.TextDocument): void {
    this.latest.delete(document);
    this.collection.delete(document.uri);
  }

  dispose(): void {
    this.collection.dispose();
  }

  private warnOnce(reason: string): void {
    if (!this.hasWarned) {
      this.hasWarned = true;
      void vscode.window.showWarningMessage(
        vscode.l10n.t("pilha could not check the file: {0}. Install pilha, or set pilha.path.", reason),
      );
    }
  }
}
