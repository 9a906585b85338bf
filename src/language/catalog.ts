import type { LanguageSpec } from './spec.js';

/** What a language is found by. */
export type LanguageIdentity = Pick<LanguageSpec, 'name' | 'label' | 'aliases' | 'suffixes'>;

/** The label, suffixes and aliases of each built-in language. The registry and the grammars both read them here. */
export const catalog = {
  ansi: ['ANSI', '.ansi .ans'],
  batch: ['Batch', '.bat .cmd', 'bat cmd dos'],
  c: ['C', '.c .h', 'h'],
  cpp: ['C++', '.cpp .cc .cxx .c++ .hpp .hh .hxx .ino', 'c++ cc cxx'],
  csharp: ['C#', '.cs .csx', 'c# cs'],
  css: ['CSS', '.css'],
  diff: ['Diff', '.diff .patch .rej', 'patch'],
  dockerfile: ['Dockerfile', '.dockerfile Dockerfile Containerfile', 'docker'],
  eiffel: ['Eiffel', '.e'],
  go: ['Go', '.go', 'golang'],
  html: ['HTML', '.html .htm .xhtml', 'htm xhtml'],
  idl: ['CORBA IDL', '.idl', 'corba omg-idl'],
  ini: ['INI', '.ini .editorconfig'],
  java: ['Java', '.java'],
  javascript: ['JavaScript', '.js .mjs .cjs', 'js mjs cjs ecmascript'],
  json: ['JSON', '.json .jsonc .json5 .jsonl .ndjson .webmanifest', 'jsonc json5 jsonl'],
  jsx: ['JSX', '.jsx', 'javascriptreact'],
  kotlin: ['Kotlin', '.kt .kts', 'kt'],
  log: ['Log', '.log syslog'],
  lua: ['Lua', '.lua'],
  makefile: ['Makefile', '.mk .mak Makefile GNUmakefile', 'make mk'],
  markdown: ['Markdown', '.md .markdown', 'md'],
  perl: ['Perl', '.pl .pm .pod .t', 'pl'],
  php: ['PHP', '.php .phtml'],
  plsql: ['PL/SQL', '.pls .plsql .pks .pkb .pck', 'pl/sql oracle'],
  powershell: ['PowerShell', '.ps1 .psm1 .psd1', 'ps1 pwsh'],
  properties: ['Properties', '.properties', 'props'],
  python: ['Python', '.py .pyi .pyw', 'py'],
  ruby: ['Ruby', '.rb .rake .gemspec Gemfile Rakefile', 'rb'],
  rust: ['Rust', '.rs', 'rs'],
  scss: ['SCSS', '.scss'],
  shell: ['Shell', '.sh .bash .zsh .ksh .bashrc .zshrc .profile', 'sh bash zsh shellscript'],
  sql: ['SQL', '.sql .ddl'],
  swift: ['Swift', '.swift'],
  tex: ['TeX', '.tex .sty .cls .ltx', 'latex'],
  toml: ['TOML', '.toml Cargo.lock'],
  tsql: ['Transact-SQL', '.tsql', 't-sql transact-sql mssql'],
  tsx: ['TSX', '.tsx', 'typescriptreact'],
  typescript: ['TypeScript', '.ts .mts .cts', 'ts'],
  verilog: ['Verilog', '.v .vh .sv .svh', 'systemverilog'],
  vhdl: ['VHDL', '.vhd .vhdl', 'vhd'],
  xml: ['XML', '.xml .xsd .xsl .xslt .svg .dtd .plist .csproj', 'svg'],
  yaml: ['YAML', '.yaml .yml', 'yml'],
} satisfies Record<string, CatalogRow>;

type CatalogRow = readonly [label: string, suffixes: string, aliases?: string];

export type BuiltInLanguageName = keyof typeof catalog;

export function identityOf(name: BuiltInLanguageName): LanguageIdentity {
  const [label, suffixes, aliases]: CatalogRow = catalog[name];
  return { name, label, aliases: aliases?.split(' ') ?? [], suffixes: suffixes.split(' ') };
}
