import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

/** The settings of a strict app. Within the checkout, `ropewalk` resolves to dist/ through the package's own exports. */
const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

/** A program of files on disk and of `virtualFiles`, which maps absolute paths to their code. */
export function compile(files: string[], virtualFiles = new Map<string, string>()): ts.Program {
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => virtualFiles.get(resolve(path)) ?? ts.sys.readFile(path);
  return ts.createProgram([...files, ...virtualFiles.keys()], options, host);
}

/** The errors in one file, each as `path:line: message`. */
export function errorsIn(program: ts.Program, path: string): string[] {
  const file = program.getSourceFile(path)!;
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
    return `${relative(root, path)}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
  });
}
