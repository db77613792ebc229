// Connects the editor to the `pilha` command, which does all the work.

import * as vscode from "vscode";
import { Problems } from "./problems";

const LANGUAGES = ["uc", "uportugol", "microjava", "pl0", "pilha-assembly"];

/** What the Variables view passes to a command of its context menu. */
interface ClickedVariable {
  container: { variablesReference?: number };
  variable: { name: string };
}

function command(): string {
  return vscode.workspace.getConfiguration("pilha").get<string>("path") || "pilha";
}

function launchOf(program: string): vscode.DebugConfiguration {
  return { type: "pilha", request: "launch", name: "pilha", program, stopOnEntry: true, askForInput: true };
}

function debugging(): vscode.Disposable[] {
  return [
    vscode.debug.registerDebugAdapterDescriptorFactory("pilha", {
      createDebugAdapterDescriptor: (): vscode.DebugAdapterExecutable =>
        new vscode.DebugAdapterExecutable(command(), ["dap"]),
    }),
    vscode.debug.registerDebugConfigurationProvider("pilha", {
      // F5 without a launch.json gives a configuration that has no request.
      resolveDebugConfiguration: (
        folder: vscode.WorkspaceFolder | undefined,
        given: vscode.DebugConfiguration,
      ): vscode.DebugConfiguration => ({
        cwd: folder?.uri.fsPath,
        ...(given.request ? {} : launchOf("${file}")),
        ...given,
      }),
    }),
    vscode.commands.registerCommand("pilha.debug", async (clicked?: vscode.Uri): Promise<void> => {
      await vscode.debug.startDebugging(undefined, launchOf(clicked?.fsPath ?? "${file}"));
    }),
    vscode.commands.registerCommand("pilha.lastWrite", async (clicked: ClickedVariable): Promise<void> => {
      const named = { variablesReference: clicked.container.variablesReference, name: clicked.variable.name };
      await vscode.debug.activeDebugSession?.customRequest("lastWrite", named);
    }),
  ];
}

function checking(): vscode.Disposable[] {
  const problems = new Problems(command);
  const checkIfOurs = (document: vscode.TextDocument): void => {
    if (LANGUAGES.includes(document.languageId) || problems.isTracking(document)) {
      void problems.update(document);
    }
  };
  vscode.workspace.textDocuments.forEach(checkIfOurs);
  return [
    vscode.Disposable.from(problems),
    vscode.workspace.onDidOpenTextDocument(checkIfOurs),
    vscode.workspace.onDidSaveTextDocument(checkIfOurs),
    vscode.workspace.onDidCloseTextDocument((document: vscode.TextDocument): void => {
      problems.forget(document);
    }),
    vscode.commands.registerTextEditorCommand("pilha.check", (editor: vscode.TextEditor): void => {
      void problems.update(editor.document);
    }),
  ];
}

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(...debugging(), ...checking());
}
