import { expect, test } from 'vitest';
import { loadLanguage } from '../../../src/language/index.js';
import { colouredTokens } from './marked-text.js';

/** A language, a text, and its tokens that are not plain, separated by ` · `. */
const cases: [language: string, text: string, tokens: string][] = [
  [
    'batch',
    'if exist %A% goto end\n:end',
    'keyword:if · keyword:exist · variable:%A% · keyword:goto · label:end · label::end',
  ],
  ['batch', 'echo if not', 'keyword:echo'],
  [
    'c',
    '#define N 0x1p-3f\nsize_t f(void);',
    'directive:#define · type:N · number:0x1p-3f · type:size_t · function:f · type:void',
  ],
  ['cpp', '/// a\nco_return nullptr;', 'docComment:/// a · keyword:co_return · constant:nullptr'],
  ['csharp', 'record A; var record = @class;', 'keyword:record · type:A · keyword:var · operator:='],
  ['csharp', 'A b = new C(D.E(F));', 'type:A · operator:= · keyword:new · type:C · function:E'],
  ['css', 'a:hover { top: -1px; color:red }', 'tag:a · keyword::hover · property:top · number:-1px · property:color'],
  [
    'diff',
    '--- a\n+++ b\n@@ -1 +1 @@ f\n--- c\n+++ d',
    'heading:--- a · heading:+++ b · keyword:@@ -1 +1 @@ · deleted:--- c · inserted:+++ d',
  ],
  ['diff', '1c1\n< a\n---\n> b', 'keyword:1c1 · deleted:< a · inserted:> b'],
  ['dockerfile', 'from a AS b\nRUN c \\\n  env $D', 'keyword:from · keyword:AS · keyword:RUN · variable:$D'],
  [
    'eiffel',
    'CLASS A feature Result := Void',
    'keyword:CLASS · type:A · keyword:feature · variable:Result · operator::= · constant:Void',
  ],
  ['go', 'func f() error { a := 1_0i }', 'keyword:func · function:f · type:error · operator::= · number:1_0i'],
  ['html', '<a b="c">&amp;</a>', 'tag:<a · attribute:b · string:"c" · tag:> · constant:&amp; · tag:</a>'],
  ['html', '<script>f("x") // d</script>', 'tag:<script> · function:f · string:"x" · comment:// d · tag:</script>'],
  ['html', '<style>a { top: 0 }</style>', 'tag:<style>a · property:top · number:0 · tag:</style>'],
  ['idl', 'oneway void f(in wstring a);', 'keyword:oneway · type:void · function:f · keyword:in · type:wstring'],
  ['java', '/** a */ @B int c = MAX;', 'docComment:/** a */ · directive:@B · type:int · operator:= · constant:MAX'],
  ['javascript', 'for (a of b) c.class = 1n', 'keyword:for · keyword:of · operator:= · number:1n'],
  ['json', '{"a": [-1e+3, null, b]}', 'property:"a" · number:-1e+3 · constant:null · invalid:b'],
  ['jsx', "const a = <p>it's {n}</p>; // d", 'keyword:const · operator:= · tag:<p> · tag:</p> · comment:// d'],
  ['kotlin', 'data class A(val data: B)', 'keyword:data · keyword:class · type:A · keyword:val · type:B'],
  [
    'log',
    '2026-05-18T06:00:02Z ERROR 192.0.2.1:80 a=1',
    'label:2026-05-18T06:00:02Z · invalid:ERROR · link:192.0.2.1:80 · property:a · number:1',
  ],
  [
    'log',
    'May  8 06:00:02 [warn] 2001:db8::1 INFORM',
    'label:May  8 · label:06:00:02 · warning:warn · link:2001:db8::1',
  ],
  ['lua', '::a:: local b = nil', 'label:::a:: · keyword:local · operator:= · constant:nil'],
  [
    'makefile',
    'A := $(sort b)\nc: $(A)',
    'variable:A · operator::= · variable:$( · function:sort · variable:) · label:c · operator:: · variable:$(A)',
  ],
  ['markdown', '# a\n- **b** _c_ d_e_f [g](h)', 'heading:# a · keyword:- · strong:**b** · emphasis:_c_ · link:h'],
  ['perl', 'my %a = (b => $c);', 'keyword:my · variable:%a · operator:= · property:b · operator:=> · variable:$c'],
  [
    'php',
    '<b><?php ECHO $a->list ?></b>',
    'tag:<b> · directive:<?php · keyword:ECHO · variable:$a · operator:-> · directive:?> · tag:</b>',
  ],
  ['plsql', '<<a>> b c%TYPE := :d', 'label:<<a>> · attribute:%TYPE · operator::= · variable::d'],
  [
    'powershell',
    'Get-A -B $true -eq [int]1',
    'function:Get-A · attribute:-B · constant:$true · operator:-eq · type:int · number:1',
  ],
  ['ini', '[a]\nb c=d:\\new', 'heading:[a] · property:b c · operator:= · string:d:\\new'],
  ['properties', 'b\\ c:d', 'property:b\\ c · operator:: · string:d'],
  ['python', '@a\nmatch b:\nmatch = None', 'directive:@a · keyword:match · operator:= · constant:None'],
  [
    'ruby',
    'def a?(b: :c) @d.class end',
    'keyword:def · function:a? · property:b: · constant::c · variable:@d · keyword:end',
  ],
  [
    'rust',
    "//! a\nb!(0..1, &'c u8)",
    "docComment://! a · directive:b! · number:0 · number:1 · operator:& · label:'c · type:u8",
  ],
  ['scss', '$a: 1;\n  --#{$b}c: 2px;', 'variable:$a · number:1 · variable:--#{$b}c · number:2px'],
  ['shell', 'if a; then echo done $b; fi', 'keyword:if · keyword:then · function:echo · variable:$b · keyword:fi'],
  [
    'sql',
    'Select max(a) from b where c is NULL',
    'keyword:Select · function:max · keyword:from · keyword:where · keyword:is · constant:NULL',
  ],
  ['swift', '@A func b() -> some C', 'directive:@A · keyword:func · function:b · operator:-> · keyword:some · type:C'],
  ['tex', '\\section{a} $b$', 'keyword:\\section · heading:a · constant:$b$'],
  ['toml', '[a.b]\nc = [\n[1]\n]', 'heading:[a.b] · property:c · number:1'],
  ['tsql', 'SELECT TOP 1 @a, [b c]', 'keyword:SELECT · keyword:TOP · number:1 · variable:@a · property:[b c]'],
  ['tsx', "const a = <p>it's {n}</p>; // d", 'keyword:const · operator:= · tag:<p> · tag:</p> · comment:// d'],
  [
    'typescript',
    'type A = string; type = 1',
    'keyword:type · type:A · operator:= · type:string · operator:= · number:1',
  ],
  ['verilog', "`a wire b = 4'b10x?; $c", "directive:`a · type:wire · operator:= · number:4'b10x? · function:$c"],
  ['vhdl', "IF a'event THEN b <= 16#F#;", "keyword:IF · attribute:'event · keyword:THEN · operator:<= · number:16#F#"],
  ['xml', '<a:b c="d"/>', 'tag:<a:b · attribute:c · string:"d" · tag:/>'],
  [
    'yaml',
    'a b: &c 1.5\nd: true\ne: true f',
    'property:a b · label:&c · number:1.5 · property:d · constant:true · property:e',
  ],
];

test.each(cases)('%s gives each part of %j its kind', async (name, text, tokens) => {
  expect(colouredTokens(text, await loadLanguage(name)).join(' · ')).toBe(tokens);
});
