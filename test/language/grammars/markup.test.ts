import { testForms } from './marked-text.js';

testForms('html php', {
  'a script is JavaScript': '<script>f(«"x"») ⟦// d⟧</script> it\'s',
  'a style is CSS': '<style>a { content: «"x"» } ⟦/* d */⟧</style> it\'s',
  'the end tag ends a script whatever is open in it': "<SCRIPT type=«module»>\n⟦/* a\nb⟧</script>\nit's",
  'a script of data is not JavaScript': '<script type=«"text/plain"»>it\'s // a</script>',
  'a comment spans lines and hides tags': '⟦<!-- <script>\n" -->⟧ it\'s ⟦<!-->⟧ a',
  'attribute values span lines and hold angle brackets': '<a b=«"c>\n<!-- d"» e=«\'"\'» f=«g»>"h"',
  'a text area holds no markup': '<textarea><!-- <a b="</textarea>⟦<!-- d -->⟧',
  "a script's start tag may span lines": '<script\n src=«"a>b"»\n>⟦// d⟧\n</script>',
});

testForms('xml', {
  'character data holds no markup': '<a><![CDATA[«<!-- "\nb»]]>it\'s</a>⟦<!-- d -->⟧',
  'a document type holds declarations and comments': '<!DOCTYPE a [\n⟦<!-- it\'s -->⟧\n<!ENTITY b «"<c>"»>]>it\'s',
  'a processing instruction ends at its own sign': "<?a it's > b?>⟦<!-- d -->⟧",
});

testForms('php', {
  'the closing tag ends a line comment': "<?php ⟦// a ⟧?> it's ⟦<!-- d -->⟧",
  'the closing tag is text in strings and block comments': "<?php «'?>'» ⟦/* ?> */⟧ ⟦# d⟧",
  'code may interrupt an attribute': '<a b=«"c»<?= f(«"d"») ?>«e"»>it\'s',
  'code may interrupt a script': '<script>a = «"»<?= $b ?>«"»; ⟦// d⟧</script>',
  'an attribute is no comment': "<?php #[A(«'b'»)] ⟦# d⟧",
  'here-documents end at their indented word': "<?php f(<<<A\n« it's // AB»\n  A, <<<'B'\n«{$c»\nB); ⟦// d⟧",
  'interpolations hold strings': '<?php «"a {»$b[«"c"»]«} d"» . «\'\\\'\\\\\'» ⟦// d⟧',
});

testForms('css scss', {
  'an address holds no comment': 'a { b: url(«//c/*d») } ⟦/* e\n*/⟧',
  'strings hold comment signs and braces': "a[b=«\"/*\"»] { content: «'}\\''» } ⟦/* d */⟧",
  'an escaped quote opens nothing': ".a\\'b { c: d } ⟦/* e */⟧",
});

testForms('css', {
  'two slashes are no comment': 'a { b: c // d }',
});

testForms('scss', {
  'two slashes start a comment': "$a: 1; ⟦// it's⟧\nb { c: url(«http://d»); ⟦// e⟧\n}",
  'interpolations hold strings': 'a { b: «"c#{»f(«"d"»)«}"» } ⟦// e⟧',
});

testForms('markdown', {
  'an apostrophe opens nothing': 'it\'s "a" «`b`» «`` c`d ``» «\\`» e',
  'a fence ends only at one as long': '````\n«```\n<!-- a»\n````\nb',
  'a fence is coloured in its language': "```js\n⟦/* a⟧\n```\nit's",
  'a fence may stand in a list': "- a\n  ~~~sh\n  b ⟦# c⟧\n  ~~~\nit's # d",
  'a fence in a quotation ends with it': '> ```\n«> a»\n\nb',
  'front matter is YAML': '---\na: b ⟦# c⟧\n---\nd # e\n\n---\nf: g # h',
  'a comment spans lines, but not from within code': '«`<!--`» ⟦<!-- a\n\nb -->⟧ c',
});

testForms('tex', {
  'an escaped percent sign is no comment': '1«\\%» a\\\\⟦% d⟧',
  'verbatim text holds no comment': '\\verb|«%»| \\begin{verbatim}«%\n$»\\end{verbatim} ⟦% d⟧',
  'an address holds no comment': '\\url{a%20b} ⟦% d⟧',
  'a formula may hold a comment': '$a ⟦% b$⟧\nc$ ⟦% d⟧',
  'the comment environment is a comment': '\\begin{comment}\n⟦a⟧\n\\end{comment} b',
});
